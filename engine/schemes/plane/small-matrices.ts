import { ConvergenceError } from '../errors.ts';
import type { Vector2 } from '../meshes/plane-geometry.ts';
import { solveDense } from '../solve/dense.ts';

/** By rows. */
export type Matrix = readonly (readonly number[])[];

/** Λ v, for a matrix of two rows and columns. */
export function times(m: Matrix, [x, y]: Vector2): Vector2 {
  return [m[0][0] * x + m[0][1] * y, m[1][0] * x + m[1][1] * y];
}

export function identity(size: number): number[][] {
  const rows: number[][] = [];
  for (let i = 0; i < size; i++) {
    rows.push([]);
    for (let j = 0; j < size; j++) rows[i].push(i === j ? 1 : 0);
  }
  return rows;
}

export function transpose(a: Matrix): Matrix {
  return a[0].map((_, j) => a.map((row) => row[j]));
}

export function product(...factors: Matrix[]): Matrix {
  return factors.reduce((a, b) =>
    a.map((row) => b[0].map((_, j) => row.reduce((sum, value, k) => sum + value * b[k][j], 0))),
  );
}

/** α A + β B */
export function combination(alpha: number, a: Matrix, beta: number, b: Matrix): Matrix {
  return a.map((row, i) => row.map((value, j) => alpha * value + beta * b[i][j]));
}

export function trace(a: Matrix): number {
  return a.reduce((sum, row, i) => sum + row[i], 0);
}

export function inverse(a: Matrix): Matrix {
  const result = solveDense(identity(a.length).map((unit, i) => [...a[i], ...unit]));
  if (result) return result;
  throw new ConvergenceError('A cell is too flat, or its tensor too anisotropic, to invert.');
}

/** Of a symmetric, positive definite matrix of two rows, without cancellation. */
export function leastEigenvalue([[xx, xy], [, yy]]: Matrix): number {
  return (xx * yy - xy * xy) / ((xx + yy) / 2 + Math.hypot((xx - yy) / 2, xy));
}
