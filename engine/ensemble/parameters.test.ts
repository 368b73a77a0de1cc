import { expect, test } from 'vitest';
import { smallStudy } from '../../projects/testing/small-study.ts';
import { coreyTable } from '../properties/generators/corey.ts';
import { studySchema } from '../study/study.ts';
import { BAR, DAY, MILLIDARCY } from '../study/units.ts';
import { definitionSchema } from './definition.ts';
import { ensembleProblems } from './member-problems.ts';
import { memberStudy } from './member-study.ts';
import { PARAMETER_NAMES, PARAMETERS } from './parameters.ts';
import { simulateMember } from './simulate-member.ts';
import { mean } from './statistics.ts';

const COREY = {
  connateWater: 0.2,
  residualOil: 0.2,
  waterEndPoint: 0.6,
  oilEndPoint: 0.9,
  waterExponent: 2,
  oilExponent: 3,
};
const corner = (i, j, k) => ({ i, j, k });

/** Three layers, in which every parameter has something to act on. */
function fullStudy() {
  const study = smallStudy();
  const connections = [{ from: corner(0, 0, 2), to: corner(5, 5, 2), side: 'k+' }];
  const aquifer = { datumDepth: 2030, compressibility: 1e-4 / BAR, connections };
  study.fluids.pvt[0].rock.compressibility = 5e-5 / BAR;
  study.schedule.wellChanges[1].control.liquidRate = 40 / DAY;
  return studySchema.parse({
    ...study,
    grid: { ...study.grid, nz: 3 },
    rock: {
      porosity: 0.25,
      permeability: { x: 100 * MILLIDARCY, y: 50 * MILLIDARCY, z: 10 * MILLIDARCY },
    },
    connections: {
      faults: [
        { name: 'F', segments: [{ from: corner(2, 0, 0), to: corner(2, 5, 2), side: 'x' }] },
      ],
    },
    initial: {
      kind: 'equilibrium',
      regions: [{ datumDepth: 2000, datumPressure: 200 * BAR, contactDepth: 2021, slices: 20 }],
    },
    aquifers: [
      {
        ...aquifer,
        kind: 'fetkovich',
        name: 'Pot',
        waterVolume: 1e6,
        productivityIndex: 1 / DAY / BAR,
      },
      {
        ...aquifer,
        kind: 'carter-tracy',
        name: 'Ring',
        permeability: 5 * MILLIDARCY,
        porosity: 0.2,
        innerRadius: 50,
        thickness: 5,
      },
    ],
  });
}

const changed = (study, name, value, target) => PARAMETERS[name].apply(study, value, target);

function atEnd(study) {
  const run = simulateMember(study);
  let next = run.next();
  while (!next.done) next = run.next();
  const { field, wells } = next.value;
  const last = Object.entries(field).map(([name, curve]) => [name, curve.at(-1)]);
  return { ...Object.fromEntries(last), initialOil: field.oilInPlace[0], bhp: wells[0].bhp.at(-1) };
}

function expectAlike(a, b) {
  const [first, second] = [atEnd(a), atEnd(b)];
  for (const name of ['oilTotal', 'pressure', 'bhp'])
    expect(first[name] / second[name]).toBeCloseTo(1, 4);
}

test.each(PARAMETER_NAMES)(
  '%s is accepted, changes the flood, and leaves the base as it was',
  (parameter) => {
    const study = fullStudy();
    if (parameter === 'injectorPressureShift')
      study.schedule.wellChanges[0].control.bhp = 200 * BAR;
    if (parameter === 'productionRateMultiplier')
      study.schedule.wellChanges[1].control.liquidRate = 10 / DAY;
    const before = structuredClone(study);
    const definition = definitionSchema.parse({
      sweeps: [{ parameter, values: PARAMETERS[parameter].usual }],
    });
    expect(ensembleProblems(definition, study)).toEqual([]);
    const [low, high] = [1, 2].map((member) => atEnd(memberStudy(study, definition, member)));
    expect(Math.abs(low.oilTotal / high.oilTotal - 1)).toBeGreaterThan(1e-4);
    expect(study).toEqual(before);
  },
);

test("by Darcy's law, twice the permeability is half of both viscosities", () => {
  const thinned = changed(
    changed(smallStudy(), 'oilViscosityMultiplier', 0.5),
    'waterViscosityMultiplier',
    0.5,
  );
  expectAlike(changed(smallStudy(), 'permeabilityMultiplier', 2), thinned);
});

test('a skin is a smaller radius, in completions that the schedule brings too', () => {
  const [study, narrow] = [smallStudy(), smallStudy()];
  study.schedule.wellChanges[0].completions = study.wells[0].completions;
  narrow.wells[0].completions[0].radius *= Math.exp(-3);
  expectAlike(changed(study, 'skinShift', 3, 'INJ'), narrow);
});

test('an aquifer multiplier of 2 is each aquifer twice', () => {
  const study = fullStudy();
  const twins = study.aquifers.map((aquifer) => ({ ...aquifer, name: `${aquifer.name} 2` }));
  expectAlike(changed(study, 'aquiferMultiplier', 2), {
    ...study,
    aquifers: [...study.aquifers, ...twins],
  });
});

test('volumes follow the porosity of the layers named, the contact and the rates', () => {
  const study = fullStudy();
  const ratio = (outcome, ...change) =>
    atEnd(changed(study, ...change))[outcome] / atEnd(study)[outcome];
  expect(ratio('initialOil', 'porosityMultiplier', 0.5, '2-3')).toBeCloseTo(15.5 / 21, 3);
  expect(ratio('initialOil', 'contactShift', 4)).toBeCloseTo(25 / 21, 3);
  expect(ratio('injectionTotal', 'injectionRateMultiplier', 1.5, 'INJ')).toBeCloseTo(1.5, 8);
});

test("groups' rates are scaled unless a well is named, and a guide rate is not", () => {
  const study = smallStudy();
  const injection = { waterRate: 3, guideRate: { phase: 'water', value: 5 } };
  study.schedule.groupChanges = [{ time: 0, group: 'FIELD', injection }];
  const group = (target) =>
    changed(study, 'injectionRateMultiplier', 2, target).schedule.groupChanges[0].injection;
  expect([group(), group('INJ')]).toEqual([{ ...injection, waterRate: 6 }, injection]);
});

test.each([
  ['residualOil', 0.35, { residualOil: 0.35 }],
  ['waterEndPoint', 0.3, { waterEndPoint: 0.3 }],
  ['waterExponentMultiplier', 1.5, { waterExponent: 3 }],
  ['oilExponentMultiplier', 0.5, { oilExponent: 1.5 }],
])("%s turns one of Corey's tables into another", (name, value, curves) => {
  const study = smallStudy();
  study.fluids.saturation = [coreyTable(COREY)];
  const close = (row) =>
    Object.fromEntries(Object.entries(row).map(([key, cell]) => [key, expect.closeTo(cell, 12)]));
  expect(changed(study, name, value).fluids.saturation[0].rows).toEqual(
    coreyTable({ ...COREY, ...curves }).rows.map(close),
  );
});

test('realisations have the spread asked for, keep the anisotropy, and are scaled by a multiplier', () => {
  const study = { ...fullStudy(), grid: { ...fullStudy().grid, nx: 60, ny: 60 } };
  const realisations = {
    kind: 'log-normal',
    median: 300 * MILLIDARCY,
    sigma: 0.8,
    lengthX: 15,
    lengthY: 15,
    lengthZ: 0,
  };
  const sweeps = [{ parameter: 'permeabilityMultiplier', values: [2] }];
  const field = (member) =>
    memberStudy(study, definitionSchema.parse({ realisations, sweeps }), member).rock.permeability;
  const { x, y } = field(1);
  const logs = x.map((k) => Math.log(k / (600 * MILLIDARCY)));
  expect(mean(logs)).toBeCloseTo(0, 1);
  expect(Math.sqrt(mean(logs.map((value) => value ** 2)))).toBeCloseTo(0.8, 1);
  expect(y.every((k, cell) => Math.abs(k / x[cell] - 0.5) < 1e-12)).toBe(true);
  expect(field(1).x).toEqual(x);
  expect(field(2).x[0]).not.toBe(x[0]);
});

const sampled = (parameter, kind, numbers) => ({
  distributions: [{ parameter, kind, ...numbers }],
});
const swept = (parameter, values, target) => ({ sweeps: [{ parameter, values, target }] });
const K = 'permeabilityMultiplier';
const field = { kind: 'perturbed', sigma: 1, lengthX: 10, lengthY: 10, lengthZ: 1 };

test.each([
  [{}, '', 'Nothing is varied'],
  [sampled(K, 'uniform', { min: 2, max: 1 }), 'distributions.0.max', 'must be above the least, 2'],
  [sampled(K, 'uniform', { min: -1, max: 1 }), 'distributions.0.min', 'is -1; it must be above 0'],
  [sampled('skinShift', 'log-uniform', { min: 0, max: 1 }), 'distributions.0.min', 'log scale'],
  [
    sampled(K, 'triangular', { min: 1, mode: 3, max: 2 }),
    'distributions.0.mode',
    'between 1 and 2',
  ],
  [sampled(K, 'normal', { mean: 1, deviation: 0 }), 'distributions.0.deviation', 'above 0'],
  [
    sampled(K, 'normal', { mean: 1, deviation: 0.5 }),
    'distributions.0.min',
    'give the least value',
  ],
  [
    sampled(K, 'normal', { mean: 1, deviation: 0.1, min: 5 }),
    'distributions.0',
    'cut off nearly all',
  ],
  [
    sampled(K, 'discrete', { values: [1, 2], weights: [1] }),
    'distributions.0.weights',
    'one weight for each',
  ],
  [
    sampled(K, 'discrete', { values: [1, 2], weights: [0, 0] }),
    'distributions.0.weights',
    'sum of the weights',
  ],
  [swept(K, []), 'sweeps.0.values', 'no value'],
  [swept(K, [1, 2, 1]), 'sweeps.0.values.2', 'repeats'],
  [swept(K, [2], '2-3'), 'sweeps.0.target', 'no layer "2-3"'],
  [swept('injectionRateMultiplier', [2], 'PROD'), 'sweeps.0.target', 'Choose: INJ'],
  [swept('faultTransmissibility', [0]), 'sweeps.0.parameter', 'needs a study with faults'],
  [swept('productionRateMultiplier', [2]), 'sweeps.0', 'changes nothing'],
  [swept('porosityMultiplier', [1, 5]), 'sweeps.0', 'cannot be 5. The porosity is 1.25'],
  [swept('residualOil', [0.85]), 'sweeps.0', 'cannot be 0.85'],
  [swept('skinShift', [-6]), 'sweeps.0', 'too wide'],
  [
    { ...swept(K, [2]), ...sampled(K, 'uniform', { min: 1, max: 2 }) },
    'distributions.0.parameter',
    'twice',
  ],
  [
    {
      ...swept('porosityMultiplier', [1, 3], '1'),
      ...sampled('porosityMultiplier', 'uniform', { min: 2, max: 3 }),
    },
    '',
    'Member 21 cannot run',
  ],
  [{ ...swept(K, [1, 2]), realisations: field, samples: 6000 }, '', '12,000 members'],
  [{ realisations: { ...field, sigma: -1 } }, 'realisations.sigma', 'above 0'],
  [{ realisations: { ...field, lengthX: 1e6 } }, 'realisations', 'too many cells'],
])('%j is refused at "%s"', (parts, path, message) => {
  const problems = ensembleProblems(definitionSchema.parse(parts), smallStudy());
  expect(problems.map((one) => [one.severity, one.path.join('.'), one.message])).toEqual([
    ['error', path, expect.stringContaining(message)],
  ]);
});

test('what a study gives outright, and so does not follow a parameter, is pointed out', () => {
  const study = smallStudy();
  study.wells[0].completions[0].connectionFactor = 1e-12;
  study.endPoints = { threePoint: false, criticalOil: 0.25 };
  const severities = (parts) =>
    ensembleProblems(definitionSchema.parse(parts), study).map((one) => one.severity);
  expect(severities(swept(K, [2]))).toEqual(['warning']);
  expect(severities(swept('skinShift', [2], 'INJ'))).toEqual(['warning', 'error']);
  expect(severities(swept('residualOil', [0.1]))).toEqual(['error']);
});
