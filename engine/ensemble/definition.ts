/** What an ensemble varies. All values are SI. The schema checks shape alone: see `problems.ts`. */
import { z } from 'zod';
import { optionHelp } from '../study/numerics.ts';
import { PARAMETER_NAMES, PARAMETERS } from './parameters.ts';
import { targetNoun } from './targets.ts';

export const MOST_MEMBERS = 10_000;

const factor = {
  parameter: z.enum(PARAMETER_NAMES),
  /** The well, fault, aquifer, region or layers to which it applies. Left out, it applies to all. */
  target: z.string().optional(),
};

const sweepSchema = z.strictObject({ ...factor, values: z.array(z.number()) });

const range = { min: z.number(), max: z.number() };
/** A distribution is truncated at these, not clipped: no sample piles up on a bound. */
const truncation = { min: z.number().optional(), max: z.number().optional() };

const distributionSchema = z.discriminatedUnion('kind', [
  z.strictObject({ ...factor, kind: z.literal('uniform'), ...range }),
  z.strictObject({ ...factor, kind: z.literal('log-uniform'), ...range }),
  z.strictObject({ ...factor, kind: z.literal('triangular'), ...range, mode: z.number() }),
  z.strictObject({
    ...factor,
    kind: z.literal('normal'),
    mean: z.number(),
    deviation: z.number(),
    ...truncation,
  }),
  z.strictObject({
    ...factor,
    kind: z.literal('log-normal'),
    median: z.number(),
    /** The standard deviation of the natural logarithm. */
    sigma: z.number(),
    ...truncation,
  }),
  z.strictObject({
    ...factor,
    kind: z.literal('discrete'),
    values: z.array(z.number()),
    /** In any scale. Left out, the values are equally likely. */
    weights: z.array(z.number()).optional(),
  }),
]);

/** A Gaussian field of ln k. Values h apart along an axis correlate as exp(-(h / length)²). */
const correlated = {
  sigma: z.number(),
  lengthX: z.number(),
  lengthY: z.number(),
  lengthZ: z.number(),
};

/** Each keeps the ratios between a cell's permeabilities, and leaves a tight cell tight. */
const realisationsSchema = z.discriminatedUnion('kind', [
  /** Multiplies the study's own field. */
  z.strictObject({ kind: z.literal('perturbed'), ...correlated }),
  z.strictObject({ kind: z.literal('log-normal'), median: z.number(), ...correlated }),
  z.strictObject({
    kind: z.literal('channels'),
    inside: z.number(),
    /** Left out, the rock between the channels stays as it is. */
    outside: z.number().optional(),
    count: z.int(),
    width: z.number(),
    thickness: z.number(),
    amplitude: z.number(),
    wavelength: z.number(),
  }),
]);

/** There is a member for each sample at each point of the sweep, and all points share their samples. */
export const definitionSchema = z.strictObject({
  sweeps: z.array(sweepSchema).default([]),
  sweepDesign: z
    .enum(['grid', 'one-at-a-time'])
    .default('grid')
    .register(optionHelp, {
      label: 'Sweep design',
      help:
        'grid runs every combination of the values. ' +
        'one-at-a-time runs the study as it is, and then each value alone.',
    }),
  distributions: z.array(distributionSchema).default([]),
  realisations: realisationsSchema.optional(),
  samples: z.int().min(1).max(MOST_MEMBERS).default(20).register(optionHelp, {
    label: 'Samples',
    help: 'How many are drawn. Each has a Latin hypercube point of the distributions, and a realisation, of its own.',
  }),
  seed: z.int().min(0).max(2_147_483_647).default(1).register(optionHelp, {
    label: 'Seed',
    help: 'The same seed gives the same members.',
  }),
});

export type Definition = z.infer<typeof definitionSchema>;
export type Sweep = z.infer<typeof sweepSchema>;
export type Distribution = z.infer<typeof distributionSchema>;
export type Realisations = z.infer<typeof realisationsSchema>;
/** One thing that is varied. */
export type Factor = Pick<Sweep, 'parameter' | 'target'>;

export const DISTRIBUTION_KINDS = distributionSchema.options.map(({ shape }) => shape.kind.value);

/** The swept and then the sampled: the order of a member's values. */
export function factorsOf({ sweeps, distributions }: Definition): Factor[] {
  return [...sweeps, ...distributions];
}

/** Where a definition holds the factor at this place among `factorsOf`. */
export function factorPath({ sweeps }: Definition, place: number): [string, number] {
  return place < sweeps.length ? ['sweeps', place] : ['distributions', place - sweeps.length];
}

/** A factor as a file names it, such as "skinShift:P1". */
export function factorKey({ parameter, target }: Factor): string {
  return target === undefined ? parameter : `${parameter}:${target}`;
}

/** Such as "Skin shift, well P1". */
export function factorLabel({ parameter, target }: Factor): string {
  const { label, target: kind } = PARAMETERS[parameter];
  return target === undefined ? label : `${label}, ${targetNoun(kind)} ${target}`;
}

/** 1 if nothing is random. */
export function sampleCount({ distributions, realisations, samples }: Definition): number {
  return distributions.length > 0 || realisations ? samples : 1;
}

export function pointCount({ sweeps, sweepDesign }: Definition): number {
  return sweepDesign === 'grid'
    ? sweeps.reduce((count, { values }) => count * values.length, 1)
    : sweeps.reduce((count, { values }) => count + values.length, 1);
}

export function memberCount(definition: Definition): number {
  return pointCount(definition) * sampleCount(definition);
}
