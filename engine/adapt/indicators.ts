import type { Model, RunContext } from '../flow/model.ts';
import { OUTSIDE } from '../grid/mesh.ts';
import * as at from '../kernels/layout.ts';
import { Arena } from '../kernels/workspace.ts';
import { saturationClasses } from '../properties/scaling.ts';
import { entryAt, type SymmetricPattern } from '../linear/pattern.ts';
import type { Study } from '../study/study.ts';
import { BAR } from '../study/units.ts';
import { valueAt, type Values } from '../study/values.ts';
import { pairOf } from '../wells/wellbore.ts';
import type { Lattice } from './lattice.ts';
import type { Octree } from './octree.ts';

/** How much a change of the water fraction counts, beside one of saturation. */
const FRACTION_WEIGHT = 0.03;
/** Pressure is smooth, and its error of second order: a cell may span this many tolerances of it. */
const PRESSURE_LENIENCY = 1.25;
/** A leaf needs the finest level where saturation changes faster than this over a well spacing. */
const CHANGE_BETWEEN_WELLS = 4;
const LOOSEST = 0.1;

/**
 * The change of saturation that one cell may span. It goes with the size of the finest cell over
 * the distance between wells, so it has no units, and deeper refinement tightens it.
 */
export function cellTolerance(study: Study, lattice: Lattice, activeCells: number): number {
  const [nx, ny, nz] = lattice.studySize;
  const columnsPerWell = activeCells / nz / Math.max(1, study.wells.length);
  const across = nx > 1 && ny > 1 ? Math.sqrt(columnsPerWell) : columnsPerWell;
  const finestAcross = Math.max(1, across) / lattice.span(lattice.finest, 0);
  return study.numerics.frontTolerance * Math.min(LOOSEST, CHANGE_BETWEEN_WELLS / finestAcross);
}

/** ρg of the fluid that can move in a cell. */
export function mobileWeight(properties: Float64Array, cell: number): number {
  const m = pairOf(cell, at.MOBILITY);
  const w = pairOf(cell, at.HALF_WEIGHT);
  const share = properties[m] / (properties[m] + properties[m + 1]) || 0;
  return 2 * (share * properties[w] + (1 - share) * properties[w + 1]);
}

/** The faces that refinement could halve, as the kernels read them. */
interface Pairs {
  /** The pairs with a leaf that could be finer come first, and are this many. */
  readonly watched: number;
  readonly leaves: Int32Array;
  /** For each leaf of a pair, its width over the distance between the centres, per tolerance. */
  readonly reach: Float64Array;
  /** For each pair, its entry in the Jacobian. */
  readonly entries: Int32Array;
  /** For each pair, 0 if the two have different saturation tables, whose saturations differ at rest. */
  readonly alike: Int32Array;
}

function listPairs(
  arena: Arena,
  { mesh: { cells, faces }, depths, leaves: { forest } }: Octree,
  jacobian: SymmetricPattern,
  regions: Values,
  tolerance: number,
): Pairs {
  const { splits, finest } = forest.lattice;
  const [leaves, reach] = [arena.ints(2 * faces.count), arena.floats(2 * faces.count)];
  const [entries, alike] = [arena.ints(faces.count), arena.ints(faces.count)];
  let count = 0;
  let watched = 0;
  for (const coarse of [true, false]) {
    watched = count;
    for (let face = 0; face < faces.count; face++) {
      const a = faces.cells[2 * face];
      const b = faces.cells[2 * face + 1];
      if (b === OUTSIDE || !splits[faces.axis[face]]) continue;
      if (Math.min(depths[a], depths[b]) < finest !== coarse) continue;
      const entry = entryAt(jacobian, a, b);
      if (entry >= jacobian.start[a + 1] || jacobian.column[entry] !== b) continue;
      const imbalance = Math.sign(depths[b] - depths[a]) / 3;
      entries[count] = entry;
      alike[count] =
        valueAt(regions, cells.origin[a]) === valueAt(regions, cells.origin[b]) ? 1 : 0;
      reach[2 * count] = (1 + imbalance) / tolerance;
      reach[2 * count + 1] = (1 - imbalance) / tolerance;
      leaves[2 * count] = a;
      leaves[2 * count++ + 1] = b;
    }
  }
  return { watched, leaves: leaves.subarray(0, 2 * count), reach, entries, alike };
}

/** Measures, in tolerances, how much the state changes across each leaf of an octree. */
export class Indicators {
  /**
   * The change along the flow: the mean over a leaf's faces, weighted by their flux. That is what
   * upwinding smears, whereas a jump between two layers that flow side by side does no harm.
   */
  readonly front: Float64Array;
  readonly pairs: Pairs;
  /** For each pair, the jump of saturation itself. */
  readonly jumps: Float64Array;
  readonly tolerance: number;
  private readonly arena: Arena;
  private readonly model: Model;
  /** For each leaf, 1 if it could be finer. */
  private readonly coarse: Int32Array;
  /** The work arrays of kernels/assembly/front.ts. */
  private readonly wetness: Float64Array;
  private readonly flows: Float64Array;
  private readonly changes: Float64Array;

  constructor({ study, workspace }: RunContext, octree: Octree, model: Model, tolerance: number) {
    const { count, forest } = octree.leaves;
    const arena = (this.arena = new Arena(workspace));
    const { jacobian } = model.equations;
    this.model = model;
    this.tolerance = tolerance;
    this.pairs = listPairs(arena, octree, jacobian, saturationClasses(study), tolerance);
    this.jumps = arena.floats(this.pairs.leaves.length / 2);
    this.front = arena.floats(count);
    this.wetness = arena.floats(2 * count);
    this.flows = arena.floats(count);
    this.changes = arena.floats(2 * count);
    this.coarse = arena.ints(count);
    for (let leaf = 0; leaf < count; leaf++)
      this.coarse[leaf] = octree.depths[leaf] < forest.lattice.finest ? 1 : 0;
  }

  release(): void {
    this.arena.release();
  }

  /** Fills `front` and `jumps` from the model's present state and its last fluxes. Returns `worstFront`. */
  measureFront(): number {
    return this.sumOver(this.jumps.length);
  }

  /** The largest change along the flow in a leaf that could be finer. It spoils `front` for the others. */
  worstFront(): number {
    return this.sumOver(this.pairs.watched);
  }

  /** How many times faster than the fluid the front moves at a leaf, as last measured. */
  speed(leaf: number): number {
    const { changes } = this;
    return changes[2 * leaf + 1] / (changes[2 * leaf] + 1e-3 * changes[2 * leaf + 1]) || 0;
  }

  private sumOver(pairs: number): number {
    const { kernels } = this.arena.workspace;
    const { wetness, flows, changes } = this;
    const { leaves, entries, alike, reach } = this.pairs;
    const { count, unknowns, properties } = this.model.fluid;
    const { fluxes } = this.model.equations;
    kernels.startFront(count, unknowns, properties, wetness, flows, changes);
    // prettier-ignore
    kernels.sumFront(
      pairs, leaves, entries, alike, reach, wetness, fluxes, flows, changes, this.jumps,
    );
    return kernels.averageFront(count, FRACTION_WEIGHT, this.coarse, flows, changes, this.front);
  }

  /** The change of the mobile fluid's potential, against the reservoir's range of pressure. */
  measurePressure(): Float32Array {
    const { model } = this;
    const { leaves: pairs, reach } = this.pairs;
    const { unknowns, properties, count } = model.fluid;
    const { depth } = model.reservoir.cells;
    const weight = new Float64Array(count);
    let [lowest, highest] = [Infinity, -Infinity];
    for (let cell = 0; cell < count; cell++) {
      weight[cell] = mobileWeight(properties, cell);
      lowest = Math.min(lowest, unknowns[2 * cell]);
      highest = Math.max(highest, unknowns[2 * cell]);
    }
    const range = PRESSURE_LENIENCY * Math.max(BAR, highest - lowest);
    const pressure = new Float32Array(count);
    for (let n = 0; n < pairs.length; n += 2) {
      const a = pairs[n];
      const b = pairs[n + 1];
      const head = ((weight[a] + weight[b]) / 2) * (depth[a] - depth[b]);
      const change = Math.abs(unknowns[2 * a] - unknowns[2 * b] - head) / range;
      pressure[a] = Math.max(pressure[a], reach[n] * change);
      pressure[b] = Math.max(pressure[b], reach[n + 1] * change);
    }
    return pressure;
  }
}
