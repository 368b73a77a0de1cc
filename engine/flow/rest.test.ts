import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BAR, GRAVITY } from '../study/units.ts';
import {
  box,
  fluids,
  largestDifference,
  producer,
  randomGrid,
  randomRock,
  range,
  run,
  study,
  well,
} from '../testing/studies.ts';

const equilibrium = (contactDepth, more = {}) => ({
  kind: 'equilibrium',
  regions: [{ datumDepth: 1990, datumPressure: 200 * BAR, contactDepth, ...more }],
});

test('incompressible fluids have the textbook gradients and transition zone', () => {
  const input = study({
    grid: box(1, 1, 20, { dz: 2 }),
    fluids: fluids({ pc: 0.4, perBar: 0, points: 400 }),
    initial: equilibrium(2030),
  });
  const { pressure, waterSaturation } = run(input).first;
  for (let k = 0; k < 20; k++) {
    const height = 2030 - (2001 + 2 * k);
    const oil = 200 * BAR + 850 * GRAVITY * (40 - height);
    const pc = (1020 - 850) * GRAVITY * height;
    const mobile = 1 - Math.sqrt(Math.min(1, Math.max(0, pc / (0.4 * BAR))));
    expect(Math.abs(pressure[k] - (height > 0 ? oil : oil - pc))).toBeLessThan(2);
    if (height > 0) expect(waterSaturation[k]).toBeCloseTo(0.2 + 0.6 * mobile, 3);
  }
});

test('a datum in the water gives the same state as its pressure carried up to the oil', () => {
  const parts = { grid: box(1, 1, 10), fluids: fluids({ pc: 0.4, perBar: 0 }) };
  const datumPressure = 200 * BAR + GRAVITY * (850 * 30 + 1020 * 80);
  const above = run(study({ ...parts, initial: equilibrium(2020) })).first;
  const below = run(
    study({ ...parts, initial: equilibrium(2020, { datumDepth: 2100, datumPressure }) }),
  ).first;
  expect(largestDifference(above.pressure, below.pressure)).toBeLessThan(3);
});

test('slices average a contact that cuts a cell', () => {
  const { waterSaturation } = run(
    study({ grid: box(1, 1, 1), initial: equilibrium(2003, { slices: 8 }) }),
  ).first;
  const wettest = fluids().saturation[0].rows.at(-1).sw;
  expect(waterSaturation[0]).toBeCloseTo(0.75 * 0.2 + 0.25 * wettest, 6);
});

// Reported pressures are single precision, whose spacing at 200 bar is 2 Pa.
test.each(['tpfa', 'ntpfa', 'dmp', 'lps'])(
  'with %s, any reservoir at rest stays within 4 Pa for 30 years',
  (flux) => {
    fc.assert(
      fc.property(
        fc.nat(),
        fc.constantFrom(0, 0.1),
        fc.integer({ min: 2002, max: 2030 }),
        (seed, pc, contact) => {
          const { first, last } = run(
            study({
              grid: randomGrid(seed, [4, 3, 5], 0.5),
              rock: randomRock(seed, 60),
              fluids: fluids({ pc }),
              initial: equilibrium(contact),
              days: [1, 10_000],
              numerics: { flux },
            }),
          );
          expect(largestDifference(first.pressure, last.pressure)).toBeLessThanOrEqual(4);
          expect(largestDifference(first.waterSaturation, last.waterSaturation)).toBeLessThan(1e-6);
        },
      ),
      { seed: 1, numRuns: 12 },
    );
  },
);

test('fluids out of balance segregate, heavy under light, and keep their mass', () => {
  const waterSaturation = Float64Array.from({ length: 10 }, (_, k) => (k < 5 ? 0.8 : 0.2));
  const initial = { kind: 'explicit', pressure: 200 * BAR, waterSaturation };
  const { last } = run(study({ grid: box(1, 1, 10, { dz: 1 }), initial, days: [1e6] }));
  expect(last.waterSaturation[0]).toBeCloseTo(0.2, 2);
  expect(last.waterSaturation[9]).toBeCloseTo(0.8, 2);
  expect(last.statistics.massBalanceError).toBeLessThan(1e-6);
});

test('a rigid reservoir whose last well has stalled keeps its pressure, and says that it is arbitrary', () => {
  const { reports, last, log } = run(
    study({
      grid: box(6, 6, 3),
      fluids: fluids({ perBar: 0 }),
      initial: equilibrium(3000),
      wells: [well('P', 5, 5, range(3), producer({ bhp: 180 * BAR }))],
      days: range(12, 1).map((n) => 100 * n),
    }),
  );
  expect(Math.abs(last.field.pressure - reports[1].field.pressure)).toBeLessThan(0.01 * BAR);
  expect(last.statistics.timeSteps).toBeLessThan(40);
  expect(last.statistics.massBalanceError).toBeLessThan(1e-6);
  expect(log.join()).toContain('its level is arbitrary');
});
