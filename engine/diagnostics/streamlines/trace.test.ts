import { describe, expect, test } from 'vitest';
import { gridShape } from '../../grid/shape.ts';
import { BAR, DAY, MILLIDARCY } from '../../study/units.ts';
import { pillarGrid, scissorGrid } from '../../testing/faulted-grids.ts';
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
import { NO_WELL } from '../results.ts';
import { countedShare, lineEnds, traceStreamlines } from './trace.ts';

const RATE = 50 / DAY;
const CELL_PORES = 20 * 20 * 4 * 0.2;
const inject = (name, i, j, layers = [0], rate = RATE) =>
  well(name, i, j, layers, injector({ waterRate: rate }));
const produce = (name, i, j, layers = [0], control = { bhp: 190 * BAR }) =>
  well(name, i, j, layers, producer(control));

/** Water pushes water, and nothing is compressible, so the flow is steady. */
function steady(parts) {
  const input = study({
    fluids: fluids({ perBar: 1e-9 }),
    initial: { kind: 'explicit', pressure: 200 * BAR, waterSaturation: 1 },
    ...parts,
    numerics: { tolerance: 1e-5, ...parts.numerics },
  });
  return { input, field: lastFlow(input).flow };
}

const trace = ({ input, field }, count) => traceStreamlines(field, gridShape(input), count);
const sum = (values) => values.reduce((total, value) => total + value, 0);

function pointsOf({ origin, start, points, times }, line) {
  return range(start[line + 1] - start[line], start[line]).map((n) => ({
    x: origin[0] + points[3 * n],
    y: origin[1] + points[3 * n + 1],
    depth: origin[2] + points[3 * n + 2],
    time: times[n],
  }));
}

describe('against analytic solutions', () => {
  test('along a row, the time of flight is the pore volume passed over the rate', () => {
    const lines = trace(
      steady({ grid: box(10, 1, 1), wells: [inject('I', 0, 0), produce('P', 9, 0)] }),
      20,
    );
    expect([...lines.producer]).toEqual(range(20).map(() => 1));
    for (const line of range(20)) {
      expect((lines.travelTime[line] * RATE) / CELL_PORES).toBeCloseTo(10, 3);
      const inner = pointsOf(lines, line).slice(1, -1);
      expect(inner).toHaveLength(9);
      for (const { x, time } of inner) expect((time * RATE) / CELL_PORES).toBeCloseTo(x / 20, 3);
    }
  });

  // Morel-Seytoux (1965), for a mobility ratio of one.
  test('a five-spot breaks through at 0.7178 pore volumes, ever more nearly on finer grids', () => {
    const misses = [20, 40, 80].map((n) => {
      const wells = [inject('I', 0, 0), produce('P', n - 1, n - 1)];
      const { travelTime } = lineEnds(steady({ grid: box(n, n, 1), wells }).field, 400);
      return Math.abs((Math.min(...travelTime) * RATE) / (n * n * CELL_PORES) - 0.7178);
    });
    expect(misses[1]).toBeLessThan(misses[0] / 2);
    expect(misses[2]).toBeLessThan(misses[1] / 2);
    expect(misses[2]).toBeLessThan(0.001);
  });

  test('a symmetric five-spot sends a quarter of its lines to each producer', () => {
    const corners = [0, 10].flatMap((i) => [0, 10].map((j) => produce(`P${i}${j}`, i, j)));
    const ends = lineEnds(
      steady({ grid: box(11, 11, 1), wells: [inject('I', 5, 5), ...corners] }).field,
      2000,
    );
    for (const n of range(4, 1))
      expect(Math.abs(countedShare(ends, 0, n) - 0.25)).toBeLessThan(0.01);
  });

  test('layers that do not communicate get lines, and speeds, by their permeability', () => {
    const x = Float64Array.from(range(16), (cell) => (cell < 8 ? 300 : 100) * MILLIDARCY);
    const lines = trace(
      steady({
        grid: box(8, 1, 2),
        rock: { porosity: 0.2, permeability: { x, y: x, z: 0 } },
        wells: [inject('I', 0, 0, [0, 1]), produce('P', 7, 0, [0, 1])],
      }),
      400,
    );
    const upper = range(400).filter((line) => pointsOf(lines, line)[3].depth < 2004);
    expect(Math.abs(upper.length - 300)).toBeLessThan(4);
    expect((lines.travelTime[upper[0]] * 0.75 * RATE) / CELL_PORES).toBeCloseTo(8, 1);
  });

  test('at a fault, lines cross only where the two sides adjoin', () => {
    const grid = pillarGrid(
      [8, 1, 4],
      (cell, _i, _j, surface) => 2000 + 4 * surface + (cell.i < 4 ? 0 : 10),
    );
    const wells = [inject('I', 0, 0, range(4)), produce('P', 7, 0, range(4))];
    const lines = trace(steady({ grid, wells }), 200);
    for (const line of range(200)) {
      expect(lines.producer[line]).toBe(1);
      const depths = pointsOf(lines, line)
        .filter(({ x }) => Math.abs(x - 80) < 1e-3)
        .map(({ depth }) => depth);
      // The window is from 2010 to 2016 m, and a line meets it anywhere in a cell that touches it.
      expect(depths.length).toBeGreaterThan(0);
      expect(Math.min(...depths)).toBeGreaterThan(2007.99);
      expect(Math.max(...depths)).toBeLessThan(2018.01);
    }
  });
});

describe.each([
  ['a box', {}],
  [
    'a distorted box with ntpfa',
    { grid: box(8, 8, 3, { distortion: { amount: 0.5, seed: 3 } }), numerics: { flux: 'ntpfa' } },
  ],
  ['scissor faults', { grid: scissorGrid(4, [8, 8, 3]) }],
  ['an octree', { numerics: { flux: 'ntpfa', refine: 2 } }],
  [
    'a faulted octree',
    { grid: scissorGrid(5, [8, 8, 3]), numerics: { flux: 'ntpfa', refine: 1, coarsen: 1 } },
  ],
])('on %s', (_, parts) => {
  let lines, flood;
  const traced = () => {
    flood ??= steady({
      grid: box(8, 8, 3),
      rock: randomRock(2, 192, 4),
      wells: [
        inject('I', 0, 0, range(3)),
        produce('A', 7, 7, range(3), { bhp: 50 * BAR, liquidRate: 0.7 * RATE }),
        produce('B', 7, 0, range(3)),
      ],
      ...parts,
    });
    return (lines ??= trace(flood, 4000));
  };

  test('each producer gets lines in proportion to its rate', () => {
    expect(Math.abs(countedShare(traced(), 0, 1) - 0.7)).toBeLessThan(0.02);
    expect(Math.abs(countedShare(traced(), 0, 2) - 0.3)).toBeLessThan(0.02);
  });

  test('the tubes of all lines together fill the pore volume', () => {
    const { travelTime, rate } = traced();
    const filled = sum(travelTime.map((time, line) => time * rate[line]));
    expect(Math.abs(filled / sum(flood.field.poreVolume) - 1)).toBeLessThan(0.03);
  });

  test('a line runs from well to well without leaps', () => {
    for (const line of range(200).map((n) => 20 * n)) {
      const points = pointsOf(traced(), line);
      const [first, last] = [points[0], points.at(-1)];
      const end = lines.producer[line] === 1 ? 150 : 10;
      expect(Math.hypot(first.x - 10, first.y - 10)).toBeLessThan(20);
      expect(Math.hypot(last.x - 150, last.y - end)).toBeLessThan(20);
      const strides = points
        .slice(1)
        .map(({ x, y }, n) => Math.hypot(x - points[n].x, y - points[n].y));
      expect(Math.max(...strides)).toBeLessThan(40);
    }
  });
});

test('water that only compresses the reservoir reaches no producer', () => {
  const input = study({ grid: box(6, 6, 1), wells: [inject('I', 0, 0, [0], 1 / DAY)] });
  const { producer: ends, travelTime } = lineEnds(lastFlow(input).flow, 50);
  expect([...ends]).toEqual(range(50).map(() => NO_WELL));
  expect(travelTime.every(Number.isFinite)).toBe(true);
});

test('an aquifer is a source, which counts after the wells', () => {
  const edge = { from: { i: 0, j: 0, k: 0 }, to: { i: 0, j: 4, k: 0 }, side: 'i-' };
  const aquifer = { kind: 'fetkovich', name: 'Edge', datumDepth: 2002, compressibility: 1e-9 };
  const aquifers = [
    { ...aquifer, waterVolume: 1e12, productivityIndex: 1e-9, connections: [edge] },
  ];
  const ends = lineEnds(steady({ aquifers, wells: [produce('P', 4, 2)] }).field, 100);
  expect(countedShare(ends, 1, 0)).toBe(1);
});

test.each(range(12, 1))(
  'in random flood %i, lines are finite, repeatable and go forward in time',
  (seed) => {
    const input = randomFlood(seed);
    input.schedule.reportTimes = [30 * DAY];
    const flood = { input, field: lastFlow(input).flow };
    const lines = trace(flood, 60);
    expect(trace(flood, 60)).toEqual(lines);
    expect([...lines.points, ...lines.times].every(Number.isFinite)).toBe(true);
    for (const line of lines.source.keys()) {
      const times = pointsOf(lines, line).map(({ time }) => time);
      expect(times).toEqual(times.toSorted((a, b) => a - b));
    }
    const injected = flood.field.wells
      .filter(({ role }) => role === 'injector')
      .map(({ rate }) => rate);
    expect(Math.abs(sum(lines.rate) - sum(injected))).toBeLessThanOrEqual(1e-5 * sum(injected));
  },
);
