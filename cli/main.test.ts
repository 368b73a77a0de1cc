/** The command as a user meets it. These tests run what `npm run build` made. */
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import { studyToJson } from '../projects/formats/study-json.ts';
import { ProjectFile } from '../projects/store/project-file.ts';
import { scratchFolder } from '../projects/testing/scratch-folder.ts';
import { endlessStudy, smallStudy } from '../projects/testing/small-study.ts';
import { runEnded, runInfo, stepsSaved, studySource } from '../projects/testing/test-workbench.ts';
import { LAUNCHER, octoflood, start } from './testing/command.ts';
import { connectTo } from './testing/socket.ts';

function folderWith(study = smallStudy()) {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'small.json'), studyToJson(study));
  return folder;
}

const read = (...path) => readFileSync(join(...path), 'utf8');

function lastRow(folder) {
  const rows = read(folder, 'summary.csv').trim().split('\n');
  const values = rows.at(-1).split(',').map(Number);
  return Object.fromEntries(rows[0].split(',').map((name, i) => [name, values[i]]));
}

describe('run', () => {
  test('writes a row for each report step, and a record of the run', async () => {
    const folder = folderWith();
    const result = await octoflood(folder, 'run', 'small.json', '--out', 'a/b', '--max-step', '2');
    expect(result).toMatchObject({ status: 0, stdout: '' });
    expect(result.stderr).toContain('100%');
    const out = join(folder, 'a/b');
    expect(readdirSync(out)).toEqual(['run.json', 'summary.csv']);
    expect(read(out, 'summary.csv').match(/^\w+/gm)).toEqual(['TIME', '30', '60', '90', '120']);
    expect(read(out, 'summary.csv')).toMatch(
      /^TIME,FOPR,FWPR,FWIR,FOPT,FWPT,FWIT,FPR,FOIP,WOPR:INJ,/,
    );
    const row = lastRow(out);
    expect(row.FWIT).toBeCloseTo(2400, 2);
    expect(row['WBHP:PROD']).toBeCloseTo(190, 6);
    expect(row.FOIP + row.FOPT).toBeCloseTo(36_000 * 0.25 * 0.8, 1);

    const record = JSON.parse(read(out, 'run.json'));
    const numbers = 'wallSeconds cutSteps newtonIterations linearIterations massBalanceError';
    for (const name of numbers.split(' ')) expect(record[name], name).toBeTypeOf('number');
    expect(record).toMatchObject({ status: 'done', meanCells: 36, maxCells: 36 });
    expect(record.timeSteps).toBeGreaterThanOrEqual(60);
    expect(record.minPressure).toBeGreaterThan(190);
    expect(record.minPressure).toBeLessThanOrEqual(200);
    expect(record.maxPressure).toBeLessThan(250);
    expect(record.minSaturation).toBeCloseTo(0.2, 2);
    expect(record.maxSaturation).toBeGreaterThan(0.6);
  });

  test("writes in the input's units, from the sources as from the bundle", async () => {
    const folder = folderWith({ ...smallStudy(), units: 'field' });
    const command = [process.execPath, join(import.meta.dirname, 'main.ts')];
    const { status } = await start(folder, ['run', 'small.json', '--out', '.'], { command }).ended;
    expect(status).toBe(0);
    expect(lastRow(folder)['WBHP:PROD']).toBeCloseTo(2755.717, 2);
    expect(lastRow(folder).FWIR).toBeCloseTo(125.796, 2);
  });

  test('when killed, leaves its rows under another name', async () => {
    const folder = folderWith(endlessStudy());
    const { child, ended } = start(folder, ['run', 'small.json', '--out', 'out']);
    await expect.poll(() => read(folder, 'out/summary.csv.partial').split('\n')).toHaveLength(4);
    child.kill('SIGINT');
    await ended;
    expect(readdirSync(join(folder, 'out'))).toEqual(['summary.csv.partial']);
  });
});

test('a study gives the same curves from JSON, from a project and from check --json', async () => {
  const folder = folderWith();
  await octoflood(folder, 'import', 'example:five-spot', 'new/p.octoflood');
  const imported = await octoflood(folder, 'import', 'small.json', 'new/p.octoflood');
  expect(imported.stdout).toContain('Added the case "small"');
  const printed = await octoflood(folder, 'check', 'new/p.octoflood', '--case', 'small', '--json');
  expect(printed.stdout).toBe(read(folder, 'small.json'));
  await octoflood(folder, 'run', 'small.json', '--out', 'a');
  await octoflood(folder, 'run', 'new/p.octoflood', '--case', 'small', '--out', 'b');
  expect(read(folder, 'b/summary.csv')).toBe(read(folder, 'a/summary.csv'));
  expect((await octoflood(folder, 'check', 'new/p.octoflood')).stderr).toContain('first is taken');
});

test('check describes a study, and keeps its text from driving the terminal', async () => {
  const folder = folderWith({ ...smallStudy(), title: 'Small\u001b[2J' });
  const { status, stdout } = await octoflood(folder, 'check', 'small.json');
  expect(status).toBe(0);
  expect(stdout).toContain('6 x 6 x 1, 36 active cells');
  expect(stdout).toContain('2 (1 producer, 1 injector)');
  expect(stdout).toMatch(/Oil in place +7200 sm³/);
  expect(stdout).not.toContain('\u001b');
});

test('--version and --help succeed', async () => {
  const folder = scratchFolder();
  expect(await octoflood(folder, '--version')).toMatchObject({
    status: 0,
    stdout: `${manifest.version}\n`,
  });
  const help = await octoflood(folder, 'run', '--help');
  expect(help.status).toBe(0);
  expect(help.stdout).toMatch(/--max-step <DAYS> +Largest time step/);
});

test.each([
  ['run none.DATA --out out', 'none.DATA: There is no such file'],
  ['run short.json --out out', 'short.json: rock.porosity'],
  ['run GAS.DATA --out out', 'GAS.DATA:4:'],
  ['run . --out out', 'This is not a file'],
  ['run example:none --out out', 'The examples are'],
  ['run small.json', '--out'],
  ['run small.json --out small.json', 'A file stands where a folder is needed'],
  ['run small.json --out out --max-step 0', '--max-step'],
  ['run small.json --out out --max-step soon', '--max-step'],
  ['run small.json --out out --flux best', 'ntpfa'],
  ['run small.json --out out --threads 1.5', '--threads'],
  ['import short.json p.octoflood', 'rock.porosity'],
  ['import small.json GAS.DATA', 'GAS.DATA: This is not an Octoflood project'],
  ['serve --port 70000', '--port'],
  ['serve none.octoflood', 'no such file'],
  ['chekc', 'chekc'],
])('"%s" exits with 2, says why and writes nothing', async (line, cause) => {
  const folder = folderWith();
  const short = smallStudy();
  short.rock.porosity = Float64Array.of(0.2, 0.3);
  writeFileSync(join(folder, 'short.json'), studyToJson(short));
  writeFileSync(join(folder, 'GAS.DATA'), 'RUNSPEC\nOIL\nWATER\nGAS\n');
  const { status, stderr } = await octoflood(folder, ...line.split(' '));
  expect(stderr).toContain(cause);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(status).toBe(2);
  expect(readdirSync(folder)).toEqual(['GAS.DATA', 'short.json', 'small.json']);
});

describe('serve', () => {
  test.each(['SIGTERM', 'SIGKILL'])(
    'after %s, a run is interrupted and keeps its steps',
    async (signal) => {
      const folder = scratchFolder();
      const first = start(folder, ['serve']);
      const { api } = await connectTo(await first.url());
      const { path } = await api.createProject(studySource(endlessStudy()));
      const id = await api.startRun(1);
      await stepsSaved(api, id, 3);
      await api.renameCase(1, 'Kept');
      first.child.kill(signal);
      await first.ended;

      const again = await connectTo(await start(folder, ['serve', path]).url());
      expect((await again.api.project()).cases[0].name).toBe('Kept');
      expect(await runInfo(again.api, id)).toMatchObject({ status: 'interrupted', savedSteps: 3 });
    },
  );

  test.skipIf(process.platform === 'win32')(
    'a full disk fails a run and spares the project',
    async () => {
      const folder = scratchFolder();
      const command = [
        'bash',
        '-c',
        'ulimit -f 300; exec "$@"',
        'bash',
        process.execPath,
        LAUNCHER,
      ];
      const { api } = await connectTo(await start(folder, ['serve'], { command }).url());
      await api.createProject(studySource(smallStudy({ n: 40, reports: 200 })));
      const run = await runEnded(api, await api.startRun(1));
      expect(run.status).toBe('failed');
      expect(run.message).toMatch(/disk.*full/s);
      expect((await api.runField(run.id, run.savedSteps - 1, 'pressure')).values).toHaveLength(
        1600,
      );
    },
  );

  test.runIf(process.platform === 'linux')(
    'stands in for the desktop where there is no display',
    async () => {
      const app = start(scratchFolder(), [], { env: { DISPLAY: '', WAYLAND_DISPLAY: '' } });
      expect(await (await fetch(await app.url())).text()).toContain('<script');
      expect(app.output.stderr).toMatch(
        /^There is no display for Electron, so .* browser instead\.\n/,
      );
    },
  );
});

const oldNode = process.env.PATH.split(delimiter)
  .map((folder) => join(folder, 'node'))
  .filter((path) => existsSync(path))
  .find((path) => parseInt(execFileSync(path, ['-p', 'process.versions.node'])) < 24);

describe.runIf(oldNode)('on an older Node', () => {
  const command = [oldNode, LAUNCHER];

  test('SQLite works, and the exit status comes through', async () => {
    const folder = folderWith();
    const importing = (input) => start(folder, ['import', input, 'p.octoflood'], { command }).ended;
    expect((await importing('small.json')).status).toBe(0);
    expect((await importing('none.json')).status).toBe(2);
  });

  test('run.json counts its times from the launcher', async () => {
    const folder = folderWith();
    const started = performance.now();
    await start(folder, ['run', 'small.json', '--out', 'o'], { command }).ended;
    const record = JSON.parse(readFileSync(join(folder, 'o', 'run.json'), 'utf8'));
    expect(record.secondsToFirstStep).toBeGreaterThan(record.seconds['set-up']);
    expect(record.wallSeconds).toBeGreaterThan(record.secondsToFirstStep);
    expect(record.wallSeconds).toBeLessThan((performance.now() - started) / 1000);
  });

  test.each(['SIGTERM', 'SIGKILL'])('%s to the launcher ends the server too', async (signal) => {
    const folder = folderWith();
    await octoflood(folder, 'import', 'small.json', 'p.octoflood');
    const server = start(folder, ['serve', 'p.octoflood'], { command });
    await server.url();
    server.child.kill(signal);
    await server.ended;
    expect(() => ProjectFile.open(join(folder, 'p.octoflood')).close()).not.toThrow();
  });
});
