/** Show this wherever P10, P50 or P90 is shown: other trades mean the opposite by them. */
export const CONVENTION =
  'P90 is the low value, which 90% of the members exceed, and P10 is the high one.';
export const QUANTILE_RULE =
  "Percentiles are linear between the sorted members, as in Excel's PERCENTILE.INC.";

/** All NaN if `count` is 0. */
export interface Spread {
  /** How many members have a value. */
  readonly count: number;
  readonly p90: number;
  readonly p50: number;
  readonly p10: number;
  readonly mean: number;
  readonly min: number;
  readonly max: number;
}

export function mean(values: readonly number[] | Float64Array): number {
  let sum = 0;
  for (const value of values) sum += value;
  return sum / values.length;
}

/** The value that has the share `below` of the sorted values under it: Hyndman and Fan's rule 7. */
function quantile(sorted: Float64Array, below: number): number {
  if (sorted.length === 0) return NaN;
  const place = below * (sorted.length - 1);
  const [under, over] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
  return under + (place - Math.floor(place)) * (over - under);
}

/** Null and NaN stand for a member with no value. */
export function spreadOf(values: readonly (number | null)[]): Spread {
  const sorted = Float64Array.from(values, (value) => value ?? NaN)
    .filter((value) => !Number.isNaN(value))
    .sort();
  const [min, p90, p50, p10, max] = [0, 0.1, 0.5, 0.9, 1].map((below) => quantile(sorted, below));
  return { count: sorted.length, p90, p50, p10, mean: mean(sorted), min, max };
}

/** The spread at each step. It is taken step by step, so no one member follows a band. */
export function bandsOf(curves: readonly Float64Array[], steps: number): Spread[] {
  return Array.from({ length: steps }, (_, step) => spreadOf(curves.map((curve) => curve[step])));
}
