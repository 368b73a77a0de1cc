import { grown } from '../../grid/mesh.ts';

/** A square matrix by compressed rows, with ascending columns and every diagonal entry present. */
export interface SparseMatrix {
  readonly size: number;
  readonly rowStart: Int32Array;
  readonly columns: Int32Array;
  readonly values: Float64Array;
}

/** y = A x */
export function multiply(matrix: SparseMatrix, x: Float64Array, y: Float64Array): void {
  const { size, rowStart, columns, values } = matrix;
  for (let row = 0; row < size; row++) {
    let sum = 0;
    for (let k = rowStart[row], end = rowStart[row + 1]; k < end; k++) {
      sum += values[k] * x[columns[k]];
    }
    y[row] = sum;
  }
}

/** b - A x */
export function residual(matrix: SparseMatrix, b: Float64Array, x: Float64Array): Float64Array {
  const r = new Float64Array(matrix.size);
  multiply(matrix, x, r);
  for (let row = 0; row < r.length; row++) r[row] = b[row] - r[row];
  return r;
}

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let n = 0; n < a.length; n++) sum += a[n] * b[n];
  return sum;
}

export function norm(a: Float64Array): number {
  return Math.sqrt(dot(a, a));
}

/** y += factor x */
export function addScaled(y: Float64Array, factor: number, x: Float64Array): void {
  for (let n = 0; n < y.length; n++) y[n] += factor * x[n];
}

/**
 * A u = b under assembly. Entries come in any order and add up. Filling it again in the same order
 * after `clear` reuses the pattern, so add an entry even when it happens to be zero.
 */
export class SparseSystem {
  readonly size: number;
  readonly rhs: Float64Array;
  /** NaN where the unknown is free. */
  private readonly fixed: Float64Array;
  private rows = new Int32Array(1024);
  private columns = new Int32Array(1024);
  private entries = new Float64Array(1024);
  private count = 0;
  private pattern?: Pattern;

  constructor(size: number) {
    this.size = size;
    this.rhs = new Float64Array(size);
    this.fixed = new Float64Array(size);
    this.clear();
  }

  clear(): void {
    this.count = 0;
    this.rhs.fill(0);
    this.fixed.fill(NaN);
    for (let row = 0; row < this.size; row++) this.add(row, row, 0);
  }

  add(row: number, column: number, value: number): void {
    const k = this.count++;
    if (k === this.rows.length) this.grow();
    if (this.rows[k] !== row || this.columns[k] !== column) {
      this.pattern = undefined;
      this.rows[k] = row;
      this.columns[k] = column;
    }
    this.entries[k] = value;
  }

  /** Replaces a row's equation, whatever is added to it before or after, by u = value. */
  fix(row: number, value: number): void {
    this.fixed[row] = value;
  }

  /** The system as it stands. Fixed unknowns move to the right-hand side, which keeps symmetry. */
  compress(): { matrix: SparseMatrix; rhs: Float64Array } {
    const { size, count, entries, fixed } = this;
    if (this.pattern?.slots.length !== count) {
      this.pattern = findPattern(size, this.rows.subarray(0, count), this.columns);
    }
    const { rowStart, columns, slots } = this.pattern;
    const values = new Float64Array(columns.length);
    for (let k = 0; k < count; k++) values[slots[k]] += entries[k];
    const rhs = this.rhs.slice();
    if (fixed.some((value) => !Number.isNaN(value))) {
      for (let row = 0; row < size; row++) {
        const free = Number.isNaN(fixed[row]);
        for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
          if (!free && columns[k] === row) {
            // The row keeps its own scale, so that it does not swamp the residual's norm.
            values[k] = values[k] === 0 ? 1 : 2 ** Math.round(Math.log2(Math.abs(values[k])));
            rhs[row] = values[k] * fixed[row];
          } else if (!free) values[k] = 0;
          else if (!Number.isNaN(fixed[columns[k]])) {
            rhs[row] -= values[k] * fixed[columns[k]];
            values[k] = 0;
          }
        }
      }
    }
    return { matrix: { size, rowStart, columns, values }, rhs };
  }

  private grow(): void {
    this.rows = grown(this.rows);
    this.columns = grown(this.columns);
    this.entries = grown(this.entries);
  }
}

interface Pattern {
  readonly rowStart: Int32Array;
  readonly columns: Int32Array;
  /** The place in `columns` of each entry as it was added. */
  readonly slots: Int32Array;
}

/** A stable counting sort of `items` by `keys[item]`, which are below `size`. */
function sortBy(items: Int32Array, keys: Int32Array, size: number): Int32Array {
  const next = new Int32Array(size + 1);
  for (const item of items) next[keys[item] + 1]++;
  for (let key = 0; key < size; key++) next[key + 1] += next[key];
  const sorted = new Int32Array(items.length);
  for (const item of items) sorted[next[keys[item]]++] = item;
  return sorted;
}

export function identityOrder(size: number): Int32Array {
  const order = new Int32Array(size);
  for (let n = 0; n < size; n++) order[n] = n;
  return order;
}

function findPattern(size: number, rows: Int32Array, entryColumns: Int32Array): Pattern {
  const order = sortBy(sortBy(identityOrder(rows.length), entryColumns, size), rows, size);
  const rowStart = new Int32Array(size + 1);
  const columns = new Int32Array(rows.length);
  const slots = new Int32Array(rows.length);
  let [length, row] = [0, -1];
  for (const k of order) {
    if (rows[k] !== row || entryColumns[k] !== columns[length - 1]) {
      row = rows[k];
      columns[length++] = entryColumns[k];
      rowStart[row + 1] = length;
    }
    slots[k] = length - 1;
  }
  return { rowStart, columns: columns.slice(0, length), slots };
}
