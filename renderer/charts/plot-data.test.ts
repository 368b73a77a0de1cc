import { expect, it } from 'vitest';
import { BAR, BARREL, DAY } from '../../engine/study/units.ts';
import { PALETTES } from '../../projects/display/palette.ts';
import { plotData } from '../../projects/display/plot-data.ts';
import { ABSCISSAS, breakthroughStep, PLOTS } from '../../projects/display/plots.ts';
import { tableText } from '../../projects/display/table-text.ts';
import { subtracted } from '../../projects/display/traces.ts';
import { chartTable } from './chart-table.ts';

const name = '=1+"A",B';
const study = {
  wells: ['I', name].map((name) => ({ name, completions: [] })),
  fluids: { pvt: [{ water: { kind: 'constant-compressibility', volumeFactor: 1.25 } }] },
  schedule: {
    reportTimes: [10 * DAY, 20 * DAY],
    groupChanges: [],
    wellChanges: [
      { well: 'I', control: { role: 'injector' } },
      { well: name, control: { role: 'producer' } },
    ],
  },
};
const summaries = [0, 1, 2].map((step) => ({
  time: 10 * DAY * step,
  field: {
    poreVolume: 1000,
    injectionTotal: 200 * step,
    oilInPlace: 800 - 100 * step,
    oilTotal: 100 * step,
  },
  wells: [
    { name: 'I', mode: 'waterRate', bhp: 300 * BAR },
    {
      name,
      mode: step === 2 ? 'shut' : 'bhp',
      bhp: 100 * BAR,
      oilRate: (step * BARREL) / DAY,
      waterRate: 0,
    },
  ],
}));
const base = { name: 'Base', style: { colour: 'blue', dashes: [] }, study, summaries };
const source = {
  cases: [base],
  current: base,
  abscissa: ABSCISSAS.time,
  units: 'metric',
  palette: PALETTES.light,
};

it('leaves gaps before the first step and while a well is shut', () => {
  expect(plotData(PLOTS.wellPressure, source).curves.map(({ y }) => y)).toEqual([
    [null, 300, 300],
    [null, 100, null],
  ]);
});

it('plots recovery against pore volumes injected', () => {
  const { x, curves } = plotData(PLOTS.recovery, { ...source, abscissa: ABSCISSAS.poreVolumes });
  expect([x, curves[0].y]).toEqual([
    [0, 0.25, 0.5],
    [0, 0.125, 0.25],
  ]);
});

it("exports display units, with a well's name as text", () => {
  expect(
    tableText(chartTable(plotData(PLOTS.wellOilRate, { ...source, units: 'field' })), ','),
  ).toBe('"Time (days)","Well oil rate: =1+""A"",B (stb/day)"\n0,\n10,1\n20,2\n');
});

it('does not take water that flows from the start for breakthrough', () => {
  const history = (...cuts) => cuts.map((cut) => ({ oilRate: 1 - cut, waterRate: cut }));
  expect(breakthroughStep(history(0.2, 0.2, 0.205, 0.3))).toBe(3);
  expect(breakthroughStep(history(0, 0, 0.001))).toBeUndefined();
});

/** Reports at days 15 and 30, lists its wells the other way round, and gives 14 sm³ of oil a day. */
const variant = {
  name: 'Variant',
  style: { colour: 'orange', dashes: [6, 3] },
  study: { ...study, wells: study.wells.toReversed() },
  summaries: [0, 15, 30].map((day) => ({
    time: day * DAY,
    field: { ...summaries[0].field, oilTotal: 14 * day },
    wells: [{ oilRate: 5 / DAY, waterRate: 0 }, {}],
  })),
};

it('tells cases by colour where each has one curve, and by dashes alone otherwise', () => {
  const both = { ...source, cases: [base, variant] };
  expect(plotData(PLOTS.fieldOilTotal, both).curves).toMatchObject([
    { name: 'Base', colour: 'blue' },
    { name: 'Variant', colour: 'orange', dashed: [6, 3] },
  ]);
  expect(
    plotData(PLOTS.fieldTotals, both).curves.filter(({ name }) => name === 'Oil'),
  ).toMatchObject([
    { origin: 'Base', colour: PALETTES.light.oil, dashed: [] },
    { origin: 'Variant', colour: PALETTES.light.oil, dashed: [6, 3] },
  ]);
});

it('gives cases that report at other times a column of times each', () => {
  const data = plotData(PLOTS.fieldOilTotal, { ...source, cases: [base, variant] });
  const table = tableText(chartTable(data), ',');
  expect(table.split('\n').slice(1)).toEqual(['0,0,0,0', '10,100,15,210', '20,200,30,420', '']);
});

it('subtracts the reference between its reports and not beyond them, well by name', () => {
  const differences = { ...source, cases: [variant], reference: base };
  expect(plotData(PLOTS.fieldOilTotal, differences).curves[0].y).toEqual([0, 210 - 150, null]);
  expect(plotData(PLOTS.wellOilRate, differences).curves[0].y[1]).toBeCloseTo(5 - 1.5 * BARREL, 10);
});

it('finds no difference between a curve and itself, even where x stands still', () => {
  const trace = { name: 'Oil', x: [0, 0, 0, 1, 1, 2], y: [null, 1, 2, 3, 5, 8] };
  expect(subtracted(trace, trace).y).toEqual([null, 0, 0, 0, 0, 0]);
});

it('draws what was observed as points, and nothing for what was not', () => {
  const observed = { oilRate: 30 / DAY, waterRate: 10 / DAY };
  const wellChanges = [
    { time: 0, well: name, status: 'open', control: { role: 'producer' }, observed },
  ];
  const matched = { ...base, study: { ...study, schedule: { ...study.schedule, wellChanges } } };
  const points = (plot) =>
    plotData(plot, { ...source, cases: [matched] })
      .curves.filter(({ scattered }) => scattered)
      .map(({ name, y }) => [name, ...y.map((value) => value && Number(value.toFixed(9)))]);
  expect(points(PLOTS.wellWaterCut)).toEqual([[name, null, 0.25, 0.25]]);
  expect(points(PLOTS.fieldTotals)).toEqual([
    ['Oil', null, 300, 600],
    ['Water', null, 100, 200],
  ]);
  expect(points(PLOTS.wellPressure)).toEqual([]);
  expect(points(PLOTS.fieldPressure)).toEqual([]);
});
