import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BAR, DAY, MILLIDARCY } from '../study/units.ts';
import {
  box,
  fluids,
  injector,
  producer,
  randomGrid,
  randomRock,
  range,
  run,
  study,
  well,
} from '../testing/studies.ts';

const MIXING = { longitudinalDispersivity: 8, transverseDispersivity: 1, diffusivity: 1e-8 };
const everywhere = (concentration) => ({ kind: 'cells', concentration });

/** A slug, a salinity and a concentration that all water has, with or without mixing. */
function threeTracers(mixing = {}, injectors = ['I'], aquifers = []) {
  const all = (concentration) => ({
    injections: injectors.map((name) => ({ well: name, from: 0, concentration })),
    aquifers: aquifers.map((aquifer) => ({ aquifer, concentration })),
  });
  return [
    {
      name: 'slug',
      injections: [{ well: 'I', from: 20 * DAY, until: 67 * DAY, concentration: 1 }],
    },
    { name: 'salt', initial: everywhere(100), ...all(35) },
    { name: 'even', initial: everywhere(3), ...all(3) },
  ].map((tracer) => ({ ...tracer, ...mixing }));
}

function expectSound({ reports, log }) {
  expect(log.filter((line) => line.includes('tracer'))).toEqual([]);
  for (const { summary, tracers } of reports) {
    summary.tracers.forEach(({ field }, n) => {
      const start = reports[0].summary.tracers[n].field.inPlace;
      const net = field.injectionTotal + field.aquiferTotal - field.productionTotal;
      const error = Math.abs(field.inPlace - start - net);
      expect(error).toBeLessThanOrEqual(1e-11 * (start + field.injectionTotal));
    });
    const [slug, salt, even] = tracers.map((values) =>
      values.filter((value) => !Number.isNaN(value)),
    );
    expect(Math.min(...slug)).toBeGreaterThanOrEqual(0);
    expect(Math.max(...slug)).toBeLessThanOrEqual(1);
    expect(Math.min(...salt)).toBeGreaterThanOrEqual(35);
    expect(Math.max(...salt)).toBeLessThanOrEqual(100);
    expect([Math.min(...even), Math.max(...even)]).toEqual([3, 3]);
    // The tracers' water is the flow's.
    expect(summary.tracers[2].field.inPlace / 3 / summary.field.waterInPlace).toBeCloseTo(1, 3);
  }
}

function fiveSpot(n, numerics, tracers) {
  return study({
    grid: box(n, n, 1, { dx: 160 / n, dy: 160 / n }),
    wells: [
      well('I', 0, 0, [0], injector({ waterRate: 30 / DAY })),
      well('P', n - 1, n - 1, [0], producer({ bhp: 190 * BAR })),
    ],
    days: range(20, 1).map((report) => 30 * report),
    numerics,
    tracers,
  });
}

describe.each([
  ['ntpfa', {}],
  ['ntpfa', MIXING],
  ['dmp', {}],
  ['lps', {}],
])('on an adaptive five-spot with %s and %o', (flux, mixing) => {
  test('tracers keep their mass and their bounds through every change of grid', () => {
    const result = run(fiveSpot(8, { flux, refine: 2, coarsen: 1 }, threeTracers(mixing)));
    const counts = result.reports.map(({ octree }) => octree.levels.length);
    expect(counts.some((count, n) => count > counts[n - 1])).toBe(true);
    expect(counts.some((count, n) => count < counts[n - 1])).toBe(true);
    expectSound(result);
    const { productionTotal, injectionTotal } = result.last.summary.tracers[0].field;
    expect(productionTotal / injectionTotal).toBeGreaterThan(0.5);
  });
});

test('an adaptive run gives nearly the breakthrough curve of a uniformly fine one', () => {
  const [adaptive, fine] = [false, true].map((uniform) =>
    run(fiveSpot(8, { flux: 'ntpfa', refine: 2, uniform }, threeTracers())).reports.map(
      ({ summary }) => summary.tracers[0].field.productionTotal / (30 * 47),
    ),
  );
  adaptive.forEach((share, n) => expect(Math.abs(share - fine[n])).toBeLessThan(0.05));
});

test('tracers change nothing of the flow', () => {
  const [bare, traced] = [[], threeTracers(MIXING)].map(
    (tracers) => run(fiveSpot(6, { flux: 'ntpfa', refine: 1 }, tracers)).last,
  );
  expect(bare.summary.tracers).toBeUndefined();
  expect(traced.field).toEqual(bare.field);
  expect(traced.pressure).toEqual(bare.pressure);
});

test('on random grids and rock, with an aquifer, idle time and conversions, they stay sound', () => {
  const flux = fc.constantFrom('tpfa', 'ntpfa', 'dmp', 'lps');
  const scheme = fc.constantFrom('second-order', 'second-order', 'first-order');
  fc.assert(
    fc.property(
      fc.nat(1e6),
      flux,
      scheme,
      fc.boolean(),
      fc.nat(1),
      (seed, flux, tracerScheme, mixes, refine) => {
        const change = (day, name, parts) => ({ time: day * DAY, well: name, ...parts });
        const input = study({
          grid: randomGrid(seed, [5, 4, 3], 0.5),
          rock: randomRock(seed, 60, 30),
          fluids: fluids({ pc: 0.5 }),
          initial: {
            kind: 'equilibrium',
            regions: [{ datumDepth: 2000, datumPressure: 200 * BAR, contactDepth: 2010 }],
          },
          aquifers: [
            {
              ...{ kind: 'fetkovich', name: 'A', datumDepth: 2010, compressibility: 1e-4 / BAR },
              ...{ waterVolume: 1e6, productivityIndex: 2 / DAY / BAR },
              connections: [{ from: { i: 0, j: 0, k: 2 }, to: { i: 4, j: 3, k: 2 }, side: 'k+' }],
            },
          ],
          wells: [
            well('I', 0, 0, [0, 1, 2], injector({ waterRate: 40 / DAY, bhp: 260 * BAR })),
            well('P', 4, 3, [0, 1, 2], producer({ bhp: 185 * BAR })),
            well('Q', 2, 2, [0, 2], producer({ liquidRate: 1 / DAY, bhp: 150 * BAR })),
          ],
          changes: [
            change(0, 'I', { efficiency: 0.7 }),
            change(40, 'Q', { status: 'stopped' }),
            change(80, 'P', { control: injector({ bhp: 230 * BAR }), efficiency: 0.9 }),
            change(80, 'I', { control: producer({ liquidRate: 10 / DAY, bhp: 150 * BAR }) }),
          ],
          days: [30, 60, 90, 150],
          numerics: { flux, refine, refineAxes: 'xy', tracerScheme },
          tracers: threeTracers(mixes ? MIXING : {}, ['I', 'P'], ['A']),
        });
        expectSound(run(input));
      },
    ),
    { seed: 2, numRuns: 25 },
  );
});

test('water that crosses between sealed layers in a stopped well takes its tracer along', () => {
  const k = 100 * MILLIDARCY;
  const byLayer = (...values) =>
    Float64Array.from(range(27), (cell) => values[Math.floor(cell / 9)]);
  const { first, last } = run(
    study({
      grid: box(3, 3, 3),
      rock: { porosity: 0.2, permeability: { x: k, y: k, z: 0 } },
      initial: {
        kind: 'explicit',
        pressure: byLayer(260 * BAR, 260 * BAR, 140 * BAR),
        waterSaturation: 1,
      },
      wells: [well('X', 1, 1, [0, 1, 2], producer({ bhp: 100 * BAR }))],
      changes: [{ time: 0, well: 'X', status: 'stopped' }],
      numerics: { tolerance: 1e-8 },
      tracers: [
        { name: 'T', initial: everywhere(byLayer(8, 2, 0)), diffusivity: 1e-6 },
        { name: 'top', initial: everywhere(byLayer(1, 0, 0)) },
      ],
    }),
  );
  // Rock and water both swell by 5e-5 a bar, and the lowest layer gains a mix of about equal parts.
  const water = (cell, { pressure }) => 320 * Math.exp((1e-4 * (pressure[cell] - 200 * BAR)) / BAR);
  const sum = (of) => range(9, 18).reduce((total, cell) => total + of(cell), 0);
  const gained = sum((cell) => water(cell, last) - water(cell, first));
  expect(gained).toBeGreaterThan(20);
  expect(sum((cell) => water(cell, last) * last.tracers[0][cell]) / gained).toBeCloseTo(5, 1);
  expect([...last.tracers[1].subarray(0, 18)]).toEqual([...first.tracers[1].subarray(0, 18)]);
  expect(last.summary.tracers[0].field.productionTotal).toBe(0);
});

test("a well's rates are those while it flows, and totals allow for its idle time", () => {
  const input = fiveSpot(4, {}, threeTracers());
  input.schedule.wellChanges.push(
    { time: 0, well: 'I', efficiency: 0.5 },
    { time: 0, well: 'P', efficiency: 0.8 },
  );
  const { field, wells, summary } = run(input).last;
  const [slug, , even] = summary.tracers;
  expect(slug.field.injectionTotal).toBeCloseTo(0.5 * 30 * 47, 6);
  expect(even.wells[0].injectionRate * DAY).toBeCloseTo(3 * 30, 8);
  expect(even.field.injectionRate * DAY).toBeCloseTo(3 * 15, 8);
  expect(even.wells[1].productionRate / wells[1].waterRate).toBeCloseTo(3, 10);
  expect(even.field.productionRate / field.waterRate).toBeCloseTo(3, 10);
  expect(even.field.productionTotal / field.waterTotal).toBeCloseTo(3, 2);
});

test('a table of depth is linear between its rows and level beyond them, in dry cells too', () => {
  const rows = [
    { depth: 2004, concentration: 10 },
    { depth: 2012, concentration: 30 },
  ];
  const { first, last } = run(
    study({
      grid: box(1, 1, 4),
      initial: { kind: 'explicit', pressure: 200 * BAR, waterSaturation: 0 },
      tracers: [{ name: 'T', initial: { kind: 'depth', rows }, ...MIXING }],
    }),
  );
  expect([...first.tracers[0]]).toEqual([10, 15, 25, 30]);
  expect(last.tracers[0]).toEqual(first.tracers[0]);
});
