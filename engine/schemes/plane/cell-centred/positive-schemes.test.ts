import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ConvergenceError } from '../../errors.ts';
import {
  kershawTriangles,
  randomQuadrilaterals,
  uniformQuadrilaterals,
} from '../../meshes/plane-families.ts';
import { withHoles } from '../../meshes/plane-transforms.ts';
import { dirichlet, SEALED } from '../../problem.ts';
import { POINT_SOURCE, VARYING_TENSOR } from '../../problems/plane-positive.ts';
import { isotropic, rotated } from '../../problems/plane-tensors.ts';
import { solve } from '../../solve.ts';
import {
  between,
  check,
  imbalance,
  largestError,
  polygons,
  quadrilaterals,
  rocks,
  tensors,
} from './testing/cases.ts';

const [FPS, MPFA] = ['ninepoint-positive-fps', 'ninepoint-positive-mpfa'];
const [LD, CAPPED] = ['ld-positive-cd', 'ld-positive-cd-capped'];
const TIGHT = { tolerance: 1e-11 };
const unit = () => isotropic(1);

describe.each([FPS, MPFA, LD])('%s', (scheme) => {
  // The O-method's weights grow without bound on skewed triangles, as its paper finds.
  const meshes = scheme === MPFA ? quadrilaterals : polygons;

  it('is exact for a linear solution, with Dirichlet, flux and Robin sides', () => {
    check(meshes, tensors(2), between(-1, 1), between(-1, 1), (mesh, K, a, b) => {
      const exact = ([x, y]) => 3 + a * x + b * y;
      const [qx, qy] = K.map((row) => -(row[0] * a + row[1] * b));
      const boundary = ([x, y]) => {
        if (y > 1 - 1e-9) return { kind: 'flux', value: () => qy };
        if (x > 1 - 1e-9) return { kind: 'robin', transfer: 2, value: (at) => 2 * exact(at) - qx };
        return dirichlet(exact);
      };
      expect(
        largestError(solve(scheme, mesh, { tensor: () => K, boundary }, TIGHT), exact),
      ).toBeLessThan(1e-7);
    });
  });

  it('is exact for a solution that is linear on either side of a jump', () => {
    check(quadrilaterals, tensors(2), tensors(2), (mesh, left, right) => {
      const slope = (left[0][0] + left[0][1] - right[0][1]) / right[0][0];
      const exact = ([x, y]) => 200 + (x - 0.5) * (x < 0.5 ? 1 : slope) + y;
      const problem = {
        tensor: ([x]) => (x < 0.5 ? left : right),
        boundary: () => dirichlet(exact),
      };
      expect(largestError(solve(scheme, mesh, problem, TIGHT), exact)).toBeLessThan(1e-6);
    });
  });

  it('balances every cell in heterogeneous rock', () => {
    check(meshes, rocks(4, 1), (mesh, tensor) => {
      const problem = { tensor, source: () => 1e-5, boundary: () => dirichlet(1e7) };
      expect(imbalance(mesh, solve(scheme, mesh, problem), 1e-5)).toBeLessThan(1e-9);
    });
  });

  it('gives the same answer in any units', () => {
    const mesh = randomQuadrilaterals(9);
    const [plain, si] = [
      [1, 1],
      [1e-13, 1e7],
    ].map(([k, p]) => {
      const source = (at, time, cell) => (cell === 40 ? 1e4 * k * p : 0);
      const problem = { ...POINT_SOURCE, tensor: () => rotated(0.5, 1000 * k, k), source };
      return solve(scheme, mesh, problem, TIGHT).values.map((u) => u / p);
    });
    plain.forEach((u, cell) => expect(si[cell]).toBeCloseTo(u, 7));
  });
});

describe.each([FPS, MPFA, LD, CAPPED])('positivity of %s', (scheme) => {
  it('holds around a point source in strong anisotropy', () => {
    check(scheme === MPFA ? quadrilaterals : polygons, tensors(3), fc.nat(35), (mesh, K, well) => {
      const source = (at, time, cell) => (cell === well ? 1 : 0);
      const { min, max } = solve(scheme, mesh, {
        tensor: () => K,
        source,
        boundary: () => dirichlet(0),
      });
      expect(min).toBeGreaterThanOrEqual(0);
      expect(max).toBeGreaterThan(0);
    });
  });

  it('holds between two wells in a sealed layer', () => {
    check(quadrilaterals, rocks(4, 1), (mesh, tensor) => {
      const held = (_, cell) => ({ 7: 0, 28: 2e7 })[cell];
      const { min, values } = solve(scheme, mesh, { tensor, held, boundary: () => SEALED });
      expect(min).toBeGreaterThanOrEqual(0);
      expect(values[7]).toBeCloseTo(0);
      expect(values[28]).toBeCloseTo(2e7);
    });
  });

  it('lets nothing across a diagonal of missing cells', () => {
    const mesh = withHoles(uniformQuadrilaterals(6), ([x, y]) => Math.abs(x - y) < 1e-9);
    const level = ([x, y]) => (x > y ? 1 : 5);
    const held = (at) => (Math.abs(at[0] - at[1]) > 0.8 ? level(at) : undefined);
    const problem = { tensor: () => rotated(1, 5, 1), boundary: () => SEALED, held };
    expect(largestError(solve(scheme, mesh, problem, TIGHT), level)).toBeLessThan(1e-8);
  });

  it('is never imposed on a solution that is negative', () => {
    const mesh = uniformQuadrilaterals(4);
    expect(() =>
      solve(scheme, mesh, { tensor: unit, boundary: () => dirichlet(([x]) => x - 0.5) }),
    ).toThrow(/not negative.*icd/);
    expect(() =>
      solve(scheme, mesh, { tensor: unit, source: () => -100, boundary: () => dirichlet(1) }),
    ).toThrow(ConvergenceError);
  });
});

it('reports that the O-method fails on Kershaw triangles, where full support converges', () => {
  const run = (scheme) =>
    solve(scheme, kershawTriangles(24), VARYING_TENSOR, { maxIterations: 120 });
  expect(largestError(run(FPS), VARYING_TENSOR.exact)).toBeLessThan(0.1);
  expect(() => run(MPFA)).toThrow(ConvergenceError);
});

describe('convection', () => {
  const streams = between(0, 2 * Math.PI).map((angle) => [Math.cos(angle), Math.sin(angle)]);

  it('carries a linear solution exactly', () => {
    check(polygons, streams, between(-2, 0), (mesh, v, power) => {
      const exact = ([x, y]) => 3 + x - 2 * y;
      const problem = {
        tensor: () => isotropic(10 ** power),
        velocity: () => v,
        source: () => v[0] - 2 * v[1],
        boundary: () => dirichlet(exact),
      };
      const solution = solve(LD, mesh, problem, TIGHT);
      expect(largestError(solution, exact)).toBeLessThan(1e-7);
      expect(imbalance(mesh, solution, v[0] - 2 * v[1])).toBeLessThan(1e-9);
    });
  });

  it.each([LD, CAPPED])('keeps a plume positive with %s', (scheme) => {
    check(polygons, streams, between(-2, 0), (mesh, v, power) => {
      const slot = dirichlet(([x]) => (Math.abs(x - 0.5) < 0.2 ? 1 : 0));
      const problem = {
        tensor: () => isotropic(10 ** power),
        velocity: () => v,
        boundary: () => slot,
      };
      expect(solve(scheme, mesh, problem).min).toBeGreaterThanOrEqual(0);
    });
  });

  it('overshoots less at a front when capped', () => {
    const problem = {
      tensor: () => isotropic(1e-3),
      velocity: () => [1, 0.4],
      boundary: ([x, y]) => (x === 1 || y === 1 ? SEALED : dirichlet(y > 0.3 ? 2 : 1)),
    };
    const [plain, capped] = [LD, CAPPED].map(
      (name) => solve(name, randomQuadrilaterals(12), problem).max,
    );
    expect(plain).toBeGreaterThan(2.005);
    expect(capped).toBeLessThan(plain - 1e-3);
  });
});
