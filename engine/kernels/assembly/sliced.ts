// Scalar matrices in single precision, in slices of four rows that are multiplied at once.
import { F32, I32, Part } from './arrays';
import { Sparse } from './sparse';

/**
 * A slice is a run of chunks, each with an entry for each of its rows: the four addresses of what
 * they multiply, then their four values. Short rows are padded with zeros, and address 0 holds zero.
 */
@unmanaged
export class Sliced {
  start!: I32;
  chunks!: F32;
}

export const CHUNK: i32 = 8;
export const CHUNK_VALUES: i32 = 4;

export function firstSlice(part: Part): i32 {
  return part.from >> 2;
}

export function endSlice(part: Part): i32 {
  return (part.to + 3) >> 2;
}

export function sliceProduct(start: I32, chunks: F32, slice: i32): v128 {
  let sum = f32x4.splat(0);
  const base = changetype<usize>(chunks);
  const end = base + (usize(start[slice + 1]) << 5);
  for (let chunk = base + (usize(start[slice]) << 5); chunk < end; chunk += 32) {
    let x = v128.load32_zero(load<usize>(chunk));
    x = v128.load32_lane(load<usize>(chunk, 4), x, 1);
    x = v128.load32_lane(load<usize>(chunk, 8), x, 2);
    x = v128.load32_lane(load<usize>(chunk, 12), x, 3);
    sum = f32x4.add(sum, f32x4.mul(x, v128.load(chunk, 16)));
  }
  return sum;
}

function chunksOf(a: Sparse, slice: i32, offDiagonal: bool): i32 {
  let longest = 0;
  for (let i = 4 * slice; i < min(4 * slice + 4, a.rows); i++) {
    longest = max(longest, a.end[i] - a.begin[i] - i32(offDiagonal));
  }
  return longest;
}

export function countChunks(part: Part, a: Sparse, offDiagonal: bool): i32 {
  let count = 0;
  for (let slice = firstSlice(part); slice < endSlice(part); slice++) {
    count += chunksOf(a, slice, offDiagonal);
  }
  return count;
}

/** Follows `countChunks`. Columns in the part read `near`, and the others `far`. */
export function packSlices(
  part: Part,
  a: Sparse,
  offDiagonal: bool,
  near: F32,
  far: F32,
  out: Sliced,
): void {
  const from = part.from;
  const width = u32(part.to - from);
  const chunks = out.chunks;
  let count = part.offset;
  if (part.index == 0) out.start[0] = 0;
  for (let slice = firstSlice(part); slice < endSlice(part); slice++) {
    const first = count;
    count += chunksOf(a, slice, offDiagonal);
    out.start[slice + 1] = count;
    for (let n = 2 * first; n < 2 * count; n++) chunks.setQuad(n, f32x4.splat(0));
    for (let i = 4 * slice; i < min(4 * slice + 4, a.rows); i++) {
      let place = CHUNK * first + (i & 3);
      for (let entry = a.begin[i], end = a.end[i]; entry < end; entry++) {
        const j = a.column[entry];
        if (offDiagonal && j == i) continue;
        const source = changetype<usize>(u32(j - from) < width ? near : far);
        changetype<I32>(chunks)[place] = i32(source) + (j << 2);
        chunks[place + CHUNK_VALUES] = f32(a.value[entry]);
        place += CHUNK;
      }
    }
  }
}

/** Writes the product to `y` and to `copy`, which may be the same. */
export function multiplySliced(part: Part, a: Sliced, y: F32, copy: F32): void {
  const start = a.start;
  const chunks = a.chunks;
  for (let slice = firstSlice(part), end = endSlice(part); slice < end; slice++) {
    const product = sliceProduct(start, chunks, slice);
    y.setQuad(slice, product);
    copy.setQuad(slice, product);
  }
}
