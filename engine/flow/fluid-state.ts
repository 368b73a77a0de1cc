import * as at from '../kernels/layout.ts';
import type { Parts } from '../kernels/parts.ts';
import type { Arena, Kernels } from '../kernels/workspace.ts';
import { cellParts } from '../linear/block-matrix.ts';
import type { Curves } from '../properties/curves.ts';
import { capillaryFactors } from '../properties/equilibration.ts';
import { writeScaling } from '../properties/scaling.ts';
import type { Study } from '../study/study.ts';
import type { Reservoir } from './reservoir.ts';

export interface Survey {
  readonly minPressure: number;
  readonly maxPressure: number;
  readonly minSaturation: number;
  readonly maxSaturation: number;
  readonly poreVolume: number;
  readonly meanPressure: number;
  readonly waterInPlace: number;
  readonly oilInPlace: number;
}

/** The unknowns of a grid's cells, and the properties that follow from them. */
export class FluidState {
  readonly count: number;
  readonly parts: Parts;
  /** Oil pressure and water saturation of each cell. After a change, call `evaluate`. */
  readonly unknowns: Float64Array;
  /** The records of kernels/layout.ts. */
  readonly properties: Float64Array;
  /** Surface volumes of water and oil in each cell. */
  readonly amounts: Float64Array;
  private readonly kernels: Kernels;
  private readonly curves: Curves;
  private readonly poreVolume: Float64Array;
  private readonly segments: Int32Array;
  /** Empty unless the cells have end points of their own. */
  private readonly scaling: Float64Array;
  private readonly sums: Float64Array;

  constructor(
    arena: Arena,
    { cells, poreVolume }: Pick<Reservoir, 'cells' | 'poreVolume'>,
    curves: Curves,
    study: Study,
  ) {
    this.count = cells.count;
    this.parts = cellParts(arena, cells.count);
    this.kernels = arena.workspace.kernels;
    this.curves = curves;
    this.unknowns = arena.floats(2 * cells.count);
    this.properties = arena.floats(2 * at.CELL_PAIRS * cells.count);
    this.amounts = arena.floats(2 * cells.count);
    this.poreVolume = arena.copyFloats(poreVolume);
    this.segments = arena.ints(at.CURVES * cells.count);
    this.sums = arena.floats(at.SURVEYED * this.parts.count);
    curves.assign(study.regions, cells.origin, this.segments);
    const factors = capillaryFactors(study, cells, curves);
    this.scaling = arena.floats(study.endPoints || factors ? at.SCALING_SIZE * cells.count : 0);
    writeScaling(study, cells.origin, factors, this.scaling);
  }

  set(unknowns: Float64Array): void {
    this.unknowns.set(unknowns);
    this.evaluate();
  }

  evaluate(): void {
    const { parts, unknowns, poreVolume, curves, segments, scaling, properties, amounts } = this;
    // prettier-ignore
    this.kernels.evaluateProperties(
      parts, unknowns, poreVolume, curves.values, segments, scaling.length > 0, scaling,
      properties, amounts,
    );
  }

  survey(): Survey {
    const { parts, sums } = this;
    this.kernels.surveyState(parts, this.unknowns, this.properties, this.amounts, sums);
    const lowest = (field: number): number => Math.min(...parts.gather(sums, field));
    const highest = (field: number): number => Math.max(...parts.gather(sums, field));
    return {
      minPressure: lowest(at.LOWEST),
      maxPressure: highest(at.HIGHEST),
      minSaturation: lowest(at.LOWEST + 1),
      maxSaturation: highest(at.HIGHEST + 1),
      poreVolume: parts.sum(sums, at.TOTAL_PORES),
      meanPressure: parts.sum(sums, at.PRESSURE_SUMS + 1) / parts.sum(sums, at.PRESSURE_SUMS),
      waterInPlace: parts.sum(sums, at.TOTAL_AMOUNTS),
      oilInPlace: parts.sum(sums, at.TOTAL_AMOUNTS + 1),
    };
  }
}
