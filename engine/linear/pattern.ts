import type { Arena } from '../kernels/workspace.ts';

/** Where a square matrix has entries, by sorted rows, in which (i, j) comes with (j, i). */
export interface SymmetricPattern {
  readonly rows: number;
  readonly start: Int32Array;
  readonly column: Int32Array;
  readonly diagonal: Int32Array;
  /** For the entry (i, j), the entry (j, i). */
  readonly mirror: Int32Array;
}

/** The pattern of the diagonal and the given pairs of rows, which may repeat. */
export function symmetricPattern(
  arena: Arena,
  rows: number,
  pairLists: readonly Int32Array[],
): SymmetricPattern {
  const end = new Int32Array(rows + 1);
  for (const pairs of pairLists) for (const row of pairs) end[row + 1]++;
  for (let row = 0; row < rows; row++) end[row + 1] += end[row] + 1;
  const listed = new Int32Array(end[rows]);
  for (let row = 0; row < rows; row++) listed[end[row]++] = row;
  for (const pairs of pairLists) {
    for (let n = 0; n < pairs.length; n++) listed[end[pairs[n]]++] = pairs[n ^ 1];
  }

  const start = arena.ints(rows + 1);
  const lastSeenIn = new Int32Array(rows).fill(-1);
  let count = 0;
  for (let row = 0, n = 0; row < rows; row++) {
    start[row] = count;
    for (; n < end[row]; n++) {
      if (lastSeenIn[listed[n]] !== row) listed[count++] = listed[n];
      lastSeenIn[listed[n]] = row;
    }
  }
  start[rows] = count;

  // Transposing a symmetric pattern sorts its rows. Once sorted, transposing finds the mirrors.
  const [column, mirror, diagonal] = [arena.ints(count), arena.ints(count), arena.ints(rows)];
  const next = start.slice(0, rows);
  for (let row = 0; row < rows; row++) {
    for (let n = start[row]; n < start[row + 1]; n++) column[next[listed[n]]++] = row;
  }
  next.set(start.subarray(0, rows));
  for (let row = 0; row < rows; row++) {
    for (let entry = start[row]; entry < start[row + 1]; entry++) {
      mirror[entry] = next[column[entry]]++;
      if (column[entry] === row) diagonal[row] = entry;
    }
  }
  return { rows, start, column, diagonal, mirror };
}

/** The entry at (row, column), which must be in the pattern. */
export function entryAt(pattern: SymmetricPattern, row: number, column: number): number {
  let entry = pattern.start[row];
  while (pattern.column[entry] < column) entry++;
  return entry;
}
