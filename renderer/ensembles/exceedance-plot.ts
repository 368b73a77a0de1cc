/** The share of the members that exceeds each value of an outcome. */
import type { EChartsCoreOption } from 'echarts/core';
import type { OutcomeName } from '../../engine/ensemble/outcomes.ts';
import { spreadOf } from '../../engine/ensemble/statistics.ts';
import type { MemberInfo } from '../../projects/api.ts';
import { withUnit } from '../../projects/display/format.ts';
import type { Table } from '../../projects/display/table-text.ts';
import { tooltipOf } from '../charts/chart-tooltip.ts';
import { colourOf, formatShown, outcomeAxis, type OutcomeView, type Shown } from './measures.ts';

export interface Rank {
  readonly member: number;
  /** In SI. */
  readonly value: number;
  /** In per cent, by the rule of the percentiles, so that they lie on the curve. */
  readonly exceeding: number;
}

/** From the least. */
export function ranksOf(members: readonly MemberInfo[], outcome: OutcomeName): Rank[] {
  const valued = members.flatMap(({ member, outcomes }) => {
    const value = outcomes?.[outcome] ?? null;
    return value === null ? [] : { member, value };
  });
  const last = valued.length - 1;
  return valued
    .sort((a, b) => a.value - b.value)
    .map((each, n) => ({ ...each, exceeding: last > 0 ? (100 * (last - n)) / last : 50 }));
}

export function exceedanceTable(ranks: readonly Rank[], shown: Shown): Table {
  return [
    ['Member', withUnit(shown.name, shown.label), 'Exceeded by (%)'],
    ...ranks.map(({ member, value, exceeding }) => [member, value / shown.factor, exceeding]),
  ];
}

export function exceedancePlot(
  ranks: readonly Rank[],
  view: OutcomeView,
  outcome: OutcomeName,
  chosen: number | undefined,
): EChartsCoreOption {
  const { shown, palette } = view;
  const colour = palette[colourOf(outcome)];
  const { p90, p50, p10, min, max } = spreadOf(ranks.map(({ value }) => value));
  const percentiles = [
    [p90, 90],
    [p50, 50],
    [p10, 10],
  ].map(([value, share]) => ({
    name: `P${share}`,
    value: [value / shown.factor, share],
  }));
  const largest = Math.max(-min, max) / shown.factor || 0;
  return {
    grid: { right: 36 },
    tooltip: {
      formatter({ dataIndex }: { dataIndex: number }): HTMLElement {
        const { member, value } = ranks[dataIndex];
        return tooltipOf(`Member ${member}`, [
          { label: shown.name, value: formatShown(value, shown) },
        ]);
      },
    },
    xAxis: { ...outcomeAxis(view, largest), scale: true, minInterval: 1e-3 * largest },
    yAxis: {
      name: 'Exceeded by (%)',
      nameTextStyle: { align: 'left' },
      min: 0,
      max: 100,
      interval: 25,
    },
    series: [
      {
        type: 'line',
        color: colour,
        symbol: 'circle',
        symbolSize: ranks.length > 100 ? 3 : 7,
        showAllSymbol: true,
        lineStyle: { width: 1.5 },
        data: ranks.map(({ member, value, exceeding }) => ({
          value: [value / shown.factor, exceeding],
          ...(member === chosen && { symbolSize: 11, itemStyle: { color: palette.text } }),
        })),
      },
      {
        type: 'scatter',
        silent: true,
        symbol: 'diamond',
        symbolSize: 9,
        itemStyle: {
          color: palette.panel,
          borderColor: palette.text,
          borderWidth: 1.25,
          opacity: 1,
        },
        label: {
          show: true,
          position: [12, -10],
          formatter: '{b}',
          color: palette.text,
          fontSize: 11,
        },
        data: percentiles,
      },
    ],
  };
}
