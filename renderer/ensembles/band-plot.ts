/** The percentiles of one curve against time. */
import type { LineSeriesOption } from 'echarts/charts';
import type { EChartsCoreOption } from 'echarts/core';
import { type CurveName, describeCounts } from '../../engine/ensemble/results.ts';
import { bandsOf, type Spread } from '../../engine/ensemble/statistics.ts';
import type { Summary } from '../../engine/flow/results.ts';
import { DAY } from '../../engine/study/units.ts';
import type { EnsembleCurves } from '../../projects/api.ts';
import { formatNumber, withUnit } from '../../projects/display/format.ts';
import type { Palette } from '../../projects/display/palette.ts';
import { waterCut } from '../../projects/display/plots.ts';
import type { Table } from '../../projects/display/table-text.ts';
import { bandSeries } from '../charts/band-series.ts';
import { tooltipOf, type TooltipRow } from '../charts/chart-tooltip.ts';
import { nearestIndex } from '../common/nearest.ts';
import { colourOf, formatShown, type Shown } from './measures.ts';
import { PERCENTILES } from './wording.ts';

/** More would hide the band, and slow the chart. */
const MOST_DRAWN = 100;
const STROKES = {
  solid: 'path://M0 0h18v3H0z',
  dashed: 'path://M0 0h7v2.5H0zM11 0h7v2.5h-7z',
  thin: 'path://M0 0h18v1.5H0z',
};

export interface Bands extends EnsembleCurves {
  readonly name: CurveName;
  readonly shown: Shown;
  readonly spreads: readonly Spread[];
  /** The case's own curve, if it has been run. It is in no statistic. */
  readonly base: Float64Array | undefined;
}

/** A run's curve of the field, or of the well at this place. NaN is where it has no value. */
export function runCurve(
  summaries: readonly Summary[],
  name: CurveName,
  well: number | undefined,
): Float64Array {
  return Float64Array.from(summaries, (summary) => {
    const row = well === undefined ? summary.field : summary.wells[well];
    if (name === 'waterCut') return waterCut(row) ?? NaN;
    const value = (row as Partial<Record<CurveName, number>>)[name] ?? NaN;
    return name === 'bhp' ? value || NaN : value;
  });
}

/** Before anything has flowed there is no rate, and no pressure in a well. */
export function bandsFrom(read: Omit<Bands, 'shown' | 'spreads'>, shown: Shown): Bands {
  const { name, base, times } = read;
  const isFlow = name.endsWith('Rate') || name === 'waterCut' || name === 'bhp';
  const begun = (curve: Float64Array): Float64Array => (isFlow ? curve.with(0, NaN) : curve);
  const curves = read.curves.map(begun);
  return {
    ...read,
    curves,
    base: base && begun(base),
    shown,
    spreads: bandsOf(curves, times.length),
  };
}

export function bandTable({ times, spreads, shown }: Bands): Table {
  const keys = ['p90', 'p50', 'p10', 'mean', 'min', 'max'] as const;
  return [
    [
      'Time (days)',
      ...keys.map((key) => withUnit(`${shown.name}: ${PERCENTILES[key]}`, shown.label)),
      'Members',
    ],
    ...spreads.map((spread, step) => [
      times[step] / DAY,
      ...keys.map((key) => spread[key] / shown.factor),
      spread.count,
    ]),
  ];
}

export function bandPlot(
  bands: Bands,
  chosen: number | undefined,
  palette: Palette,
): EChartsCoreOption {
  const { name, shown, spreads, members, curves, counts, base } = bands;
  const [x, colour] = [Array.from(bands.times, (time) => time / DAY), palette[colourOf(name)]];
  const along = (key: keyof Spread): number[] =>
    spreads.map((spread) => spread[key] / shown.factor);
  const scaled = (curve: Float64Array): number[] =>
    Array.from(curve, (value) => value / shown.factor);
  const line = (
    label: string,
    y: number[],
    color: string,
    lineStyle: LineSeriesOption['lineStyle'],
  ): LineSeriesOption => ({
    type: 'line',
    name: label,
    color,
    lineStyle,
    symbol: 'circle',
    showSymbol: y.filter(Number.isFinite).length === 1,
    emphasis: { disabled: true },
    data: y.map((value, step) => [x[step], Number.isNaN(value) ? null : value]),
  });

  const band = `${PERCENTILES.p90} to ${PERCENTILES.p10}`;
  const own = chosen === undefined ? undefined : curves[members.indexOf(chosen)];
  const singled = [
    ...(base ? [{ label: 'Base case', curve: base, type: 'dashed' as const }] : []),
    ...(own ? [{ label: `Member ${chosen ?? ''}`, curve: own, type: 'solid' as const }] : []),
  ];
  const stride = Math.ceil(curves.length / MOST_DRAWN);
  const drawn = curves.filter((_, n) => n % stride === 0);
  const others = stride > 1 ? `${drawn.length} of the members` : 'Members';

  function tooltip(step: number): HTMLElement {
    const spread = spreads[step];
    const row = (label: string, value: number): TooltipRow => ({
      label,
      value: formatShown(value, shown),
    });
    return tooltipOf(`Day ${formatNumber(x[step])}`, [
      ...(['p10', 'p50', 'p90'] as const).map((key) => row(PERCENTILES[key], spread[key])),
      ...singled.map(({ label, curve }) => row(label, curve[step])),
      { label: 'Members', value: `${spread.count} of ${counts.members}` },
    ]);
  }

  return {
    legend: {
      data: [
        { name: PERCENTILES.p50, icon: STROKES.solid },
        { name: band, icon: 'rect', itemStyle: { opacity: 0.3 } },
        { name: others, icon: STROKES.thin },
        ...singled.map(({ label, type }) => ({ name: label, icon: STROKES[type] })),
      ],
    },
    tooltip: {
      trigger: 'axis',
      formatter: ([{ axisValue }]: { axisValue: number }[]) => tooltip(nearestIndex(x, axisValue)),
    },
    xAxis: { name: `Time (days), from ${describeCounts(counts)}`, max: x.at(-1) },
    yAxis: { name: shown.label, scale: ['pressure', 'bhp', 'oilInPlace'].includes(name) },
    series: [
      bandSeries({ name: band, colour, opacity: 0.2, x, low: along('p90'), high: along('p10') }),
      ...drawn.map((curve) => ({
        ...line(others, scaled(curve), palette.muted, { width: 0.75, opacity: 0.3 }),
        symbol: 'none',
      })),
      ...(['p90', 'p10'] as const).map((key) => line(band, along(key), colour, { width: 1 })),
      line(PERCENTILES.p50, along('p50'), colour, { width: 2.5 }),
      ...singled.map(({ label, curve, type }) =>
        line(label, scaled(curve), palette.text, { width: 1.5, type }),
      ),
    ],
  };
}
