import type { Vector2 } from '../meshes/plane-geometry.ts';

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

/** Of a positive definite matrix, which needs no pivoting, by Gauss and Jordan's elimination. */
export function inverse(a: Matrix): Matrix {
  const rows = a.map((row) => row.slice());
  rows.forEach((pivotRow, k) => {
    const pivot = pivotRow[k];
    pivotRow[k] = 1;
    for (let j = 0; j < rows.length; j++) pivotRow[j] /= pivot;
    for (const row of rows) {
      if (row === pivotRow) continue;
      const factor = row[k];
      row[k] = 0;
      for (let j = 0; j < rows.length; j++) row[j] -= factor * pivotRow[j];
    }
  });
  return rows;
}

/** Of a symmetric, positive definite matrix of two rows, without cancellation. */
export function leastEigenvalue([[xx, xy], [, yy]]: Matrix): number {
  return (xx * yy - xy * xy) / ((xx + yy) / 2 + Math.hypot((xx - yy) / 2, xy));
}
