import type { Distribution } from './definition.ts';

/** Beyond this many deviations, the normal distribution holds less than rounding can show. */
const FARTHEST = 8;

/** Φ(x) = 1/2 + φ(x) (x + x³/3 + x⁵/15 + ...), as in Marsaglia (2004). */
function normalBelow(deviations: number): number {
  const x = Math.max(-FARTHEST, Math.min(FARTHEST, deviations));
  let sum = 0;
  for (let term = x, n = 3; sum + term !== sum; term *= (x * x) / n, n += 2) sum += term;
  return 0.5 + (sum * Math.exp((-x * x) / 2)) / Math.sqrt(2 * Math.PI);
}

/** By bisection, so that it stays within its bounds. */
function truncatedNormal([from, to]: readonly [number, number], share: number): number {
  const wanted = normalBelow(from) + share * (normalBelow(to) - normalBelow(from));
  let [low, high] = [Math.max(from, -FARTHEST), Math.min(to, FARTHEST)];
  for (let halving = 0; halving < 50; halving++) {
    const middle = (low + high) / 2;
    if (normalBelow(middle) < wanted) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

type Bell = Extract<Distribution, { kind: 'normal' | 'log-normal' }>;

/** Where a bell is cut off, in deviations from its middle. */
function cuts(bell: Bell): [number, number] {
  const { min = -Infinity, max = Infinity } = bell;
  const place = (value: number): number =>
    bell.kind === 'normal'
      ? (value - bell.mean) / bell.deviation
      : Math.log(Math.max(0, value) / bell.median) / bell.sigma;
  return [place(min), place(max)];
}

/** The share of a bell that lies between its bounds. */
export function keptShare(bell: Bell): number {
  const [from, to] = cuts(bell);
  return normalBelow(to) - normalBelow(from);
}

function pick(
  { values, weights }: Extract<Distribution, { kind: 'discrete' }>,
  share: number,
): number {
  const rising = values.map((value, n) => [value, weights?.[n] ?? 1]).sort(([a], [b]) => a - b);
  const likely = rising.filter(([, weight]) => weight > 0);
  let left = share * likely.reduce((sum, [, weight]) => sum + weight, 0);
  return (likely.find(([, weight]) => (left -= weight) < 0) ?? likely[likely.length - 1])[0];
}

/** The value under which `share` of the distribution lies. */
export function quantileOf(distribution: Distribution, share: number): number {
  switch (distribution.kind) {
    case 'uniform':
      return (1 - share) * distribution.min + share * distribution.max;
    case 'log-uniform':
      return distribution.min * Math.exp(share * Math.log(distribution.max / distribution.min));
    case 'triangular': {
      const { min, mode, max } = distribution;
      return share * (max - min) < mode - min
        ? min + Math.sqrt(share * (max - min) * (mode - min))
        : max - Math.sqrt((1 - share) * (max - min) * (max - mode));
    }
    case 'normal':
      return (
        distribution.mean + distribution.deviation * truncatedNormal(cuts(distribution), share)
      );
    case 'log-normal': {
      const { median, sigma } = distribution;
      return median * Math.exp(sigma * truncatedNormal(cuts(distribution), share));
    }
    case 'discrete':
      return pick(distribution, share);
  }
}
