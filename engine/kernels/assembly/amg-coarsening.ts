// Ruge and Stüben's first pass, which picks the points of the next level. Each part picks its own.
import { I32, Part } from './arrays';
import { Sparse } from './sparse';

const FINE: i32 = -1;
const UNDECIDED: i32 = -2;
/** A row whose neighbours weigh less than this share of its diagonal is left to the smoother. */
const DOMINANCE: f64 = 0.2;

/** Lists for each row the neighbours on which it depends strongly. The rows begin as the matrix's do. */
export function findStrong(part: Part, a: Sparse, threshold: f64, strong: Sparse): void {
  const column = a.column;
  const value = a.value;
  const listed = strong.column;
  for (let i = part.from; i < part.to; i++) {
    const begin = a.begin[i];
    const end = a.end[i];
    let strongest = f64x2.splat(0);
    let pull = f64x2.splat(0);
    let middle = begin;
    for (let entry = begin; entry < end; entry++) {
      const negative = f64x2.pmin(f64x2.splat(value[entry]), f64x2.splat(0));
      pull = f64x2.add(pull, negative);
      strongest = f64x2.pmin(strongest, negative);
      middle = select<i32>(entry, middle, column[entry] == i);
    }
    let count = begin;
    if (-f64x2.extract_lane(pull, 0) > DOMINANCE * abs(value[middle])) {
      const least = threshold * f64x2.extract_lane(strongest, 0);
      for (let entry = begin; entry < end; entry++) {
        listed[count] = column[entry];
        count += i32(value[entry] <= least) & i32(entry != middle);
      }
    }
    strong.end[i] = count;
  }
}

// Undecided points wait in one circular queue per measure, whose sentinels follow the points.
function unlink(next: I32, prior: I32, point: i32): void {
  next[prior[point]] = next[point];
  prior[next[point]] = prior[point];
}

function enqueue(next: I32, prior: I32, point: i32, sentinel: i32): void {
  const last = prior[sentinel];
  next[last] = point;
  prior[point] = last;
  next[point] = sentinel;
  prior[sentinel] = point;
}

/** A point that nothing in its part depends on may still be needed beyond it. */
function reachesOut(part: Part, strong: Sparse, i: i32): bool {
  for (let s = strong.begin[i]; s < strong.end[i]; s++) {
    if (strong.column[s] < part.from || strong.column[s] >= part.to) return true;
  }
  return false;
}

/**
 * Marks the coarse points 0 in `coarse` and the others negative, and returns how many there are.
 * `dependants` is the transpose of `strong` within the part. `next` and `prior` need three links
 * for each row and one for each part.
 */
export function selectCoarse(
  part: Part,
  strong: Sparse,
  dependants: Sparse,
  measure: I32,
  next: I32,
  prior: I32,
  coarse: I32,
): i32 {
  const from = part.from;
  const width = u32(part.to - from);
  const strongColumn = strong.column;
  const sentinels = strong.rows + 2 * from + part.index;
  let top = 0;
  for (let i = from; i < part.to; i++) {
    measure[i] = dependants.end[i] - dependants.begin[i];
    const needed =
      strong.begin[i] < strong.end[i] && (measure[i] > 0 || reachesOut(part, strong, i));
    coarse[i] = needed ? UNDECIDED : FINE;
    top = max(top, 2 * measure[i]);
  }
  for (let sentinel = sentinels; sentinel <= sentinels + top; sentinel++) {
    next[sentinel] = sentinel;
    prior[sentinel] = sentinel;
  }
  for (let i = from; i < part.to; i++) {
    if (coarse[i] == UNDECIDED) enqueue(next, prior, i, sentinels + measure[i]);
  }

  let count = 0;
  while (top >= 0) {
    const i = next[sentinels + top];
    if (i >= sentinels) {
      top--;
      continue;
    }
    unlink(next, prior, i);
    coarse[i] = 0;
    count++;
    for (let d = dependants.begin[i], last = dependants.end[i]; d < last; d++) {
      const j = dependants.column[d];
      if (coarse[j] != UNDECIDED) continue;
      coarse[j] = FINE;
      unlink(next, prior, j);
      for (let s = strong.begin[j], end = strong.end[j]; s < end; s++) {
        const k = strongColumn[s];
        if (u32(k - from) >= width || coarse[k] != UNDECIDED) continue;
        unlink(next, prior, k);
        measure[k] += 1;
        enqueue(next, prior, k, sentinels + measure[k]);
        top = max(top, measure[k]);
      }
    }
    for (let s = strong.begin[i], end = strong.end[i]; s < end; s++) {
      const k = strongColumn[s];
      if (u32(k - from) >= width || coarse[k] != UNDECIDED) continue;
      unlink(next, prior, k);
      measure[k] -= 1;
      enqueue(next, prior, k, sentinels + measure[k]);
    }
  }
  return count;
}

/** Follows `selectCoarse`. */
export function numberCoarse(part: Part, coarse: I32): void {
  for (let i = part.from, count = part.offset; i < part.to; i++) {
    if (coarse[i] == 0) coarse[i] = count++;
  }
}
