import { expect, test } from 'vitest';
import { StudyError } from '../../study/problem.ts';
import { BAR, CENTIPOISE, DAY, MILLIDARCY } from '../../study/units.ts';
import { lastFlow } from '../../testing/flows.ts';
import { randomFlood } from '../../testing/random-floods.ts';
import {
  box,
  fluids,
  injector,
  producer,
  randomRock,
  range,
  study,
  well,
} from '../../testing/studies.ts';
import { onStudyCells } from './held-state.ts';
import { PressurePreview, reservoirOf } from './pressure-preview.ts';

const preview = (input, time = 0, state = undefined) =>
  new PressurePreview(input).flow(input, time, state);
const sizeOf = (values) => values.reduce((sum, value) => sum + Math.abs(value), 0);

function flood({ at = 9, ...parts } = {}) {
  return study({
    grid: box(10, 10, 2),
    rock: randomRock(1, 200),
    wells: [
      well('I', 0, 0, [0, 1], injector({ waterRate: 40 / DAY, bhp: 400 * BAR })),
      well('A', at, 9, [0, 1], producer({ bhp: 180 * BAR })),
      well('B', 9, 0, [0, 1], producer({ bhp: 185 * BAR })),
    ],
    days: [300, 600],
    ...parts,
  });
}

test("between two wells at fixed pressures, a row flows as Darcy's law has it", () => {
  const factor = 1e-12;
  const wells = [
    well('I', 0, 0, [0], injector({ bhp: 210 * BAR })),
    well('P', 9, 0, [0], producer({ bhp: 190 * BAR })),
  ];
  for (const { completions } of wells) completions[0].connectionFactor = factor;
  const field = preview(study({ grid: box(10, 1, 1), fluids: fluids({ perBar: 1e-9 }), wells }));
  const resistance = 2 / factor + 180 / (100 * MILLIDARCY * 20 * 4);
  // The saturation is held, so only oil is mobile.
  const rate = (20 * BAR) / (5 * CENTIPOISE * resistance);
  expect(field.wells[0].waterRate / rate).toBeCloseTo(1, 2);
  expect(field.wells[1].oilRate / rate).toBeCloseTo(1, 2);
});

test.each(['tpfa', 'ntpfa', 'dmp', 'lps'])(
  "with a run's saturations, %s gives that run's fluxes",
  (flux) => {
    const input = flood({ fluids: fluids({ perBar: 1e-7 }), numerics: { flux } });
    const { flow: field, state } = lastFlow(input);
    const previewed = preview(input, 600 * DAY, {
      ...state,
      pressure: state.pressure.fill(200 * BAR),
    });
    const miss = sizeOf(previewed.flux.map((value, link) => value - field.flux[link]));
    expect(miss / sizeOf(field.flux)).toBeLessThan(0.01);
    expect(previewed.waterSaturation).toEqual(field.waterSaturation);
  },
);

test("an octree's saturations give nearly that run's rates on the study's cells", () => {
  const input = flood({ numerics: { flux: 'ntpfa', refine: 1, coarsen: 1 }, days: [300] });
  const { flow: field, state } = lastFlow(input);
  const previewed = preview(input, 300 * DAY, state);
  for (const n of range(3))
    expect(Math.abs(previewed.wells[n].rate - field.wells[n].rate)).toBeLessThan(4 / DAY);
});

test('fine boxes are averaged over their cell, and a merged one covers all of its cells', () => {
  const boxes = Int32Array.of(0, 0, 0, 1, 1, 1, 1, 0, 0, 1, 1, 1, 2, 0, 0, 4, 1, 1);
  const values = Float32Array.of(1, 2, 7);
  const state = { pressure: values, waterSaturation: values, octree: { split: [2, 1, 1], boxes } };
  expect([...onStudyCells(state, { nx: 4, ny: 1, nz: 1 }).pressure]).toEqual([1.5, 7, 7, NaN]);
});

test('one preview serves any wells, and keeps nothing of the last', () => {
  const [first, moved] = [flood(), flood({ at: 3 })];
  expect(reservoirOf(moved)).toEqual(reservoirOf(first));
  const solver = new PressurePreview(first);
  const before = solver.flow(first, 0);
  const after = solver.flow(moved, 0);
  expect(after.wells[1].rate).not.toBeCloseTo(before.wells[1].rate, 6);
  expect(after).toEqual(preview(moved));
});

test('the wells are those of the schedule at the time, with their limits', () => {
  const changes = [
    { time: 100 * DAY, well: 'B', status: 'shut' },
    { time: 200 * DAY, well: 'I', control: injector({ waterRate: 1e4 / DAY, bhp: 250 * BAR }) },
  ];
  const input = flood({ changes });
  const [early, later, last] = [0, 100, 200].map((day) => preview(input, day * DAY).wells);
  expect(early.map(({ role }) => role)).toEqual(['injector', 'producer', 'producer']);
  expect(later[2].role).toBe('idle');
  expect(later[0].waterRate * DAY).toBeCloseTo(40, 6);
  expect(last[0].waterRate * DAY).toBeLessThan(200);
  expect(last[1].rate / last[0].rate).toBeCloseTo(1, 1);
});

test('a study that cannot run is refused with its problems', () => {
  const solver = new PressurePreview(flood());
  expect(() => solver.flow(flood({ at: 10 }), 0)).toThrow(StudyError);
});

// The wells of the last three are so far out of balance that the step must be cut.
test.each([...range(40, 1), 186, 213, 239])(
  'in random flood %i, the wells and the expansion of the rock balance',
  (seed) => {
    const input = randomFlood(seed);
    const { wells, expansion, poreVolume } = preview(input);
    const rates = wells.flatMap(({ connections }) => connections.map(({ rate }) => rate));
    const net =
      rates.reduce((sum, rate) => sum + rate, 0) - expansion.reduce((sum, rate) => sum + rate, 0);
    // Volumes swell on their way to a lower pressure, and the wells' limits are 350 bar apart at most.
    const swelling = 350 * BAR * input.fluids.pvt[0].oil.compressibility;
    expect(Math.abs(net)).toBeLessThan(
      (0.005 + swelling) * sizeOf(rates) + (1e-6 * sizeOf(poreVolume)) / (30 * DAY),
    );
  },
);
