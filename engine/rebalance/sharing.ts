export interface Claim {
  /** Above 0. Only its proportion to the others counts. */
  readonly wanted: number;
  readonly least: number;
  readonly most: number;
}

/**
 * Shares out `total` in proportion to what is wanted, as far as each claim's bounds allow.
 * Null if they leave no way to.
 */
export function shareOut(total: number, claims: readonly Claim[]): number[] | null {
  const shares = (scale: number): number[] =>
    claims.map(({ wanted, least, most }) => Math.min(most, Math.max(least, scale * wanted)));
  const sum = (scale: number): number => shares(scale).reduce((a, b) => a + b, 0);
  // The sum is linear in the scale, between the scales at which a claim meets a bound.
  const kinks = claims
    .flatMap(({ wanted, least, most }) => [least / wanted, most / wanted])
    .sort((a, b) => a - b);
  const above = kinks.findIndex((scale) => sum(scale) > total);
  if (above <= 0) return null;
  const [low, high] = [kinks[above - 1], kinks[above]];
  return shares(low + ((high - low) * (total - sum(low))) / (sum(high) - sum(low)));
}
