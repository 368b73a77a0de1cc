import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { simulate } from '../../engine/flow/simulate.ts';
import { ProjectFile } from '../store/project-file.ts';
import { smallStudy } from '../testing/small-study.ts';
import { runEnded, runInfo, studySource, testWorkbench } from '../testing/test-workbench.ts';
import { packCheckpoint, unpackCheckpoint } from './checkpoints.ts';

const FAULTY = join(import.meta.dirname, '../testing/faulty-engine.ts');

function adaptiveStudy(title) {
  const study = smallStudy({ n: 8 });
  return { ...study, title, numerics: { ...study.numerics, refine: 1, flux: 'ntpfa' } };
}

async function resultsOf(api, id) {
  const summaries = await api.runSummaries(id);
  const fields = summaries.flatMap((_, step) =>
    ['pressure', 'waterSaturation'].map((name) => api.runField(id, step, name)),
  );
  const log = (await api.runLog(id)).filter(({ level }) => level !== 'error');
  return { summaries, fields: await Promise.all(fields), log: log.map(({ message }) => message) };
}

async function uninterrupted(title) {
  const { api } = testWorkbench();
  await api.createProject(studySource(adaptiveStudy(title)));
  const { id } = await runEnded(api, await api.startRun(1));
  return resultsOf(api, id);
}

/** A project that was closed while its run hung after step 1, and was then changed by `sql`. */
async function interrupted(sql = '') {
  const first = testWorkbench({ engine: FAULTY });
  const { path } = await first.api.createProject(studySource(adaptiveStudy('hang')));
  const id = await first.api.startRun(1);
  const reached = ({ runs }) => unpackCheckpoint(runs.checkpoint(id) ?? new Uint8Array())?.step;
  await expect.poll(() => ProjectFile.read(path, reached)).toBe(1);
  await first.api.closeProject();
  new Database(path).exec(sql).close();
  const { api } = testWorkbench();
  await api.openProject(path);
  return { api, id, path };
}

test('a run whose engine was killed goes on from its checkpoint', async () => {
  const { api } = testWorkbench({ engine: FAULTY });
  await api.createProject(studySource(adaptiveStudy('crash')));
  const id = await api.startRun(1);
  expect(await runEnded(api, id)).toMatchObject({ status: 'failed', resumable: true });
  // This engine would crash again if it passed step 1 again.
  await api.resumeRun(id);
  expect(await runEnded(api, id)).toMatchObject({ status: 'done', message: null });
  expect(await resultsOf(api, id)).toEqual(await uninterrupted('crash'));
});

test.each([
  ['sound', ''],
  ['missing', 'DELETE FROM checkpoints'],
  ['cut short', 'UPDATE checkpoints SET data = substr(data, 1, 500)'],
])('an interrupted run whose checkpoint is %s ends as if it had never stopped', async (_, sql) => {
  const { api, id, path } = await interrupted(sql);
  expect(await runInfo(api, id)).toMatchObject({ status: 'interrupted', resumable: true });
  await api.resumeRun(id);
  expect(await runEnded(api, id)).toMatchObject({ status: 'done', resumable: false });
  expect(await resultsOf(api, id)).toEqual(await uninterrupted('hang'));
  expect(ProjectFile.read(path, ({ runs }) => runs.checkpoint(id))).toBeUndefined();
  await expect(api.resumeRun(id)).rejects.toThrow('has ended for good');
});

test('steps that cannot be repeated are kept, and nothing is joined to them', async () => {
  const { api, id } = await interrupted(`
    DELETE FROM checkpoints;
    UPDATE steps SET summary = json_set(summary, '$.field.oilRate', 1) WHERE step = 1`);
  await api.resumeRun(id);
  const run = await runEnded(api, id);
  expect(run).toMatchObject({ status: 'failed', resumable: false, savedSteps: 2 });
  expect(run.message).toContain('would not join up');
});

test('a run that failed to converge is not offered for resuming', async () => {
  const { api } = testWorkbench({ engine: FAULTY });
  await api.createProject(studySource(adaptiveStudy('diverge')));
  const run = await runEnded(api, await api.startRun(1));
  expect(run).toMatchObject({ status: 'failed', resumable: false });
});

test("another release's checkpoint is not used", () => {
  const events = simulate(smallStudy(), { resumable: true });
  const checkpoint = events.find(({ kind }) => kind === 'report').checkpoint();
  expect(unpackCheckpoint(packCheckpoint(checkpoint))).toEqual(checkpoint);
  expect(unpackCheckpoint(packCheckpoint(checkpoint, '0.0.0'))).toBeUndefined();
});
