import { describe, expect, it } from 'vitest';
import { ConvergenceError } from '../errors.ts';
import { diamonds, dualCells, primaryCells } from '../meshes/control-volumes.ts';
import { randomQuadrilaterals, uniformQuadrilaterals } from '../meshes/plane-families.ts';
import { planeMesh } from '../meshes/plane-mesh.ts';
import { mapped, triangulated, withHoles } from '../meshes/plane-transforms.ts';
import { dirichlet, SEALED } from '../problem.ts';
import { DECAYING_WAVE, PLANE_FRONT } from '../problems/plane-parabolic.ts';
import { LINEAR, MILD } from '../problems/plane-steady.ts';
import { isotropic, rotated } from '../problems/plane-tensors.ts';
import { solve } from '../solve.ts';
import { times } from './small-matrices.ts';
import { anySetting, forAll, halvedSetting } from './testing/random-settings.ts';

const NAMES = ['icd', 'ecs-fv', 'ecs-mfd', 'vpps', 'vlps-d', 'vlps-i'];
const VOLUMES = { cells: primaryCells, edges: diamonds, vertices: dualCells };
const total = (values) => values.reduce((sum, value) => sum + value, 0);
const gap = (a, b) => Math.max(...a.map((value, n) => Math.abs(value - b[n])));

const polygon = (...corners) => planeMesh(corners, [[...corners.keys()]]);

function relativeError(name, mesh, problem) {
  const { values, location, max } = solve(name, mesh, problem, { tolerance: 1e-11 });
  return gap(values, VOLUMES[location](mesh).points.map(problem.exact)) / Math.abs(max);
}

/** Positive and linear on each side of x = 1/2, with value and flux continuous. */
function kinked(left, right, [gx, gy]) {
  const slope = (times(left, [gx, gy])[0] - right[0][1] * gy) / right[0][0];
  const gradient = ([x]) => [x < 0.5 ? gx : slope, gy];
  const datum = 2 + Math.abs(slope);
  return {
    tensor: ([x]) => (x < 0.5 ? left : right),
    gradient,
    exact: (at) => datum + gradient(at)[0] * (at[0] - 0.5) + gy * at[1],
  };
}

describe.each(NAMES)('%s', (name) => {
  it('is exact for a piecewise linear solution under Dirichlet, flux and Robin conditions', () => {
    forAll(halvedSetting, ({ mesh, random, tensor }) => {
      const { gradient, ...parts } = kinked(tensor(), tensor(), [random() - 0.5, random() - 0.5]);
      const boundary = (centre) => {
        const flow = times(parts.tensor(centre), gradient(centre));
        if (centre[1] < 1e-9) return { kind: 'flux', value: () => flow[1] };
        if (centre[0] < 1e-9) return { kind: 'flux', value: () => flow[0] };
        if (centre[1] < 1 - 1e-9) return dirichlet(parts.exact);
        return { kind: 'robin', transfer: 30, value: (at) => 30 * parts.exact(at) + flow[1] };
      };
      expect(relativeError(name, mesh, { ...parts, boundary })).toBeLessThan(1e-8);
    });
  });

  it('stores exactly what the sources and the boundary supply', () => {
    forAll(anySetting, ({ mesh, random, tensor }) => {
      const tensors = mesh.cells.map(() => tensor(3, 10));
      const rates = mesh.cells.map(random);
      const initial = ([x, y]) => 1 + x * y;
      const { values, location } = solve(name, mesh, {
        tensor: (_, cell) => tensors[cell],
        source: (_, __, cell) => rates[cell],
        boundary: ([x]) => (x < 1e-9 ? { kind: 'flux', value: () => -3 } : SEALED),
        time: { end: 0.02, step: () => 0.01, initial },
      });
      const { areas, points } = VOLUMES[location](mesh);
      const stored = total(areas.map((area, n) => area * (values[n] - initial(points[n]))));
      const supply = 3 + total(mesh.cells.map(({ area }, cell) => area * rates[cell]));
      expect(stored).toBeCloseTo(0.02 * supply, 10);
    });
  });

  it('gives the same pressures in SI units on map coordinates as on the unit square', () => {
    forAll(
      anySetting,
      ({ mesh, tensor }) => {
        const tensors = mesh.cells.map(() => tensor(10, 1e4));
        const run = (on, k, p) =>
          solve(name, on, {
            tensor: (_, cell) => tensors[cell].map((row) => row.map((value) => k * value)),
            boundary: () => SEALED,
            held: (_, cell) => ({ 0: p, [mesh.cells.length - 1]: 2 * p })[cell],
          }).values.map((value) => value / p);
        const field = mapped(mesh, ([x, y]) => [5e5 + 2e3 * x, 6e6 + 2e3 * y]);
        expect(gap(run(field, 1e-16, 1e7), run(mesh, 1, 1))).toBeLessThan(1e-4);
      },
      6,
    );
  });

  it('is exact on a sealed strip one cell thick', () => {
    const mesh = mapped(uniformQuadrilaterals(5, 1), ([x, y]) => [x + 0.3 * x * (1 - x) * y, y]);
    const exact = ([x, y]) => 3 + x - y / 3;
    const boundary = ([, y]) => (y === 0.5 ? dirichlet(exact) : SEALED);
    expect(relativeError(name, mesh, { tensor: MILD.tensor, exact, boundary })).toBeLessThan(1e-9);
  });
});

describe('on triangles', () => {
  it.each([
    ['ecs-fv', 'ecs-mfd'],
    ['vlps-d', 'vlps-i'],
  ])('%s and %s are one scheme', (...names) => {
    const mesh = triangulated(randomQuadrilaterals(5));
    const [a, b] = names.map((name) => solve(name, mesh, MILD).values);
    expect(gap(a, b)).toBeLessThan(1e-12);
  });
});

describe('icd', () => {
  it('reports fluxes that balance the source of every cell', () => {
    forAll(anySetting, ({ mesh }) => {
      const { fluxes } = solve('icd', mesh, MILD).details;
      const outflows = mesh.cells.map(({ edges }, cell) =>
        total(edges.map((edge) => (mesh.edges[edge].left === cell ? 1 : -1) * fluxes[edge])),
      );
      const sources = mesh.cells.map(({ area, centre }) => area * MILD.source(centre));
      expect(gap(outflows, sources)).toBeLessThan(1e-11);
    });
  });

  it('stays exact where two construction vectors are collinear', () => {
    // From the centre, (0, 0), the midpoints of the edges at the top lie on y = 0.
    const mesh = polygon([0, 2], [-2, -2], [0, -2], [2, -2]);
    expect(
      relativeError('icd', { ...mesh, cells: [{ ...mesh.cells[0], centre: [0, 0] }] }, LINEAR),
    ).toBeLessThan(1e-12);
  });

  it('takes a cell that is not star-shaped, which the others refuse', () => {
    const horseshoe = polygon([0, 0], [3, 0], [3, 3], [2, 3], [2, 1], [1, 1], [1, 3], [0, 3]);
    expect(relativeError('icd', horseshoe, LINEAR)).toBeLessThan(1e-12);
    for (const name of NAMES.slice(2)) {
      expect(() => solve(name, horseshoe, LINEAR)).toThrow(/star-shaped.*icd/);
    }
  });
});

describe('vpps', () => {
  it('stays non-negative where a linear scheme does not', () => {
    let undershoot = 0;
    forAll(anySetting, ({ mesh, random }) => {
      const tensor = rotated(Math.PI * random(), 1000, 1);
      const well = Math.floor(random() * mesh.cells.length);
      const problem = {
        tensor: () => tensor,
        source: (_, __, cell) => (cell === well ? 1 : 0),
        boundary: ([x]) => (x < 1e-9 ? SEALED : dirichlet(0)),
      };
      // A loose tolerance returns an early iterate, for which the promise holds as well.
      for (const tolerance of [0.1, 1e-6]) {
        const { min, max } = solve('vpps', mesh, problem, { tolerance });
        expect(min).toBeGreaterThanOrEqual(0);
        expect(max).toBeGreaterThan(0);
      }
      undershoot = Math.min(undershoot, solve('vlps-i', mesh, problem).min);
    });
    expect(undershoot).toBeLessThan(0);
  });

  it('says so when it has not converged', () => {
    const run = () => solve('vpps', randomQuadrilaterals(6), MILD, { maxIterations: 2 });
    expect(run).toThrow(ConvergenceError);
  });
});

describe('a conductivity that depends on the solution', () => {
  // On one row of squares the schemes are the two of Wu's section 2: icd takes harmonic means.
  it.each([
    ['icd', 0, 0.5],
    ['vlps-i', 1.9, 2.2],
    ['vpps', 1.9, 2.2],
  ])('lets %s carry the heat front, due at x = 2, to between %d and %d', (name, least, most) => {
    const mesh = uniformQuadrilaterals(30, 1, 3, 0.1);
    const problem = { ...PLANE_FRONT, time: { ...PLANE_FRONT.time, step: () => 0.02 } };
    const { cellValues } = solve(name, mesh, problem);
    const front = 0.1 * cellValues.filter((u) => u > 0.1).length;
    expect(front).toBeGreaterThanOrEqual(least);
    expect(front).toBeLessThanOrEqual(most);
  });

  it('has vlps cut negative values and account for what that adds', () => {
    const mesh = randomQuadrilaterals(8);
    const initial = ([x, y]) => (Math.hypot(x - 0.5, y - 0.5) < 0.2 ? 1 : 0);
    const { values, min, details } = solve('vlps-d', mesh, {
      tensor: () => rotated(0.5, 100, 1),
      conductivity: (u) => u,
      boundary: () => SEALED,
      time: { end: 1e-3, step: () => 1e-4, initial },
      bounds: [0, 1],
    });
    const { areas, points } = dualCells(mesh);
    const gained = total(areas.map((area, n) => area * (values[n] - initial(points[n]))));
    expect(min).toBe(0);
    expect(gained).toBeGreaterThan(1e-4);
    expect(total(details.cut)).toBeCloseTo(gained, 10);
  });

  it.each(['icd', 'vpps', 'vlps-d'])('is refused by %s where it is negative', (name) => {
    const problem = { ...DECAYING_WAVE, conductivity: (u) => u - 0.5 };
    expect(() => solve(name, uniformQuadrilaterals(4), problem)).toThrow(/conductivity of cell/);
  });
});

describe('a refusal names the schemes that would do', () => {
  const sealed = { tensor: () => isotropic(1), boundary: () => SEALED };

  it('for two hanging nodes on a side', () => {
    const mesh = polygon([0, 0], [1, 0], [2, 0], [3, 0], [3, 3], [0, 3]);
    expect(() => solve('ecs-fv', mesh, LINEAR)).toThrow(/three successive edges.*ecs-mfd/);
  });

  it('for neighbours held at different values', () => {
    const problem = { ...sealed, held: (_, cell) => [1, 2][cell] };
    for (const name of NAMES.slice(1)) {
      expect(() => solve(name, uniformQuadrilaterals(3), problem)).toThrow(/cells 0 and 1.*icd/);
    }
  });

  it('for cells that touch at a vertex alone', () => {
    const mesh = withHoles(uniformQuadrilaterals(2), ([x, y]) => x !== y);
    expect(() => solve('vlps-i', mesh, LINEAR)).toThrow(/only touch at \(0.5, 0.5\).*ecs-mfd/);
  });
});
