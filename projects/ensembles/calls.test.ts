import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { DEFAULT_PRICES } from '../../engine/economics/prices.ts';
import { simulate } from '../../engine/flow/simulate.ts';
import { ProjectFile } from '../store/project-file.ts';
import { scratchFolder } from '../testing/scratch-folder.ts';
import { endlessStudy, smallStudy } from '../testing/small-study.ts';
import { studySource, testWorkbench } from '../testing/test-workbench.ts';
import { JobFolder } from './job-folder.ts';
import { runMember } from './run-member.ts';

const MORTAL = join(import.meta.dirname, '../testing/mortal-engine.ts');
const LOCAL = { kind: 'local' };
const sweep = (...values) => ({ sweeps: [{ parameter: 'oilViscosityMultiplier', values }] });

afterEach(() => vi.unstubAllEnvs());

async function opened({ study = smallStudy(), ...options } = {}) {
  const bench = testWorkbench(options);
  const { cases, path } = await bench.api.createProject(studySource(study));
  return { ...bench, caseId: cases[0].id, path };
}

async function ended(api) {
  await expect
    .poll(async () => (await api.ensembles()).map(({ status }) => status).join())
    .not.toMatch(/queued|running/);
  return (await api.ensembles()).at(-1);
}

const statuses = async (api, id) => (await api.ensembleMembers(id)).map(({ status }) => status);
const jobFolders = (home) =>
  readdirSync(home).filter((name) => name.startsWith('octoflood-ensemble'));

test('a member opens as a case that gives its curves to the last bit, and all outlives its case', async () => {
  const { api, caseId, path, home } = await opened();
  const realisations = { kind: 'perturbed', sigma: 1, lengthX: 20, lengthY: 20, lengthZ: 0 };
  const distributions = [
    { parameter: 'skinShift', target: 'INJ', kind: 'uniform', min: 0, max: 4 },
  ];
  const id = await api.startEnsemble(
    caseId,
    'Rock',
    { realisations, distributions, samples: 2 },
    LOCAL,
  );
  expect(await ended(api)).toMatchObject({
    status: 'done',
    counts: { members: 2, done: 2, failed: 0 },
  });
  expect(jobFolders(home)).toEqual([]);

  await api.deleteCase(caseId);
  await api.closeProject();
  await api.openProject(path);
  expect(await api.ensembles()).toMatchObject([{ name: 'Rock', caseId: null, caseName: 'Base' }]);
  const study = await api.caseStudy(await api.openMember(id, 2));
  const summaries = [...simulate(study, { threads: 1 })].flatMap(({ summary }) => summary ?? []);
  const second = async (...curve) => [...(await api.ensembleCurves(id, ...curve)).curves[1]];
  expect(await second('oilTotal')).toEqual(summaries.map(({ field }) => field.oilTotal));
  expect(await second('bhp', 0)).toEqual(summaries.map(({ wells }) => wells[0].bhp || NaN));
  await expect(api.ensembleCurves(id, 'bhp')).rejects.toThrow('The field has no curve');
  await expect(api.openMember(id, 3)).rejects.toThrow('only 2 members');

  await api.ensembleMembers(id);
  const free = Object.fromEntries(Object.keys(DEFAULT_PRICES).map((key) => [key, 0]));
  await api.setPreferences({ prices: { ...free, oilPrice: 2 } });
  expect((await api.ensembleMembers(id))[1].outcomes.npv).toBeCloseTo(
    2 * summaries.at(-1).field.oilTotal,
    6,
  );
  await api.deleteEnsemble(id);
  expect(await api.ensembles()).toEqual([]);
});

test('a bad range is refused, and nothing is stored', async () => {
  const { api, caseId } = await opened();
  await expect(api.startEnsemble(caseId, 'Bad', sweep(1, -2), LOCAL)).rejects.toThrow('is -2');
  expect(await api.ensembles()).toEqual([]);
});

test('a member that is always killed is reported, counted beside the curves, and can be retried', async () => {
  vi.stubEnv('DOOMED_MEMBER', '1');
  const { api, caseId } = await opened({ engine: MORTAL });
  const id = await api.startEnsemble(caseId, 'Oil', sweep(1, 2), LOCAL);
  const counts = { members: 2, done: 1, failed: 1 };
  expect(await ended(api)).toMatchObject({ status: 'done', counts });
  expect((await api.ensembleMembers(id))[0]).toMatchObject({
    status: 'failed',
    outcomes: null,
    message: expect.stringContaining('3 times (SIGKILL)'),
  });
  expect(await api.ensembleCurves(id, 'oilTotal')).toMatchObject({ members: [2], counts });

  // Were the member that is done run again, it would now fail.
  vi.stubEnv('DOOMED_MEMBER', '2');
  await api.retryEnsemble(id);
  expect((await ended(api)).counts).toEqual({ members: 2, done: 2, failed: 0 });
});

test('local ensembles take turns, and cancelling or closing ends their members', async () => {
  const { api, caseId, path, home } = await opened({ study: endlessStudy() });
  const start = () => api.startEnsemble(caseId, 'Long', sweep(1, 2), { kind: 'local', cores: 1 });
  const [first, second] = [await start(), await start()];
  const states = async () => (await api.ensembles()).map(({ name, status }) => `${name} ${status}`);
  expect(await states()).toEqual(['Long running', 'Long 2 queued']);
  expect(await statuses(api, first)).toEqual(['running', 'waiting']);
  await expect(api.resumeEnsemble(second)).rejects.toThrow('running already');
  await api.cancelEnsemble(first);
  expect(await states()).toEqual(['Long cancelled', 'Long 2 running']);
  await api.closeProject();
  expect(jobFolders(home)).toEqual([]);
  await api.openProject(path);
  expect(await states()).toEqual(['Long cancelled', 'Long 2 interrupted']);
});

/** A closed project as a crash leaves it, with an ensemble of three members marked as running. */
function leftRunning(runner, folderName = 'octoflood-ensemble-0123456789ab') {
  const home = scratchFolder();
  const [path, folder] = [join(home, 'left.octoflood'), new JobFolder(join(home, folderName))];
  const file = ProjectFile.create(path, { name: 'Base', study: smallStudy(), warnings: [] });
  const id = file.ensembles.add(file.cases.list()[0], {
    name: 'Left',
    definition: sweep(1, 2, 3),
    runner,
  });
  file.ensembles.update(id, { status: 'running', folder: folder.path });
  folder.prepare({ study: smallStudy(), definition: sweep(1, 2, 3) });
  file.close();
  return { ...testWorkbench({ home }), path, folder, id };
}

test('after a crash the results left in the folder are taken in, and the rest resume', async () => {
  const { api, path, folder, id } = leftRunning(LOCAL);
  await runMember(folder.path, 1);
  writeFileSync(join(folder.path, 'members/2.json'), '{"status":"done","times":[0]}');
  await api.openProject(path);
  expect(await api.ensembles()).toMatchObject([{ status: 'interrupted' }]);
  expect(await statuses(api, id)).toEqual(['done', 'failed', 'waiting']);
  await api.resumeEnsemble(id);
  await ended(api);
  expect(await statuses(api, id)).toEqual(['done', 'failed', 'done']);
});

test('opening a project neither removes a folder that it names nor submits a command that it holds', async () => {
  const named = leftRunning(LOCAL, 'Documents');
  await named.api.openProject(named.path);
  expect(named.folder.exists).toBe(true);

  vi.stubEnv('PATH', scratchFolder());
  const { api, path } = leftRunning({ kind: 'slurm', settings: { command: '/opt/other' } });
  await api.openProject(path);
  expect((await ended(api)).message).toContain('that you have not used');
});

test('without Slurm the ensemble is kept with the reason, and can be run here instead', async () => {
  vi.stubEnv('PATH', scratchFolder());
  const { api, caseId, home } = await opened();
  const id = await api.startEnsemble(caseId, 'Far', sweep(2), { kind: 'slurm', settings: {} });
  expect(await ended(api)).toMatchObject({
    status: 'interrupted',
    message: expect.stringContaining('sbatch: command not found'),
  });
  await api.resumeEnsemble(id, LOCAL);
  expect(await ended(api)).toMatchObject({ status: 'done', message: null, counts: { done: 1 } });
  expect(jobFolders(home)).toEqual([]);
});
