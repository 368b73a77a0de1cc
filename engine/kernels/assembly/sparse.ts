// Scalar matrices by rows, as the multigrid's set-up needs them.
import { F64, I32, Part } from './arrays';

/** Rows need not follow each other, so that each part can write its own. See linear/sparse.ts. */
@unmanaged
export class Sparse {
  rows!: i32;
  begin!: I32;
  end!: I32;
  column!: I32;
  value!: F64;
}

/**
 * Counts the entries in the part's columns into the `end` of the transpose, and returns their sum.
 * With `within`, the transpose has no values, and only the rows that are the part's too.
 */
export function countColumns(part: Part, a: Sparse, within: bool, counts: I32): i32 {
  const from = part.from;
  const width = u32(part.to - from);
  const column = a.column;
  let sum = 0;
  counts.from(from).fill(width, 0);
  for (let i = within ? from : 0, last = within ? part.to : a.rows; i < last; i++) {
    for (let entry = a.begin[i], end = a.end[i]; entry < end; entry++) {
      const j = column[entry];
      if (u32(j - from) >= width) continue;
      counts[j] += 1;
      sum++;
    }
  }
  return sum;
}

/** Follows `countColumns`. */
export function transpose(part: Part, a: Sparse, within: bool, out: Sparse): void {
  const from = part.from;
  const width = u32(part.to - from);
  const column = a.column;
  const next = out.end;
  for (let j = from, place = part.offset; j < part.to; j++) {
    out.begin[j] = place;
    place += next[j];
    next[j] = out.begin[j];
  }
  for (let i = within ? from : 0, last = within ? part.to : a.rows; i < last; i++) {
    for (let entry = a.begin[i], end = a.end[i]; entry < end; entry++) {
      const j = column[entry];
      if (u32(j - from) >= width) continue;
      const place = next[j];
      next[j] = place + 1;
      out.column[place] = i;
      if (!within) out.value[place] = a.value[entry];
    }
  }
}

/**
 * C = A B. Each part has `room` entries of C and `columns` of `places`. Returns the number of
 * entries, or infinity if they do not fit.
 */
export function multiplyMatrices(
  part: Part,
  a: Sparse,
  b: Sparse,
  columns: i32,
  room: i32,
  places: I32,
  c: Sparse,
): f64 {
  const bBegin = b.begin;
  const bEnd = b.end;
  const bColumn = b.column;
  const bValue = b.value;
  const cColumn = c.column;
  const cValue = c.value;
  const place = places.from(columns * part.index);
  place.fill(columns, -1);
  let count = room * part.index;
  const limit = count + room;
  for (let i = part.from, to = part.to; i < to; i++) {
    const rowStart = count;
    for (let entry = a.begin[i], last = a.end[i]; entry < last; entry++) {
      const k = a.column[entry];
      const factor = a.value[entry];
      const end = bEnd[k];
      if (count + end - bBegin[k] >= limit) return Infinity;
      // Whether a column is new is too random to branch on, so the next free entry is kept at zero.
      for (let n = bBegin[k]; n < end; n++) {
        const j = bColumn[n];
        const known = place[j];
        const target = select<i32>(known, count, known >= rowStart);
        cValue[count] = 0;
        cColumn[count] = j;
        cValue[target] += factor * bValue[n];
        place[j] = target;
        count += i32(known < rowStart);
      }
    }
    c.begin[i] = rowStart;
    c.end[i] = count;
  }
  return f64(count + room - limit);
}
