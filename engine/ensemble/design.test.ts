import fc from 'fast-check';
import { expect, test } from 'vitest';
import { definitionSchema } from './definition.ts';
import { designOf } from './design.ts';
import { quantileOf } from './distributions.ts';
import { fullCurve } from './results.ts';
import { bandsOf, mean, spreadOf } from './statistics.ts';
import { tornadoOf } from './tornado.ts';

const defined = (parts) => definitionSchema.parse(parts);
const uniform = (parameter, min = 0, max = 1) => ({ parameter, kind: 'uniform', min, max });
const [A, B, C] = ['porosityMultiplier', 'skinShift', 'permeabilityMultiplier'];
const sweeps = [
  { parameter: A, values: [1, 2] },
  { parameter: B, values: [10, 30, 20] },
];

test('a grid has every combination, and one at a time starts with the study as it is', () => {
  const values = (sweepDesign) =>
    designOf(defined({ sweeps, sweepDesign })).map((one) => one.values.join());
  expect(values('grid')).toEqual(['1,10', '1,30', '1,20', '2,10', '2,30', '2,20']);
  expect(values('one-at-a-time')).toEqual([',', '1,', '2,', ',10', ',30', ',20']);
});

test('a Latin hypercube has one sample in each stratum of each parameter', () => {
  const counts = fc.integer({ min: 1, max: 200 });
  fc.assert(
    fc.property(counts, fc.nat(2 ** 31 - 1), (samples, seed) => {
      const design = designOf(defined({ distributions: [uniform(A), uniform(B)], samples, seed }));
      for (const n of [0, 1]) {
        const strata = design.map(({ values }) => Math.floor(samples * values[n]));
        expect(strata.sort((a, b) => a - b)).toEqual([...Array(samples).keys()]);
      }
    }),
    { seed: 8, numRuns: 40 },
  );
});

test('parameters are uncorrelated, even those whose targets differ by a letter', () => {
  const distributions = ['P1', 'P2', 'P3'].map((target) => ({ ...uniform(B, -1, 1), target }));
  const design = designOf(defined({ distributions, samples: 4000 }));
  for (const [a, b] of [
    [0, 1],
    [0, 2],
    [1, 2],
  ])
    expect(Math.abs(3 * mean(design.map(({ values }) => values[a] * values[b])))).toBeLessThan(
      0.05,
    );
});

test('samples change with the seed, and not with other parameters or the point of a sweep', () => {
  const last = (parts) =>
    designOf(defined({ samples: 5, ...parts })).map(({ values }) => values.at(-1));
  const alone = last({ distributions: [uniform(C)] });
  expect(last({ distributions: [uniform(B), uniform(C)] })).toEqual(alone);
  expect(last({ distributions: [uniform(C)], sweeps: [sweeps[0]] })).toEqual([...alone, ...alone]);
  expect(last({ distributions: [uniform(C)], seed: 2 })).not.toEqual(alone);
});

test('a stored definition keeps its members in every later version', () => {
  const realisations = { kind: 'perturbed', sigma: 1, lengthX: 1, lengthY: 1, lengthZ: 1 };
  const design = designOf(defined({ distributions: [uniform(C)], realisations, samples: 3 }));
  expect(design.map(({ values, seed }) => [values[0], seed]).join(' ')).toMatchInlineSnapshot(
    `"0.9566434478232017,1346335642 0.2326672988322874,2132254498 0.6225163345225155,1184386611"`,
  );
});

test.each([
  [{ kind: 'uniform', min: 2, max: 6 }, 0.25, 3],
  [{ kind: 'log-uniform', min: 0.01, max: 100 }, 0.75, 10],
  [{ kind: 'triangular', min: 0, mode: 1, max: 4 }, 0.0625, 0.5],
  [{ kind: 'triangular', min: 0, mode: 1, max: 4 }, 11 / 12, 3],
  [{ kind: 'triangular', min: 0, mode: 0, max: 1 }, 0.75, 0.5],
  [{ kind: 'normal', mean: 10, deviation: 2 }, 0.9, 10 + 2 * 1.2815515655],
  [{ kind: 'normal', mean: 0, deviation: 1 }, 0.001, -3.0902323062],
  [{ kind: 'normal', mean: 0, deviation: 1, min: 0 }, 0.5, 0.6744897502],
  [{ kind: 'log-normal', median: 3, sigma: 0.5 }, 0.975, 3 * Math.exp(0.5 * 1.9599639845)],
  [{ kind: 'log-normal', median: 1, sigma: 1, min: 0, max: 1 }, 0.5, Math.exp(-0.6744897502)],
  [{ kind: 'discrete', values: [5, 1, 3], weights: [1, 3, 0] }, 0.74, 1],
  [{ kind: 'discrete', values: [5, 1, 3], weights: [1, 3, 0] }, 0.76, 5],
])('%o has at %f the value that the tables give', (distribution, share, value) => {
  expect(quantileOf(distribution, share)).toBeCloseTo(value, 8);
});

test("P90 is low, percentiles are Excel's, and members without a value are counted out", () => {
  expect(spreadOf([50, null, 10, 40, NaN, 20, 30])).toEqual({
    count: 5,
    p90: 14,
    p50: 30,
    p10: 46,
    mean: 30,
    min: 10,
    max: 50,
  });
  expect(spreadOf([])).toMatchObject({ count: 0, p50: NaN });
});

test('a member that ended early stays in the bands, with no flow and its last totals', () => {
  const early = { oilRate: [0, 4], waterRate: [0, 1], oilTotal: [0, 8] };
  const curve = (name) => [...fullCurve(early, name, 3)];
  expect(['oilRate', 'oilTotal', 'waterCut'].map(curve)).toEqual([
    [0, 4, 0],
    [0, 8, 8],
    [NaN, 0.2, NaN],
  ]);
  const bands = bandsOf([fullCurve(early, 'oilTotal', 3), Float64Array.of(0, 8, 16)], 3);
  expect(bands[2]).toMatchObject({ count: 2, p50: 12 });
});

function tornado(parts, model, failed = []) {
  const definition = defined(parts);
  const members = designOf(definition).map((design) => ({
    ...design,
    outcomes: failed.includes(design.member) ? null : { oilTotal: model(...design.values) },
  }));
  const found = tornadoOf(definition, members, 'oilTotal');
  const swings = found.bars.map(({ factor, low, high }) => [
    factor.parameter,
    expect.closeTo(high.outcome - low.outcome, 8),
  ]);
  return { ...found, swings };
}

test('swept bars are simulated outcomes, widest first, and a failure does not bias them', () => {
  const model = (a, b) => 100 * (a ?? 1.2) - (b ?? 15);
  const single = tornado({ sweeps, sweepDesign: 'one-at-a-time' }, model);
  expect(single.centre).toBe(105);
  expect(single.bars.map(({ low, high }) => [low.outcome, high.outcome])).toEqual([
    [85, 185],
    [110, 90],
  ]);
  expect([
    [A, 100],
    [B, -20],
  ]).toEqual(tornado({ sweeps }, model, [2]).swings);
  const lacking = tornado({ sweeps, sweepDesign: 'one-at-a-time' }, model, [3]);
  expect(lacking.missing.map(({ parameter }) => parameter)).toEqual([A]);
});

test('fitted bars recover a plane between P90 and P10, and say how much they explain', () => {
  const distributions = [uniform(A), { parameter: C, kind: 'log-uniform', min: 1, max: 1e5 }];
  const plane = tornado({ distributions }, (a, c) => 2 * a - Math.log10(c), [4]);
  expect([
    [C, -4],
    [A, 1.6],
  ]).toEqual(plane.swings);
  expect([plane.explained, plane.bars[0].members]).toEqual([expect.closeTo(1, 10), 19]);
  expect(tornado({ distributions, samples: 200 }, (a) => (a - 0.5) ** 2).explained).toBeLessThan(
    0.05,
  );
  expect(tornado({ distributions, samples: 3 }, (a) => a)).toMatchObject({
    bars: [],
    missing: distributions,
  });
});
