import { expect, it } from 'vitest';
import { studySource, testWorkbench } from '../testing/test-workbench.ts';

const told = (events, kind) =>
  events.filter(({ name, payload }) => name === 'schemesCompared' && payload.kind === kind);
const endless = {
  subject: 'heat-front',
  mesh: 'strip-quadrilaterals',
  levels: 5,
  schemes: ['vlps-d'],
};

it('compares schemes on a layer of a case, in an engine process', async () => {
  const { api, events } = testWorkbench();
  const { cases } = await api.createProject(studySource());
  const request = { subject: 0, mesh: 'grid', levels: 2, schemes: ['tpfa', 'vpps'] };
  expect(await api.compareSchemes(request, cases[0].id)).toBe('done');
  const sizes = told(events, 'outcome').map(({ payload }) => payload.outcome.values.length);
  expect(sizes).toEqual([36, 36, 144, 144]);
  await expect(api.compareSchemes({ ...request, schemes: ['best'] }, cases[0].id)).rejects.toThrow(
    /^There is no scheme "best"/,
  );
  await expect(api.compareSchemes({ ...request, levels: 99 })).rejects.toThrow(/levels/);
});

it.each(['cancelComparison', 'closeProject'])('stops at %s', async (call) => {
  const { api, events } = testWorkbench();
  const ended = api.compareSchemes(endless);
  await expect.poll(() => told(events, 'working')).not.toEqual([]);
  await api[call]();
  expect(await ended).toBe('cancelled');
});
