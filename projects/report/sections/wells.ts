/** Each well's results. The charts name the leading wells, and the tables have them all. */
import type { WellSummary } from '../../../engine/flow/results.ts';
import { DAY } from '../../../engine/study/units.ts';
import { formatCount } from '../../display/format.ts';
import { PALETTES, SERIES_COLOURS } from '../../display/palette.ts';
import { breakthroughStep, PLOTS, waterCut, type WellPlot } from '../../display/plots.ts';
import { plotsFor } from '../../display/tracer-plots.ts';
import { wellsThatEver } from '../../display/traces.ts';
import { note, sideBySide } from '../html/blocks.ts';
import { chart, legend, lineSwatch, sparkline } from '../html/chart.ts';
import type { Content } from '../html/markup.ts';
import type { CaseWithResults, Subject } from '../subject.ts';
import { curvesOf } from './curves.ts';
import { inUnits, type Measure, percentage, tableOf } from './measures.ts';

type Role = 'producer' | 'injector';

interface WellHistory extends WellSummary {
  readonly steps: readonly WellSummary[];
}

/** More colours than this cannot be told apart. */
const MOST_NAMED = 8;
export const MOST_WELLS = 1000;
const { oil, water, injection, muted } = PALETTES.light;

/** The largest first, with the values of the last step. */
function ranked({ study, run }: CaseWithResults, role: Role): WellHistory[] {
  const total = role === 'producer' ? 'oilTotal' : 'injectionTotal';
  return wellsThatEver(study, role)
    .map((well) => run.summaries.map(({ wells }) => wells[well]))
    .map((steps) => ({ ...steps[steps.length - 1], steps }))
    .sort((a, b) => b[total] - a[total]);
}

function wellChart(subject: Subject, entry: CaseWithResults, plot: WellPlot): Content {
  const data = curvesOf(subject, [entry], plot);
  const wells = ranked(entry, plot.role ?? 'producer');
  const leading = new Set(wells.slice(0, MOST_NAMED).map(({ name }) => name));
  const order = entry.study.wells.map(({ name }) => name).filter((name) => leading.has(name));
  const others = {
    name: formatCount(wells.length - leading.size, 'other well'),
    colour: muted,
    faded: true,
  };
  const curves = [
    ...data.curves
      .filter(({ name, scattered }) => !leading.has(name) && !scattered)
      .map((curve) => ({ ...curve, ...others })),
    ...data.curves
      .filter(({ name }) => leading.has(name))
      .map((curve) => ({ ...curve, colour: SERIES_COLOURS[order.indexOf(curve.name)] })),
  ];
  return chart({ ...data, curves });
}

function wellTables({ units }: Subject, entry: CaseWithResults): Content {
  const times = entry.run.summaries.map(({ time }) => time);
  const name: Measure<WellHistory> = { label: 'Well', read: (well) => well.name };
  const pressure = inUnits<WellHistory>('Last BHP', 'pressure', units, (well) =>
    well.mode === 'shut' ? undefined : well.bhp,
  );
  const rates = (
    colours: Partial<Record<'oilRate' | 'waterRate' | 'injectionRate', string>>,
  ): Measure<WellHistory> => ({
    label: 'Rates',
    read: (well) =>
      sparkline(
        `Rates of ${well.name}`,
        times.slice(1).map((time) => time / DAY),
        Object.entries(colours).map(([key, colour]) => ({
          name: key,
          colour,
          y: well.steps.slice(1).map((step) => step[key as keyof typeof colours]),
        })),
      ),
  });
  const options = { most: MOST_WELLS, noun: 'well' };
  return [
    tableOf(
      ranked(entry, 'producer'),
      [
        name,
        inUnits('Oil produced', 'surfaceVolume', units, (well) => well.oilTotal),
        inUnits('Water produced', 'surfaceVolume', units, (well) => well.waterTotal),
        inUnits(
          'Breakthrough by',
          'time',
          units,
          (well) => times[breakthroughStep(well.steps) ?? NaN],
        ),
        inUnits('Last oil rate', 'surfaceRate', units, (well) => well.oilRate),
        { label: 'Last water cut', read: (well) => percentage(waterCut(well)) },
        pressure,
        rates({ waterRate: water, oilRate: oil }),
      ],
      { ...options, caption: 'Producers' },
    ),
    tableOf(
      ranked(entry, 'injector'),
      [
        name,
        inUnits('Water injected', 'surfaceVolume', units, (well) => well.injectionTotal),
        inUnits('Last rate', 'surfaceRate', units, (well) => well.injectionRate),
        pressure,
        rates({ injectionRate: injection }),
      ],
      { ...options, caption: 'Injectors' },
    ),
    legend(
      Object.entries({ Oil: oil, Water: water, Injection: injection }).map(([key, colour]) => [
        lineSwatch({ name: key, colour }),
        key,
      ]),
    ),
    note("Each well's rates are drawn over the whole run, from zero to its own highest."),
  ];
}

export function wellResults(subject: Subject, entry: CaseWithResults): Content {
  if (entry.study.wells.length === 0) return undefined;
  const tracers = [...plotsFor([entry])].filter(([name]) => name.startsWith('concentration:'));
  const plots = [
    PLOTS.wellOilRate,
    PLOTS.wellWaterCut,
    { ...PLOTS.wellPressure, role: 'producer', label: "Producers' BHP" } as const,
    PLOTS.wellWaterRate,
    PLOTS.wellInjectionRate,
    { ...PLOTS.wellPressure, role: 'injector', label: "Injectors' BHP" } as const,
    ...tracers.map(([, plot]) => plot),
  ].filter((plot) => plot.scope === 'wells');
  return [
    sideBySide(plots.map((plot) => wellChart(subject, entry, plot))),
    wellTables(subject, entry),
  ];
}
