import { Influx } from '../aquifers/influx.ts';
import { NO_FACES } from '../flux/stencils.ts';
import * as at from '../kernels/layout.ts';
import type { Arena, Kernels } from '../kernels/workspace.ts';
import { type BlockMatrix, blockMatrix } from '../linear/block-matrix.ts';
import { entryAt, symmetricPattern } from '../linear/pattern.ts';
import { isRigid } from '../study/fluids.ts';
import type { Study } from '../study/study.ts';
import { allCompletions } from '../wells/schedule.ts';
import { type WellReading, WellSet } from '../wells/well-set.ts';
import type { FluidState } from './fluid-state.ts';
import { type PackedFaces, packFaces } from './multi-point-faces.ts';
import type { Reservoir } from './reservoir.ts';

/** How far the state is from solving a time step. Each error is a share of what it disturbs. */
export interface Imbalance {
  /** In the worst cell, as a saturation. */
  readonly local: number;
  readonly worstCell: number;
  /** Of all cells together, against the volume that the step moves. */
  readonly summed: number;
  /** The same, against the volume in place. */
  readonly summedOfStock: number;
  /** The net gain or loss of the worse phase, against its amount in place. */
  readonly net: number;
}

/** A phase that is all but absent is measured against this share of both. */
const TRACE = 1e-3;

/** How far `balance` may shift the saturations, as a share of their moves, and the pressure, in Pa. */
const MOST_SHARE = 0.01;
const MOST_LEVEL = 1e4;

function isIdle({ oilRate, waterRate, injectionRate }: WellReading): boolean {
  return oilRate === 0 && waterRate === 0 && injectionRate === 0;
}

export function netError(errors: readonly number[], inPlace: readonly number[]): number {
  const least = TRACE * (inPlace[0] + inPlace[1]);
  return Math.max(
    ...errors.map((error, phase) => Math.abs(error) / Math.max(inPlace[phase], least)),
  );
}

/** The fully implicit balances of water and oil on one grid, with their Jacobian. */
export class Equations {
  readonly fluid: FluidState;
  readonly wells: WellSet;
  readonly influx: Influx;
  readonly jacobian: BlockMatrix;
  /** Surface rates of water and oil for each cell, then zeros for each well. */
  readonly residual: Float64Array;
  /** The amounts from which the time step starts. */
  readonly previous: Float64Array;
  /** If the reservoir asks: the surface rates that leave each row's cell for each entry's. */
  readonly fluxes: Float64Array;
  /** Always, and roughly: the same for both phases together, in reservoir volumes. */
  readonly flows: Float32Array;
  /** For tracers: the same for water alone, above the diagonal. They may write the rest. */
  readonly waterFlows: Float32Array;
  private readonly multiPoint?: PackedFaces;
  /** Room for a change of each cell's phase pressures. */
  private readonly phaseChange: Float64Array;
  private picard = false;
  /** Whether only a well can make room for fluid, or give any. */
  private readonly isSealed: boolean;
  private readonly kernels: Kernels;
  private readonly depth: Float64Array;
  /** For each entry of the Jacobian, the two-point transmissibility between its cells. */
  private readonly transmissibility: Float64Array;
  private readonly measures: Float64Array;

  constructor(arena: Arena, study: Study, reservoir: Reservoir, fluid: FluidState) {
    const { cells, sites } = reservoir;
    const { twoPoint, multiPoint = NO_FACES } = reservoir.stencils;
    this.kernels = arena.workspace.kernels;
    this.fluid = fluid;
    this.isSealed = isRigid(study.fluids) && study.aquifers.length === 0;
    this.wells = new WellSet(study, sites, fluid);
    this.influx = new Influx(fluid);

    // The pattern has every completion that a well will ever use, so the schedule never changes it.
    const wellPairs = allCompletions(study).flatMap((completions, well) =>
      completions
        .flatMap((completion) => sites.connect(completion))
        .flatMap(({ cell }) => [cell, cells.count + well]),
    );
    const pattern = symmetricPattern(arena, cells.count + study.wells.length, [
      twoPoint.cells.subarray(0, 2 * twoPoint.count),
      multiPoint.cells,
      Int32Array.from(wellPairs),
    ]);
    const entries = pattern.column.length;
    this.jacobian = blockMatrix(arena, pattern, fluid.parts);
    this.transmissibility = arena.zeros(entries);
    for (let face = 0; face < twoPoint.count; face++) {
      const entry = entryAt(pattern, twoPoint.cells[2 * face], twoPoint.cells[2 * face + 1]);
      this.transmissibility[entry] += twoPoint.transmissibility[face];
      this.transmissibility[pattern.mirror[entry]] += twoPoint.transmissibility[face];
    }
    if (multiPoint.count > 0) {
      this.multiPoint = packFaces(arena, multiPoint, study.numerics.jacobian, pattern, fluid.parts);
    }
    this.phaseChange = arena.floats(this.multiPoint ? 2 * cells.count : 0);
    this.depth = arena.copyFloats(cells.depth.subarray(0, cells.count));
    this.residual = arena.zeros(2 * pattern.rows);
    this.previous = arena.copyFloats(fluid.amounts);
    this.fluxes = arena.zeros(reservoir.recordsFluxes ? 2 * entries : 0);
    this.flows = arena.singles(entries).fill(0);
    this.waterFlows = arena.singles(reservoir.faces ? entries : 0).fill(0);
    this.measures = arena.floats(at.MEASURES * fluid.parts.count);
  }

  /** Fixes, from the present state, what stays constant through a time step. */
  beginStep(): void {
    const { multiPoint: faces, fluid } = this;
    if (faces) this.kernels.lagImmobilePhases(faces.parts, fluid.properties, this.depth, faces);
    this.wells.beginStep();
  }

  /**
   * Fills the residual and the Jacobian from the fluid's properties as last evaluated. With
   * `picard`, the maximum-principle flux is linearised with its weights held fixed.
   */
  assemble(step: number, picard = false): void {
    const { kernels, residual, jacobian, depth, fluxes, waterFlows, multiPoint: faces } = this;
    const { parts, unknowns, properties: cells, amounts } = this.fluid;
    const records = [
      this.flows,
      fluxes.length > 0,
      fluxes,
      waterFlows.length > 0,
      waterFlows,
    ] as const;
    this.picard = picard;
    kernels.assembleStorage(
      parts,
      step,
      unknowns,
      cells,
      amounts,
      this.previous,
      residual,
      jacobian,
    );
    // prettier-ignore
    kernels.assembleTwoPoint(
      parts, cells, depth, this.transmissibility, residual, jacobian, ...records,
    );
    if (faces) {
      // prettier-ignore
      kernels.assembleMultiPoint(
        faces.parts, picard, cells, depth, faces, residual, jacobian, ...records,
      );
    }
    this.influx.assemble(jacobian, residual);
    this.wells.assemble(jacobian, residual);
  }

  /**
   * Adds to a product of `jacobian` the rest of the true one. Its blocks join only the two cells of
   * a face, whatever the scheme, because a preconditioner made from them cannot break down.
   */
  readonly addCoupling = (vector: Float64Array, product: Float32Array): void => {
    const { kernels, multiPoint: faces, phaseChange, fluid } = this;
    if (faces) {
      kernels.changePhasePressures(fluid.parts, fluid.properties, vector, phaseChange);
      kernels.addCrossFluxes(faces.parts, this.picard, faces, phaseChange, product);
    }
    this.wells.addCoupling(vector, product);
  };

  measure(step: number): Imbalance {
    const { measures, residual, previous } = this;
    const { parts, amounts } = this.fluid;
    this.kernels.measureResidual(parts, step, amounts, previous, residual, this.jacobian, measures);
    const worst = parts.gather(measures, at.WORST_ERROR);
    const local = Math.max(...worst);
    const inPlace = this.byPhase(at.IN_PLACE);
    const summed = parts.sum(measures, at.SUMMED_ERROR);
    const throughput = this.wells.throughput() + this.influx.throughput;
    return {
      local,
      worstCell: parts.gather(measures, at.WORST_CELL)[Math.max(0, worst.indexOf(local))],
      summed: summed && summed / (summed + parts.sum(measures, at.MOVED_VOLUME) + throughput),
      summedOfStock: (step * summed) / (inPlace[0] + inPlace[1]),
      net: step * netError(this.byPhase(at.NET_RESIDUAL), inPlace),
    };
  }

  /**
   * Shifts a state that was just measured so as to cancel both phases' net residuals, if a slight
   * shift will. That takes one pass, where Newton would need its longest linear solve. `start` is
   * the state at the start of the step, and `scratch` room for another.
   */
  balance(step: number, start: Float64Array, scratch: Float64Array): boolean {
    const { kernels, fluid } = this;
    kernels.planBalance(fluid.parts, step, fluid, start, this.jacobian, scratch, this.measures);
    const [net, p, s] = [at.NET_RESIDUAL, at.NET_BY_LEVEL, at.NET_BY_MOVES].map((field) =>
      this.byPhase(field),
    );
    const determinant = p[0] * s[1] - p[1] * s[0];
    const level = (net[1] * s[0] - net[0] * s[1]) / determinant;
    const share = (net[0] * p[1] - net[1] * p[0]) / determinant;
    if (!(Math.abs(share) < MOST_SHARE && Math.abs(level) < MOST_LEVEL)) return false;
    kernels.shiftState(fluid.parts, level, share, scratch, fluid.unknowns);
    return true;
  }

  /** Takes the state as last assembled and measured for the end of the step. */
  accept(step: number): void {
    const { parts, amounts } = this.fluid;
    const gross = this.byPhase(at.GROSS_RESIDUAL);
    // An error that nothing can take back would shift the level of pressure again in every step.
    const isStuck = this.isSealed && this.wells.readings().every(isIdle);
    const [water, oil] = this.byPhase(at.NET_RESIDUAL).map((net, phase) =>
      isStuck ? 0 : net && (step * net) / gross[phase],
    );
    this.kernels.carryBalance(parts, water, oil, amounts, this.residual, this.previous);
  }

  private byPhase(field: number): number[] {
    return [0, 1].map((phase) => this.fluid.parts.sum(this.measures, field + phase));
  }
}
