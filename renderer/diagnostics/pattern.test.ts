import { expect, it } from 'vitest';
import { BARREL, DAY } from '../../engine/study/units.ts';
import { range } from '../../engine/testing/studies.ts';
import { verdict } from './headlines.ts';
import { oilAllocation, wellAllocation } from './history-plots.ts';
import { layerProfile } from './layer-plot.ts';
import { outsiders, patternOf } from './pattern.ts';

const NOTHING = { rate: 0, oilRate: 0, waterRate: 0, oilGained: 0, efficiency: 0, unallocated: 0 };
const injector = (name, water, oilGained, unallocated = 0) => ({
  ...NOTHING,
  ...{ name, role: 'injector', rate: water, waterRate: water, oilGained, unallocated },
  efficiency: oilGained / water,
});
const producer = (name, oilRate) => ({ ...NOTHING, name, role: 'producer', rate: 100, oilRate });
const pair = (from, to, fraction, oilRate) => ({
  ...{ injector: from, producer: to, fraction, oilRate },
  ...{ rate: 100 * fraction, producerFraction: fraction },
});
const pattern = (wells, pairs = [], aquifers = []) =>
  patternOf(
    { wells, pairs, aquifers },
    wells.map(() => '#000000'),
  );

const flood = pattern(
  [injector('I1', 100, 40), injector('I2', 100, 10, 0.2), producer('P1', 30), producer('P2', 50)],
  [pair(0, 2, 0.25, 20), pair(0, 3, 0.75, 20), pair(1, 2, 0.8, 10)],
  [{ name: 'South', rate: 5, oilGained: 4, unallocated: 0, passages: [pair(undefined, 3, 1, 4)] }],
);

function historyOf(later) {
  const idle = later.parties.map((party) => ({ ...party, ...NOTHING, role: 'idle' }));
  return { times: [0, DAY], endTime: DAY, patterns: [{ parties: idle, links: [] }, later] };
}
const lastValues = ({ curves }) => Object.fromEntries(curves.map(({ name, y }) => [name, y[1]]));

it("rates a pair by the water that goes its way, and gives an aquifer's no efficiency", () => {
  expect(flood.links.map(({ from, to, efficiency }) => [from.name, to.name, efficiency])).toEqual([
    ['I1', 'P1', 0.8],
    ['I1', 'P2', 20 / 75],
    ['I2', 'P1', 0.125],
    ['Aquifer South', 'P2', undefined],
  ]);
});

it("tells a well's partners from the rest", () => {
  expect(flood.parties.filter(outsiders(flood, 1)).map(({ name }) => name)).toEqual([
    'I1',
    'P2',
    'Aquifer South',
  ]);
  expect(flood.parties.filter(outsiders(flood))).toEqual([]);
});

it('says where the water is wasted, or where it goes', () => {
  expect(verdict(flood)).toBe(
    'I2 wastes most: it takes 50.0% of the water, and brings 20.0% of the oil gained.',
  );
  expect(verdict(flood, flood.parties[1])).toBe(
    '80% of its water goes to P1, and 20% reaches no producer.',
  );
  expect(verdict(pattern([injector('A', 10, 5), injector('B', 20, 10.5)]))).toMatch(
    /^None of the 2/,
  );
  expect(verdict(pattern([producer('P', 1)]))).toMatch(/expansion alone/);
});

it("stacks a well's allocation to the whole of its flow", () => {
  expect(lastValues(wellAllocation(historyOf(flood), flood.parties[1]))).toEqual({
    P1: 80,
    Unallocated: 20,
  });
});

it("stacks the oil by its source to the field's rate, in the units shown", () => {
  const values = Object.values(lastValues(oilAllocation(historyOf(flood), 'field')));
  expect(values.map((value) => Math.round((value * BARREL) / DAY))).toEqual([40, 10, 4, 26]);
});

it('draws the lesser of many injectors as one, and loses none of their oil', () => {
  const many = pattern([...range(20, 1).map((n) => injector(`I${n}`, 100, n)), producer('P', 210)]);
  const values = lastValues(oilAllocation(historyOf(many), 'si'));
  expect(values['9 other wells']).toBe(45);
  expect(Object.values(values).reduce((sum, value) => sum + value)).toBe(210);
});

it('lists the layers between those that are open, and shows crossflow as negative', () => {
  const layers = [
    { layer: 1, oilRate: 3, waterRate: 1 },
    { layer: 3, oilRate: -1, waterRate: 0 },
  ];
  expect(layerProfile([{ role: 'producer', layers }], 'si')).toMatchObject({
    layers: [2, 3, 4],
    rates: [
      { kind: 'oil', values: [3, 0, -1] },
      { kind: 'water', values: [1, 0, 0] },
    ],
  });
});
