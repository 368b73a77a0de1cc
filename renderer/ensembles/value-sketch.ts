/** A small picture of the values that a parameter takes, on an axis from 0 to 1. */
import type { Distribution, Sweep } from '../../engine/ensemble/definition.ts';
import { quantileOf } from '../../engine/ensemble/distributions.ts';
import { neutralOf } from './suggestions.ts';

export interface ValueSketch {
  /** In SI. */
  readonly ends: readonly [number, number];
  readonly marks: readonly number[];
  /** The density, whose peak is 1. A list of values has none. */
  readonly outline: readonly (readonly [number, number])[];
  /** Where the study itself lies, if that is known and on the axis. */
  readonly neutral: number | undefined;
}

const SLICES = 80;
const MOST_MARKS = 120;
/** The share of the distribution that is left out at each end, since a bell may have none. */
const TAIL = 1e-3;

export function valueSketch(factor: Sweep | Distribution, taken: readonly number[]): ValueSketch {
  const smooth = 'kind' in factor && factor.kind !== 'discrete' ? factor : undefined;
  const scale = smooth?.kind.startsWith('log') ? Math.log : (value: number) => value;
  // The slices crowd at the ends, where a bell changes fastest for its share.
  const shares = Array.from(
    { length: smooth ? SLICES + 1 : 0 },
    (_, n) => TAIL + ((1 - 2 * TAIL) * (1 - Math.cos((Math.PI * n) / SLICES))) / 2,
  );
  const quantiles = smooth ? shares.map((share) => quantileOf(smooth, share)) : [];
  const values = [...new Set(taken)].sort((a, b) => a - b);
  const spanned = [...quantiles, ...values, ...('values' in factor ? factor.values : [])];
  const ends = [smooth?.min ?? Math.min(...spanned), smooth?.max ?? Math.max(...spanned)] as const;
  const place = (value: number): number =>
    ends[0] === ends[1] ? 0.5 : (scale(value) - scale(ends[0])) / (scale(ends[1]) - scale(ends[0]));

  const places = quantiles.map(place);
  const density = places.slice(1).map((to, n) => (shares[n + 1] - shares[n]) / (to - places[n]));
  const peak = Math.max(...density);
  const stride = Math.ceil(values.length / MOST_MARKS);
  const neutral = neutralOf(factor) ?? NaN;
  return {
    ends,
    marks: values.filter((_, n) => n % stride === 0).map(place),
    outline: Number.isFinite(peak)
      ? density.map((height, n) => [(places[n] + places[n + 1]) / 2, height / peak])
      : [],
    neutral: neutral >= ends[0] && neutral <= ends[1] ? place(neutral) : undefined,
  };
}
