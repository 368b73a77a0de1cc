import { beforeAll, describe, expect, test } from 'vitest';
import { PSI } from '../engine/study/units.ts';
import { run } from '../engine/testing/studies.ts';
import { exampleStudy } from '../projects/examples/index.ts';
import { anisotropicVariant, twoWellVariant } from './two-well.ts';

const totals = (variant) => run(twoWellVariant(variant)).last.field;
const miss = (found, truth, key) => Math.abs(found[key] / truth[key] - 1);

describe('on randomly distorted 45 x 45 grids', () => {
  let orthogonal;
  beforeAll(() => {
    orthogonal = totals({ cells: 45 });
  });

  function expectOrthogonalTotals(flux, seed) {
    const distorted = totals({ cells: 45, seed, numerics: { flux } });
    expect(miss(distorted, orthogonal, 'oilTotal')).toBeLessThan(0.006);
    expect(miss(distorted, orthogonal, 'waterTotal')).toBeLessThan(0.025);
  }

  test.each([1, 2, 3, 4])('ntpfa gives the orthogonal totals (seed %s)', (seed) =>
    expectOrthogonalTotals('ntpfa', seed),
  );
  test.each([1, 2, 3, 4])('lps gives the orthogonal totals (seed %s)', (seed) =>
    expectOrthogonalTotals('lps', seed),
  );
  test.each([1, 2, 4])('dmp gives the orthogonal totals (seed %s)', (seed) =>
    expectOrthogonalTotals('dmp', seed),
  );
  // A stated limit: see "Distorted grids" in docs/method.md.
  test.fails('dmp misses the water total with seed 3', () => expectOrthogonalTotals('dmp', 3));

  test('tpfa misses the water total by far', () => {
    expect(miss(totals({ cells: 45, seed: 1 }), orthogonal, 'waterTotal')).toBeGreaterThan(0.04);
  });
});

test.each(['ntpfa', 'dmp'])('the three Jacobians of %s give one answer', (flux) => {
  const [whole, ...others] = ['true', 'thresholded', 'reduced'].map((jacobian) =>
    totals({ cells: 15, seed: 1, azimuth: 45, days: 100, numerics: { flux, jacobian } }),
  );
  for (const other of others) expect(miss(other, whole, 'oilTotal')).toBeLessThan(1e-3);
});

describe('with 1000:1 anisotropy on a distorted grid', () => {
  const bounds = (flux, azimuth, seed) => {
    const variant = { cells: 21, seed, azimuth, days: 100, daysPerReport: 10, numerics: { flux } };
    const { minPressure, maxPressure, massBalanceError } = run(anisotropicVariant(variant)).last
      .statistics;
    expect(massBalanceError).toBeLessThan(1e-6);
    return [minPressure / PSI, maxPressure / PSI];
  };

  test.each([0, 30, 45, 67.5, 90, 112.5])(
    "dmp keeps every pressure between the wells' at %s°",
    (azimuth) => {
      for (const seed of [1, 2]) {
        const [lowest, highest] = bounds('dmp', azimuth, seed);
        expect(lowest).toBeGreaterThanOrEqual(3900);
        expect(highest).toBeLessThanOrEqual(4100);
      }
    },
  );

  test('ntpfa leaves that range on both sides at 30°', () => {
    const [lowest, highest] = bounds('ntpfa', 30, 1);
    expect(lowest).toBeLessThan(3890);
    expect(highest).toBeGreaterThan(4110);
  });
});

describe('an octree', () => {
  test('gives the uniform answer on the two-well flood with a share of its cells', () => {
    const [adaptive, uniform] = [false, true].map(
      (uniform) =>
        run(twoWellVariant({ cells: 15, numerics: { flux: 'ntpfa', refine: 3, uniform } })).last,
    );
    expect(miss(adaptive.field, uniform.field, 'oilTotal')).toBeLessThan(0.005);
    expect(adaptive.statistics.meanCells).toBeLessThan(0.25 * 120 * 120);
    expect(adaptive.statistics.massBalanceError).toBeLessThan(1e-6);
  });

  test('refined in all directions follows a gravity underrun within 1% on a quarter of the cells', () => {
    const study = exampleStudy('underrun');
    const adaptive = run(study);
    const uniform = run({ ...study, numerics: { ...study.numerics, uniform: true } });
    expect(miss(adaptive.last.field, uniform.last.field, 'oilTotal')).toBeLessThan(0.01);
    expect(adaptive.last.statistics.meanCells).toBeLessThanOrEqual(0.25 * uniform.last.field.cells);
    expect(adaptive.last.statistics.massBalanceError).toBeLessThan(1e-6);
    expect(adaptive.first.field.oilInPlace / uniform.first.field.oilInPlace).toBeCloseTo(1, 8);
  });

  test('does not flicker: hardly a cell that merged is split again by the next grid', () => {
    const { reports } = run(
      twoWellVariant({ cells: 15, days: 150, numerics: { flux: 'ntpfa', refine: 3 } }),
    );
    const cellsOf = ({ octree }) =>
      new Set(Array.from(octree.levels, (_, n) => octree.boxes.subarray(6 * n, 6 * n + 4).join()));
    const grids = reports
      .map(cellsOf)
      .filter((grid, n, all) => n === 0 || grid.difference(all[n - 1]).size > 0);
    const returns = grids
      .slice(2)
      .map((grid, n) => grid.intersection(grids[n]).difference(grids[n + 1]).size / grid.size);
    expect(returns.length).toBeGreaterThan(3);
    expect(returns.reduce((sum, share) => sum + share) / returns.length).toBeLessThan(0.05);
  });
});
