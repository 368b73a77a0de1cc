/** What a part of a definition holds when it is added, so that it can run as it stands. */
import type {
  Distribution,
  Factor,
  Realisations,
  Sweep,
} from '../../engine/ensemble/definition.ts';
import {
  PARAMETER_NAMES,
  type ParameterName,
  PARAMETERS,
} from '../../engine/ensemble/parameters.ts';
import { TARGETS } from '../../engine/ensemble/targets.ts';
import type { Study } from '../../engine/study/study.ts';
import type { UnitSystem } from '../../engine/study/units.ts';
import { roundIn } from '../forms/number-text.ts';
import { suggestedSettings } from '../rock/generator-settings.ts';

const NEUTRAL = { multiplier: 1, shift: 0, value: undefined };

/** The value that leaves the study as it is, if there is one for every study. */
export function neutralOf({ parameter }: Factor): number | undefined {
  return NEUTRAL[PARAMETERS[parameter].effect];
}

export function targetsOf({ parameter }: Factor, study: Study): string[] {
  return TARGETS[PARAMETERS[parameter].target].names(study);
}

/** Each parameter that the study has room for: on all of its targets, else on the first that is free. */
export function freeFactors(taken: readonly Factor[], study: Study): Factor[] {
  return PARAMETER_NAMES.flatMap((parameter) => {
    const targets = targetsOf({ parameter }, study);
    const used = taken.filter((other) => other.parameter === parameter).map(({ target }) => target);
    if (used.length === 0) return targets.length > 0 ? { parameter } : [];
    const target = targets.length > 1 ? targets.find((name) => !used.includes(name)) : undefined;
    return target === undefined ? [] : { parameter, target };
  });
}

type Bounds = readonly [low: number, high: number];

/** The bounds, by default the usual ones, and a likely value between them. */
function threeValues(parameter: ParameterName, units: UnitSystem, bounds?: Bounds): number[] {
  const { usual, quantity } = PARAMETERS[parameter];
  const round = (value: number): number => roundIn(value, quantity, units);
  const [low, high] = bounds ?? (quantity === 'dimensionless' ? usual : usual.map(round));
  const middle = (low + high) / 2;
  const likely = [neutralOf({ parameter }) ?? NaN, round(middle)];
  return [low, likely.find((value) => value > low && value < high) ?? middle, high];
}

export function suggestedSweep(factor: Factor, units: UnitSystem): Sweep {
  return { ...factor, values: threeValues(factor.parameter, units) };
}

/** Whether the parameter's values are above zero, as the logarithmic distributions need. */
export function isPositive({ parameter }: Factor): boolean {
  return PARAMETERS[parameter].usual[0] > 0;
}

/** Without a kind, what spans a factor of four or more is log-uniform. */
export function suggestedDistribution(
  { parameter, target }: Factor,
  units: UnitSystem,
  wanted?: Distribution['kind'],
  bounds?: Bounds,
): Distribution {
  const factor = target === undefined ? { parameter } : { parameter, target };
  const [min, middle, max] = threeValues(parameter, units, bounds);
  const kind = wanted ?? (min > 0 && max >= 4 * min ? 'log-uniform' : 'uniform');
  switch (kind) {
    case 'uniform':
    case 'log-uniform':
      return { ...factor, kind, min, max };
    case 'triangular':
      return { ...factor, kind, min, mode: middle, max };
    case 'normal': {
      const deviation = roundIn((max - min) / 4, PARAMETERS[parameter].quantity, units);
      return { ...factor, kind, mean: middle, deviation, min, max };
    }
    case 'log-normal': {
      const sigma = roundIn(Math.log(max / min) / 4, 'dimensionless', units);
      return { ...factor, kind, median: middle, sigma, min, max };
    }
    case 'discrete':
      return { ...factor, kind, values: [min, middle, max] };
  }
}

/** Another kind of distribution, within the same bounds where both have them. */
export function recast(
  old: Distribution,
  kind: Distribution['kind'],
  units: UnitSystem,
): Distribution {
  const { min = NaN, max = NaN } = old.kind === 'discrete' ? {} : old;
  const isKept = min < max && (min > 0 || !kind.startsWith('log'));
  return suggestedDistribution(old, units, kind, isKept ? [min, max] : undefined);
}

export function suggestedRealisations(
  kind: Realisations['kind'],
  study: Study,
  units: UnitSystem,
): Realisations {
  const settings = suggestedSettings(study, 'permeabilityX', units);
  const { median, sigma, lengthX, lengthY, lengthZ } = settings;
  const { inside, count, width, thickness, amplitude, wavelength } = settings;
  switch (kind) {
    case 'perturbed':
      return { kind, sigma: sigma / 2, lengthX, lengthY, lengthZ };
    case 'log-normal':
      return { kind, median, sigma, lengthX, lengthY, lengthZ };
    case 'channels':
      return { kind, inside, count, width, thickness, amplitude, wavelength };
  }
}
