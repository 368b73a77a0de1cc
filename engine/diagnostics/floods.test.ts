/** Simulated floods, against what is known of them. */
import { expect, test } from 'vitest';
import { BAR, DAY, MILLIDARCY } from '../study/units.ts';
import { scissorGrid } from '../testing/faulted-grids.ts';
import { flowsOf, lastFlow } from '../testing/flows.ts';
import { randomFlood } from '../testing/random-floods.ts';
import { box, fluids, injector, producer, range, run, study, well } from '../testing/studies.ts';
import { cellField } from './cell-fields.ts';
import { diagnose } from './diagnose.ts';
import { reportedValues } from './flow-field.ts';
import { oilMap } from './oil-map.ts';
import { sumOf } from './partition.ts';

const RATE = 10 / DAY;
const inject = (waterRate = RATE) => injector({ waterRate });
const produce = producer({ bhp: 190 * BAR });

/** Incompressible water alone, which flows steadily from the first step. */
const STEADY = {
  fluids: fluids({ perBar: 0 }),
  initial: { kind: 'explicit', pressure: 200 * BAR, waterSaturation: 1 },
  days: [1],
};

function diagnosed({ numerics, ...parts }) {
  const { flow, summary } = lastFlow(
    study({ ...parts, numerics: { tolerance: 1e-6, ...numerics } }),
  );
  const { tables, cells } = diagnose(flow);
  const values = (name) => reportedValues(flow.grid, cellField(cells, name)).values;
  return { ...tables, cells, values, summary };
}

test('in one dimension the time of flight is the pore volume passed over the rate', () => {
  const porosity = Float64Array.from(range(20), (i) => 0.1 + 0.01 * i);
  const k = 100 * MILLIDARCY;
  const { values, field, pairs } = diagnosed({
    ...STEADY,
    grid: box(20, 1, 1),
    rock: { porosity, permeability: { x: k, y: k, z: k } },
    wells: [well('I', 0, 0, [0], inject()), well('P', 19, 0, [0], produce)],
  });
  const timeTo = (x) => (1600 * (0.095 * x + 0.005 * x * x)) / RATE;
  const [forward, backward] = [values('forwardTime'), values('backwardTime')];
  for (const i of range(20)) {
    const middle = (timeTo(i) + timeTo(i + 1)) / 2;
    expect(forward[i] / middle).toBeCloseTo(1, 5);
    expect(backward[i] / (timeTo(20) - middle)).toBeCloseTo(1, 5);
  }
  expect(pairs[0].travelTime / timeTo(20)).toBeCloseTo(1, 5);
  expect(field.capacity.lorenz).toBeCloseTo(0, 5);
  expect(field.capacity.sweepEfficiency).toBeCloseTo(1, 5);
});

test('on a quarter five-spot the fastest path converges to the analytic breakthrough', () => {
  // In pore volumes it is (π / 2K)² = 0.7178, with K the complete elliptic integral at m = 1/2.
  const breakthrough = (Math.PI / (2 * 1.8540747)) ** 2;
  const errors = [9, 27, 81].map((n) => {
    const { values, field } = diagnosed({
      ...STEADY,
      grid: box(n, n, 1, { dx: 200 / n, dy: 200 / n }),
      wells: [well('I', 0, 0, [0], inject()), well('P', n - 1, n - 1, [0], produce)],
    });
    const time = values('travelTime')[(n * n - 1) / 2];
    return Math.abs((time * RATE) / field.poreVolume / breakthrough - 1);
  });
  expect(errors[1]).toBeLessThan(errors[0] / 2);
  expect(errors[2]).toBeLessThan(errors[1] / 2);
  expect(errors[2]).toBeLessThan(0.02);
});

test.each(['tpfa', 'ntpfa', 'dmp', 'lps'])(
  'with %s, a symmetric five-spot gives each producer a quarter',
  (flux) => {
    const corners = [
      [0, 0],
      [8, 0],
      [0, 8],
      [8, 8],
    ];
    const { pairs, wells, field, summary } = diagnosed({
      grid: box(9, 9, 1),
      wells: [
        well('I', 4, 4, [0], inject(4 * RATE)),
        ...corners.map(([i, j]) => well(`P${i}${j}`, i, j, [0], produce)),
      ],
      days: [400],
      numerics: { flux, tolerance: 1e-3 },
    });
    expect(pairs).toHaveLength(4);
    for (const { fraction, producer: n } of pairs) {
      expect(fraction).toBeCloseTo(0.25, 2);
      expect(wells[n].poreVolume / field.poreVolume).toBeCloseTo(0.25, 2);
    }
    expect(wells[0].efficiency).toBeCloseTo(summary.field.oilRate / summary.field.injectionRate, 1);
    const residual = 0.2 * field.poreVolume;
    expect((field.mobileOil + residual) / summary.field.oilInPlace).toBeCloseTo(1, 2);
  },
);

test('sealed layers have the rates, Lorenz coefficient and sweep of their permeabilities', () => {
  const x = Float64Array.from(range(20), (cell) => (cell < 10 ? 900 : 100) * MILLIDARCY);
  const { field, wells } = diagnosed({
    ...STEADY,
    grid: box(10, 1, 2),
    rock: { porosity: 0.2, permeability: { x, y: x, z: 0 } },
    wells: [well('I', 0, 0, [0, 1], inject()), well('P', 9, 0, [0, 1], produce)],
  });
  for (const { layers, capacity } of wells) {
    expect(layers.map(({ waterRate }) => waterRate / RATE)).toEqual([
      expect.closeTo(0.9, 3),
      expect.closeTo(0.1, 3),
    ]);
    expect(capacity.lorenz).toBeCloseTo(0.4, 3);
  }
  const { lorenz, sweepEfficiency, storage, flow, injected, swept } = field.capacity;
  expect([lorenz, sweepEfficiency]).toEqual([expect.closeTo(0.4, 3), expect.closeTo(0.6, 3)]);
  storage.forEach((share, n) => {
    expect(flow[n]).toBeCloseTo(Math.min(1.8 * share, 0.8 + 0.2 * share), 3);
    expect(swept[n]).toBeCloseTo(
      Math.min(0.5, 0.9 * injected[n]) + Math.min(0.5, 0.1 * injected[n]),
      3,
    );
  });
});

test('the oil of a tight layer is bypassed, and that of a flooded one is not', () => {
  const x = Float64Array.from(range(20), (cell) => (cell < 10 ? 500 : 5) * MILLIDARCY);
  const { values, field } = diagnosed({
    grid: box(10, 1, 2),
    rock: { porosity: 0.2, permeability: { x, y: x, z: 0 } },
    wells: [well('I', 0, 0, [0, 1], inject()), well('P', 9, 0, [0, 1], produce)],
    days: [100],
  });
  const [mobile, bypassed] = [values('mobileOil'), values('bypassedOil')];
  expect([...bypassed]).toEqual([...mobile].fill(0, 0, 10));
  expect(mobile[19]).toBeCloseTo(0.6, 2);
  expect(field.bypassedOil).toBeGreaterThan(field.mobileOil / 2);
});

test.each([
  { flux: 'tpfa' },
  { flux: 'ntpfa' },
  { flux: 'dmp' },
  { flux: 'lps', refine: 1, uniform: true },
  { flux: 'ntpfa', refine: 1, coarsen: 1 },
])("across faults, the allocation is a tracer's steady state, with %o", (numerics) => {
  const layers = [0, 1, 2];
  const { pairs, summary } = diagnosed({
    ...STEADY,
    grid: scissorGrid(3, [6, 6, 3]),
    wells: [
      well('A', 0, 0, layers, inject()),
      well('B', 5, 1, layers, inject(2 * RATE)),
      well('P', 1, 5, layers, produce),
      well('Q', 4, 4, layers, produce),
    ],
    tracers: [{ name: 'T', injections: [{ well: 'A', from: 0, concentration: 1 }] }],
    days: [1e6],
    numerics: { ...numerics, tracerScheme: 'first-order', maxStep: 1e5 * DAY },
  });
  expect(pairs.length).toBeGreaterThan(2);
  for (const { producer: n, fraction, producerFraction } of pairs.slice(0, 2)) {
    const { productionRate, productionConcentration } = summary.tracers[0].wells[n];
    expect(fraction).toBeCloseTo(productionRate / RATE, 3);
    expect(producerFraction).toBeCloseTo(productionConcentration, 3);
  }
});

test('while the pressure rises, what is not produced reaches no producer', () => {
  const { pairs, wells } = diagnosed({
    grid: box(8, 8, 1),
    wells: [
      well('I', 0, 0, [0], inject()),
      well('P', 7, 7, [0], producer({ bhp: 100 * BAR, liquidRate: 0.3 * RATE })),
      well('S', 3, 3, [0], produce),
    ],
    changes: [
      { time: 0, well: 'S', status: 'shut' },
      { time: 0, well: 'I', efficiency: 0.5 },
    ],
    days: [20],
  });
  expect(pairs.map(({ fraction }) => fraction)).toEqual([expect.closeTo(0.6, 2)]);
  expect(wells[0].waterRate / RATE).toBeCloseTo(0.5, 9);
  expect(wells[2]).toMatchObject({ role: 'idle', rate: 0, layers: [] });
});

test('a producer is fed by an aquifer as far as the aquifer gives', () => {
  const edge = { from: { i: 0, j: 0, k: 0 }, to: { i: 0, j: 4, k: 0 }, side: 'i-' };
  const tank = { waterVolume: 1e5, compressibility: 1e-4 / BAR, productivityIndex: 2 / DAY / BAR };
  const { aquifers, summary } = diagnosed({
    wells: [well('P', 4, 4, [0], producer({ bhp: 50 * BAR, liquidRate: RATE }))],
    aquifers: [{ kind: 'fetkovich', name: 'A', datumDepth: 2002, connections: [edge], ...tank }],
  });
  const given = summary.field.aquiferRate / RATE;
  expect(given).toBeLessThan(0.95);
  expect(aquifers[0].passages).toMatchObject([
    { fraction: expect.closeTo(1, 6), producerFraction: expect.closeTo(given, 2) },
  ]);
});

test('the map of oil has every column once, whether its cells are split or merged', () => {
  const { cells, field } = diagnosed({
    grid: box(24, 24, 1),
    wells: [well('I', 0, 0, [0], inject()), well('P', 5, 5, [0], produce)],
    numerics: { flux: 'ntpfa', refine: 1, coarsen: 2, tolerance: 1e-2 },
  });
  expect(new Set(cells.field.grid.octree.levels)).toEqual(new Set([-2, -1, 0, 1]));
  const columns = oilMap(cells);
  expect(columns.map(({ i, j }) => i + 24 * j)).toEqual(range(24 * 24));
  for (const { mobile } of columns.slice(48)) expect(mobile / (0.6 * 320)).toBeCloseTo(1, 1);
  expect(sumOf(columns, ({ bypassed }) => bypassed) / field.bypassedOil).toBeCloseTo(1, 6);
});

test('asking for the flow changes nothing of a run', () => {
  const wells = [well('I', 0, 0, [0], inject()), well('P', 4, 4, [0], produce)];
  const flood = study({ wells, days: [30, 300], numerics: { flux: 'ntpfa', refine: 1 } });
  expect(lastFlow(flood).summary).toEqual(run(flood, { threads: 1 }).last.summary);
});

test.each(range(25))('the tables of random flood %i are finite, and add up', (seed) => {
  for (const { flow } of flowsOf(randomFlood(seed))) {
    const { tables } = diagnose(flow);
    const { wells, pairs, field } = tables;
    JSON.stringify(tables, (key, value) => {
      if (typeof value === 'number' && !Number.isFinite(value)) expect.fail(`${key} is ${value}`);
      return value;
    });
    wells.forEach(({ role, unallocated, oilRate, waterRate }, n) => {
      if (role === 'idle') return;
      const own = pairs.filter((pair) => pair[role] === n);
      const share = role === 'injector' ? 'fraction' : 'producerFraction';
      expect(unallocated).toBeGreaterThanOrEqual(0);
      expect(unallocated + sumOf(own, (pair) => pair[share])).toBeCloseTo(1, 9);
      if (role === 'injector') return;
      expect(sumOf(own, (pair) => pair.oilRate)).toBeLessThanOrEqual(1.000001 * oilRate);
      expect(sumOf(own, (pair) => pair.waterRate)).toBeLessThanOrEqual(1.000001 * waterRate);
    });
    expect(field.floodedVolume).toBeLessThanOrEqual(
      1.000001 * Math.min(field.sweptVolume, field.drainedVolume),
    );
    expect(Math.max(field.sweptVolume, field.drainedVolume)).toBeLessThanOrEqual(
      1.000001 * field.poreVolume,
    );
  }
});
