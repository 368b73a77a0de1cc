import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { hasSlurm, queued, startSlurm } from '../projects/ensembles/slurm/testing/private-slurm.ts';
import { studyToJson } from '../projects/formats/study-json.ts';
import { scratchFolder } from '../projects/testing/scratch-folder.ts';
import { smallStudy } from '../projects/testing/small-study.ts';
import { studySource, testWorkbench } from '../projects/testing/test-workbench.ts';
import { LAUNCHER, octoflood, start } from './testing/command.ts';

const TABLES = ['members', 'curves', 'bands', 'outcomes', 'tornado'];
const ENSEMBLE = ['ensemble', 'study.json', 'definition.json'];
/** Each question to the controller is a process. */
const SLOWLY = { interval: 200 };

const definitionOf = (samples) => ({
  samples,
  distributions: [{ parameter: 'oilViscosityMultiplier', kind: 'uniform', min: 0.5, max: 2 }],
  realisations: { kind: 'perturbed', sigma: 0.5, lengthX: 20, lengthY: 20, lengthZ: 10 },
});

function inputs(samples) {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'study.json'), studyToJson(smallStudy()));
  writeFileSync(join(folder, 'definition.json'), JSON.stringify(definitionOf(samples)));
  return folder;
}

const tablesIn = (out) => TABLES.map((name) => readFileSync(join(out, `${name}.csv`), 'utf8'));

/** A command for the nodes that keeps these members running until each is let go. */
function gate(...held) {
  const folder = scratchFolder();
  const file = (name) => join(folder, name);
  const script = [
    'for member; do :; done',
    `echo $$ >>'${folder}'/starts-$member`,
    `while [ -e '${folder}'/hold-$member ]; do sleep 0.2; done`,
    'exec "$@"',
  ];
  writeFileSync(file('gate.sh'), script.join('\n'));
  for (const member of held) writeFileSync(file(`hold-${member}`), '');
  /** The process of each start. */
  const starts = (member) =>
    existsSync(file(`starts-${member}`))
      ? (readFileSync(file(`starts-${member}`), 'utf8').match(/\d+/g) ?? []).map(Number)
      : [];
  return {
    command: `sh '${file('gate.sh')}' '${process.execPath}' '${LAUNCHER}'`,
    starts,
    started: (member, times = 1) => expect.poll(() => starts(member).length).toBe(times),
    letGo: (member) => rmSync(file(`hold-${member}`)),
  };
}

/** A project with an ensemble of three on Slurm. */
async function submitted(settings) {
  const { api } = testWorkbench();
  const { path, cases } = await api.createProject(studySource());
  const runner = { kind: 'slurm', settings };
  const id = await api.startEnsemble(cases[0].id, 'Three', definitionOf(3), runner);
  const info = async () => (await api.ensembles())[0];
  const reaches = (state) => expect.poll(info).toMatchObject(state);
  return { api, path, id, reaches };
}

test('says that sbatch is missing, and the ensemble then runs on this machine', async () => {
  const folder = inputs(2);
  const args = [...ENSEMBLE, '--out', 'out'];
  const { status, stderr } = await start(folder, [...args, '--slurm'], { env: { PATH: folder } })
    .ended;
  expect(stderr).toContain('sbatch: command not found');
  expect(status).toBe(1);
  expect(await octoflood(folder, ...args, '--cores', '1')).toMatchObject({ status: 0 });
});

test('a node with another version runs nothing', async () => {
  const { status, stderr } = await octoflood(scratchFolder(), 'slurm-task', '.', '0.0.1', '1');
  expect(stderr).toContain('The ensemble is of Octoflood 0.0.1, but the node has');
  expect(status).toBe(2);
});

describe.skipIf(!hasSlurm())('on a real Slurm', () => {
  beforeAll(() => startSlurm('MaxArraySize=8'));

  test('20 members in three arrays give the local results, though one is killed', async () => {
    const folder = inputs(20);
    const { command, starts, started, letGo } = gate(11);
    const onSlurm = start(folder, [...ENSEMBLE, '--out', 'slurm', '--slurm-command', command]);
    const local = octoflood(folder, ...ENSEMBLE, '--out', 'local');
    await started(11);
    process.kill(starts(11)[0], 'SIGKILL');
    letGo(11);
    expect(await onSlurm.ended).toMatchObject({ status: 0 });
    expect(await local).toMatchObject({ status: 0 });

    const tables = tablesIn(join(folder, 'slurm'));
    expect(tables).toEqual(tablesIn(join(folder, 'local')));
    expect(tables[0].match(/,done,/g)).toHaveLength(20);
    const counts = Array.from({ length: 20 }, (_, n) => starts(n + 1).length);
    expect(counts).toEqual(Array(20).fill(1).with(10, 2));
  });

  test('the command leaves its jobs and collects them later, in a folder named like code', async () => {
    const folder = inputs(2);
    const out = join(folder, `it's "$(touch ran)"; \`touch ran\` %j \\ é`);
    const args = [...ENSEMBLE, '--out', out, '--slurm-options', '--comment=$(touch${IFS}ran)'];
    expect(await octoflood(folder, ...args, '--detach')).toMatchObject({ status: 0 });
    await expect.poll(queued, SLOWLY).toEqual([]);
    // With no sbatch, nothing can be run again.
    expect(await start(folder, args, { env: { PATH: folder } }).ended).toMatchObject({ status: 0 });
    expect(tablesIn(out)[0].match(/,done,/g)).toHaveLength(2);
    expect(
      readdirSync(folder, { recursive: true }).filter((name) => /(^|\/)ran$/.test(name)),
    ).toEqual([]);
  });

  test('a project that is opened again takes in what has ended, and follows the rest', async () => {
    const { command, starts, started, letGo } = gate(1, 2, 3);
    const { api, path, reaches } = await submitted({ command });
    await started(3);
    await api.closeProject();
    letGo(1);
    letGo(2);
    await expect.poll(queued, SLOWLY).toEqual(['RUNNING']);
    await api.openProject(path);
    await reaches({ status: 'running', counts: { done: 2 } });
    letGo(3);
    await reaches({ status: 'done', counts: { done: 3 } });
    expect([1, 2, 3].flatMap(starts)).toHaveLength(3);
  });

  test('cancelling empties the queue, and keeps the members that have ended', async () => {
    const { command, started } = gate(2);
    const { api, id, reaches } = await submitted({ command, atOnce: 1 });
    await started(2);
    await expect.poll(() => queued().sort(), SLOWLY).toEqual(['PENDING', 'RUNNING']);
    await api.cancelEnsemble(id);
    await reaches({ status: 'cancelled', counts: { done: 1, failed: 0 } });
    await expect.poll(queued, SLOWLY).toEqual([]);
  });

  test('a member that is cancelled in Slurm is reported with its log', async () => {
    const { command, starts, started } = gate(2);
    const shared = join(scratchFolder(), '100%j');
    mkdirSync(shared);
    const { api, id, reaches } = await submitted({ command, folder: shared });
    await reaches({ counts: { done: 2 } });
    await started(2);
    execFileSync('scancel', ['--state=RUNNING']);
    await reaches({ status: 'done', counts: { done: 2, failed: 1 } });
    const [, { message }] = await api.ensembleMembers(id);
    expect(message).toMatch(/cancelled in Slurm.*Member 2, on node.*CANCELLED AT/s);
    expect(starts(2)).toHaveLength(1);
  });

  test("a refusal gives Slurm's message, and loses nothing", async () => {
    const { api, id, reaches } = await submitted({ partition: 'none; true' });
    await reaches({
      status: 'interrupted',
      message: expect.stringContaining('sbatch: error: invalid partition specified: none; true'),
      counts: { done: 0, failed: 0 },
    });
    await api.resumeEnsemble(id, { kind: 'slurm', settings: { partition: 'main' } });
    await reaches({ status: 'done', counts: { done: 3 } });
  });
});
