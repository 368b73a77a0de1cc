import {
  type Belt,
  beltSand,
  correlatedNoise,
  type Lengths,
} from '../../engine/properties/generators/study-fields.ts';
import type { Study } from '../../engine/study/study.ts';
import { valueAt } from '../../engine/study/values.ts';
import { activeCells } from '../study/active-cells.ts';
import { PROPERTIES, type PropertyName, withProperty } from './properties.ts';

/** A correlated log-normal field. */
export interface RandomField extends Lengths {
  readonly median: number;
  /** The standard deviation of the natural logarithm. */
  readonly sigma: number;
  readonly seed: number;
}

export interface ChannelBelt extends Belt {
  readonly inside: number;
  /** Left out, the rock between the channels stays as it is. */
  readonly outside?: number;
  readonly seed: number;
}

/** Inactive cells stay so, and a fraction is cut off at 1. */
function fill(
  study: Study,
  name: PropertyName,
  field: Float64Array,
  value: (sample: number) => number | undefined,
): Study {
  const [active, old] = [activeCells(study), PROPERTIES[name].read(study.rock)];
  const { max } = PROPERTIES[name].range;
  return withProperty(
    study,
    name,
    field.map((sample, cell) => {
      const made = active[cell] ? value(sample) : undefined;
      return made === undefined ? valueAt(old, cell) : Math.min(max, made);
    }),
  );
}

export function withRandomField(study: Study, name: PropertyName, field: RandomField): Study {
  const noise = correlatedNoise(study, field, field.seed);
  return fill(study, name, noise, (sample) => field.median * Math.exp(field.sigma * sample));
}

export function withChannels(study: Study, name: PropertyName, belt: ChannelBelt): Study {
  const sand = beltSand(study, belt, belt.seed);
  return fill(study, name, sand, (sample) => (sample > 0 ? belt.inside : belt.outside));
}
