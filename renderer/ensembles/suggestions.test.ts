import { expect, test } from 'vitest';
import {
  definitionSchema,
  DISTRIBUTION_KINDS,
  type Factor,
} from '../../engine/ensemble/definition.ts';
import { designOf } from '../../engine/ensemble/design.ts';
import { definitionProblems } from '../../engine/ensemble/problems.ts';
import { UNIT_SYSTEMS } from '../../engine/study/units.ts';
import { smallStudy } from '../../projects/testing/small-study.ts';
import { keysOf } from '../forms/choices.ts';
import {
  freeFactors,
  isPositive,
  recast,
  suggestedDistribution,
  suggestedRealisations,
  suggestedSweep,
} from './suggestions.ts';
import { valueSketch } from './value-sketch.ts';
import { REALISATION_KINDS } from './wording.ts';

const study = smallStudy();
const errorsOf = (definition: object) =>
  definitionProblems(definitionSchema.parse(definition), study).filter(
    ({ severity }) => severity === 'error',
  );

test.each(UNIT_SYSTEMS)('whatever is added in %s units has no error, and a sketch', (units) => {
  for (const factor of freeFactors([], study)) {
    expect(errorsOf({ sweeps: [suggestedSweep(factor, units)] })).toEqual([]);
    for (const kind of DISTRIBUTION_KINDS.filter(
      (each) => isPositive(factor) || !each.startsWith('log'),
    )) {
      const distributions = [recast(suggestedDistribution(factor, units), kind, units)];
      expect(errorsOf({ distributions })).toEqual([]);
      const taken = designOf(definitionSchema.parse({ distributions })).map(
        ({ values }) => values[0] ?? NaN,
      );
      const { marks, outline } = valueSketch(distributions[0], taken);
      expect([...marks, ...outline.flat()].filter((place) => !(place >= 0 && place <= 1))).toEqual(
        [],
      );
    }
  }
  for (const kind of keysOf(REALISATION_KINDS))
    expect(errorsOf({ realisations: suggestedRealisations(kind, study, units) })).toEqual([]);
});

test('what is offered is never varied twice', () => {
  const taken: Factor[] = [];
  for (let free; (free = freeFactors(taken, study).at(0));) taken.push(free);
  expect(
    errorsOf({ distributions: taken.map((factor) => suggestedDistribution(factor, 'metric')) }),
  ).toEqual([]);
});

test('another kind of distribution keeps the bounds, and its middle lies between them', () => {
  const old = { parameter: 'skinShift', target: 'P1', kind: 'uniform', min: 2, max: 8 } as const;
  expect(recast(old, 'triangular', 'metric')).toEqual({ ...old, kind: 'triangular', mode: 5 });
});

test('the sketch of a triangular distribution is a triangle', () => {
  const { outline } = valueSketch(
    { parameter: 'skinShift', kind: 'triangular', min: 0, mode: 1, max: 4 },
    [],
  );
  expect(outline.length).toBeGreaterThan(20);
  for (const [x, height] of outline)
    expect(height).toBeCloseTo(Math.min(4 * x, (4 * (1 - x)) / 3), 1);
});
