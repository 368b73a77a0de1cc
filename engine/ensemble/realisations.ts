import { beltSand, correlatedNoise } from '../properties/generators/study-fields.ts';
import type { Study } from '../study/study.ts';
import { NOT_NEGATIVE, POSITIVE, type Rule } from '../study/validation/findings.ts';
import { valueAt } from '../study/values.ts';
import { withScaledTensors } from './changes/rock.ts';
import type { Realisations } from './definition.ts';

type Keys<Union> = Union extends unknown ? keyof Union : never;
export type RealisationField = Exclude<Keys<Realisations>, 'kind'>;

/** The label, range and quantity of each number that a kind of realisation may have. */
export const REALISATION_FIELDS: Record<RealisationField, Rule> = {
  median: ['The median permeability', POSITIVE, 'permeability'],
  sigma: ['The deviation of ln k', { ...POSITIVE, max: 5, wording: 'above 0 and at most 5' }],
  lengthX: ['The correlation length along x', NOT_NEGATIVE, 'length'],
  lengthY: ['The correlation length along y', NOT_NEGATIVE, 'length'],
  lengthZ: ['The correlation length along z', NOT_NEGATIVE, 'length'],
  inside: ['The permeability inside', POSITIVE, 'permeability'],
  outside: ['The permeability outside', NOT_NEGATIVE, 'permeability'],
  count: ['The number of channels', { min: 1, max: 1000, wording: 'from 1 to 1000' }],
  width: ['The width', POSITIVE, 'length'],
  thickness: ['The thickness', POSITIVE, 'length'],
  amplitude: ['The amplitude', NOT_NEGATIVE, 'length'],
  wavelength: ['The wavelength', POSITIVE, 'length'],
};

/** What each cell's tensor is multiplied by. */
function factorsFor(study: Study, field: Realisations, seed: number): Float64Array {
  const toReach = (wanted: number | undefined, cell: number): number => {
    const old = valueAt(study.rock.permeability.x, cell);
    return wanted !== undefined && old > 0 ? wanted / old : 1;
  };
  if (field.kind === 'channels') {
    const sand = beltSand(study, field, seed);
    return sand.map((depth, cell) => toReach(depth > 0 ? field.inside : field.outside, cell));
  }
  const factors = correlatedNoise(study, field, seed).map((noise) => Math.exp(field.sigma * noise));
  if (field.kind === 'perturbed') return factors;
  return factors.map((factor, cell) => toReach(field.median * factor, cell));
}

export function withRealisation(study: Study, field: Realisations, seed: number): Study {
  return withScaledTensors(study, factorsFor(study, field, seed));
}
