/** The rates of wells, layer by layer. */
import type { BarSeriesOption } from 'echarts/charts';
import type { EChartsCoreOption } from 'echarts/core';
import { unitOf, type UnitSystem } from '../../engine/study/units.ts';
import type { WellDiagnostics } from '../../projects/api.ts';
import { tooltipOf } from '../charts/chart-tooltip.ts';
import { formatNumber, withUnit } from '../../projects/display/format.ts';
import type { Table } from '../../projects/display/table-text.ts';
import type { Palette } from '../../projects/display/palette.ts';

const KINDS = { oil: 'Oil', water: 'Water', injection: 'Injection' } as const;
type Kind = keyof typeof KINDS;

/** In the unit shown. Crossflow is negative. */
export interface LayerProfile {
  /** Counted from 1, without a gap from the highest that is open to the lowest. */
  readonly layers: readonly number[];
  readonly unit: string;
  readonly rates: readonly { readonly kind: Kind; readonly values: readonly number[] }[];
}

export function layerProfile(wells: readonly WellDiagnostics[], units: UnitSystem): LayerProfile {
  const { label: unit, factor } = unitOf('surfaceRate', units);
  const open = [...new Set(wells.flatMap(({ layers }) => layers.map(({ layer }) => layer)))];
  const [first, last] = [Math.min(...open), Math.max(...open)];
  const layers = Array.from({ length: open.length && last - first + 1 }, (_, n) => first + n + 1);
  const [oil, water, injection] = [0, 1, 2].map(() => layers.map(() => 0));
  for (const well of wells) {
    const injects = well.role === 'injector';
    for (const { layer, oilRate, waterRate } of well.layers) {
      // Oil that an injector takes in from one layer is produced, as far as that layer can tell.
      oil[layer - first] += (injects ? -oilRate : oilRate) / factor;
      (injects ? injection : water)[layer - first] += waterRate / factor;
    }
  }
  const rates = [
    { kind: 'oil', values: oil },
    { kind: 'water', values: water },
    { kind: 'injection', values: injection },
  ] as const;
  return { layers, unit, rates: rates.filter(({ values }) => values.some((rate) => rate !== 0)) };
}

export function layerTable({ layers, unit, rates }: LayerProfile): Table {
  return [
    ['Layer', ...rates.map(({ kind }) => withUnit(KINDS[kind], unit))],
    ...layers.map((layer, n) => [layer, ...rates.map(({ values }) => values[n])]),
  ];
}

export function layerPlot(
  { layers, unit, rates }: LayerProfile,
  palette: Palette,
): EChartsCoreOption {
  return {
    legend: {},
    xAxis: {
      name: withUnit('Rate', unit),
      splitNumber: 4,
      splitLine: { show: true, lineStyle: { color: palette.border, opacity: 0.7 } },
    },
    yAxis: {
      type: 'category',
      name: 'Layer',
      nameLocation: 'start',
      inverse: true,
      data: layers.map(String),
      splitLine: { show: false },
    },
    tooltip: {
      trigger: 'axis',
      axisPointer: { type: 'shadow' },
      formatter: ([{ dataIndex }]: { dataIndex: number }[]) =>
        tooltipOf(
          `Layer ${layers[dataIndex]}`,
          rates.map(({ kind, values }) => ({
            label: KINDS[kind],
            value: `${formatNumber(values[dataIndex])} ${unit}`,
            colour: palette[kind],
          })),
        ),
    },
    series: rates.map(({ kind, values }): BarSeriesOption => ({
      type: 'bar',
      name: KINDS[kind],
      color: palette[kind],
      stack: kind === 'injection' ? 'in' : 'out',
      barMaxWidth: 22,
      barGap: '10%',
      data: [...values],
    })),
  };
}
