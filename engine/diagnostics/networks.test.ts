/** Flows that are small enough to work out by hand. */
import { expect, test } from 'vitest';
import { seededRandom } from '../grid/random.ts';
import { flowField } from '../testing/flows.ts';
import { range } from '../testing/studies.ts';
import { cellField } from './cell-fields.ts';
import { diagnose } from './diagnose.ts';
import { NO_WELL } from './results.ts';

const near = (values, digits = 5) => values.map((value) => expect.closeTo(value, digits));
const valuesOf = (cells, name) => [...cellField(cells, name)];
const fractions = ({ pairs }) => pairs.map(({ fraction }) => fraction);

test.each([1, 1e3, 1e6])(
  'fluid that circles %s times keeps its mean time and its shares',
  (turns) => {
    const ways = [
      [0, 1, turns + 1],
      [1, 2, turns + 4],
      [2, 3, turns + 2],
      [3, 0, turns],
    ];
    const { tables, cells } = diagnose(
      flowField(4, ways, [{ 0: -1 }, { 1: -3 }, { 2: 2 }, { 3: 2 }]),
    );
    // Each time round, 2 of turns + 4 leave by the first producer, and as many by the second.
    expect(fractions(tables)).toEqual(near([0.5, 0.5, 0.5, 0.5], 4));
    expect(tables.wells[0].unallocated).toBeLessThan(1e-4);
    expect(tables.field.floodedVolume).toBeCloseTo(4, 3);
    const time = valuesOf(cells, 'forwardTime');
    const leaving = [time[2] + 0.5 / (turns + 4), time[3] + 0.5 / (turns + 2)];
    expect((leaving[0] + leaving[1]) / 2).toBeCloseTo(1, 4);
  },
);

test('a loop that nothing enters, and a cell that nothing leaves, are stagnant', () => {
  const ways = [
    [0, 1, 1],
    [2, 3, 5],
    [3, 4, 5],
    [4, 2, 5],
    [0, 5, 1e-9],
  ];
  const { tables, cells } = diagnose(flowField(6, ways, [{ 0: -1 }, { 1: 1 }]));
  expect(valuesOf(cells, 'sweptBy')).toEqual([0, 0, ...Array(4).fill(NO_WELL)]);
  expect(valuesOf(cells, 'travelTime').slice(2)).toEqual(Array(4).fill(Infinity));
  expect(valuesOf(cells, 'bypassedOil')).toEqual([0, 0, 1, 1, 1, 1]);
  expect(tables.field.bypassedOil).toBe(4);
});

test('a web of thousands of cells that is all one loop agrees with itself forwards and backwards', () => {
  const [count, random] = [3000, seededRandom(5)];
  const ways = range(count).flatMap((cell) => {
    const [a, b] = [1 + Math.floor(20 * random()), 21 + Math.floor(20 * random())];
    const [ring, rate] = [
      [cell, (cell + a) % count, (cell + b) % count],
      2 ** Math.floor(8 * random()),
    ];
    return [
      [cell, (cell + 1) % count, 1],
      ...ring.map((from, n) => [from, ring[(n + 1) % 3], rate]),
    ];
  });
  ways.push([0, 1000, 1], [700, 2000, 2], [700, 1000, 1]);
  const { pairs, wells } = diagnose(
    flowField(count, ways, [{ 0: -1 }, { 700: -3 }, { 1000: 2 }, { 2000: 2 }]),
  ).tables;
  expect(pairs).toHaveLength(4);
  for (const { rate, producer, producerFraction } of pairs)
    expect(rate).toBeCloseTo(producerFraction * wells[producer].rate, 4);
  expect(wells.map(({ unallocated }) => unallocated)).toEqual(near([0, 0, 0, 0], 4));
});

test('compression takes from the allocation, and expansion from what a producer is fed', () => {
  const wells = (produced) => [{ 0: -4 }, { 1: produced }];
  const filling = diagnose(
    flowField(2, [[0, 1, 3]], wells(3), { expansion: Float32Array.of(-1, 0) }),
  ).tables;
  expect(filling.pairs).toMatchObject([{ fraction: 0.75, producerFraction: 1, rate: 3 }]);
  expect(filling.wells.map(({ unallocated }) => unallocated)).toEqual([0.25, 0]);

  const more = { expansion: Float32Array.of(0, 1), oilCut: Float32Array.of(1, 1) };
  const falling = diagnose(flowField(2, [[0, 1, 4]], wells(5), more)).tables;
  expect(falling.pairs).toMatchObject([{ fraction: 1, producerFraction: 0.8, oilRate: 4 }]);
  expect(falling.wells[0].efficiency).toBe(1);
});

test('a stopped well carries a flood from one layer to another', () => {
  const { tables } = diagnose(flowField(2, [], [{ 0: -1 }, { 0: 1, 1: -1 }, { 1: 1 }]));
  expect(tables.pairs).toMatchObject([{ injector: 0, producer: 2, fraction: 1, travelTime: 2 }]);
  expect(tables.wells[1]).toMatchObject({ role: 'idle', poreVolume: 0, capacity: null });
});

test('what a producer puts back into the rock is not its own', () => {
  const { tables } = diagnose(flowField(2, [], [{ 0: -4 }, { 0: 4, 1: -1 }, { 1: 1 }]));
  expect(fractions(tables)).toEqual([0.75, 0.25]);
});

test('an aquifer floods where it gives, and is no producer where it takes', () => {
  const aquifers = [
    {
      name: 'A',
      contacts: [
        { cell: 1, rate: 2 },
        { cell: 0, rate: -1 },
      ],
    },
  ];
  const { tables, cells } = diagnose(
    flowField(2, [[0, 1, 3]], [{ 0: -4 }, { 1: 5 }], { aquifers }),
  );
  expect(tables.wells[0].unallocated).toBe(0.25);
  expect(tables.aquifers[0]).toMatchObject({
    rate: 2,
    passages: [{ fraction: 1, producerFraction: 0.4 }],
  });
  expect(valuesOf(cells, 'share.2')).toEqual(near([0, 0.4]));
  expect(() => cellField(cells, 'share.3')).toThrow('no well or aquifer number 3');
});

test('two floods that meet at a producer keep their own water cuts', () => {
  const oilCut = Float32Array.of(0, 0.5, 1);
  const field = flowField(
    3,
    [
      [0, 1, 1],
      [2, 1, 1],
    ],
    [{ 0: -1 }, { 2: -1 }, { 1: 2 }],
    { oilCut },
  );
  expect(diagnose(field).tables.pairs).toMatchObject([
    { oilRate: 0, waterRate: 1 },
    { oilRate: 1, waterRate: 0 },
  ]);
});

test('memory follows the wells that reach a cell, not the wells that there are', () => {
  const [patterns, length] = [300, 50];
  const ways = range(patterns * length).flatMap((cell) =>
    cell % length ? [[cell - 1, cell, 1]] : [],
  );
  const wells = range(patterns).flatMap((n) => [
    { [n * length]: -1 },
    { [(n + 1) * length - 1]: 1 },
  ]);
  const { tables, cells } = diagnose(flowField(patterns * length, ways, wells));
  expect(fractions(tables)).toEqual(Array(patterns).fill(1));
  expect(cells.forward.shares.share.length).toBeLessThan(3 * patterns * length);
});
