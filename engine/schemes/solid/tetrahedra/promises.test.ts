import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../../grid/random.ts';
import { ConvergenceError } from '../../errors.ts';
import { uniformLattice } from '../../meshes/lattices.ts';
import { polyhedralMesh, tetrahedron } from '../../meshes/polyhedral-mesh.ts';
import { hexahedra } from '../../meshes/solid-families.ts';
import { dot3, vectorAt } from '../../meshes/solid-geometry.ts';
import {
  randomSixTetrahedra,
  randomTwentyFourTetrahedra,
} from '../../meshes/tetrahedral-families.ts';
import { dirichlet, SEALED } from '../../problem.ts';
import { GRADED_BUMP } from '../../problems/tetrahedral.ts';
import { SHARP_FRONT } from '../../problems/transport.ts';
import { solve } from '../../solve.ts';
import { limitSlopes } from './slope-limiter.ts';
import { tetrahedraOf } from './tetrahedra.ts';

const [KAPYRIN, LAI, DIAMOND, CORRECTED] = [
  'ntpfa-tet-kapyrin',
  'ntpfa-tet-lai',
  'diamond-tet',
  'dmp-correction-tet',
];
const [MIXED, MONOTONE] = ['split-dfem-mhfe', 'split-dfem-ntpfa'];

/** Calls `check` with a random mesh that follows x = 1/2, and a source of random numbers. */
function onRandomMeshes(check, numRuns = 8) {
  const property = fc.property(fc.boolean(), fc.noBias(fc.nat()), (six, seed) => {
    check(
      six ? randomSixTetrahedra(4, seed) : randomTwentyFourTetrahedra(2, seed),
      seededRandom(seed + 1),
    );
  });
  fc.assert(property, { seed: 5, numRuns, endOnFailure: true });
}

const direction = (random) => [0, 1, 2].map(() => 2 * random() - 1);
const times = (tensor, v) => tensor.map((row) => dot3(row, v));

/** Up to `ratio` times stronger along a random direction. */
function randomTensor(random, ratio, unit = 1) {
  const v = direction(random);
  const excess = (ratio ** random() - 1) / dot3(v, v);
  return v.map((a, i) => v.map((b, j) => unit * (Number(i === j) + excess * a * b)));
}

function byCell(mesh, make) {
  const all = Array.from({ length: mesh.cells.count }, make);
  return (...args) => all[args.at(-1)];
}

/** Linear on each side of x = 1/2 with a continuous flux, which is given on three of the walls. */
function kinked(random, left, right, offset = 300) {
  const g = direction(random);
  const jump = (dot3(left[0], g) - dot3(right[0], g)) / right[0][0];
  const exact = (at) => offset + dot3(g, at) + jump * Math.max(0, at[0] - 0.5);
  const flux = ([x]) => (x < 0.5 ? times(left, g) : times(right, [g[0] + jump, g[1], g[2]]));
  return {
    exact,
    tensor: ([x]) => (x < 0.5 ? left : right),
    boundary(centre) {
      const axis = centre.findIndex((x) => x > 1 - 1e-9);
      return axis < 0 ? dirichlet(exact) : { kind: 'flux', value: () => -flux(centre)[axis] };
    },
  };
}

function largestError({ values, points }, exact, time = 0) {
  return Math.max(...values.map((u, cell) => Math.abs(u - exact(vectorAt(points, cell), time))));
}

const total = (mesh, values) =>
  values.reduce((sum, u, cell) => sum + u * mesh.cells.volume[cell], 0);

describe('linear exactness', () => {
  it.each([DIAMOND, LAI])('%s, across a jump and with flux boundaries', (scheme) => {
    onRandomMeshes((mesh, random) => {
      const problem = kinked(
        random,
        randomTensor(random, 30, 1e-13),
        randomTensor(random, 30, 1e-13 * 1e3 ** random()),
      );
      expect(
        largestError(solve(scheme, mesh, problem, { tolerance: 1e-12 }), problem.exact),
      ).toBeLessThan(1e-6);
    });
  });

  it.each([KAPYRIN, LAI])('%s, for one tensor and a solution that changes sign', (scheme) => {
    onRandomMeshes((mesh, random) => {
      const tensor = randomTensor(random, 5);
      const problem = kinked(random, tensor, tensor, 0);
      expect(
        largestError(solve(scheme, mesh, problem, { tolerance: 1e-10 }), problem.exact),
      ).toBeLessThan(1e-6);
    });
  });

  it.each([DIAMOND, CORRECTED])('%s, under advection', (scheme) => {
    onRandomMeshes((mesh, random) => {
      const [g, v, tensor] = [direction(random), direction(random), randomTensor(random, 3, 1e-6)];
      const exact = (at) => dot3(g, at);
      const problem = {
        tensor: () => tensor,
        velocity: () => v,
        source: () => dot3(v, g),
        boundary: () => dirichlet(exact),
      };
      expect(largestError(solve(scheme, mesh, problem), exact)).toBeLessThan(1e-4);
    });
  });

  it.each([MIXED, MONOTONE])('%s, for a plane that drifts', (scheme) => {
    onRandomMeshes((mesh, random) => {
      const [g, v, tensor] = [direction(random), direction(random), randomTensor(random, 10, 0.01)];
      const exact = (at, t) => 9 + dot3(g, at) - t * dot3(g, v);
      const time = { start: 1, end: 1.1, initial: (at) => exact(at, 1), step: () => 1 };
      const problem = {
        tensor: () => tensor,
        velocity: () => v,
        boundary: () => dirichlet(exact),
        time,
      };
      expect(
        largestError(solve(scheme, mesh, problem, { tolerance: 1e-11 }), exact, 1.1),
      ).toBeLessThan(1e-7);
    });
  });
});

describe('a constant', () => {
  it.each([KAPYRIN, LAI, DIAMOND, CORRECTED])('solves %s', (scheme) => {
    const tensor = randomTensor(seededRandom(1), 30, 1e-13);
    for (const value of [0, -3, 2e7]) {
      const problem = { tensor: () => tensor, boundary: () => dirichlet(value) };
      const error = largestError(solve(scheme, randomSixTetrahedra(4), problem), () => value);
      expect(error).toBeLessThanOrEqual(1e-9 * Math.abs(value));
    }
  });
});

describe('conservation', () => {
  it.each([KAPYRIN, LAI])("%s balances each cell's source with its faces' fluxes", (scheme) => {
    onRandomMeshes((mesh, random) => {
      const source = byCell(mesh, random);
      const tensor = byCell(mesh, () => randomTensor(random, 10, 10 ** random()));
      const { fluxes } = solve(scheme, mesh, {
        tensor,
        source,
        boundary: () => dirichlet(1),
      }).details;
      const left = mesh.cells.volume.map((volume, cell) => volume * source(cell));
      mesh.faces.cells.subarray(0, 2 * fluxes.length).forEach((cell, side) => {
        if (cell >= 0) left[cell] -= (side & 1 ? -1 : 1) * fluxes[side >> 1];
      });
      expect(Math.max(...left.map(Math.abs))).toBeLessThan(1e-9);
    });
  });

  // Were anything lost or gained on the way, it would matter which cell takes up the difference.
  it.each([DIAMOND, CORRECTED])(
    '%s needs nothing of a held cell if the sources cancel',
    (scheme) => {
      onRandomMeshes((mesh, random) => {
        const [tensor, last] = [randomTensor(random, 10), mesh.cells.count - 1];
        const source = (_, time, cell) =>
          (Number(cell === 0) - Number(cell === last)) / mesh.cells.volume[cell];
        const [a, b] = [0, last].map((anchor) => {
          const held = (_, cell) => (cell === anchor ? 0 : undefined);
          return solve(scheme, mesh, {
            tensor: () => tensor,
            source,
            held,
            boundary: () => SEALED,
          });
        });
        const drops = [a, b].map(({ values }) => values[0] - values[last]);
        expect(drops[0] / drops[1]).toBeCloseTo(1, 3);
      }, 4);
    },
  );

  it.each([MIXED, MONOTONE, KAPYRIN])('%s keeps what a sealed box holds and is given', (scheme) => {
    onRandomMeshes((mesh, random) => {
      const source = byCell(mesh, random);
      const stir = ([x, y]) => [x * (1 - x) * (1 - 2 * y), -y * (1 - y) * (1 - 2 * x), 0];
      const problem = {
        tensor: byCell(mesh, () => randomTensor(random, 10, 0.01)),
        velocity: scheme === KAPYRIN ? undefined : stir,
        source,
        boundary: () => SEALED,
        time: { end: 0.3, initial: () => 2, step: () => 0.1 },
      };
      const given =
        0.3 *
        total(
          mesh,
          mesh.cells.volume.map((_, cell) => source(cell)),
        );
      expect(total(mesh, solve(scheme, mesh, problem).values)).toBeCloseTo(2 + given, 10);
    });
  });
});

describe('positivity', () => {
  const spots = (mesh, random) => byCell(mesh, () => (random() < 0.03 ? 1 : 0));

  it.each([KAPYRIN, LAI])('%s, with scattered sources in anisotropic rock', (scheme) => {
    let undershoots = 0;
    onRandomMeshes((mesh, random) => {
      const tensor = randomTensor(random, 300);
      const problem = {
        tensor: () => tensor,
        source: spots(mesh, random),
        boundary: () => dirichlet(0),
      };
      expect(solve(scheme, mesh, problem).min).toBeGreaterThanOrEqual(0);
      if (solve(DIAMOND, mesh, problem).min < 0) undershoots++;
    });
    expect(undershoots).toBeGreaterThan(0);
  });

  it(`${MONOTONE}, whatever step is asked for and when a source stops`, () => {
    onRandomMeshes((mesh, random) => {
      const [v, spot] = [direction(random), spots(mesh, random)];
      const tensor = randomTensor(random, 100, 1e-5 ** random());
      const { details } = solve(MONOTONE, mesh, {
        tensor: () => tensor,
        velocity: ([x, y, z]) => [v[0] + y - 0.5, v[1] + z - 0.5, v[2] + x - 0.5],
        source: (_, time, cell) => (time < 0.05 ? spot(cell) : 0),
        boundary: SHARP_FRONT.boundary,
        time: { end: 0.2, initial: ([x, y]) => Number(x + y > 1.3), step: () => 1 },
      });
      expect(details.lowest[0]).toBeGreaterThanOrEqual(0);
      expect(Math.min(...details.corners)).toBeGreaterThanOrEqual(0);
    }, 16);
  });
});

describe(`the maximum principle of ${CORRECTED}`, () => {
  it('holds at a step in the boundary data, which the linear flux breaks', () => {
    let broken = 0;
    onRandomMeshes((mesh, random) => {
      const [tensor, v] = [randomTensor(random, 300, 1e-4 ** random()), direction(random)];
      const boundary = ([x, y]) => dirichlet(x < 0.5 && y < 0.5 ? 1 : 0);
      const problem = { tensor: () => tensor, velocity: () => v, boundary };
      const [ours, linear] = [CORRECTED, DIAMOND].map((scheme) => solve(scheme, mesh, problem));
      expect(ours.min).toBeGreaterThanOrEqual(-1e-9);
      expect(ours.max).toBeLessThanOrEqual(1 + 1e-9);
      if (linear.min < -1e-3) broken++;
    });
    expect(broken).toBeGreaterThan(0);
  });

  it('holds between two wells in sealed, uneven rock, in SI units', () => {
    onRandomMeshes((mesh, random) => {
      const { min, max } = solve(CORRECTED, mesh, {
        tensor: byCell(mesh, () => randomTensor(random, 10, 1e-13 * 100 ** random())),
        held: (_, cell) => ({ 40: 1e7, 150: 2e7 })[cell],
        boundary: () => SEALED,
      });
      expect(min).toBeCloseTo(1e7, 1);
      expect(max).toBeCloseTo(2e7, 1);
    }, 6);
  });
});

describe('the slope limiter', () => {
  it('finds the nearest corner values with the same mean within the bounds', () => {
    const vertices = Float64Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1);
    const mesh = polyhedralMesh(vertices, [tetrahedron(0, 1, 2, 3)]);
    const tets = tetrahedraOf(mesh);
    const bySlot = (values) => Float64Array.from(tets.corner, (vertex) => values[vertex]);
    const C = bySlot([9, 3, 0, -4]);
    // The mean is 2, so the bounds are [2, 5], [2, 9], [-1, 2] and [-9, 2]; μ is 4/3.
    limitSlopes(tets, C, Float64Array.of(5, 9, -1, -9));
    bySlot([5, 13 / 3, 4 / 3, -8 / 3]).forEach((value, s) => expect(C[s]).toBeCloseTo(value, 13));
  });
});

describe("the sharp front's solution", () => {
  it('is that of Ogata and Banks on its axis, and half of it at the edge of the inlet', () => {
    // At x = t that is 1/2 + √(D / 4πx), up to a term in (D/x)^(3/2).
    expect(SHARP_FRONT.exact([0.5, 0.5, 0.5], 0.5)).toBeCloseTo(
      0.5 + Math.sqrt(1e-4 / (2 * Math.PI)),
      4,
    );
    expect(SHARP_FRONT.exact([0.2, 0.5, 0.5], 0.5)).toBeCloseTo(1, 5);
    expect(SHARP_FRONT.exact([0.2, 0.25, 0.5], 0.5)).toBeCloseTo(0.5, 5);
    expect(SHARP_FRONT.exact([0.7, 0.5, 0.5], 0.5)).toBe(0);
  });
});

describe('refusals', () => {
  it(`${KAPYRIN} gives no solution that an instability has lifted far above its data`, () => {
    const wells = (anisotropy) => ({
      tensor: () =>
        [-1, -1, 1].map((a, i, v) => v.map((b, j) => Number(i === j) + anisotropy * a * b)),
      boundary: () => SEALED,
      held: ([x, y]) => [1, 2].find((n) => Math.hypot(x + 0.1 - 0.4 * n, y + 0.1 - 0.4 * n) < 0.15),
    });
    expect(solve(KAPYRIN, randomSixTetrahedra(4), wells(0)).max).toBeLessThan(2.1);
    expect(() => solve(KAPYRIN, randomSixTetrahedra(4), wells(10))).toThrow(/unstable/);
  });

  it.each([KAPYRIN, LAI, DIAMOND, CORRECTED])(
    '%s names the schemes that take hexahedra',
    (scheme) => {
      expect(() => solve(scheme, hexahedra(uniformLattice(2)), GRADED_BUMP)).toThrow(
        /needs tetrahedra.*lps-1/,
      );
    },
  );

  it.each([MIXED, MONOTONE])('%s names the schemes that take a steady problem', (scheme) => {
    expect(() => solve(scheme, randomSixTetrahedra(2), GRADED_BUMP)).toThrow(
      /needs a transient problem.*diamond-tet/,
    );
  });

  it.each([KAPYRIN, LAI, CORRECTED])('%s returns nothing that has not converged', (scheme) => {
    const hasty = { maxIterations: 1, tolerance: 1e-12 };
    expect(() => solve(scheme, randomSixTetrahedra(4), GRADED_BUMP, hasty)).toThrow(
      ConvergenceError,
    );
  });
});
