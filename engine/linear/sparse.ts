import type { Parts } from '../kernels/parts.ts';
import type { Arena } from '../kernels/workspace.ts';

interface Rows {
  readonly rows: number;
  readonly begin: Int32Array;
  readonly end: Int32Array;
  readonly column: Int32Array;
  readonly value: Float64Array;
}

/** A scalar matrix by rows, which need not be sorted or follow each other. */
export interface Sparse extends Rows {
  readonly address: number;
  /** How many entries it has, or at most has. */
  readonly entries: number;
}

export function sparse(arena: Arena, matrix: Rows, entries = matrix.column.length): Sparse {
  const { rows, begin, end, column, value } = matrix;
  const address = arena.record(rows, begin, end, column, value);
  return { rows, begin, end, column, value, entries, address };
}

/** Room for a matrix that a kernel will fill. */
export function emptyRows(arena: Arena, rows: number, entries: number, values = entries): Rows {
  const [begin, end, column] = [rows, rows, entries].map((length) => arena.ints(length));
  return { rows, begin, end, column, value: arena.floats(values) };
}

/** `parts` are those of the result's rows. `within` keeps only the pattern within each of them. */
export function transposed(arena: Arena, parts: Parts, a: Sparse, within = false): Sparse {
  const { kernels } = arena.workspace;
  const rows = parts.end;
  const end = arena.ints(rows);
  const entries = kernels.countColumns(parts, a, within, end);
  const result = sparse(arena, { ...emptyRows(arena, rows, entries, within ? 0 : entries), end });
  parts.layOut();
  kernels.transpose(parts, a, within, result);
  return result;
}

/** `parts` are those of the rows of `a`. */
export function product(arena: Arena, parts: Parts, a: Sparse, b: Sparse, columns: number): Sparse {
  const { multiplyMatrices } = arena.workspace.kernels;
  const places = arena.ints(columns * parts.count);
  for (let room = Math.ceil((a.entries + b.entries) / parts.count); ; room *= 2) {
    const result = sparse(arena, emptyRows(arena, a.rows, room * parts.count));
    const entries = multiplyMatrices(parts, a, b, columns, room, places, result);
    if (entries < Infinity) return { ...result, entries };
  }
}

/** A matrix bound to the vector that it multiplies; see kernels/assembly/sliced.ts. */
export interface Sliced {
  readonly address: number;
}

const CHUNK = 8;

/**
 * With `far`, the matrix is for a sweep: it leaves out the diagonal, and reads from there the
 * columns that another part is changing meanwhile.
 */
export function sliced(
  arena: Arena,
  parts: Parts,
  a: Sparse,
  vector: Float32Array,
  far?: Float32Array,
): Sliced {
  const { kernels } = arena.workspace;
  const offDiagonal = far !== undefined;
  const chunks = arena.singles(CHUNK * kernels.countChunks(parts, a, offDiagonal));
  const result = { address: arena.record(arena.ints(Math.ceil(a.rows / 4) + 1), chunks) };
  parts.layOut();
  kernels.packSlices(parts, a, offDiagonal, vector, far ?? vector, result);
  return result;
}
