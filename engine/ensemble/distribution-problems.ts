/** The faults that a sweep's or a distribution's numbers have in themselves, whatever the study. */
import {
  type Findings,
  NOT_NEGATIVE,
  type Path,
  POSITIVE,
  type Range,
} from '../study/validation/findings.ts';
import { type Distribution, factorLabel, type Sweep } from './definition.ts';
import { keptShare, quantileOf } from './distributions.ts';
import { PARAMETERS } from './parameters.ts';

/** How much of an open tail may lie beyond a parameter's range. Each sample is checked besides. */
const TAIL = 1e-4;
const LEAST_KEPT = 1e-3;

const NOUNS = {
  min: 'The least value',
  max: 'The greatest value',
  mode: 'The mode',
  mean: 'The mean',
  median: 'The median',
};

export function checkValues(path: Path, sweep: Sweep, findings: Findings): void {
  const { range, quantity } = PARAMETERS[sweep.parameter];
  const where = ` of "${factorLabel(sweep)}"`;
  if (sweep.values.length === 0) findings.error([...path, 'values'], `There is no value${where}.`);
  const seen = new Set<number>();
  sweep.values.forEach((value, n) => {
    findings.number([...path, 'values', n], value, [`Value ${n + 1}`, range, quantity], where);
    if (seen.has(value))
      findings.error([...path, 'values', n], `Value ${n + 1}${where} repeats an earlier one.`);
    seen.add(value);
  });
}

function checkWeights(
  path: Path,
  { values, weights }: Extract<Distribution, { kind: 'discrete' }>,
  findings: Findings,
): void {
  if (!weights) return;
  weights.forEach((weight, n) => {
    findings.number([...path, n], weight, [`Weight ${n + 1}`, NOT_NEGATIVE]);
  });
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  if (weights.length !== values.length)
    findings.error(
      path,
      `Give one weight for each value: ${values.length}, not ${weights.length}.`,
    );
  else findings.number(path, total, ['The sum of the weights', POSITIVE]);
}

type Continuous = Exclude<Distribution, { kind: 'discrete' }>;

function checkNumbers(path: Path, distribution: Continuous, findings: Findings): void {
  const { range, quantity } = PARAMETERS[distribution.parameter];
  const where = ` of "${factorLabel(distribution)}"`;
  const numbers: Partial<Record<keyof typeof NOUNS, number>> = distribution;
  for (const key of Object.keys(NOUNS) as (keyof typeof NOUNS)[]) {
    const value = numbers[key];
    // A bell never reaches its bound, so that may be the 0 which a multiplier must not be.
    if (key === 'min' && value === 0 && distribution.kind.endsWith('normal')) continue;
    const logged = distribution.kind.startsWith('log-') && value !== undefined && value <= 0;
    const wanted: Range = logged ? { ...POSITIVE, wording: 'above 0 on a log scale' } : range;
    findings.number([...path, key], value, [NOUNS[key], wanted, quantity], where);
  }
  if (distribution.kind === 'normal') {
    const rule = ['The deviation', POSITIVE, quantity] as const;
    findings.number([...path, 'deviation'], distribution.deviation, rule, where);
  }
  if (distribution.kind === 'log-normal')
    findings.number([...path, 'sigma'], distribution.sigma, ['Sigma', POSITIVE], where);
}

function checkShape(path: Path, distribution: Continuous, findings: Findings): void {
  const { range, quantity } = PARAMETERS[distribution.parameter];
  const name = `"${factorLabel(distribution)}"`;
  const { min = -Infinity, max = Infinity } = distribution;
  const show = (value: number): string => findings.show(value, quantity);
  if (min >= max) {
    const message = `The greatest value of ${name} is ${show(max)}; it must be above the least, ${show(min)}.`;
    findings.error([...path, 'max'], message);
  } else if (distribution.kind === 'triangular') {
    const between = { min, max, wording: `between ${show(min)} and ${show(max)}` };
    const rule = [NOUNS.mode, between, quantity] as const;
    findings.number([...path, 'mode'], distribution.mode, rule, ` of ${name}`);
  } else if (distribution.kind === 'normal' || distribution.kind === 'log-normal') {
    if (keptShare(distribution) < LEAST_KEPT) {
      findings.error(path, `The bounds of ${name} cut off nearly all of its distribution.`);
      return;
    }
    for (const [bound, share] of [['min', TAIL] as const, ['max', 1 - TAIL] as const]) {
      const reach = quantileOf(distribution, share);
      if (reach >= range.min && reach <= range.max) continue;
      const remedy = `Narrow it, or give ${NOUNS[bound].toLowerCase()}.`;
      const message = `The distribution of ${name} reaches ${show(reach)}, but must stay ${range.wording}. ${remedy}`;
      findings.error([...path, bound], message);
    }
  }
}

export function checkDistribution(
  path: Path,
  distribution: Distribution,
  findings: Findings,
): void {
  if (distribution.kind === 'discrete') {
    checkValues(path, distribution, findings);
    checkWeights([...path, 'weights'], distribution, findings);
    return;
  }
  const before = findings.problems.length;
  checkNumbers(path, distribution, findings);
  if (findings.problems.length === before) checkShape(path, distribution, findings);
}
