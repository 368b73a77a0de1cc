export interface Spread {
  readonly min: number;
  readonly max: number;
  readonly mean: number;
  /** The least value above zero, where a logarithmic scale starts. */
  readonly minPositive: number;
}

/** Of the values that the mask keeps and that are numbers. */
export function spreadOf(values: number | ArrayLike<number>, mask?: Uint8Array): Spread {
  const list = typeof values === 'number' ? [values] : values;
  const kept = typeof values === 'number' ? undefined : mask;
  let [min, max, minPositive, sum, count] = [Infinity, -Infinity, Infinity, 0, 0];
  for (let n = 0; n < list.length; n++) {
    const value = list[n];
    if (kept?.[n] === 0 || Number.isNaN(value)) continue;
    if (value < min) min = value;
    if (value > max) max = value;
    if (value > 0 && value < minPositive) minPositive = value;
    sum += value;
    count++;
  }
  return count > 0 ? { min, max, minPositive, mean: sum / count } : spreadOf(0);
}
