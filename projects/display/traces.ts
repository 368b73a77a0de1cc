/** One run's curves for one plot, in SI. */
import type { Rates, Summary } from '../../engine/flow/results.ts';
import type { Study } from '../../engine/study/study.ts';
import { observedCurve, type ObservedPoint } from '../../engine/wells/observed.ts';
import { type Abscissa, breakthroughStep, type Plot } from './plots.ts';

export interface History {
  readonly study: Study;
  /** From the initial state on. */
  readonly summaries: readonly Summary[];
}

export interface Trace {
  /** Of the quantity, or of the well. */
  readonly name: string;
  readonly x: readonly number[];
  readonly y: readonly (number | null)[];
  readonly breakthrough?: number;
}

export function wellsThatEver({ wells, schedule }: Study, role: 'producer' | 'injector'): number[] {
  const changes = schedule.wellChanges.filter(({ control }) => control?.role === role);
  const names = new Set(changes.map(({ well }) => well));
  return [...wells.keys()].filter((well) => names.has(wells[well].name));
}

function wellsOf(role: 'producer' | 'injector' | undefined, study: Study, only?: string): number[] {
  const wells = role ? wellsThatEver(study, role) : [...study.wells.keys()];
  return wells.filter((well) => only === undefined || study.wells[well].name === only);
}

function finite(value: number | undefined): number | null {
  return value !== undefined && Number.isFinite(value) ? value : null;
}

function abscissas({ study, summaries }: History, abscissa: Abscissa): number[] {
  return summaries.map((summary) => abscissa.read(summary, summaries[0].field, study));
}

export function simulatedTraces(
  plot: Plot,
  run: History,
  abscissa: Abscissa,
  well?: string,
): Trace[] {
  const { study, summaries } = run;
  const [x, initial] = [abscissas(run, abscissa), summaries[0].field];
  function trace<Row extends Rates>(
    name: string,
    rows: Row[],
    read: (row: Row) => number | undefined,
  ): Trace {
    const y = rows.map((row, step) => (step === 0 && plot.flowing ? null : finite(read(row))));
    return {
      name,
      x,
      y,
      breakthrough: plot.marksBreakthrough ? breakthroughStep(rows) : undefined,
    };
  }
  const own = summaries.map(({ tracers }) =>
    tracers?.find(({ name }) => name === plot.tracer?.name),
  );
  if (plot.tracer && !own[0]) return [];
  if (plot.scope === 'field') {
    const rows = summaries.map(({ field }, step) => ({ ...field, tracer: own[step]?.field }));
    return plot.curves.map(({ name, read }) => trace(name, rows, (row) => read(row, initial)));
  }
  return wellsOf(plot.role, study, well).map((index) =>
    trace(
      study.wells[index].name,
      summaries.map(({ wells }, step) => ({ ...wells[index], tracer: own[step]?.wells[index] })),
      (row) => plot.read(row, initial),
    ),
  );
}

const observations = new WeakMap<Study, Map<string | undefined, ObservedPoint[]>>();

function observationsOf(study: Study, name?: string): ObservedPoint[] {
  const known = observations.get(study) ?? new Map<string | undefined, ObservedPoint[]>();
  observations.set(study, known);
  const isObserved = (): boolean =>
    study.schedule.wellChanges.some(({ well, observed }) => observed && well === (name ?? well));
  const points = known.get(name) ?? (isObserved() ? observedCurve(study, name) : []);
  known.set(name, points);
  return points;
}

/** What was measured at the report steps that the run has reached, where anything was. */
export function observedTraces(
  plot: Plot,
  run: History,
  abscissa: Abscissa,
  well?: string,
): Trace[] {
  const { study, summaries } = run;
  const [x, initial] = [abscissas(run, abscissa), summaries[0].field];
  function trace<Row extends Rates>(
    name: string,
    points: readonly ObservedPoint[],
    shape: Row,
    read: (row: Row) => number | undefined,
  ): Trace {
    // A formula that reads anything unobserved comes to NaN, and so leaves a gap.
    const blank = Object.fromEntries(Object.keys(shape).map((key) => [key, NaN]));
    const rows = new Map(points.map((point) => [point.time, { ...shape, ...blank, ...point }]));
    const y = summaries.map(({ time }) => {
      const row = rows.get(time);
      return finite(row && read(row));
    });
    return { name, x, y };
  }
  const traces =
    plot.scope === 'field'
      ? plot.curves.map(({ name, read }) =>
          trace(name, observationsOf(study), initial, (row) => read(row, initial)),
        )
      : wellsOf(plot.role, study, well).map((index) => {
          const shape = summaries[0].wells[index];
          const points = observationsOf(study, shape.name);
          return trace(shape.name, points, shape, (row) => plot.read(row, initial));
        });
  return traces.filter(({ y }) => y.some((value) => value !== null));
}

/** The reference is interpolated at the trace's own points. Beyond its ends there is no difference. */
export function subtracted({ name, x, y }: Trace, reference: Trace): Trace {
  let next = 0;
  const differences = y.map((value, n) => {
    // Several steps share one x while nothing is injected. Then they pair off in order.
    if (n > 0 && x[n] === x[n - 1] && reference.x[next + 1] === x[n]) next++;
    const slack = 1e-9 * Math.abs(x[n]);
    while (next < reference.x.length && reference.x[next] < x[n] - slack) next++;
    if (value === null || next === reference.x.length) return null;
    const right = reference.y[next];
    if (reference.x[next] <= x[n] + slack) return right === null ? null : value - right;
    const left = next > 0 ? reference.y[next - 1] : null;
    if (left === null || right === null) return null;
    const share = (x[n] - reference.x[next - 1]) / (reference.x[next] - reference.x[next - 1]);
    return value - (left + share * (right - left));
  });
  return { name, x, y: differences };
}
