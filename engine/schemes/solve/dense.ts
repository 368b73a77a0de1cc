/** A pivot this small, in rows scaled to a largest entry of 1, is rounding. */
const SINGULAR = 1e-13;

/**
 * Solves A X = B by Gauss-Jordan elimination with row exchanges. Each of `rows` is a row of A and
 * then that of B, and is overwritten. Returns the rows of X, or nothing if A is singular.
 */
export function solveDense(rows: number[][]): number[][] | undefined {
  const size = rows.length;
  for (const row of rows) {
    const largest = Math.max(...row.slice(0, size).map(Math.abs));
    for (let j = 0; j < row.length; j++) row[j] /= largest;
  }
  for (let k = 0; k < size; k++) {
    let best = k;
    for (let i = k + 1; i < size; i++) if (Math.abs(rows[i][k]) > Math.abs(rows[best][k])) best = i;
    const pivot = rows[best];
    if (!(Math.abs(pivot[k]) > SINGULAR)) return undefined;
    rows[best] = rows[k];
    rows[k] = pivot;
    for (const row of rows) {
      if (row === pivot) continue;
      const factor = row[k] / pivot[k];
      for (let j = k; j < row.length; j++) row[j] -= factor * pivot[j];
    }
  }
  return rows.map((row, k) => row.slice(size).map((value) => value / row[k]));
}
