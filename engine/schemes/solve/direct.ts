import type { Preconditioner } from './krylov.ts';
import { nestedDissection } from './ordering.ts';
import type { SparseMatrix } from './sparse.ts';

/** Stands in for a pivot smaller than this; rows are scaled to a largest entry near 1. */
const LEAST_PIVOT = 1e-14;

/**
 * A = L D U on the pattern of A + Aᵀ, a row of L and a column of U at a time, without pivoting.
 * The Krylov method around it mends what a poor pivot costs.
 */
export class SparseLu implements Preconditioner {
  /** Entries of L. */
  readonly fill: number;
  /** The work of `factorise` in units of that of `apply`. */
  readonly cost: number;
  private readonly order: Int32Array;
  /** For each step of the elimination, the entries of A left of or above its pivot. */
  private readonly arrowStart: Int32Array;
  /** Three numbers an entry: the earlier step, the place in A's values, and 1 if above the pivot. */
  private readonly arrows: Int32Array;
  private readonly parent: Int32Array;
  private readonly columnStart: Int32Array;
  private rows = new Int32Array(0);
  private lower = new Float64Array(0);
  private upper = new Float64Array(0);
  private readonly pivots: Float64Array;
  private readonly work: Float64Array;

  /** Analyses the pattern only. */
  constructor(matrix: SparseMatrix) {
    const { size, rowStart, columns } = matrix;
    this.order = nestedDissection(matrix);
    const rank = new Int32Array(size);
    this.order.forEach((row, step) => (rank[row] = step));
    const arrowStart = new Int32Array(size + 1);
    const eachEntry = (visit: (i: number, j: number, k: number) => void): void => {
      for (let row = 0; row < size; row++) {
        for (let k = rowStart[row]; k < rowStart[row + 1]; k++)
          visit(rank[row], rank[columns[k]], k);
      }
    };
    eachEntry((i, j) => arrowStart[Math.max(i, j) + 1]++);
    for (let step = 0; step < size; step++) arrowStart[step + 1] += arrowStart[step];
    const next = arrowStart.slice();
    const arrows = new Int32Array(3 * columns.length);
    eachEntry((i, j, k) => {
      const at = 3 * next[Math.max(i, j)]++;
      arrows[at] = Math.min(i, j);
      arrows[at + 1] = k;
      arrows[at + 2] = i < j ? 1 : 0;
    });

    const parent = new Int32Array(size).fill(-1);
    const seen = new Int32Array(size);
    const counts = new Int32Array(size);
    for (let step = 0; step < size; step++) {
      seen[step] = step;
      for (let a = arrowStart[step]; a < arrowStart[step + 1]; a++) {
        for (let j = arrows[3 * a]; seen[j] !== step; j = parent[j]) {
          if (parent[j] < 0) parent[j] = step;
          counts[j]++;
          seen[j] = step;
        }
      }
    }
    this.columnStart = new Int32Array(size + 1);
    counts.forEach((count, j) => (this.columnStart[j + 1] = this.columnStart[j] + count));
    this.fill = counts.reduce((sum, count) => sum + count, 0);
    this.cost = counts.reduce((sum, count) => sum + (count * count) / 2, 0) / (this.fill + size);
    this.arrowStart = arrowStart;
    this.arrows = arrows;
    this.parent = parent;
    this.pivots = new Float64Array(size);
    this.work = new Float64Array(size);
  }

  factorise({ size, values }: SparseMatrix): void {
    if (this.rows.length !== this.fill) {
      this.rows = new Int32Array(this.fill);
      this.lower = new Float64Array(this.fill);
      this.upper = new Float64Array(this.fill);
    }
    const { arrowStart, arrows, parent, columnStart, rows, lower, upper, pivots } = this;
    const columnEnd = columnStart.slice();
    const seen = new Int32Array(size);
    const reach = new Int32Array(size);
    /** The step's row of A and its column, interleaved. */
    const line = new Float64Array(2 * size);
    for (let step = 0; step < size; step++) {
      seen[step] = step;
      let top = size;
      for (let a = 3 * arrowStart[step]; a < 3 * arrowStart[step + 1]; a += 3) {
        line[2 * arrows[a] + arrows[a + 2]] = values[arrows[a + 1]];
        let length = 0;
        for (let j = arrows[a]; seen[j] !== step; j = parent[j]) {
          reach[length++] = j;
          seen[j] = step;
        }
        while (length > 0) reach[--top] = reach[--length];
      }
      let pivot = line[2 * step];
      line[2 * step] = 0;
      for (; top < size; top++) {
        const j = reach[top];
        const left = line[2 * j];
        const above = line[2 * j + 1];
        line[2 * j] = line[2 * j + 1] = 0;
        const end = columnEnd[j]++;
        for (let k = columnStart[j]; k < end; k++) {
          const i = 2 * rows[k];
          line[i] -= left * upper[k];
          line[i + 1] -= lower[k] * above;
        }
        rows[end] = step;
        lower[end] = left / pivots[j];
        upper[end] = above / pivots[j];
        pivot -= lower[end] * above;
      }
      pivots[step] = Math.abs(pivot) < LEAST_PIVOT ? Math.sqrt(LEAST_PIVOT) : pivot;
    }
  }

  apply(r: Float64Array, z: Float64Array): void {
    const { order, columnStart, rows, lower, upper, pivots, work } = this;
    for (let j = 0; j < work.length; j++) work[j] = r[order[j]];
    for (let j = 0; j < work.length; j++) {
      const value = work[j];
      for (let k = columnStart[j], end = columnStart[j + 1]; k < end; k++) {
        work[rows[k]] -= lower[k] * value;
      }
    }
    for (let j = work.length - 1; j >= 0; j--) {
      let value = work[j] / pivots[j];
      for (let k = columnStart[j], end = columnStart[j + 1]; k < end; k++) {
        value -= upper[k] * work[rows[k]];
      }
      z[order[j]] = work[j] = value;
    }
  }
}
