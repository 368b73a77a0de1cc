import { tracerUnit } from '../../engine/study/tracers.ts';
import { unitOf, type UnitSystem } from '../../engine/study/units.ts';
import type { CaseStyle } from './case-style.ts';
import type { ChartData, Curve } from './chart-data.ts';
import { type Palette, SERIES_COLOURS } from './palette.ts';
import type { Abscissa, Plot } from './plots.ts';
import {
  type History,
  observedTraces,
  simulatedTraces,
  subtracted,
  type Trace,
  wellsThatEver,
} from './traces.ts';

export interface ChartedCase extends History {
  readonly name: string;
  readonly style: CaseStyle;
}

export interface ChartSource {
  readonly cases: readonly ChartedCase[];
  /** The case in hand, at whose steps the cursor stands. */
  readonly current?: History;
  /** If it is given, the curves are differences from it. */
  readonly reference?: History;
  readonly abscissa: Abscissa;
  readonly units: UnitSystem;
  readonly palette: Palette;
  /** The only well that is drawn. */
  readonly well?: string;
  /** The well that stands out. */
  readonly selectedWell?: string;
}

/**
 * A case is told by its dashes, and a quantity or a well by its colour. Where each case has one
 * curve, the colour too is the case's.
 */
export function plotData(plot: Plot, source: ChartSource): ChartData {
  const { cases, current, reference, abscissa, well, selectedWell } = source;
  const unit = unitOf(plot.quantity, source.units);
  const baseline = reference && simulatedTraces(plot, reference, abscissa, well);
  const traced = cases.map((entry) => {
    const traces = simulatedTraces(plot, entry, abscissa, well);
    if (!baseline) return traces;
    return traces.flatMap((trace) =>
      baseline.filter(({ name }) => name === trace.name).map((base) => subtracted(trace, base)),
    );
  });
  const names = new Set(traced.flat().map(({ name }) => name));
  const isCompared = cases.length > 1 || reference !== undefined;
  const byCase = isCompared && names.size === 1;
  const colourOf = colouring(plot, source);

  function curveOf(trace: Trace): Curve {
    return {
      ...trace,
      y: trace.y.map((value) => (value === null ? null : value / unit.factor)),
      colour: colourOf(trace.name),
      faded: selectedWell !== undefined && names.has(selectedWell) && trace.name !== selectedWell,
    };
  }

  const simulated = cases.flatMap(({ name, style }, n) =>
    traced[n].map(curveOf).map((curve): Curve => {
      if (!isCompared) return { ...curve, dashed: curve.colour === source.palette.injection };
      const told = byCase ? { name, colour: style.colour } : { origin: name };
      return { ...curve, ...told, dashed: style.dashes };
    }),
  );
  // Variants of a field share its history, so one case's observations stand for all.
  const witness = cases.find(({ study }) => study === current?.study) ?? cases.at(0);
  const observed = (witness && !reference ? observedTraces(plot, witness, abscissa, well) : []).map(
    (trace): Curve => ({
      ...curveOf(trace),
      ...(byCase ? { name: 'Observed', colour: source.palette.text } : { origin: 'Observed' }),
      scattered: true,
    }),
  );

  const ends = cases.flatMap(({ study }) => abscissa.end(study) ?? []);
  const only = plot.scope === 'wells' && names.size === 1 && isCompared ? `, ${[...names][0]}` : '';
  return {
    xLabel: abscissa.label,
    x:
      current?.summaries.map((summary) =>
        abscissa.read(summary, current.summaries[0].field, current.study),
      ) ?? [],
    xEnd: ends.length > 0 ? Math.max(...ends) : undefined,
    yLabel: `${plot.label}${only}${reference ? ', difference' : ''}`,
    unit: plot.tracer ? tracerUnit(plot.tracer, plot.quantity, source.units) : unit.label,
    floating: plot.floating && !reference,
    curves: [...simulated, ...observed],
  };
}

/** A well keeps its colour from chart to chart and case to case, and producers have the first choice. */
function colouring(plot: Plot, { cases, palette }: ChartSource): (name: string) => string {
  if (plot.scope === 'field')
    return (name) => palette[plot.curves.find((curve) => curve.name === name)?.colour ?? 'accent'];
  const names = cases.flatMap(({ study }) =>
    [...wellsThatEver(study, 'producer'), ...study.wells.keys()].map((n) => study.wells[n].name),
  );
  const order = [...new Set(names)];
  return (name) => SERIES_COLOURS[order.indexOf(name) % SERIES_COLOURS.length];
}
