import type { Preconditioner } from './krylov.ts';
import type { SparseMatrix } from './sparse.ts';

/** The least pivot, as a share of the row's own diagonal entry. */
const PIVOT_FLOOR = 0.01;

/** ILU(0). Where the matrix is far from an M-matrix, a pivot that collapses is replaced. */
export function incompleteLu({ size, rowStart, columns, values }: SparseMatrix): Preconditioner {
  const lu = values.slice();
  const diagonal = new Int32Array(size);
  const place = new Int32Array(size).fill(-1);
  for (let row = 0; row < size; row++) {
    const [first, end] = [rowStart[row], rowStart[row + 1]];
    for (let k = first; k < end; k++) place[columns[k]] = k;
    const middle = (diagonal[row] = place[row]);
    for (let k = first; k < middle; k++) {
      const j = columns[k];
      const factor = (lu[k] *= lu[diagonal[j]]);
      for (let m = diagonal[j] + 1; m < rowStart[j + 1]; m++) {
        const at = place[columns[m]];
        if (at >= first) lu[at] -= factor * lu[m];
      }
    }
    const own = values[middle] === 0 ? 1 : values[middle];
    lu[middle] = 1 / (lu[middle] / own > PIVOT_FLOOR ? lu[middle] : own);
  }
  return {
    apply(r, z) {
      for (let row = 0; row < size; row++) {
        let sum = r[row];
        for (let k = rowStart[row], end = diagonal[row]; k < end; k++) sum -= lu[k] * z[columns[k]];
        z[row] = sum;
      }
      for (let row = size - 1; row >= 0; row--) {
        let sum = z[row];
        for (let k = diagonal[row] + 1, end = rowStart[row + 1]; k < end; k++) {
          sum -= lu[k] * z[columns[k]];
        }
        z[row] = sum * lu[diagonal[row]];
      }
    },
  };
}
