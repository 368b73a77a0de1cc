/** Tries a definition's values on its study, so that a bad range is refused before any member runs. */
import { isDeepStrictEqual } from 'node:util';
import { inspectStudy } from '../flow/inspect.ts';
import { cellCount } from '../study/grid.ts';
import type { Problem } from '../study/problem.ts';
import type { Study } from '../study/study.ts';
import { describeValue } from '../study/units.ts';
import { studyProblems } from '../study/validate.ts';
import { type Definition, type Factor, factorLabel, factorPath, factorsOf } from './definition.ts';
import { designOf, type MemberDesign } from './design.ts';
import { withValues } from './member-study.ts';
import { PARAMETERS } from './parameters.ts';
import { definitionProblems } from './problems.ts';

/** Members are checked whole until they add up to this many cells, which takes a second or two. */
const CHECKED_CELLS = 2e7;
/** What checking a study costs besides its cells, in cells. */
const OVERHEAD = 10_000;

const isError = ({ severity }: Problem): boolean => severity === 'error';

function firstFault(study: Study, buildGrid: boolean): Problem | undefined {
  const fault = studyProblems(study).find(isError);
  return fault ?? (buildGrid ? inspectStudy(study).problems.find(isError) : undefined);
}

/** What is wrong with one factor alone, at the least and the greatest value that it takes. */
function faultAtEnds(factor: Factor, values: number[], study: Study): string | undefined {
  const { apply, quantity, range, usual } = PARAMETERS[factor.parameter];
  const at = (value: number): Study => apply(study, value, factor.target);
  const name = `"${factorLabel(factor)}"`;
  if (isDeepStrictEqual(at(usual[0]), at(usual[1])))
    return `${name} changes nothing in this study, which has no such setting.`;
  for (const value of new Set([Math.min(...values), Math.max(...values)])) {
    // Only the built grid tells whether a negative skin outgrows its cell.
    const fault =
      value >= range.min && value <= range.max
        ? firstFault(at(value), factor.parameter === 'skinShift' && value < 0)?.message
        : `It must be ${range.wording}.`;
    if (fault) return `${name} cannot be ${describeValue(value, quantity, study.units)}. ${fault}`;
  }
  return undefined;
}

function combinedFault(definition: Definition, design: MemberDesign[], study: Study): Problem[] {
  const affordable = CHECKED_CELLS / (cellCount(study.grid) + OVERHEAD);
  for (const { member, values } of design.slice(0, affordable)) {
    const fault = firstFault(withValues(study, definition, values), false);
    if (fault)
      return [{ ...fault, path: [], message: `Member ${member} cannot run. ${fault.message}` }];
  }
  return [];
}

/** `definitionProblems`, and if none is an error, what shows in the study and in the members'. */
export function ensembleProblems(definition: Definition, study: Study): Problem[] {
  const own = firstFault(study, true);
  if (own) return [{ ...own, path: [], message: `The study cannot run. ${own.message}` }];
  const problems = definitionProblems(definition, study);
  if (problems.some(isError)) return problems;
  const design = designOf(definition);
  const faults = factorsOf(definition).flatMap((factor, n): Problem[] => {
    const taken = design.flatMap(({ values }) => values[n] ?? []);
    const message = faultAtEnds(factor, taken, study);
    return message ? [{ severity: 'error', path: factorPath(definition, n), message }] : [];
  });
  return [...problems, ...(faults.length > 0 ? faults : combinedFault(definition, design, study))];
}
