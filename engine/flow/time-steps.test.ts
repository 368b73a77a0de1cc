import { expect, test } from 'vitest';
import { BAR, DAY } from '../study/units.ts';
import { box, injector, producer, range, run, study, well } from '../testing/studies.ts';

test('a transient that starts after long, quiet steps is followed to within 2% of the pressure', () => {
  const pressures = (numerics) =>
    run(
      study({
        wells: [
          well('I', 0, 0, [0], injector({ waterRate: 0 }), {
            completions: [{ i: 0, j: 0, k: 0, radius: 0.1, skin: 400 }],
          }),
        ],
        days: range(14, 1).map((n) => 100 * n),
        changes: [{ time: 1000 * DAY, well: 'I', control: injector({ bhp: 400 * BAR }) }],
        numerics,
      }),
    ).reports.map(({ field }) => field.pressure / BAR);
  const [free, fine] = [pressures({}), pressures({ maxStep: DAY / 2 })];
  // The first report after the change falls well inside the transient.
  expect(fine[11]).toBeGreaterThan(250);
  expect(fine[11]).toBeLessThan(390);
  free.forEach((pressure, n) => expect(Math.abs(pressure - fine[n]) / 400).toBeLessThan(0.02));
});

function lineFlood(cells, days, numerics) {
  return study({
    grid: box(cells, 1, 1),
    wells: [
      well('I', 0, 0, [0], injector({ waterRate: (0.05 * cells) / DAY })),
      well('P', cells - 1, 0, [0], producer({ bhp: 200 * BAR })),
    ],
    days,
    numerics,
  });
}

test('a breakthrough between far reports gives the oil of short steps to within 3%', () => {
  const oil = (numerics) =>
    run(lineFlood(20, [1000, 2000, 3000, 4000], numerics)).reports.map(
      ({ field }) => field.oilTotal,
    );
  const [free, fine] = [oil({}), oil({ maxStep: 5 * DAY })];
  free.forEach((total, n) => expect(Math.abs(total - fine[n]) / fine.at(-1)).toBeLessThan(0.03));
});

test('a front crosses many cells in one step, and in fewer iterations than cells', () => {
  const { last } = run(lineFlood(200, [200], { firstStep: 200 * DAY }));
  const wet = last.waterSaturation.filter((sw) => sw > 0.25).length;
  expect(last.statistics.timeSteps).toBe(1);
  expect(last.statistics.newtonIterations).toBeLessThan(wet / 2);
});
