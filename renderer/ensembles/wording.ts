import {
  type Definition,
  memberCount,
  pointCount,
  type Realisations,
  sampleCount,
} from '../../engine/ensemble/definition.ts';
import { formatCount } from '../../projects/display/format.ts';

export const REALISATION_KINDS: Record<Realisations['kind'], { label: string; help: string }> = {
  perturbed: {
    label: 'Perturbed field',
    help: "Multiplies the case's permeability by a correlated log-normal field.",
  },
  'log-normal': {
    label: 'Log-normal field',
    help: "Takes the place of the case's permeability, and keeps its anisotropy.",
  },
  channels: { label: 'Channels', help: 'Lays winding channels along x, anew in each sample.' },
};

/** Such as "60 members: 3 points × 20 samples". */
export function describeSize(definition: Definition): string {
  const [points, samples] = [pointCount(definition), sampleCount(definition)];
  const members = formatCount(memberCount(definition), 'member');
  if (points === 1 || samples === 1) return members;
  return `${members}: ${formatCount(points, 'point')} × ${formatCount(samples, 'sample')}`;
}

/** Such as "Latin hypercube and realisations, seed 1". */
export function describeDesign({ sweeps, distributions, realisations, seed }: Definition): string {
  const random = [
    ...(distributions.length > 0 ? ['Latin hypercube'] : []),
    ...(realisations ? ['realisations'] : []),
  ];
  const kinds = new Intl.ListFormat('en-GB').format([
    ...(sweeps.length > 0 ? ['sweep'] : []),
    ...random,
  ]);
  return random.length > 0 ? `${kinds}, seed ${seed}` : kinds;
}

export function checkName(name: string): string | undefined {
  if (name === '') return 'Enter a name.';
  return name.length > 200 ? 'A name can have 200 characters.' : undefined;
}

/** Each says which way it is meant, so that it still does in a picture or a table that is passed on. */
export const PERCENTILES = {
  p90: 'P90 (low)',
  p50: 'P50',
  p10: 'P10 (high)',
  mean: 'Mean',
  min: 'Least',
  max: 'Greatest',
};
