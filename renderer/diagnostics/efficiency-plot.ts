/** The oil that each injector brings, against the water that it takes. */
import { scaleLinear } from 'd3-scale';
import type { LineSeriesOption, ScatterSeriesOption } from 'echarts/charts';
import type { EChartsCoreOption } from 'echarts/core';
import { unitOf, type UnitSystem } from '../../engine/study/units.ts';
import { tooltipOf } from '../charts/chart-tooltip.ts';
import { formatPercent, formatQuantity, withUnit } from '../../projects/display/format.ts';
import type { Palette } from '../../projects/display/palette.ts';
import type { Party } from './pattern.ts';
import { formatFigure } from './tables.ts';

export interface CrossPlot {
  readonly injectors: readonly Party[];
  /** The field's efficiency. */
  readonly mean: number;
  readonly selected?: number;
  readonly isFaded: (party: Party) => boolean;
}

/** Of more injectors, only the names that have room are shown. */
const MOST_NAMES = 8;

/** From 0 to a round end beyond the values. */
function axisFor(values: readonly number[]): { min: number; max: number; interval: number } {
  const most = 1.08 * Math.max(0, ...values) || 1;
  const [, interval] = scaleLinear([0, most], [0, 1]).ticks(4);
  return { min: 0, max: interval * Math.ceil(most / interval), interval };
}

/** Round efficiencies whose lines fan over a plot that is `slope` times as high as wide. */
function guideEfficiencies(slope: number, mean: number): number[] {
  return scaleLinear([0, 1.3 * slope], [0, 1])
    .ticks(4)
    .filter((efficiency) => efficiency > 0 && Math.abs(efficiency - mean) > 0.09 * slope);
}

export function efficiencyPlot(
  { injectors, mean, selected, isFaded }: CrossPlot,
  units: UnitSystem,
  palette: Palette,
): EChartsCoreOption {
  const { label: unit, factor } = unitOf('surfaceRate', units);
  const points = injectors.map(({ waterRate = 0, oilRate }) => [
    waterRate / factor,
    oilRate / factor,
  ]);
  const [across, up] = [0, 1].map((axis) => axisFor(points.map((point) => point[axis])));
  const [right, top] = [across.max, up.max];

  function line(efficiency: number, isMean: boolean): LineSeriesOption {
    const end = Math.min(right, top / Math.max(0, efficiency));
    const colour = isMean ? palette.text : palette.muted;
    return {
      type: 'line',
      name: isMean ? 'Field' : undefined,
      color: colour,
      silent: true,
      symbolSize: 0,
      lineStyle: isMean ? { width: 1.25, type: [5, 3] } : { width: 1, opacity: 0.3 },
      data: [
        [0, 0],
        {
          value: [end, Math.min(top, end * efficiency)],
          label: {
            show: true,
            position: end < right ? 'top' : 'right',
            formatter: isMean ? formatPercent(efficiency) : `${formatFigure(100 * efficiency)}%`,
            color: colour,
            fontSize: 10,
            fontWeight: isMean ? 600 : 400,
          },
        },
      ],
    };
  }

  const dots: ScatterSeriesOption = {
    type: 'scatter',
    z: 3,
    label: {
      show: true,
      formatter: ({ name }) => name,
      color: palette.text,
      textBorderColor: palette.panel,
      textBorderWidth: 3,
      fontSize: 11,
      minMargin: 3,
      width: 80,
      overflow: 'truncate',
    },
    // ECharts moves only those labels that are given a place of their own.
    labelLayout: ({ rect }) => ({
      x: rect.x - 12,
      y: rect.y + rect.height / 2,
      align: 'right',
      verticalAlign: 'middle',
      ...(injectors.length > MOST_NAMES ? { hideOverlap: true } : { moveOverlap: 'shiftY' }),
    }),
    labelLine: { show: true, lineStyle: { opacity: 0.7 } },
    data: injectors.map((party, n) => ({
      name: party.name,
      value: points[n],
      symbolSize: party.index === selected ? 15 : 10,
      label: { show: !isFaded(party), fontWeight: party.index === selected ? 600 : 400 },
      itemStyle: {
        color: party.colour,
        borderColor: party.index === selected ? palette.text : palette.panel,
        opacity: isFaded(party) ? 0.3 : 1,
      },
    })),
  };

  return {
    grid: { right: 42 },
    legend: {
      data: [{ name: 'Field', icon: 'path://M0 0h6v2H0zM9 0h6v2H9z' }],
      selectedMode: false,
    },
    xAxis: { name: withUnit('Water injected', unit), ...across },
    yAxis: {
      name: withUnit('Oil gained', unit),
      nameTextStyle: { align: 'left', padding: [0, 0, 7, -8] },
      ...up,
      splitLine: { show: false },
      axisLine: { show: true, lineStyle: { color: palette.border } },
    },
    tooltip: {
      formatter({ dataIndex }: { dataIndex: number }) {
        const { name, waterRate = 0, oilRate, efficiency = NaN } = injectors[dataIndex];
        return tooltipOf(name, [
          { label: 'Water injected', value: formatQuantity(waterRate, 'surfaceRate', units) },
          { label: 'Oil gained', value: formatQuantity(oilRate, 'surfaceRate', units) },
          { label: 'Efficiency', value: formatPercent(efficiency) },
        ]);
      },
    },
    series: [
      dots,
      line(mean, true),
      ...guideEfficiencies(top / right, mean).map((efficiency) => line(efficiency, false)),
    ],
  };
}
