import type { Model } from '../flow/model.ts';
import { OUTSIDE } from '../grid/mesh.ts';
import { FRESH } from '../grid/supply.ts';
import * as at from '../kernels/layout.ts';
import { saturationClasses } from '../properties/scaling.ts';
import { entryAt } from '../linear/pattern.ts';
import type { Study } from '../study/study.ts';
import { BAR } from '../study/units.ts';
import { valueAt } from '../study/values.ts';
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

/** Water's share of what flows from a cell. */
function waterFraction(properties: Float64Array, cell: number): number {
  const m = pairOf(cell, at.MOBILITY);
  return properties[m] / (properties[m] + properties[m + 1]) || 0;
}

/** ρg of the fluid that can move in a cell. */
export function mobileWeight(properties: Float64Array, cell: number): number {
  const w = pairOf(cell, at.HALF_WEIGHT);
  const share = waterFraction(properties, cell);
  return 2 * (share * properties[w] + (1 - share) * properties[w + 1]);
}

function leavesAbove(depth: number, depths: Int8Array): Int32Array {
  const leaves = new Int32Array(depths.length);
  let count = 0;
  for (let leaf = 0; leaf < depths.length; leaf++) if (depths[leaf] < depth) leaves[count++] = leaf;
  return leaves.subarray(0, count);
}

/** Measures, in tolerances, how much the state changes across each leaf of an octree. */
export class Indicators {
  /**
   * The change along the flow: the mean over a leaf's faces, weighted by their flux. That is what
   * upwinding smears, whereas a jump between two layers that flow side by side does no harm.
   */
  readonly front: Float32Array;
  /** How many times faster than the fluid the front moves at each leaf. */
  readonly speed: Float32Array;
  /** The leaves of each face that refinement could halve. */
  readonly pairs: Int32Array;
  /** For each pair, the jump of saturation. */
  readonly jumps: Float32Array;
  private readonly model: Model;
  private readonly tolerance: number;
  /** For each leaf, sums over its faces of flux, and of flux times each of the two changes. */
  private readonly sums: Float64Array;
  /** For each leaf of a pair, its width over the distance between the centres, per tolerance. */
  private readonly reach: Float32Array;
  /** For each pair, its entry in the Jacobian. */
  private readonly entries: Int32Array;
  /** The leaves that could be finer, and the pairs that they are in. */
  private readonly coarse: Int32Array;
  private readonly coarsePairs: Int32Array;
  /** For each pair, 0 if the two have different saturation tables, whose saturations differ at rest. */
  private readonly alike: Uint8Array;

  constructor(study: Study, { mesh, depths, leaves }: Octree, model: Model, tolerance: number) {
    const { cells, faces } = mesh;
    const { splits, finest } = leaves.forest.lattice;
    const { supply = FRESH } = cells;
    const { jacobian } = model.equations;
    const regions = saturationClasses(study);
    const pairs = supply.ints(2 * faces.count);
    const coarsePairs = supply.ints(faces.count);
    this.model = model;
    this.tolerance = tolerance;
    this.reach = new Float32Array(2 * faces.count);
    this.entries = supply.ints(faces.count);
    this.alike = supply.bytes(faces.count);
    let count = 0;
    let coarseCount = 0;
    for (let face = 0; face < faces.count; face++) {
      const a = faces.cells[2 * face];
      const b = faces.cells[2 * face + 1];
      if (b === OUTSIDE || !splits[faces.axis[face]]) continue;
      const entry = entryAt(jacobian, a, b);
      if (entry >= jacobian.start[a + 1] || jacobian.column[entry] !== b) continue;
      const imbalance = Math.sign(depths[b] - depths[a]) / 3;
      this.entries[count] = entry;
      this.alike[count] = Number(
        valueAt(regions, cells.origin[a]) === valueAt(regions, cells.origin[b]),
      );
      this.reach[2 * count] = (1 + imbalance) / tolerance;
      this.reach[2 * count + 1] = (1 - imbalance) / tolerance;
      if (depths[a] < finest || depths[b] < finest) coarsePairs[coarseCount++] = count;
      pairs[2 * count] = a;
      pairs[2 * count++ + 1] = b;
    }
    this.pairs = pairs.subarray(0, 2 * count);
    this.coarsePairs = coarsePairs.subarray(0, coarseCount);
    this.coarse = leavesAbove(finest, depths);
    this.jumps = new Float32Array(count);
    this.front = new Float32Array(cells.count);
    this.speed = new Float32Array(cells.count);
    this.sums = supply.floats(3 * cells.count);
  }

  /** Fills `front`, `speed` and `jumps` from the model's present state and its last fluxes. */
  measureFront(): void {
    const { sums, front, speed } = this;
    sums.fill(0);
    for (let pair = 0; pair < this.jumps.length; pair++) this.addPair(pair);
    for (let leaf = 0; leaf < front.length; leaf++) {
      front[leaf] = this.frontOf(leaf);
      speed[leaf] = sums[3 * leaf + 2] / (sums[3 * leaf + 1] + 1e-3 * sums[3 * leaf + 2]) || 0;
    }
  }

  /** The largest change along the flow in a leaf that could be finer. It is asked after every step. */
  worstFront(): number {
    const { coarse, coarsePairs } = this;
    this.sums.fill(0);
    for (let n = coarsePairs.length - 1; n >= 0; n--) this.addPair(coarsePairs[n]);
    let worst = 0;
    for (let n = coarse.length - 1; n >= 0; n--) worst = Math.max(worst, this.frontOf(coarse[n]));
    return worst;
  }

  private addPair(pair: number): void {
    const { pairs, reach, sums } = this;
    const { unknowns, properties } = this.model.fluid;
    const { fluxes } = this.model.equations;
    const a = pairs[2 * pair];
    const b = pairs[2 * pair + 1];
    const entry = this.entries[pair];
    // Before anything has flowed, all faces count alike.
    const flux = Math.abs(fluxes[2 * entry]) + Math.abs(fluxes[2 * entry + 1]) + 1e-30;
    const ds = this.alike[pair] * Math.abs(unknowns[2 * a + 1] - unknowns[2 * b + 1]);
    const df = Math.abs(waterFraction(properties, a) - waterFraction(properties, b));
    this.jumps[pair] = ds / this.tolerance;
    sums[3 * a] += flux;
    sums[3 * a + 1] += flux * ds * reach[2 * pair];
    sums[3 * a + 2] += flux * df * reach[2 * pair];
    sums[3 * b] += flux;
    sums[3 * b + 1] += flux * ds * reach[2 * pair + 1];
    sums[3 * b + 2] += flux * df * reach[2 * pair + 1];
  }

  private frontOf(leaf: number): number {
    const { sums } = this;
    return (sums[3 * leaf + 1] + FRACTION_WEIGHT * sums[3 * leaf + 2]) / sums[3 * leaf] || 0;
  }

  /** The change of the mobile fluid's potential, against the reservoir's range of pressure. */
  measurePressure(): Float32Array {
    const { pairs, reach, model } = this;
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
