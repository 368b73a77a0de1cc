import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../grid/random.ts';
import { cellCount, cellVolumes, pointAt } from '../mesh.ts';
import { flatFacedLattice, randomLattice, uniformLattice } from '../meshes/lattices.ts';
import {
  locallyRefinedSquares,
  randomQuadrilaterals,
  randomTriangles,
  uniformQuadrilaterals,
} from '../meshes/plane-families.ts';
import { mapped } from '../meshes/plane-transforms.ts';
import {
  checkerboard,
  facetedHexahedra,
  hexahedra,
  tiltedPrisms,
} from '../meshes/solid-families.ts';
import { randomSixTetrahedra } from '../meshes/tetrahedral-families.ts';
import { dirichlet, SEALED } from '../problem.ts';
import { solve } from '../solve.ts';

const STEADY = ['ntpfa-advdiff', 'dmp-minimal', 'lps-1', 'lps-2', 'lps-3'];
const straight = { x: [0.5] };
/** All follow x = 1/2. */
const MESHES = [
  (seed) => randomQuadrilaterals(6, { seed, straight }),
  (seed) => randomTriangles(4, { seed, straight }),
  () => locallyRefinedSquares(4),
  (seed) => hexahedra(flatFacedLattice(4, 0.3, seed)),
  (seed) => facetedHexahedra(randomLattice(4, { amplitude: 0.2, seed, flat: [0] })),
  (seed) => tiltedPrisms(randomTriangles(2, { seed, straight }), 3, seed),
  (seed) => randomSixTetrahedra(2, seed),
  () => checkerboard(2),
];

const dot = (a, b) => a.reduce((sum, value, d) => sum + value * b[d], 0);
const times = (tensor, v) => tensor.map((row) => dot(row, v));

/** Runs `check` on each kind of mesh, with makers of random vectors and tensors of up to about 100:1. */
function onRandomCases(check, numRuns = 3) {
  MESHES.forEach((build, kind) => {
    const property = fc.property(fc.nat(), (seed) => {
      const [mesh, random] = [build(seed), seededRandom(seed)];
      const vector = () => Array.from({ length: mesh.dimension }, () => 2 * random() - 1);
      const tensor = (size = 1) => {
        const [a, b] = [vector(), vector()];
        return a.map((_, i) =>
          a.map((_, j) => size * (a[i] * a[j] + 0.1 * b[i] * b[j] + (i === j ? 0.02 : 0))),
        );
      };
      check({ mesh, random, vector, tensor });
    });
    fc.assert(property, { seed: kind, numRuns, endOnFailure: true });
  });
}

function worstError(mesh, { values, points }, exact) {
  return Math.max(...values.map((u, n) => Math.abs(u - exact(pointAt(points, mesh.dimension, n)))));
}

function outflows(mesh, fluxes) {
  const pairs =
    mesh.dimension === 2
      ? mesh.edges.flatMap(({ left, right }) => [left, right])
      : mesh.faces.cells;
  const sums = new Float64Array(cellCount(mesh));
  fluxes.forEach((flux, face) => {
    sums[pairs[2 * face]] += flux;
    if (pairs[2 * face + 1] >= 0) sums[pairs[2 * face + 1]] -= flux;
  });
  return sums;
}

const patchy = (low) => dirichlet(([x, y]) => (x + 0.3 * y < 0.4 ? 1 : low));

describe.each(STEADY)('%s', (scheme) => {
  test('is exact for a field that is linear on both sides of a jump, with a flux on one wall', () => {
    onRandomCases(({ mesh, vector, tensor }) => {
      const [left, right, slope] = [tensor(), tensor(10), vector()];
      const kink = (dot(left[0], slope) - dot(right[0], slope)) / right[0][0];
      const exact = (at) => 30 + dot(slope, at) + kink * Math.max(0, at[0] - 0.5);
      const inlet = { kind: 'flux', value: () => times(left, slope)[0] };
      const problem = {
        tensor: ([x]) => (x < 0.5 ? left : right),
        boundary: ([x]) => (x < 1e-9 ? inlet : dirichlet(exact)),
      };
      const solution = solve(scheme, mesh, problem, { tolerance: 1e-13 });
      expect(worstError(mesh, solution, exact)).toBeLessThan(1e-8);
    });
  });

  test('balances the source in every cell, with a tensor for each', () => {
    onRandomCases(({ mesh, vector, tensor }) => {
      const tensors = Array.from({ length: cellCount(mesh) }, () => tensor());
      const velocity = vector();
      const problem = {
        tensor: (_, cell) => tensors[cell],
        velocity: scheme.startsWith('lps') ? undefined : () => velocity,
        source: () => 3,
        boundary: ([, y]) => (y < 1e-9 ? SEALED : patchy(0.5)),
      };
      const { details } = solve(scheme, mesh, problem, { tolerance: 1e-11 });
      const volumes = cellVolumes(mesh);
      const misses = outflows(mesh, details.fluxes).map((out, n) => Math.abs(out - 3 * volumes[n]));
      expect(Math.max(...misses)).toBeLessThan(1e-8);
    }, 2);
  });

  test('gives layers in series their harmonic mean, in SI units and between held cells', () => {
    const mesh = mapped(uniformQuadrilaterals(4, 3), ([x, y]) => [4e5 + 800 * x, 6e6 + 300 * y]);
    const k = [1e-13, 1e-17, 1e-13, 1e-13];
    const { values } = solve(scheme, mesh, {
      tensor: (_, cell) => [
        [k[cell % 4], 0],
        [0, 1e-14],
      ],
      boundary: () => SEALED,
      held: (_, cell) => [3e7, undefined, undefined, 1e7][cell % 4],
    });
    expect(values[5]).toBeCloseTo(3e7 - (2e7 * 5000.5) / 10002, 0);
    expect(values[6]).toBeCloseTo(1e7 + 2e7 / 10002, 0);
  });
});

test.each(['ntpfa-advdiff', 'dmp-minimal'])('%s carries a linear field exactly', (scheme) => {
  const exact = ([x, y, z]) => 5 + x - 2 * y + z;
  const mesh = hexahedra(flatFacedLattice(4));
  const problem = {
    tensor: () => [0, 1, 2].map((i) => [0, 1, 2].map((j) => (i === j ? 1e-3 : 0))),
    velocity: () => [1, 2, -1],
    source: () => -4,
    boundary: () => dirichlet(exact),
  };
  const solution = solve(scheme, mesh, problem, { tolerance: 1e-12 });
  expect(worstError(mesh, solution, exact)).toBeLessThan(1e-9);
});

function boundedProblem({ random, vector, tensor }, low) {
  const [K, velocity] = [tensor(10 ** (-4 * random())), vector()];
  return { tensor: () => K, velocity: () => velocity, boundary: () => patchy(low) };
}

test('ntpfa-advdiff is never negative', () => {
  onRandomCases((parts) => {
    const problem = { ...boundedProblem(parts, 0), source: (_, __, cell) => (cell === 5 ? 50 : 0) };
    expect(solve('ntpfa-advdiff', parts.mesh, problem).min).toBeGreaterThanOrEqual(0);
  }, 6);
});

test('dmp-minimal stays between the boundary values', () => {
  onRandomCases((parts) => {
    const problem = boundedProblem(parts, -1);
    const { min, max } = solve('dmp-minimal', parts.mesh, problem, { tolerance: 1e-12 });
    expect(Math.max(-min, max)).toBeLessThan(1 + 1e-10);
  }, 6);
});

describe('bdf2-ntpfa-advdiff', () => {
  const scheme = 'bdf2-ntpfa-advdiff';

  test('keeps a spike whole and never negative, whatever the step', () => {
    onRandomCases(({ mesh, random, tensor }) => {
      const [K, step] = [tensor(), 10 ** (-3 * random())];
      const initial = ([x, y]) => (x < 0.3 && y < 0.5 ? 1 : 0);
      const time = { end: 4 * step, step: () => step, initial };
      const { values, points, min } = solve(scheme, mesh, {
        tensor: () => K,
        boundary: () => SEALED,
        time,
      });
      const before = values.map((_, n) => initial(pointAt(points, mesh.dimension, n)));
      expect(min).toBeGreaterThanOrEqual(0);
      expect(dot(values, cellVolumes(mesh))).toBeCloseTo(dot(before, cellVolumes(mesh)), 9);
    }, 2);
  });

  const cube = hexahedra(uniformLattice(1));
  const unit = [0, 1, 2].map((i) => [0, 1, 2].map((j) => Number(i === j)));
  /** The cube's value decays as exp(-12 t). */
  const cooling = (time) =>
    solve(scheme, cube, {
      tensor: () => unit,
      boundary: () => dirichlet(0),
      time: { initial: () => 1, ...time },
    });

  test.each([undefined, (step) => step * (1 + 4 * step)])(
    'is of second order in time',
    (nextStep) => {
      const [coarse, fine] = [0.002, 0.001].map(
        (step) => cooling({ end: 0.1, step: () => step, nextStep }).max - Math.exp(-1.2),
      );
      expect(Math.abs(Math.log2(coarse / fine) - 2)).toBeLessThan(0.2);
    },
  );

  test('takes and reports Euler steps where BDF2 would go negative', () => {
    const { min, warnings } = cooling({ end: 3, step: () => 1 });
    expect(min).toBeCloseTo(13 ** -3, 12);
    expect(warnings).toEqual([expect.stringContaining('3 of 3 steps were of first order')]);
  });
});
