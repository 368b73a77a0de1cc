/** How far each factor moves an outcome. */
import { solveDense } from '../schemes/solve/dense.ts';
import { type Definition, type Distribution, type Factor, pointCount } from './definition.ts';
import type { MemberDesign } from './design.ts';
import { quantileOf } from './distributions.ts';
import type { OutcomeName, Outcomes } from './outcomes.ts';
import { mean } from './statistics.ts';

export interface TornadoEnd {
  readonly value: number;
  readonly outcome: number;
}

export interface TornadoBar {
  readonly factor: Factor;
  /** A swept bar joins simulated outcomes. A fitted one is read off a plane through the samples. */
  readonly method: 'swept' | 'fitted';
  /** At the factor's least and greatest swept value, or at the P90 and P10 of its distribution. */
  readonly low: TornadoEnd;
  readonly high: TornadoEnd;
  /** How many members it rests on. */
  readonly members: number;
}

export interface Tornado {
  /** The mean of the members that vary nothing in a sweep of one at a time, and otherwise of all. */
  readonly centre: number;
  /** The widest first. */
  readonly bars: readonly TornadoBar[];
  /** The factors that have no bar, because too few members have finished. */
  readonly missing: readonly Factor[];
  /** The share of the samples' variance that the fitted bars explain: R². Null if there are none. */
  readonly explained: number | null;
}

type Point = MemberDesign & { readonly outcome: number };

const meanOutcome = (points: readonly Point[]): number => mean(points.map((one) => one.outcome));

/** Members are compared only with those that differ in this value alone, so a failure biases no bar. */
function sweptBar(
  { sweeps, sweepDesign }: Definition,
  n: number,
  points: readonly Point[],
  centre: number,
): TornadoBar | undefined {
  const ends = [Math.min(...sweeps[n].values), Math.max(...sweeps[n].values)];
  const lines = Map.groupBy(points, ({ sample, values }) =>
    [sample, ...values.slice(0, sweeps.length).with(n, null)].join(),
  );
  const compared = [...lines.values()].flatMap((line) => {
    const [low, high, base] = [...ends, null].map((end) =>
      line.find((one) => one.values[n] === end),
    );
    const references = sweepDesign === 'grid' ? line : base ? [base] : [];
    if (!low || !high || references.length === 0) return [];
    const offsets = [low, high].map(({ outcome }) => outcome - meanOutcome(references));
    return [{ offsets, members: new Set([low, high, ...references]).size }];
  });
  if (compared.length === 0) return undefined;
  const [low, high] = ends.map((value, end) => ({
    value,
    outcome: centre + mean(compared.map(({ offsets }) => offsets[end])),
  }));
  const members = compared.reduce((sum, line) => sum + line.members, 0);
  return { factor: sweeps[n], method: 'swept', low, high, members };
}

const dot = (a: readonly number[], b: readonly number[]): number =>
  a.reduce((sum, value, n) => sum + value * b[n], 0);

const scaleOf = ({ kind }: Distribution): ((value: number) => number) =>
  kind.startsWith('log-') ? Math.log : (value) => value;

/** Least squares on all the sampled factors at once. Each of `samples` is the members of one. */
function fittedBars(
  { sweeps, distributions }: Definition,
  samples: readonly Point[][],
  centre: number,
): Pick<Tornado, 'bars' | 'explained'> {
  const columns = distributions
    .map((factor, n) => {
      const taken = samples.map(([{ values }]) =>
        scaleOf(factor)(values[sweeps.length + n] ?? NaN),
      );
      const [middle, span] = [mean(taken), Math.max(...taken) - Math.min(...taken)];
      const standard = (scaled: number): number => (scaled - middle) / span;
      return { factor, span, standard, x: taken.map(standard) };
    })
    .filter(({ span }) => span > 0);
  const level = meanOutcome(samples.flat());
  const y = samples.map((members) => meanOutcome(members) - level);
  const equations = columns.map(({ x }) => [...columns.map((other) => dot(x, other.x)), dot(x, y)]);
  const enough = columns.length > 0 && samples.length >= columns.length + 2;
  const slopes = enough ? solveDense(equations)?.flat() : undefined;
  if (!slopes) return { bars: [], explained: null };
  const bars = columns.map(({ factor, standard }, n): TornadoBar => {
    const [low, high] = [0.1, 0.9]
      .map((share) => quantileOf(factor, share))
      .map((value) => ({ value, outcome: centre + slopes[n] * standard(scaleOf(factor)(value)) }));
    return { factor, method: 'fitted', low, high, members: samples.flat().length };
  });
  const fitted = dot(
    slopes,
    columns.map(({ x }) => dot(x, y)),
  );
  return { bars, explained: dot(y, y) > 0 ? fitted / dot(y, y) : 1 };
}

export function tornadoOf(
  definition: Definition,
  members: readonly (MemberDesign & { readonly outcomes: Outcomes | null })[],
  name: OutcomeName,
): Tornado {
  const { sweeps, sweepDesign, distributions } = definition;
  const points = members.flatMap((member): Point[] => {
    const outcome = member.outcomes?.[name] ?? null;
    return outcome === null ? [] : [{ ...member, outcome }];
  });
  const isGrid = sweepDesign === 'grid';
  const central = points.filter(
    ({ values }) => isGrid || sweeps.every((_, n) => values[n] === null),
  );
  const centre = meanOutcome(central);
  const samples = [...Map.groupBy(central, ({ sample }) => sample).values()].filter(
    ({ length }) => length === (isGrid ? pointCount(definition) : 1),
  );
  const { bars: fitted, explained } = fittedBars(definition, samples, centre);
  const swept = sweeps.flatMap((_, n) => sweptBar(definition, n, points, centre) ?? []);
  const width = ({ low, high }: TornadoBar): number =>
    Math.max(low.outcome, high.outcome, centre) - Math.min(low.outcome, high.outcome, centre);
  const bars = [...swept, ...fitted].sort((a, b) => width(b) - width(a));
  const missing = [...sweeps, ...distributions].filter(
    (one) => !bars.some(({ factor }) => factor === one),
  );
  return { centre, bars, missing, explained };
}
