import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { studyGeology } from '../flow/geology.ts';
import { oneSidedFluxes, UNRESOLVED } from '../flux/one-sided.ts';
import { applyTensor } from '../flux/tensors.ts';
import { BAR, DAY } from '../study/units.ts';
import { pillarGrid, scissorGrid } from '../testing/faulted-grids.ts';
import { randomOctrees } from '../testing/octrees.ts';
import {
  fluids,
  injector,
  largestDifference,
  producer,
  randomRock,
  range,
  run,
  study,
  well,
} from '../testing/studies.ts';
import { FAULTED, lengthOf, OUTSIDE } from './mesh.ts';

const faulted = ({ faces }) => range(faces.count).filter((face) => faces.traits[face] & FAULTED);

/** The faults' area between each two of the study's cells. */
function faultAreas(mesh) {
  const areas = {};
  for (const face of faulted(mesh)) {
    const pair = [0, 1]
      .map((side) => mesh.cells.origin[mesh.faces.cells[2 * face + side]])
      .join('-');
    areas[pair] = (areas[pair] ?? 0) + lengthOf(mesh.faces.normal, 3 * face);
  }
  return areas;
}

const closeTo = (areas) =>
  Object.fromEntries(Object.entries(areas).map(([pair, area]) => [pair, expect.closeTo(area, 7)]));

test('a scissor fault shares out the sides as plane geometry does', () => {
  // The throw goes from -2 m to 6 m along 20 m, past layers of 4 m.
  const grid = pillarGrid(
    [2, 1, 2],
    (cell, _i, j, surface) => 2000 + 4 * surface + cell.i * (8 * j - 2),
  );
  expect(faultAreas(studyGeology(study({ grid })).mesh)).toEqual(
    closeTo({ '0-1': 35, '0-3': 5, '2-1': 35, '2-3': 35 }),
  );
});

test('a throw of whole layers joins other layers, and one past the grid joins none', () => {
  const thrown = (by) =>
    pillarGrid([2, 1, 3], (cell, _i, _j, surface) => 2000 + 4 * surface + cell.i * by);
  expect(faultAreas(studyGeology(study({ grid: thrown(8) })).mesh)).toEqual(closeTo({ '4-1': 80 }));
  expect(faultAreas(studyGeology(study({ grid: thrown(12) })).mesh)).toEqual({});
});

test('a cell that passes through itself is refused by name, unless it is switched off', () => {
  const grid = pillarGrid(
    [2, 1, 2],
    (cell, i, _j, surface) =>
      2000 + 4 * surface - (cell.i === 1 && i === 2 && surface === 2 ? 5 : 0),
  );
  expect(() => studyGeology(study({ grid }))).toThrow('Cell (2, 1, 2) passes through itself.');
  const rock = { ...study().rock, active: Float64Array.of(1, 1, 1, 0) };
  expect(studyGeology(study({ grid, rock })).mesh.cells.count).toBe(3);
});

test.each(['xyz', 'xy'])(
  'leaves of any sizes share out each fault face whole, refined in %s',
  (refineAxes) => {
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const input = study({
          grid: scissorGrid(seed, [4, 4, 4]),
          numerics: { refine: 3, refineAxes },
        });
        const { mesh } = randomOctrees(input, seed, 12)();
        expect(faultAreas(mesh)).toEqual(closeTo(faultAreas(studyGeology(input).mesh)));
      }),
      { seed: 2, numRuns: 10 },
    );
  },
);

test.each([0, 2])(
  'one-sided fluxes across faults are exact for linear fields, refined %i times',
  (refine) => {
    const gradient = Float64Array.of(0.3, -0.7, 0.5);
    const velocity = new Float64Array(3);
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const input = study({ grid: scissorGrid(seed, [6, 6, 8]), numerics: { refine } });
        const { mesh } = randomOctrees(input, seed, refine && 20)();
        const { cells, faces } = mesh;
        const tensors = new Float64Array(6 * cells.count).map(
          (_, n) => [3, 2, 0.4, 1, 0.2, -0.1][n % 6],
        );
        const { status, target, coefficient } = oneSidedFluxes(mesh, tensors);
        applyTensor(tensors, 0, gradient, 0, velocity);
        const along = (vectors, n, v) =>
          v.reduce((sum, value, d) => sum + value * vectors[3 * n + d], 0);
        const outer = new Set(
          faces.cells
            .subarray(0, 2 * faces.count)
            .filter((_, side) => faces.cells[side ^ 1] === OUTSIDE),
        );
        const sides = faulted(mesh)
          .flatMap((face) => [2 * face, 2 * face + 1])
          .filter((side) => !outer.has(faces.cells[side]));
        const resolved = sides.filter((side) => status[side] !== UNRESOLVED);
        expect(resolved.length).toBeGreaterThan(Math.max(50, 0.98 * sides.length));
        for (const side of resolved) {
          let flux = 0;
          for (let term = 3 * side; term < 3 * side + 3; term++) {
            if (target[term] === OUTSIDE) continue;
            flux +=
              coefficient[term] *
              (along(cells.centre, faces.cells[side], gradient) -
                along(cells.centre, target[term], gradient));
          }
          const exact = (side & 1 ? 1 : -1) * along(faces.normal, side >> 1, velocity);
          expect(Math.abs(flux - exact)).toBeLessThan(
            1e-6 * lengthOf(faces.normal, 3 * (side >> 1)),
          );
        }
      }),
      { seed: 3, numRuns: 5 },
    );
  },
);

describe.each([
  { flux: 'tpfa' },
  { flux: 'ntpfa' },
  { flux: 'dmp' },
  { flux: 'lps' },
  { flux: 'lps', refine: 1 },
  { flux: 'ntpfa', refine: 1 },
  { flux: 'ntpfa', refine: 1, uniform: true },
  { flux: 'ntpfa', coarsen: 1 },
])('a faulted reservoir with %o', (numerics) => {
  const connections = {
    multipliers: { z: 0.3, y: 2 },
    faults: [
      {
        name: 'F',
        multiplier: 0.05,
        segments: [{ from: { i: 1, j: 0, k: 0 }, to: { i: 1, j: 3, k: 3 }, side: 'x' }],
      },
    ],
    links: [{ from: { i: 0, j: 0, k: 0 }, to: { i: 3, j: 3, k: 3 }, transmissibility: 1e-13 }],
  };
  const initial = (contactDepth) => ({
    kind: 'equilibrium',
    regions: [{ datumDepth: 1990, datumPressure: 200 * BAR, contactDepth }],
  });

  // Reported pressures are single precision, whose spacing at 200 bar is 2 Pa.
  test('stays at rest for 30 years', () => {
    fc.assert(
      fc.property(
        fc.nat(),
        fc.constantFrom(0, 0.1),
        fc.integer({ min: 2004, max: 2016 }),
        (seed, pc, contact) => {
          const parts = {
            grid: scissorGrid(seed, [4, 4, 4]),
            rock: randomRock(seed, 64),
            connections,
          };
          const { reports } = run(
            study({
              ...parts,
              fluids: fluids({ pc }),
              initial: initial(contact),
              days: [1, 10_000],
              numerics,
            }),
          );
          const [first, , last] = reports;
          expect(Math.abs(last.field.pressure - first.field.pressure)).toBeLessThan(4);
          if (last.pressure.length !== first.pressure.length) return;
          expect(largestDifference(first.pressure, last.pressure)).toBeLessThanOrEqual(4);
          expect(largestDifference(first.waterSaturation, last.waterSaturation)).toBeLessThan(1e-6);
        },
      ),
      { seed: 5, numRuns: 4 },
    );
  });

  test('conserves mass through a flood', () => {
    const wells = [
      well('I', 0, 0, range(4), injector({ waterRate: 40 / DAY })),
      well('P', 3, 3, range(4), producer({ bhp: 190 * BAR })),
    ];
    const { last } = run(
      study({
        grid: scissorGrid(1, [4, 4, 4]),
        connections,
        initial: initial(2100),
        wells,
        days: [400],
        numerics,
      }),
    );
    expect(last.field.waterTotal).toBeGreaterThan(1000);
    expect(last.statistics.massBalanceError).toBeLessThan(1e-6);
  });
});
