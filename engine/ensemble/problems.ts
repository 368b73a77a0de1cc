/** The checks of a definition that are quick enough to follow typing. `member-problems.ts` has the rest. */
import { lengthsInCells, TOO_LONG } from '../properties/generators/study-fields.ts';
import type { Problem } from '../study/problem.ts';
import type { Study } from '../study/study.ts';
import { describeCount } from '../study/units.ts';
import { Findings, type Path } from '../study/validation/findings.ts';
import {
  type Definition,
  type Factor,
  factorLabel,
  factorPath,
  factorsOf,
  memberCount,
  MOST_MEMBERS,
  type Realisations,
} from './definition.ts';
import { checkDistribution, checkValues } from './distribution-problems.ts';
import { obstaclesTo, permeabilityObstacles } from './obstacles.ts';
import { PARAMETERS } from './parameters.ts';
import { REALISATION_FIELDS } from './realisations.ts';
import { hasTarget, targetNoun, TARGETS } from './targets.ts';

const MOST_LISTED = 12;

function checkTarget(path: Path, factor: Factor, study: Study, findings: Findings): void {
  const { target: kind } = PARAMETERS[factor.parameter];
  const [names, noun] = [TARGETS[kind].names(study), targetNoun(kind)];
  if (names.length === 0) {
    findings.error([...path, 'parameter'], `"${factorLabel(factor)}" needs a study with ${noun}s.`);
  } else if (factor.target !== undefined && !hasTarget(study, kind, factor.target)) {
    const listed =
      names.slice(0, MOST_LISTED).join(', ') + (names.length > MOST_LISTED ? ', …' : '');
    const choice =
      kind === 'layers' ? `one from 1 to ${names.length}, or a range such as 1-2` : listed;
    findings.error(
      [...path, 'target'],
      `There is no ${noun} "${factor.target}". Choose: ${choice}.`,
    );
  } else {
    for (const obstacle of obstaclesTo(factor.parameter, study, factor.target))
      findings.problems.push({ ...obstacle, path });
  }
}

/** Multipliers and shifts add up, but of two values for one thing the first would be lost. */
function clash(a: Factor, b: Factor): boolean {
  const overlap = a.target === undefined || b.target === undefined;
  const replaces = PARAMETERS[a.parameter].effect === 'value';
  return a.parameter === b.parameter && (a.target === b.target || (replaces && overlap));
}

function checkRealisations(field: Realisations, study: Study, findings: Findings): void {
  const path = ['realisations'];
  const before = findings.problems.length;
  findings.fields(path, field, REALISATION_FIELDS, '');
  if (findings.problems.length > before) return;
  if (field.kind !== 'channels' && !lengthsInCells(study, field)) findings.error(path, TOO_LONG);
  for (const obstacle of permeabilityObstacles(study))
    findings.problems.push({ ...obstacle, path });
}

/** Paths lead from the definition, such as ['distributions', 0, 'min']. */
export function definitionProblems(definition: Definition, study: Study): Problem[] {
  const findings = new Findings(study);
  const { sweeps, distributions, realisations } = definition;
  const factors = factorsOf(definition);
  factors.forEach((factor, n) => {
    const path = factorPath(definition, n);
    checkTarget(path, factor, study, findings);
    if (factors.slice(0, n).some((earlier) => clash(earlier, factor)))
      findings.error([...path, 'parameter'], `"${factorLabel(factor)}" is varied twice.`);
    if (n < sweeps.length) checkValues(path, sweeps[n], findings);
    else checkDistribution(path, distributions[n - sweeps.length], findings);
  });
  if (realisations) checkRealisations(realisations, study, findings);
  else if (factors.length === 0)
    findings.error([], 'Nothing is varied. Add a sweep, a distribution or realisations.');
  const members = memberCount(definition);
  if (members > MOST_MEMBERS) {
    const [asked, most] = [members, MOST_MEMBERS].map(describeCount);
    findings.error([], `This makes ${asked} members, and an ensemble can have ${most}.`);
  }
  return findings.problems;
}
