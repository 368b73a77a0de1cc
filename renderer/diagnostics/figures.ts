/** What each of the workspace's charts draws, or why it has nothing to draw. */
import type { EChartsCoreOption } from 'echarts/core';
import type { UnitSystem } from '../../engine/study/units.ts';
import type { ChartData } from '../../projects/display/chart-data.ts';
import { tableOf } from '../common/columns.ts';
import { formatPercent } from '../../projects/display/format.ts';
import type { Table } from '../../projects/display/table-text.ts';
import type { Palette } from '../../projects/display/palette.ts';
import { capacityPlot, type Region, sweepPlot } from './capacity-plots.ts';
import { PLOT_TITLES, type PlotKind } from './diagnostics-store.ts';
import { efficiencyPlot } from './efficiency-plot.ts';
import { layerPlot, layerProfile, layerTable } from './layer-plot.ts';
import { outsiders, type Party } from './pattern.ts';
import { injectorColumns } from './tables.ts';
import type { Findings } from './use-findings.ts';

export interface OptionPlot {
  readonly title: string;
  readonly label: string;
  readonly option: EChartsCoreOption;
  readonly table: () => Table;
  /** Who each point of the first series is. */
  readonly parties?: readonly Party[];
}

export type Figure =
  | { readonly data: ChartData; readonly note?: string }
  | { readonly plot: OptionPlot }
  | { readonly absence: string };

function efficiency(
  { tables, pattern, selected }: Findings,
  units: UnitSystem,
  palette: Palette,
): Figure {
  const injectors = pattern.parties.filter(({ role }) => role === 'injector');
  if (injectors.length === 0) return { absence: 'No well injects at this time.' };
  const [mean, isFaded] = [tables.field.efficiency, outsiders(pattern, selected?.index)];
  const plot = {
    title: PLOT_TITLES.efficiency,
    label: `Oil gained against water injected. The field's efficiency is ${formatPercent(mean)}.`,
    option: efficiencyPlot({ injectors, mean, selected: selected?.index, isFaded }, units, palette),
    table: () => tableOf(injectorColumns(units), injectors),
    parties: injectors,
  };
  return { plot };
}

function layers({ tables, selected }: Findings, units: UnitSystem, palette: Palette): Figure {
  const wells = selected
    ? tables.wells.slice(selected.index, selected.index + 1)
    : tables.wells.filter(({ role }) => role !== 'idle');
  const profile = layerProfile(wells, units);
  if (profile.rates.length === 0) return { absence: 'No connection flows here.' };
  const plot = {
    title: selected ? `Layers of ${selected.name}` : PLOT_TITLES.layers,
    label: `The rates of ${selected?.name ?? 'all wells'} in each layer`,
    option: layerPlot(profile, palette),
    table: () => layerTable(profile),
  };
  return { plot };
}

function evenness(
  kind: 'capacity' | 'sweep',
  { tables, selected }: Findings,
  palette: Palette,
): Figure {
  const { capacity } = tables.field;
  if (!capacity) return { absence: 'No injector reaches a producer at this time.' };
  const own = selected && tables.wells.at(selected.index)?.capacity;
  const regions: Region[] = [{ name: 'Field', colour: palette.text, capacity }];
  if (own) regions.push({ name: selected.name, colour: selected.colour, capacity: own });
  const { lorenz, sweepEfficiency } = own ?? capacity;
  return kind === 'capacity'
    ? { data: capacityPlot(regions, palette.muted), note: `Lorenz ${lorenz.toFixed(2)}` }
    : { data: sweepPlot(regions, palette.muted), note: formatPercent(sweepEfficiency) };
}

export function stepFigure(
  kind: Exclude<PlotKind, 'allocation' | 'efficiencyHistory'>,
  findings: Findings,
  units: UnitSystem,
  palette: Palette,
): Figure {
  if (kind === 'efficiency') return efficiency(findings, units, palette);
  return kind === 'layers' ? layers(findings, units, palette) : evenness(kind, findings, palette);
}
