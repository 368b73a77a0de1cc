import { join } from 'node:path';
import { expect, it } from 'vitest';
import { DEFAULT_PRICES } from '../../engine/economics/prices.ts';
import { DAY } from '../../engine/study/units.ts';
import { lineDrive } from '../../engine/testing/line-drives.ts';
import { hasFlow, runFlow } from '../testing/outside-tools.ts';
import { runEnded, studySource, testWorkbench } from '../testing/test-workbench.ts';

async function opened(study = lineDrive()) {
  const bench = testWorkbench();
  const { cases, path } = await bench.api.createProject(studySource(study));
  return { ...bench, path, id: cases[0].id };
}

const names = async (api) => (await api.project()).cases.map(({ name }) => name);

it('delivers a gain as a new case, whose own run gives that oil, and which undo takes away', async () => {
  const { api, id, events } = await opened();
  const ended = await api.rebalanceCase(id, { simulations: 5 });
  expect(ended).toMatchObject({ status: 'gain', caseName: 'Base', trials: { length: 5 } });
  expect(await api.rebalancing()).toEqual(ended);
  const told = events.filter(({ name }) => name === 'rebalancingChanged');
  expect([told[0].payload.status, told.at(-1).payload]).toEqual(['running', ended]);

  const [, made] = (await api.project()).cases;
  expect(made).toMatchObject({ id: ended.newCase, name: 'Base rebalanced' });
  await runEnded(api, made.runs[0].id);
  const summaries = await api.runSummaries(made.runs[0].id);
  expect(summaries.at(-1).field).toMatchObject(ended.gain.after.at(-1).field);
  await api.undo();
  expect(await names(api)).toEqual(['Base']);
});

it.skipIf(!hasFlow())('has its gain confirmed by OPM Flow on the exported decks', async () => {
  // In whole report steps, the two simulators' errors in time would differ.
  const { api, id, home } = await opened(lineDrive({ numerics: { maxStep: 10 * DAY } }));
  const { newCase, gain } = await api.rebalanceCase(id, { simulations: 5 });
  const totals = [];
  for (const each of [id, newCase]) {
    const { files } = await api.exportCase(each, 'deck', join(home, `CASE${each}.DATA`));
    const { FOPT, FWIT } = runFlow(
      files[0],
      ['summary'],
      ['--solver-max-time-step-in-days=10'],
    ).summary;
    totals.push({ oil: FOPT.at(-1), water: FWIT.at(-1) });
  }
  const ours = gain.after.at(-1).field.oilTotal / gain.before.at(-1).field.oilTotal;
  expect(Math.abs(totals[1].oil / totals[0].oil - ours)).toBeLessThan(0.1 * (ours - 1));
  expect(totals[1].water / totals[0].water).toBeCloseTo(1, 4);
});

it('adds no case where there is no gain', async () => {
  const { api, id } = await opened(lineDrive({ at: 15 }));
  expect(await api.rebalanceCase(id, {})).toMatchObject({ status: 'no-gain' });
  expect(await names(api)).toEqual(['Base']);
});

it('refuses bad options and a study with errors before anything starts', async () => {
  const { api, id } = await opened();
  await expect(api.rebalanceCase(id, { periods: 0 })).rejects.toThrow(/periods/);
  await api.editCase(id, 'Spoil', [{ op: 'replace', path: ['rock', 'porosity'], value: 2 }]);
  await expect(api.rebalanceCase(id, {})).rejects.toThrow(/porosity/i);
  expect(await api.rebalancing()).toBeNull();
});

it.each([
  ['cancelRebalancing', expect.objectContaining({ status: 'cancelled' })],
  ['closeProject', null],
])('stops at %s', async (call, latest) => {
  const { api, id, path } = await opened(lineDrive({ numerics: { maxStep: 1 } }));
  const ended = api.rebalanceCase(id, {});
  await expect.poll(async () => (await api.rebalancing()).done).toBeGreaterThan(0);
  await expect(api.rebalanceCase(id, {})).rejects.toThrow(/under way/);
  await api[call]();
  expect((await ended).status).toBe('cancelled');
  expect(await api.rebalancing()).toEqual(latest);
  await api.openProject(path);
  expect(await names(api)).toEqual(['Base']);
});

it('keeps the prices in the project, and refuses bad ones', async () => {
  const { api, path } = await opened();
  const prices = { ...DEFAULT_PRICES, oilPrice: 512 };
  await api.setPreferences({ prices });
  await expect(api.setPreferences({ prices: { ...prices, discountRate: -1 } })).rejects.toThrow(
    /discountRate/,
  );
  await api.closeProject();
  expect((await api.openProject(path)).preferences.prices).toEqual(prices);
});
