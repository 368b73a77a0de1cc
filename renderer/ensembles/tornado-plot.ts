import type { CustomSeriesOption } from 'echarts/charts';
import type { EChartsCoreOption } from 'echarts/core';
import { type Definition, factorLabel } from '../../engine/ensemble/definition.ts';
import { PARAMETERS } from '../../engine/ensemble/parameters.ts';
import type { Tornado, TornadoBar } from '../../engine/ensemble/tornado.ts';
import { fromSI, unitOf, type UnitSystem } from '../../engine/study/units.ts';
import { formatCount, withUnit } from '../../projects/display/format.ts';
import { FONT, SERIES_COLOURS } from '../../projects/display/palette.ts';
import type { Table } from '../../projects/display/table-text.ts';
import { tooltipOf } from '../charts/chart-tooltip.ts';
import {
  formatSetting,
  formatShown,
  outcomeAxis,
  type OutcomeView,
  type Shown,
} from './measures.ts';

const ENDS = {
  low: { name: 'Parameter low', colour: SERIES_COLOURS[1] },
  high: { name: 'Parameter high', colour: SERIES_COLOURS[0] },
};
const METHODS = { swept: 'Simulated', fitted: 'Fitted' };
/** The table that is exported has them all. */
const MOST_BARS = 10;

/** How the bars were made, and what they leave out. */
export function tornadoNote(
  { bars, missing, explained }: Tornado,
  { sweeps, sweepDesign }: Definition,
): string {
  const isAlone = sweeps.length > 0 && sweepDesign === 'one-at-a-time';
  const notes = [
    bars.length > 0 && `The line is the ${isAlone ? 'result with nothing swept' : 'mean'}.`,
    bars.some(({ method }) => method === 'swept') && 'Swept bars join simulated results.',
    explained !== null &&
      `Sampled parameters go from their P90 to their P10 on a linear fit, which explains ${(100 * explained).toFixed(0)}% of the variance.`,
    bars.length > MOST_BARS && `The ${MOST_BARS} widest of ${bars.length} are drawn.`,
    missing.length > 0 &&
      `Too few members have finished for: ${missing.map(factorLabel).join('; ')}.`,
  ];
  return notes.filter(Boolean).join(' ');
}

export function tornadoTable({ bars, centre }: Tornado, shown: Shown, units: UnitSystem): Table {
  const outcomes = ['at low', 'at high', 'at the centre'].map((end) =>
    withUnit(`${shown.name} ${end}`, shown.label),
  );
  return [
    ['Parameter', 'Method', 'Members', 'Low', 'High', ...outcomes],
    ...bars.map(({ factor, method, members, low, high }) => {
      const { quantity } = PARAMETERS[factor.parameter];
      return [
        withUnit(factorLabel(factor), unitOf(quantity, units).label),
        METHODS[method],
        members,
        ...[low, high].map(({ value }) => fromSI(value, quantity, units)),
        ...[low.outcome, high.outcome, centre].map((outcome) => outcome / shown.factor),
      ];
    }),
  ];
}

export function tornadoPlot(
  tornado: Tornado,
  view: OutcomeView,
  units: UnitSystem,
): EChartsCoreOption {
  const { shown, palette } = view;
  const bars = tornado.bars.slice(0, MOST_BARS);
  const centre = tornado.centre / shown.factor;
  const reach = (bar: TornadoBar, end: 'low' | 'high'): number =>
    bar[end].outcome / shown.factor - centre;
  // Room is left for the labels beyond the bars' ends.
  const widest = Math.max(
    ...bars.flatMap((bar) => [reach(bar, 'low'), reach(bar, 'high')].map(Math.abs)),
  );
  const half = 1.45 * Math.max(widest, 1e-3 * Math.abs(centre)) || 1;

  function seriesOf(end: 'low' | 'high'): CustomSeriesOption {
    const { name, colour } = ENDS[end];
    return {
      type: 'custom',
      name,
      color: colour,
      data: bars.map((bar, n) => [centre + reach(bar, end), n]),
      encode: { x: 0, y: 1 },
      renderItem({ dataIndex }, api) {
        const bar = bars[dataIndex];
        const [own, other] = [reach(bar, end), reach(bar, end === 'low' ? 'high' : 'low')];
        const [[from, middle], [to]] = [0, own].map((x) => api.coord([centre + x, dataIndex]));
        const full = Math.min(28, 0.62 * (api.size?.([0, 1]) as number[])[1]);
        // Two ends on one side of the centre share the bar's height, so that neither is hidden.
        const isShared = own * other > 0;
        const height = isShared ? full / 2 : full;
        const y = isShared && end === 'high' ? middle : middle - full / 2;
        const isLeft = own === 0 ? other > 0 || (other === 0 && end === 'low') : own < 0;
        const text = formatSetting(bar.factor, bar[end].value, units);
        return {
          type: 'rect',
          shape: { x: Math.min(from, to), y, width: Math.abs(to - from), height },
          style: { fill: colour },
          textConfig: { position: isLeft ? 'left' : 'right' },
          textContent: {
            type: 'text',
            style: { text, fill: palette.muted, fontSize: 11, fontFamily: FONT },
          },
        };
      },
    };
  }

  function tooltip({ factor, method, members, ...bar }: TornadoBar): HTMLElement {
    return tooltipOf(
      `${factorLabel(factor)}: ${METHODS[method].toLowerCase()}, from ${formatCount(members, 'member')}`,
      (['low', 'high'] as const).map((end) => ({
        label: formatSetting(factor, bar[end].value, units),
        value: formatShown(bar[end].outcome, shown),
        colour: ENDS[end].colour,
      })),
    );
  }

  const centreLine = {
    type: 'line',
    markLine: {
      silent: true,
      symbol: 'none',
      label: { show: false },
      lineStyle: { color: palette.text, type: 'solid', width: 1 },
      precision: 20,
      data: [{ xAxis: centre }],
    },
  };
  const axis = outcomeAxis(view, Math.abs(centre) + half);
  return {
    legend: { top: 6, icon: 'rect', selectedMode: false, itemWidth: 10 },
    tooltip: {
      trigger: 'axis',
      axisPointer: { type: 'shadow' },
      formatter: ([{ dataIndex }]: { dataIndex: number }[]) => tooltip(bars[dataIndex]),
    },
    xAxis: {
      ...axis,
      min: centre - half,
      max: centre + half,
      axisLabel: { ...axis.axisLabel, showMinLabel: false, showMaxLabel: false },
      splitLine: {
        show: true,
        showMinLine: false,
        showMaxLine: false,
        lineStyle: { color: palette.border, opacity: 0.7 },
      },
    },
    yAxis: {
      type: 'category',
      inverse: true,
      // The signs at a bar's ends say whether it multiplies or shifts.
      data: bars.map(({ factor }) => factorLabel(factor).replace(/ (multiplier|shift)/, '')),
      axisLabel: {
        color: palette.text,
        width: 160,
        lineHeight: 11,
        overflow: 'break',
        interval: 0,
        hideOverlap: false,
      },
      splitLine: { show: false },
    },
    series: [seriesOf('low'), seriesOf('high'), centreLine],
  };
}
