import type { AcceptanceTest, Column, ErrorFigure, Figure, Measurement } from './acceptance.ts';

const EXACT = 0.01;
const FACTOR = 2;
const ORDER_SLACK = 0.3;
const LEVELS_FOR_ORDER = 3;

export const RULES = [
  `An exact figure, which does not depend on a random or unpublished mesh, must be met within ${100 * EXACT}%.`,
  `Any other error must be at most ${FACTOR} times the published one, and its order at most ${ORDER_SLACK} below the published order, on ${LEVELS_FOR_ORDER} levels or more.`,
  'A bound must hold on every level.',
  "A figure that cannot be met is a stated deviation, with its reason. An exact figure or a scheme's own promise never is.",
];

/** From the best to the worst. */
export const VERDICTS = ['shown', 'pass', 'deviation', 'miss'] as const;
export type Verdict = (typeof VERDICTS)[number];

export interface JudgedFigure {
  readonly figure: Figure;
  readonly ours: readonly number[];
  readonly published: Column;
  readonly order?: number;
  readonly publishedOrder?: number;
  readonly verdict: Verdict;
  /** What was not met. */
  readonly faults: readonly string[];
}

interface Fault {
  readonly text: string;
  readonly excusable: boolean;
}

export function worst(verdicts: readonly Verdict[]): Verdict {
  return VERDICTS[Math.max(0, ...verdicts.map((verdict) => VERDICTS.indexOf(verdict)))];
}

/** The least-squares slope of log(error) against log(h), over the levels that have an error. */
export function fittedOrder(sizes: readonly number[], errors: Column): number | undefined {
  const points = sizes.flatMap((h, n) => {
    const error = errors.at(n) ?? 0;
    return error > 0 ? [[Math.log(h), Math.log(error)]] : [];
  });
  if (points.length < 2) return undefined;
  const mean = points.reduce((sum, [x]) => sum + x, 0) / points.length;
  const spread = points.reduce((sum, [x]) => sum + (x - mean) ** 2, 0);
  return points.reduce((sum, [x, y]) => sum + (x - mean) * y, 0) / spread;
}

function levelFault(figure: Figure, n: number, ours: number): Fault | undefined {
  const unless = (met: boolean, text: string, excusable = true): Fault | undefined =>
    met ? undefined : { text: `level ${n + 1} ${text}`, excusable };
  if (!Number.isFinite(ours)) return unless(false, 'was not measured', false);
  if (figure.kind === 'indicative') return undefined;
  if (figure.kind === 'bound') {
    const { atLeast = -Infinity, atMost = Infinity, promise = false } = figure;
    const text = ours < atLeast ? `is below ${atLeast}` : `is above ${atMost}`;
    return unless(ours >= atLeast && ours <= atMost, text, !promise);
  }
  const published = figure.published?.at(n) ?? null;
  if (published === null) return undefined;
  const ratio = ours === published ? 1 : ours / published;
  const off = `is ${(100 * Math.abs(ratio - 1)).toFixed(1)}% off`;
  if (n < (figure.exact ?? 0)) return unless(Math.abs(ratio - 1) <= EXACT, off, false);
  const times = `is ${ratio.toPrecision(3)} times the published figure`;
  if (figure.kind === 'error') return unless(ratio <= FACTOR, times);
  if (figure.within !== undefined) return unless(Math.abs(ratio - 1) <= figure.within, off);
  return unless(ratio <= FACTOR && ratio >= 1 / FACTOR, times);
}

/** A test cut short by the default set leaves its order to the full one. */
function orderFault(
  figure: ErrorFigure,
  test: AcceptanceTest,
  { ours, published, order, publishedOrder }: Omit<JudgedFigure, 'figure' | 'verdict' | 'faults'>,
): Fault | undefined {
  if ((figure.exact ?? 0) >= ours.length || ours.length < test.levels.length) return undefined;
  const compared = figure.published ? published.filter((value) => value !== null) : ours;
  if (compared.length < LEVELS_FOR_ORDER) {
    return { text: `is compared on fewer than ${LEVELS_FOR_ORDER} levels`, excusable: true };
  }
  if (publishedOrder === undefined) return { text: 'has no published order', excusable: false };
  if (order !== undefined && order >= publishedOrder - ORDER_SLACK) return undefined;
  return { text: `the order is more than ${ORDER_SLACK} below the published one`, excusable: true };
}

/** Judges one figure on the first levels of its test, which have the mesh sizes `sizes`. */
export function judge(
  figure: Figure,
  test: AcceptanceTest,
  measurements: readonly Measurement[],
  sizes: readonly number[],
): JudgedFigure {
  const ours = measurements.map(({ min, max, figures }) => {
    const all: Partial<Record<string, number>> = { minimum: min, maximum: max, ...figures };
    return all[figure.name] ?? NaN;
  });
  const published = ours.map((_, n) => figure.published?.at(n) ?? null);
  const orders = figure.kind === 'error' && {
    order: fittedOrder(sizes, ours),
    publishedOrder: figure.order ?? fittedOrder(sizes, published),
  };
  const faults = [
    ...ours.map((value, n) => levelFault(figure, n, value)),
    figure.kind === 'error' ? orderFault(figure, test, { ours, published, ...orders }) : undefined,
  ].filter((fault) => fault !== undefined);
  const stated = figure.kind !== 'indicative' && figure.deviation !== undefined;
  if (stated && faults.length === 0 && ours.length < test.levels.length)
    faults.push({ text: 'is not met in the full set', excusable: true });
  const verdict = worst([
    figure.kind === 'indicative' ? 'shown' : 'pass',
    ...faults.map((fault) => (stated && fault.excusable ? 'deviation' : 'miss')),
  ]);
  return { figure, ours, published, ...orders, verdict, faults: faults.map(({ text }) => text) };
}
