import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Model, runContext } from '../flow/model.ts';
import { OUTSIDE } from '../grid/mesh.ts';
import { seededRandom } from '../grid/random.ts';
import { initialState } from '../properties/equilibration.ts';
import { BAR, DAY, MILLIDARCY } from '../study/units.ts';
import { randomOctrees } from '../testing/octrees.ts';
import {
  box,
  largestDifference,
  randomGrid,
  randomRock,
  range,
  study,
} from '../testing/studies.ts';
import { describeLeaves } from './octree.ts';
import { transfer } from './transfer.ts';

const SIZE = [7, 6, 5];
const COUNT = 210;
const LEVELS = fc.record({
  flux: fc.constantFrom('ntpfa', 'dmp'),
  refine: fc.integer({ min: 1, max: 2 }),
  coarsen: fc.integer({ min: 0, max: 2 }),
  refineAxes: fc.constantFrom('xy', 'xyz'),
});

function randomStudy(seed, numerics, parts = {}) {
  const random = seededRandom(seed);
  const active = new Float64Array(COUNT).map(() => Number(random() > 0.02));
  return study({
    grid: randomGrid(seed, SIZE, 0.3),
    rock: { ...randomRock(seed, COUNT, 2), active },
    numerics,
    ...parts,
  });
}

const sum = (values, stride = 1, from = 0) =>
  values.reduce((total, value, n) => (n % stride === from ? total + value : total), 0);

test('any octree is 2:1 balanced, fills the active cells once, and has closed cells', () => {
  fc.assert(
    fc.property(fc.nat(), LEVELS, (seed, numerics) => {
      const input = randomStudy(seed, numerics);
      const octree = randomOctrees(input, seed, 5)();
      const { cells, faces } = octree.mesh;
      const closure = new Float64Array(3 * cells.count);
      let steepest = 0;
      for (let face = 0; face < faces.count; face++) {
        const [a, b] = faces.cells.subarray(2 * face);
        if (b !== OUTSIDE)
          steepest = Math.max(steepest, Math.abs(octree.depths[a] - octree.depths[b]));
        for (let d = 0; d < 3; d++) {
          closure[3 * a + d] += faces.normal[3 * face + d];
          if (b !== OUTSIDE) closure[3 * b + d] -= faces.normal[3 * face + d];
        }
      }
      expect(steepest).toBeLessThanOrEqual(1);
      expect(Math.max(...closure.map(Math.abs))).toBeLessThan(1e-7);

      const { split, boxes } = describeLeaves(octree);
      const covered = new Float64Array(COUNT);
      for (let leaf = 0; leaf < cells.count; leaf++) {
        const [i, j, k, ni, nj, nk] = boxes.subarray(6 * leaf);
        for (let n = 0; n < ni * nj * nk; n++) {
          const place = [
            i + (n % ni),
            j + (Math.floor(n / ni) % nj),
            k + Math.floor(n / (ni * nj)),
          ];
          const [x, y, z] = place.map((index, axis) => Math.floor(index / split[axis]));
          covered[x + 7 * (y + 6 * z)] += 1 / (split[0] * split[1] * split[2]);
        }
      }
      expect(covered).toEqual(input.rock.active);
    }),
    { seed: 10, numRuns: 25 },
  );
});

test('any history of regrids conserves each phase to 1e-12 and makes no new extreme of saturation', () => {
  fc.assert(
    fc.property(fc.nat(), LEVELS, (seed, numerics) => {
      const input = randomStudy(seed, numerics);
      const [context, next, random] = [
        runContext(input),
        randomOctrees(input, seed),
        seededRandom(seed),
      ];
      let octree = next();
      const state = new Float64Array(2 * octree.leaves.count).map((_, n) =>
        n % 2 ? Math.min(0.8, Math.max(0.2, random())) : (150 + 100 * random()) * BAR,
      );
      let model = new Model(context, octree.reservoir, state);
      const totals = () => [
        sum(octree.reservoir.poreVolume),
        ...[0, 1].map((phase) => sum(model.equations.previous, 2, phase)),
      ];
      const before = totals();
      for (let regrid = 0; regrid < 5; regrid++) {
        const later = next(octree);
        [octree, model] = [later, transfer(context, octree, model, later)];
        totals().forEach((total, n) => expect(Math.abs(total / before[n] - 1)).toBeLessThan(1e-12));
        const { minSaturation, maxSaturation } = model.fluid.survey();
        expect(minSaturation).toBeGreaterThanOrEqual(0.2 - 1e-14);
        expect(maxSaturation).toBeLessThanOrEqual(0.8 + 1e-14);
        expect(Math.min(...model.equations.previous)).toBeGreaterThan(0);
      }
    }),
    { seed: 11, numRuns: 15 },
  );
});

test.each([
  ['oil', 3000],
  ['water', 1000],
])(
  'where only %s is mobile, a reservoir at rest stays within 5 Pa through any regrids',
  (_, contactDepth) => {
    fc.assert(
      fc.property(fc.nat(), LEVELS, (seed, numerics) => {
        const initial = {
          kind: 'equilibrium',
          regions: [{ datumDepth: 2000, datumPressure: 200 * BAR, contactDepth }],
        };
        const input = randomStudy(seed, numerics, { initial });
        const [context, next] = [runContext(input), randomOctrees(input, seed)];
        let octree = next();
        let model = new Model(
          context,
          octree.reservoir,
          initialState(input, octree.mesh.cells, context.curves),
        );
        for (let regrid = 0; regrid < 3; regrid++) {
          const later = next(octree);
          [octree, model] = [later, transfer(context, octree, model, later)];
          expect(model.newton.solve(100 * DAY).converged).toBe(true);
          model.newton.accept(100 * DAY);
          const rest = initialState(input, octree.mesh.cells, context.curves);
          const [pressures, saturations] = [0, 1].map(
            (field) => (values) => values.filter((_, n) => n % 2 === field),
          );
          expect(largestDifference(pressures(rest), pressures(model.fluid.unknowns))).toBeLessThan(
            5,
          );
          expect(
            largestDifference(saturations(rest), saturations(model.fluid.unknowns)),
          ).toBeLessThan(1e-6);
        }
      }),
      { seed: 12, numRuns: 10 },
    );
  },
);

test('a saturation that is linear in space is refined exactly, away from the boundary', () => {
  const input = study({ grid: box(5, 5, 5), numerics: { flux: 'ntpfa', refine: 1 } });
  const [context, next] = [runContext(input), randomOctrees(input, 0, 0)];
  const field = ({ centre }, cell) =>
    0.3 +
    0.002 * centre[3 * cell] +
    0.001 * centre[3 * cell + 1] +
    0.004 * (centre[3 * cell + 2] - 2000);
  const [coarse, fine] = [next(), next(undefined, 1)];
  const state = Float64Array.from(
    range(125).flatMap((cell) => [200 * BAR, field(coarse.mesh.cells, cell)]),
  );
  const { unknowns } = transfer(
    context,
    coarse,
    new Model(context, coarse.reservoir, state),
    fine,
  ).fluid;
  const inner = range(1000).filter((cell) => fine.mesh.cells.origin[cell] === 62);
  expect(inner).toHaveLength(8);
  for (const cell of inner)
    expect(unknowns[2 * cell + 1]).toBeCloseTo(field(fine.mesh.cells, cell), 6);
});

test('merged layers conduct by their arithmetic mean along and their harmonic mean across', () => {
  const k = Float64Array.from(
    range(64),
    (cell) => (Math.floor(cell / 16) % 2 ? 400 : 100) * MILLIDARCY,
  );
  const input = study({
    grid: box(4, 4, 4),
    rock: { porosity: 0.2, permeability: { x: k, y: k, z: k } },
    numerics: { coarsen: 1 },
  });
  const { leaves, reservoir } = randomOctrees(input, 0, 0)();
  const found = [...reservoir.stencils.twoPoint.transmissibility.subarray(0, 12)]
    .map((t) => t / MILLIDARCY)
    .sort((a, b) => a - b);
  expect(leaves.count).toBe(8);
  found.forEach((t, n) =>
    expect(t).toBeCloseTo(n < 8 ? (250 * 40 * 8) / 40 : (160 * 40 * 40) / 8, 6),
  );
});

test('cells do not merge across a region boundary or a barrier', () => {
  const leafCount = (parts) =>
    randomOctrees(study({ grid: box(4, 4, 1), numerics: { coarsen: 2 }, ...parts }), 0, 0)().leaves
      .count;
  const firstColumn = (inside, outside) =>
    Float64Array.from(range(16), (cell) => (cell % 4 === 0 ? inside : outside));
  const { fluids } = study();
  expect(leafCount({})).toBe(1);
  expect(
    leafCount({
      fluids: { ...fluids, saturation: [...fluids.saturation, ...fluids.saturation] },
      regions: { saturation: firstColumn(1, 0) },
    }),
  ).toBe(10);
  expect(
    leafCount({
      rock: { porosity: 0.2, permeability: { x: firstColumn(0, 1e-13), y: 1e-13, z: 1e-13 } },
    }),
  ).toBe(10);
});

test('flat cells split by whole columns, and others one by one', () => {
  const levelsInColumns = (dz) => {
    const input = study({ grid: box(4, 4, 6, { dz }), numerics: { refine: 2 } });
    const { boxes, levels } = describeLeaves(randomOctrees(input, 1, 3)());
    const found = new Map();
    levels.forEach((level, leaf) => {
      const column = `${boxes[6 * leaf]} ${boxes[6 * leaf + 1]}`;
      found.set(column, (found.get(column) ?? new Set()).add(level));
    });
    expect(Math.max(...levels)).toBeGreaterThan(0);
    return Math.max(...[...found.values()].map(({ size }) => size));
  };
  expect(levelsInColumns(1)).toBe(1);
  expect(levelsInColumns(10)).toBeGreaterThan(1);
});
