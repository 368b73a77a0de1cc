import type { Study } from '../study/study.ts';
import { type Definition, factorsOf } from './definition.ts';
import { designer, type MemberDesign } from './design.ts';
import { PARAMETER_NAMES, PARAMETERS } from './parameters.ts';
import { withRealisation } from './realisations.ts';

/** Parameters apply in the order of their catalogue, whatever that of the definition. */
export function withValues(
  study: Study,
  definition: Definition,
  values: MemberDesign['values'],
): Study {
  return factorsOf(definition)
    .map((factor, n) => ({ ...factor, value: values[n] }))
    .sort((a, b) => PARAMETER_NAMES.indexOf(a.parameter) - PARAMETER_NAMES.indexOf(b.parameter))
    .reduce(
      (changed, { parameter, target, value }) =>
        value === null ? changed : PARAMETERS[parameter].apply(changed, value, target),
      study,
    );
}

/** The realisation comes first, so a permeability multiplier scales it. */
export function memberStudy(study: Study, definition: Definition, member: number): Study {
  const { values, seed } = designer(definition)(member);
  const { realisations } = definition;
  const rock = realisations && seed !== null ? withRealisation(study, realisations, seed) : study;
  return withValues(rock, definition, values);
}
