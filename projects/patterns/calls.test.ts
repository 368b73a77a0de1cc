import { expect, test } from 'vitest';
import { DAY } from '../../engine/study/units.ts';
import { smallStudy } from '../testing/small-study.ts';
import { runEnded, studySource, testWorkbench } from '../testing/test-workbench.ts';

async function openCase(study = smallStudy()) {
  const { api } = testWorkbench();
  const { cases } = await api.createProject(studySource(study));
  return { api, id: cases[0].id };
}

test("a saved step's streamlines run from the injector to the producer", async () => {
  const { api, id } = await openCase();
  const run = await api.startRun(id);
  await runEnded(api, run);
  const lines = await api.runStreamlines(run, 4, 50);
  expect(new Set(lines.source)).toEqual(new Set([0]));
  expect(lines.producer.filter((end) => end === 1).length).toBeGreaterThan(47);
  expect((await api.runStreamlines(run, 0, 50)).source).toHaveLength(0);
  await expect(api.runStreamlines(run, 5, 50)).rejects.toThrow('has not saved step 5');

  const state = { run, step: 4 };
  const held = await api.previewPattern(id, { time: 120 * DAY, lines: 0, state });
  const { field } = (await api.runSummaries(run))[4];
  expect(held.wells[1].oilRate / field.oilRate).toBeCloseTo(1, 1);

  const other = await api.addCase(studySource(smallStudy({ n: 5 }), 'Smaller'));
  await expect(api.previewPattern(other, { time: 0, lines: 0, state })).rejects.toThrow(
    'another size',
  );
});

test('a preview tries wells without changing the case, and follows edits of the rock', async () => {
  const { api, id } = await openCase();
  const before = await api.project();
  const lastX = async (trial) => {
    const { streamlines } = await api.previewPattern(id, { time: 0, lines: 1, trial });
    return streamlines.origin[0] + streamlines.points.at(-3);
  };
  const { wells, schedule } = smallStudy();
  wells[1].completions[0].i = 2;
  expect(await Promise.all([lastX(), lastX({ wells, schedule })])).toEqual([55, 25]);
  expect(await api.project()).toEqual(before);

  wells[1].completions[0].i = 6;
  await expect(lastX({ wells, schedule })).rejects.toThrow('PROD');
  await api.editCase(id, 'Porosity', [{ op: 'replace', path: ['rock', 'porosity'], value: 0.1 }]);
  const { field } = await api.previewPattern(id, { time: 0, lines: 0 });
  expect(field.poreVolume).toBeCloseTo(36 * 1000 * 0.1, 1);
});
