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
  readonly address: number;
  private readonly kernels: Kernels;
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
    this.unknowns = arena.floats(2 * cells.count);
    this.properties = arena.floats(2 * at.CELL_PAIRS * cells.count);
    this.amounts = arena.floats(2 * cells.count);
    this.sums = arena.floats(at.SURVEYED * this.parts.count);
    const segments = arena.ints(at.CURVES * cells.count);
    curves.assign(study.regions, cells.origin, segments);
    const factors = capillaryFactors(study, cells, curves);
    const scaled = Number(Boolean(study.endPoints ?? factors));
    const scaling = arena.floats(scaled * at.SCALING_SIZE * cells.count);
    writeScaling(study, cells.origin, factors, scaling);
    // prettier-ignore
    this.address = arena.record(
      this.unknowns, arena.copyFloats(poreVolume), curves.values, segments, scaled, scaling,
      this.properties, this.amounts,
    );
  }

  set(unknowns: Float64Array): void {
    this.unknowns.set(unknowns);
    this.evaluate();
  }

  evaluate(): void {
    this.kernels.evaluateProperties(this.parts, this);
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
