import type { CustomSeriesOption, LineSeriesOption } from 'echarts/charts';
import type { EChartsCoreOption } from 'echarts/core';
import type { ChartData, Curve } from '../../projects/display/chart-data.ts';
import type { Palette } from '../../projects/display/palette.ts';
import { bandSeries } from './band-series.ts';
import { tooltipAt } from './chart-tooltip.ts';
import { themed } from './themed.ts';

const DASHES = [5, 3];
const ICON_LENGTH = 18;

export function chartOption(
  data: ChartData,
  palette: Palette,
  isShown: (curve: Curve) => boolean = () => true,
): EChartsCoreOption {
  const curves = [
    ...data.curves,
    ...keysOf(
      data.curves.filter(({ scattered }) => scattered),
      palette,
    ),
  ];
  const largest = curves.reduce(
    (most, { y }) => y.reduce<number>((size, value) => Math.max(size, Math.abs(value ?? 0)), most),
    0,
  );
  const option = {
    legend: {
      show: curves.some(({ name }) => name !== data.yLabel),
      data: legendEntries(curves, data.stacked),
      itemHeight: 16,
    },
    tooltip: {
      trigger: 'axis',
      formatter: ([{ axisValue }]: { axisValue: number }[]) =>
        tooltipAt(axisValue, data, data.curves.filter(isShown)),
    },
    xAxis: { name: data.xLabel, max: data.xEnd ?? null },
    yAxis: {
      name: data.unit,
      max: data.yEnd ?? null,
      splitNumber: data.yEnd === undefined ? 4 : 5,
      // Finer ticks would all have the same label.
      minInterval: data.floating ? 1e-3 * largest : 0,
      scale: data.floating ?? false,
    },
    dataZoom: [{ id: 'zoom', type: 'inside', filterMode: 'none' }],
    series: data.stacked
      ? stackOf(data, isShown)
      : curves.map((curve, index) =>
          seriesOf(
            isShown(curve) ? curve : { ...curve, y: [], breakthrough: undefined },
            index,
            curve.x ?? data.x,
            palette,
          ),
        ),
  };
  return themed(option, palette);
}

function stackOf(
  { x, curves }: ChartData,
  isShown: (curve: Curve) => boolean,
): CustomSeriesOption[] {
  let high = x.map((_, n): number => (curves.every(({ y }) => y[n] === null) ? NaN : 0));
  return curves.map((curve) => {
    const low = high;
    if (isShown(curve)) high = low.map((base, n) => base + (curve.y[n] ?? 0));
    return bandSeries({ ...curve, opacity: curve.faded ? 0.25 : 0.9, x, low, high });
  });
}

function dashesOf({ dashed }: Curve): number[] | undefined {
  if (typeof dashed !== 'object') return dashed ? DASHES : undefined;
  return dashed.length > 0 ? [...dashed] : undefined;
}

/** Curves without points, which put each origin into the legend. */
export function keysOf(curves: readonly Curve[], palette: Palette): Curve[] {
  const origins = new Map(curves.map((curve) => [curve.origin, curve]));
  return [...origins].flatMap(([name, { dashed, scattered }]) =>
    name === undefined ? [] : [{ name, colour: palette.muted, y: [], dashed, scattered }],
  );
}

/** One for each name, with a sample of its line. */
export function legendEntries(
  curves: readonly Curve[],
  asAreas = false,
): { name: string; icon: string }[] {
  return [...Map.groupBy(curves, ({ name }) => name)].map(([name, [first]]) => ({
    name,
    icon: asAreas ? `path://M0 0h${ICON_LENGTH}v11H0z` : legendIcon(first),
  }));
}

function legendIcon(curve: Curve): string {
  if (curve.scattered) return `path://M0 0zM${ICON_LENGTH} 0zM6 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0z`;
  const dashes = (curve.origin === undefined ? dashesOf(curve) : undefined) ?? [ICON_LENGTH];
  let path = 'path://';
  for (let n = 0, at = 0; at < ICON_LENGTH; at += dashes[n++ % dashes.length]) {
    const length = Math.min(dashes[n % dashes.length], ICON_LENGTH - at);
    if (n % 2 === 0) path += `M${at} 0h${length}v3h${-length}z`;
  }
  return path;
}

function seriesOf(
  curve: Curve,
  index: number,
  x: readonly number[],
  palette: Palette,
): LineSeriesOption {
  const opacity = curve.faded ? 0.2 : 1;
  const mark = curve.breakthrough;
  return {
    id: `curve ${String(index)}`,
    type: 'line',
    name: curve.name,
    color: curve.colour,
    showSymbol: curve.scattered ?? curve.y.filter((value) => value !== null).length === 1,
    symbol: 'circle',
    symbolSize: curve.scattered ? 5 : 6,
    showAllSymbol: true,
    itemStyle: { opacity },
    lineStyle: { width: curve.scattered ? 0 : 1.75, opacity, type: dashesOf(curve) ?? 'solid' },
    emphasis: { disabled: true },
    data: curve.y.map((y, n) => [x[n], y]),
    markPoint: {
      symbol: 'diamond',
      symbolSize: 9,
      itemStyle: { color: palette.panel, borderColor: curve.colour, borderWidth: 1.5, opacity },
      label: { show: false },
      emphasis: {
        label: { show: true, position: 'top', color: palette.text, formatter: 'Breakthrough' },
      },
      data:
        mark === undefined ? [] : [{ name: 'Breakthrough', coord: [x[mark], curve.y[mark] ?? 0] }],
    },
  };
}
