import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { FOOT, MILLIDARCY, PSI } from '../../engine/study/units.ts';
import { readDefinition } from '../../projects/ensembles/definition-file.ts';
import { studyToJson } from '../../projects/formats/study-json.ts';
import { scratchFolder } from '../../projects/testing/scratch-folder.ts';
import { smallStudy } from '../../projects/testing/small-study.ts';
import { octoflood, start } from '../testing/command.ts';

const TABLES = ['members.csv', 'outcomes.csv', 'tornado.csv', 'bands.csv', 'curves.csv'];
const command = (out, ...flags) => ['ensemble', 'study.json', 'vary.json', '--out', out, ...flags];
const rates = (...values) => ({ sweeps: [{ parameter: 'injectionRateMultiplier', values }] });

function prepared(definition, study = smallStudy()) {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'study.json'), studyToJson(study));
  writeFileSync(
    join(folder, 'vary.json'),
    typeof definition === 'string' ? definition : JSON.stringify(definition),
  );
  const text = (file) => readFileSync(join(folder, file), 'utf8');
  const table = (file) => Papa.parse(text(file).trim(), { header: true, dynamicTyping: true }).data;
  return { folder, text, table };
}

test('the tables hold the water that the rates must inject, and a second definition loses nothing', async () => {
  const study = smallStudy();
  study.wells[0].name = study.schedule.wellChanges[0].well = '=I, "1"';
  const { folder, table, text } = prepared(rates(0.5, 1, 2), study);
  const { status, stdout } = await octoflood(folder, ...command('out'));
  expect([status, stdout]).toEqual([0, expect.stringContaining('P90 is the low value')]);
  expect(table('out/members.csv')).toMatchObject(
    [0.5, 1, 2].map((rate, n) => ({
      MEMBER: n + 1,
      STATUS: 'done',
      injectionRateMultiplier: rate,
      FWIT: 2400 * rate,
    })),
  );
  const spread = { P90: 1440, P50: 2400, P10: 4320, MEAN: 2800, MEMBERS: 3 };
  const find = (file, key, value) => table(`out/${file}`).findLast((row) => row[key] === value);
  expect(find('outcomes.csv', 'OUTCOME', 'FWIT')).toMatchObject(spread);
  expect(find('bands.csv', 'WELL', `'=I, "1"`).CURVE).toBe('WBHP');
  expect(find('bands.csv', 'CURVE', 'FWIT')).toMatchObject({ TIME: 120, ...spread });
  expect(find('tornado.csv', 'OUTCOME', 'FWIT')).toMatchObject({
    LOW: 0.5,
    AT_LOW: 1200,
    AT_HIGH: 4800,
  });
  expect(find('curves.csv', 'MEMBER', 3)).toMatchObject({ TIME: 120, FWIR: 40 });
  expect(JSON.parse(text('out/ensemble.json'))).toMatchObject({
    status: 'done',
    members: 3,
    done: 3,
    failures: [],
  });

  writeFileSync(join(folder, 'other.json'), JSON.stringify(rates(3)));
  await octoflood(folder, ...command('out').with(2, 'other.json'));
  expect(table('out/members.csv')).toMatchObject([{ FWIT: 7200 }]);
  const again = await octoflood(folder, ...command('out'));
  expect(again.stderr).toMatch(/^3 of 3 members\n/);
  expect(readdirSync(join(folder, 'out')).sort()).toEqual(
    [...TABLES, 'ensemble.json', 'ensemble.octoflood'].sort(),
  );
});

/** Kills the one member that the command is running, and says whether there was one. */
function killMember({ pid }) {
  const member = parseInt(readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8'));
  return member > 0 && process.kill(member, 'SIGKILL');
}

test.runIf(process.platform === 'linux')(
  'a killed member, an interruption and a killed command change no result',
  async () => {
    const realisations = {
      kind: 'channels',
      inside: 2000,
      count: 2,
      width: 20,
      thickness: 10,
      amplitude: 10,
      wavelength: 60,
    };
    const distributions = [
      { parameter: 'residualOil', kind: 'triangular', min: 0.1, mode: 0.2, max: 0.3 },
    ];
    const { folder, text } = prepared({ realisations, distributions, samples: 8 });
    expect((await octoflood(folder, ...command('calm'))).status).toBe(0);

    const first = start(folder, command('rough', '--cores', '1'));
    await expect.poll(() => killMember(first.child)).toBe(true);
    await expect.poll(() => first.output.stderr).toContain('2 of 8');
    first.child.kill('SIGINT');
    expect(await first.ended).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('The same command resumes'),
    });
    const record = JSON.parse(text('rough/ensemble.json'));
    expect(record).toMatchObject({ status: 'interrupted', failed: 0 });

    const second = start(folder, command('rough', '--cores', '1'));
    await expect.poll(() => second.output.stderr).toContain(`${record.done + 1} of 8`);
    second.child.kill('SIGKILL');
    await second.ended;

    expect((await octoflood(folder, ...command('rough'))).status).toBe(0);
    for (const name of TABLES) expect(text(`rough/${name}`)).toBe(text(`calm/${name}`));
  },
);

test('a member that cannot converge is named, counted, and fails the command', async () => {
  const { folder, table, text } = prepared({
    sweeps: [{ parameter: 'oilViscosityMultiplier', values: [1, 1e-300] }],
  });
  const { status, stdout, stderr } = await octoflood(folder, ...command('out'));
  expect([status, stdout, stderr]).toEqual([
    1,
    expect.stringContaining('1 of 2 members; 1 failed'),
    expect.stringContaining('Member 2 failed'),
  ]);
  expect(table('out/members.csv')[1]).toMatchObject({
    STATUS: 'failed',
    FOPT: null,
    MESSAGE: expect.any(String),
  });
  expect(table('out/outcomes.csv')[0].MEMBERS).toBe(1);
  expect(JSON.parse(text('out/ensemble.json')).failures).toMatchObject([{ member: 2 }]);
});

test.each([
  [
    rates(1, -1),
    [],
    'vary.json: sweeps[0].values[1]: Value 2 of "Injection rate multiplier" is -1',
  ],
  [
    { sweeps: [{ parameter: 'perm', values: [1] }] },
    [],
    'The parameters are permeabilityMultiplier,',
  ],
  ['{\n"seed": 1,\n"seed": 2}', [], 'vary.json:3: The field "seed" is given twice'],
  [rates(1), ['--detach'], '--detach needs --slurm'],
  [rates(1), ['--cancel'], 'no ensemble here'],
])('%j %j is refused before anything is written', async (definition, flags, message) => {
  const { folder } = prepared(definition);
  expect(await octoflood(folder, ...command('out', ...flags))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(existsSync(join(folder, 'out'))).toBe(false);
});

test("a definition is in the study's units unless it names its own, and pure numbers stay", () => {
  const given = {
    sweeps: [{ parameter: 'contactShift', values: [10] }],
    distributions: [
      { parameter: 'producerPressureShift', kind: 'log-normal', median: 2, sigma: 0.5 },
      { parameter: 'producerPressureShift', kind: 'discrete', values: [1], weights: [3] },
    ],
    realisations: { kind: 'log-normal', median: 1, sigma: 2, lengthX: 1, lengthY: 0, lengthZ: 0 },
  };
  const read = (definition, units) =>
    readDefinition(join(prepared(definition).folder, 'vary.json'), units);
  expect(read(given, 'field')).toMatchObject({
    sweeps: [{ values: [10 * FOOT] }],
    distributions: [
      { median: 2 * PSI, sigma: 0.5 },
      { values: [PSI], weights: [3] },
    ],
    realisations: { median: MILLIDARCY, sigma: 2, lengthX: FOOT },
  });
  expect(read({ ...given, units: 'field' }, 'metric')).toEqual(read(given, 'field'));
});
