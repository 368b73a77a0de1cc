/** Which values each member has. That follows from the definition alone, and is never stored. */
import { seededRandom } from '../grid/random.ts';
import { type Definition, factorKey, memberCount, sampleCount } from './definition.ts';
import { quantileOf } from './distributions.ts';

export interface MemberDesign {
  /** From 1. */
  readonly member: number;
  /** From 1. Members with the same sample differ in their swept values alone. */
  readonly sample: number;
  /** In the order of `factorsOf`. Null leaves the study as it is, in a sweep of one at a time. */
  readonly values: readonly (number | null)[];
  /** Of its permeability field, if the ensemble has realisations. */
  readonly seed: number | null;
}

/** Each use has a stream of its own, so adding a parameter leaves the others' samples as they were. */
function stream(seed: number, use: string): () => number {
  let state = seed;
  for (let n = 0; n < use.length; n++)
    state = Math.floor(2 ** 32 * seededRandom(state ^ use.charCodeAt(n))());
  return seededRandom(state);
}

/** One random share in each of `count` equal strata, in random order: McKay and others (1979). */
function strata(count: number, random: () => number): number[] {
  const shares = Array.from({ length: count }, (_, n) => (n + (random() || 0.5)) / count);
  for (let n = count - 1; n > 0; n--) {
    const other = Math.floor(random() * (n + 1));
    [shares[n], shares[other]] = [shares[other], shares[n]];
  }
  return shares;
}

/** On a grid the last sweep changes fastest. */
function sweptValues({ sweeps, sweepDesign }: Definition, point: number): (number | null)[] {
  let rest = sweepDesign === 'grid' ? point : point - 1;
  if (sweepDesign === 'one-at-a-time') {
    return sweeps.map(({ values }) => {
      const place = rest;
      rest -= values.length;
      return place >= 0 && rest < 0 ? values[place] : null;
    });
  }
  const backwards = sweeps.toReversed().map(({ values }) => {
    const place = rest % values.length;
    rest = (rest - place) / values.length;
    return values[place];
  });
  return backwards.reverse();
}

/** Draws the samples once, and gives the design of any member. */
export function designer(definition: Definition): (member: number) => MemberDesign {
  const { distributions, realisations, seed } = definition;
  const samples = sampleCount(definition);
  const shares = distributions.map((factor) => strata(samples, stream(seed, factorKey(factor))));
  const random = stream(seed, 'realisations');
  const seeds = Array.from({ length: samples }, () => Math.floor(2 ** 31 * random()));
  return (member) => {
    const [point, sample] = [Math.floor((member - 1) / samples), (member - 1) % samples];
    const drawn = distributions.map((factor, n) => quantileOf(factor, shares[n][sample]));
    return {
      member,
      sample: sample + 1,
      values: [...sweptValues(definition, point), ...drawn],
      seed: realisations ? seeds[sample] : null,
    };
  };
}

/** Of a definition that has no errors. */
export function designOf(definition: Definition): MemberDesign[] {
  const design = designer(definition);
  return Array.from({ length: memberCount(definition) }, (_, n) => design(n + 1));
}
