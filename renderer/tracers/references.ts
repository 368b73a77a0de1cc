/** Keeps the tracers in step with edits to what they refer to. */
import type { Study } from '../../engine/study/study.ts';
import type { Tracer } from '../../engine/study/tracers.ts';
import { spreadOf } from '../../projects/display/spread.ts';
import { activeCells } from '../study/active-cells.ts';

function mapTracers(study: Study, change: (tracer: Tracer) => Partial<Tracer>): Study {
  return { ...study, tracers: study.tracers.map((tracer) => ({ ...tracer, ...change(tracer) })) };
}

/** Without a new name, the well is gone, and its injections with it. */
export function followWell(study: Study, old: string, name?: string): Study {
  return mapTracers(study, ({ injections }) => ({
    injections: injections.flatMap((injection) => {
      if (injection.well !== old) return [injection];
      return name === undefined ? [] : [{ ...injection, well: name }];
    }),
  }));
}

export function forgetLostAquifers(study: Study): Study {
  const names = new Set(study.aquifers.map(({ name }) => name));
  return mapTracers(study, ({ aquifers }) => ({
    aquifers: aquifers.filter(({ aquifer }) => names.has(aquifer)),
  }));
}

/** For a grid with other cells, no aquifer, and a top that is `shift` deeper. */
export function tracersOnNewGrid(study: Study, shift: number): Tracer[] {
  return mapTracers(study, ({ initial }) => ({
    aquifers: [],
    initial:
      initial.kind === 'cells'
        ? { ...initial, concentration: spreadOf(initial.concentration, activeCells(study)).mean }
        : { ...initial, rows: initial.rows.map((row) => ({ ...row, depth: row.depth + shift })) },
  })).tracers;
}
