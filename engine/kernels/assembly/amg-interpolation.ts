// The "extended+i" interpolation of De Sterck, Falgout, Nolting and Yang.
import { F64, I32, Part } from './arrays';
import { Sparse } from './sparse';

/**
 * Moves the largest of `count` weights to the front, scaled to keep their sum, and returns how
 * many stay.
 */
function truncate(count: i32, most: i32, point: I32, weight: F64): i32 {
  let sum: f64 = 0;
  for (let n = 0; n < count; n++) sum += weight[n];
  let kept = 0;
  let keptSum: f64 = 0;
  while (kept < most && kept < count) {
    let best = kept;
    for (let n = kept + 1; n < count; n++) if (weight[n] > weight[best]) best = n;
    if (weight[best] <= (kept == 0 ? 0 : 0.2 * weight[0])) break;
    const bestPoint = point[best];
    const bestWeight = weight[best];
    point[best] = point[kept];
    weight[best] = weight[kept];
    point[kept] = bestPoint;
    weight[kept++] = bestWeight;
    keptSum += bestWeight;
  }
  for (let n = 0; n < kept; n++) weight[n] *= sum / keptSum;
  return kept;
}

/**
 * Writes at most `most` entries a row, from entry `most * part.from` on. Each part has three
 * integers of `marks` and one of `sums` for each row of the matrix.
 */
export function buildInterpolation(
  part: Part,
  a: Sparse,
  strong: Sparse,
  coarse: I32,
  most: i32,
  marks: I32,
  sums: F64,
  out: Sparse,
): void {
  const rows = a.rows;
  const column = a.column;
  const value = a.value;
  const strongColumn = strong.column;
  // While row i is built, `seenBy` is i for the coarse points that it draws on, and ~i for its
  // strong fine neighbours.
  const seenBy = marks.from(3 * rows * part.index);
  const place = seenBy.from(rows);
  const point = place.from(rows);
  const weight = sums.from(rows * part.index);
  seenBy.fill(rows, rows);
  let written = most * part.from;
  for (let i = part.from; i < part.to; i++) {
    out.begin[i] = written;
    if (coarse[i] >= 0) {
      out.column[written] = coarse[i];
      out.value[written++] = 1;
      out.end[i] = written;
      continue;
    }

    let count = 0;
    for (let s = strong.begin[i], last = strong.end[i]; s < last; s++) {
      const j = strongColumn[s];
      const fine = coarse[j] < 0;
      if (fine) seenBy[j] = ~i;
      for (let t = fine ? strong.begin[j] : s, end = fine ? strong.end[j] : s + 1; t < end; t++) {
        const k = strongColumn[t];
        if (coarse[k] < 0 || seenBy[k] == i) continue;
        seenBy[k] = i;
        place[k] = count;
        point[count] = coarse[k];
        weight[count++] = 0;
      }
    }

    let own: f64 = 0;
    for (let entry = a.begin[i], last = a.end[i]; entry < last; entry++) {
      const j = column[entry];
      if (seenBy[j] == i) {
        weight[place[j]] -= value[entry];
        continue;
      }
      let reach: f64 = 0;
      const end = seenBy[j] == ~i ? a.end[j] : 0;
      for (let e = a.begin[j]; e < end; e++) {
        if (value[e] < 0 && (seenBy[column[e]] == i || column[e] == i)) reach += value[e];
      }
      if (reach == 0) {
        own += value[entry];
        continue;
      }
      const share = value[entry] / reach;
      for (let e = a.begin[j]; e < end; e++) {
        if (value[e] >= 0) continue;
        const k = column[e];
        if (seenBy[k] == i) weight[place[k]] -= share * value[e];
        else if (k == i) own += share * value[e];
      }
    }

    const kept = own > 0 ? truncate(count, most, point, weight) : 0;
    for (let n = 0; n < kept; n++) {
      out.column[written] = point[n];
      out.value[written++] = weight[n] / own;
    }
    out.end[i] = written;
  }
}
