import type { Study } from '../../engine/study/study.ts';
import { type Tracer, type TracerInjection, tracerSchema } from '../../engine/study/tracers.ts';
import { spreadOf } from '../../projects/display/spread.ts';
import { wellsThatEver } from '../../projects/display/traces.ts';
import { cellDepths } from '../grid/measures.ts';
import { activeCells } from '../study/active-cells.ts';
import { freeName } from '../wells/well-edits.ts';

export type TracerKind = 'slug' | 'salinity';

/** In kg/m³: seawater, and a brine for the user to adjust. */
const [SEAWATER, BRINE] = [35, 100];

export function injectorsOf(study: Study): string[] {
  return wellsThatEver(study, 'injector').map((well) => study.wells[well].name);
}

/** One report step long: in an injector that has none of `taken` yet, or else after the last of them. */
export function nextInjection(study: Study, taken: readonly TracerInjection[]): TracerInjection {
  const injectors = injectorsOf(study);
  const idle = injectors.find((name) => !taken.some(({ well }) => well === name));
  const well = idle ?? injectors[0];
  const from = Math.max(
    0,
    ...taken.flatMap((each) => (each.well === well ? (each.until ?? []) : [])),
  );
  const until = study.schedule.reportTimes.find((time) => time > from);
  return { well, from, until, concentration: taken.at(-1)?.concentration ?? 1 };
}

/** A slug goes into an injector that no other tracer marks. Seawater goes into all of them. */
export function addTracer(study: Study, kind: TracerKind): Study {
  const { tracers } = study;
  const injectors = injectorsOf(study);
  const slugs = tracers.flatMap(({ injections }) => injections.filter(({ until }) => until));
  const marked = slugs.map(({ well }) => ({ well, from: 0, concentration: 1 }));
  const parts =
    kind === 'slug'
      ? {
          name: freeName('T', tracers),
          injections: injectors.length > 0 ? [nextInjection(study, marked)] : [],
        }
      : {
          name: tracers.some(({ name }) => name === 'SAL') ? freeName('S', tracers) : 'SAL',
          unit: 'g/l',
          initial: { kind: 'cells', concentration: BRINE },
          injections: injectors.map((well) => ({ well, from: 0, concentration: SEAWATER })),
          aquifers: study.aquifers.map(({ name }) => ({ aquifer: name, concentration: BRINE })),
        };
  return { ...study, tracers: [...tracers, tracerSchema.parse(parts)] };
}

export function nameRefusal({ tracers }: Study, name: string): string | undefined {
  if (name === '') return 'A tracer needs a name.';
  if (name.includes(':')) return "A tracer's name cannot have a colon.";
  return tracers.some((other) => other.name === name) ? `There is a tracer ${name}.` : undefined;
}

/** The other kind of start, with about the same concentration. */
export function otherStart(study: Study, { initial }: Tracer): Tracer['initial'] {
  if (initial.kind === 'depth')
    return { kind: 'cells', concentration: initial.rows.at(0)?.concentration ?? 0 };
  const active = activeCells(study);
  const { min, max } = spreadOf(cellDepths(study), active);
  const concentration = spreadOf(initial.concentration, active).mean;
  const depths = [Math.floor(min), Math.floor(max) + 1];
  return { kind: 'depth', rows: depths.map((depth) => ({ depth, concentration })) };
}

export function inAquifer(
  tracer: Tracer,
  aquifer: string,
  concentration: number,
): Tracer['aquifers'] {
  const others = tracer.aquifers.filter((entry) => entry.aquifer !== aquifer);
  return concentration === 0 ? others : [...others, { aquifer, concentration }];
}
