import { z } from 'zod';

export const floatArray = z.custom<Float64Array>((value) => value instanceof Float64Array, {
  error: 'expected an array of numbers',
});

/** One number for all, or one for each. Cells are ordered with i fastest, then j, then k. */
export const valuesSchema = z.union([z.number(), floatArray]);
export type Values = z.infer<typeof valuesSchema>;

export function valueAt(values: Values, index: number): number {
  return typeof values === 'number' ? values : values[index];
}

export function expandValues(values: Values, count: number): Float64Array {
  return typeof values === 'number' ? new Float64Array(count).fill(values) : values;
}

/** The single number that an array repeats, or the array itself. */
export function compactValues(values: Float64Array): Values {
  let same = 0;
  while (same < values.length && values[same] === values[0]) same++;
  return same > 0 && same === values.length ? values[0] : values;
}
