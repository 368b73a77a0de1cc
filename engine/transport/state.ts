import type { Model } from '../flow/model.ts';
import type { Study } from '../study/study.ts';
import type { ConcentrationTable, Tracer } from '../study/tracers.ts';
import { valueAt } from '../study/values.ts';

/** One tracer in each cell of the present grid, and its accounts. Amounts are m³ times its unit. */
export interface Plume {
  concentration: Float64Array;
  /** The concentration of what left each cell in the last step: all the history that BDF2 needs. */
  mean: Float64Array;
  /** By well: the concentration of its water at the end of the last step, and its totals. */
  readonly inWell: Float64Array;
  readonly produced: Float64Array;
  readonly injected: Float64Array;
  /** What aquifers have given, less what they have taken. */
  fromAquifers: number;
}

/** All that the tracers need to go on from the end of a step. It is plain data. */
export interface TracerState {
  /** The water that holds the tracers in each cell. It is the flow's, but for Newton's errors. */
  water: Float64Array;
  /** The length of the last step, or 0 before the first. */
  lastStep: number;
  /** In the order of the study's tracers. */
  readonly plumes: readonly Plume[];
}

function atDepth(rows: ConcentrationTable, depth: number): number {
  const below = rows.findIndex((row) => row.depth > depth);
  if (below <= 0) return rows[below === 0 ? 0 : rows.length - 1].concentration;
  const [upper, lower] = [rows[below - 1], rows[below]];
  const share = (depth - upper.depth) / (lower.depth - upper.depth);
  return upper.concentration + share * (lower.concentration - upper.concentration);
}

function initialConcentration({ initial }: Tracer, model: Model): Float64Array {
  const { count, origin, depth } = model.reservoir.cells;
  return new Float64Array(count).map((_, cell) =>
    initial.kind === 'cells'
      ? valueAt(initial.concentration, origin[cell])
      : atDepth(initial.rows, depth[cell]),
  );
}

/** `model` holds the initial state, and none of its cells spans two of the study's. */
export function initialTracers(study: Study, model: Model): TracerState {
  const { count, amounts } = model.fluid;
  const byWell = (): Float64Array => new Float64Array(study.wells.length);
  return {
    water: new Float64Array(count).map((_, cell) => amounts[2 * cell]),
    lastStep: 0,
    plumes: study.tracers.map((tracer) => {
      const concentration = initialConcentration(tracer, model);
      const accounts = { inWell: byWell(), produced: byWell(), injected: byWell() };
      return { concentration, mean: concentration.slice(), ...accounts, fromAquifers: 0 };
    }),
  };
}
