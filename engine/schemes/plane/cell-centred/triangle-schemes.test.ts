import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ConvergenceError } from '../../errors.ts';
import {
  acuteTriangles,
  uniformQuadrilaterals,
  uniformTriangles,
} from '../../meshes/plane-families.ts';
import { dirichlet, SEALED } from '../../problem.ts';
import { HELD_WELLS } from '../../problems/plane-bounded.ts';
import { isotropic } from '../../problems/plane-tensors.ts';
import { solve } from '../../solve.ts';
import {
  between,
  check,
  imbalance,
  largestError,
  rocks,
  tensors,
  triangles,
} from './testing/cases.ts';

describe.each(['dmp-tri-lepotier', 'diamond-tri'])('%s', (scheme) => {
  it('is exact for a linear solution, with a flux given on one side', () => {
    check(triangles, tensors(4), between(-3, 3), between(-3, 3), (mesh, D, a, b) => {
      const exact = ([x, y]) => 1 + a * x + b * y;
      const top = { kind: 'flux', value: () => -(D[1][0] * a + D[1][1] * b) };
      const boundary = ([, y]) => (y === 1 ? top : dirichlet(exact));
      expect(largestError(solve(scheme, mesh, { tensor: () => D, boundary }), exact)).toBeLessThan(
        1e-8,
      );
    });
  });

  it('balances every cell in heterogeneous rock', () => {
    check(triangles, rocks(3, 2), (mesh, tensor) => {
      const problem = { tensor, source: () => 1e-5, boundary: () => dirichlet(1e7) };
      expect(imbalance(mesh, solve(scheme, mesh, problem, { tolerance: 1e-9 }), 1e-5)).toBeLessThan(
        1e-5,
      );
    });
  });

  it('follows a decaying mode at second order', () => {
    const exact = ([x, y], t = 0.05) =>
      Math.exp(-2 * Math.PI ** 2 * t) * Math.sin(Math.PI * x) * Math.cos(Math.PI * y);
    const [coarse, fine] = [2, 4].map((n) => {
      const solution = solve(scheme, acuteTriangles(n), {
        tensor: () => isotropic(1),
        boundary: ([, y]) => (y === 0 ? SEALED : dirichlet(exact)),
        time: { end: 0.05, initial: (at) => exact(at, 0), step: () => 0.02 / n ** 2 },
      });
      return largestError(solution, exact);
    });
    expect(fine).toBeLessThan(0.01);
    expect(coarse / fine).toBeGreaterThan(3);
  });

  it('refuses a cell that conducts nothing', () => {
    const problem = { ...HELD_WELLS, tensor: (_, cell) => isotropic(cell === 5 ? 0 : 1) };
    expect(() => solve(scheme, uniformTriangles(11), problem)).toThrow(/unlike cell 5/);
  });

  it('names other schemes when given quadrilaterals', () => {
    expect(() => solve(scheme, uniformQuadrilaterals(11), HELD_WELLS)).toThrow(
      /needs triangles.*ninepoint-positive-fps/,
    );
  });
});

describe('the maximum principle of dmp-tri-lepotier', () => {
  const expectWithin = ({ min, max }, low, high) => {
    expect(min).toBeGreaterThanOrEqual(low - 1e-10 * high);
    expect(max).toBeLessThanOrEqual(high + 1e-10 * high);
  };
  const fields = fc.oneof(
    rocks(2, 3),
    tensors(4).map((D) => () => D),
  );

  it('holds for boundary data that jump', () => {
    check(triangles, fields, between(2, 12), (mesh, tensor, k) => {
      const stripes = dirichlet(([x, y]) => (Math.sin(k * x + 3 * y) > 0 ? 1 : 0));
      expectWithin(solve('dmp-tri-lepotier', mesh, { tensor, boundary: () => stripes }), 0, 1);
    });
  });

  it('holds between two wells in a sealed layer, in SI units', () => {
    check(triangles, rocks(4, 1.5), (mesh, tensor) => {
      const held = (_, cell) => ({ 14: 1.9e7, 57: 2e7 })[cell];
      expectWithin(
        solve('dmp-tri-lepotier', mesh, { tensor, boundary: () => SEALED, held }),
        1.9e7,
        2e7,
      );
    });
  });

  it('holds as a sharp slug spreads', () => {
    check(triangles, tensors(3), (mesh, D) => {
      const time = { end: 2e-4, step: () => 1e-4, initial: ([x]) => (x < 0.5 ? 1 : 0) };
      expectWithin(
        solve('dmp-tri-lepotier', mesh, { tensor: () => D, boundary: () => SEALED, time }),
        0,
        1,
      );
    });
  });

  it('holds for a constant and for zero', () => {
    for (const value of [0, 2e7]) {
      const problem = { tensor: HELD_WELLS.tensor, boundary: () => dirichlet(value) };
      expectWithin(solve('dmp-tri-lepotier', uniformTriangles(4), problem), value, value);
    }
  });

  it('is not claimed for an iteration that was cut short', () => {
    expect(() =>
      solve('dmp-tri-lepotier', uniformTriangles(11), HELD_WELLS, { maxIterations: 5 }),
    ).toThrow(ConvergenceError);
  });
});
