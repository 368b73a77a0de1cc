import { evenParts, Parts } from '../kernels/parts.ts';
import type { Arena } from '../kernels/workspace.ts';
import type { SymmetricPattern } from './pattern.ts';

/** A thread saves more than it costs once it has this many rows. */
const LEAST_ROWS = 4000;

/** Parts of a grid's cells, for every loop over them. */
export function cellParts(arena: Arena, cells: number): Parts {
  return evenParts(arena, cells, LEAST_ROWS);
}

/**
 * A matrix of 2 x 2 blocks, with a row for each cell and then for each well. The blocks between
 * rows are in single precision. They multiply the pressure's rise from row to column, and a row's
 * own block holds their sum in double precision, so that what little resists a change of the whole
 * level of pressure is not lost in rounding.
 */
export interface BlockMatrix extends SymmetricPattern {
  readonly address: number;
  /** For each entry, its block by rows. The solver has the use of those on the diagonal. */
  readonly blocks: Float32Array;
  /** For each row, by columns: the sum of its pressure columns, and its own saturation column. */
  readonly own: Float64Array;
  /** For each row, the pair that combines its two equations into one for pressure. */
  readonly weights: Float32Array;
  readonly parts: { readonly cells: Parts; readonly wells: Parts; readonly all: Parts };
}

export function blockMatrix(arena: Arena, pattern: SymmetricPattern, cells: Parts): BlockMatrix {
  const { rows, start, column, diagonal, mirror } = pattern;
  const count = cells.end;
  const blocks = arena.singles(4 * column.length);
  const own = arena.floats(4 * rows);
  const weights = arena.singles(2 * rows);
  for (let row = count; row < rows; row++) weights.set([1, 0], 2 * row);
  const address = arena.record(count, start, column, diagonal, mirror, blocks, own, weights);
  const wells = new Parts(arena, [count, rows]);
  const all = new Parts(arena, cells.bounds.with(-1, rows));
  return { ...pattern, address, blocks, own, weights, parts: { cells, wells, all } };
}

/** Adds to a row's entry the slope of one of its equations by one unknown: 0 is pressure. */
export function addSlope(
  { diagonal, blocks, own }: BlockMatrix,
  row: number,
  entry: number,
  equation: number,
  unknown: number,
  slope: number,
): void {
  const onDiagonal = entry === diagonal[row];
  if (!onDiagonal) blocks[4 * entry + 2 * equation + unknown] += slope;
  if (onDiagonal || unknown === 0) own[4 * row + 2 * unknown + equation] += slope;
}
