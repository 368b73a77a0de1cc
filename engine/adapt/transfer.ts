/** Moves a state between two octrees, conserving each phase (Terekhov and Vassilevski, section 6). */
import { Model, type RunContext } from '../flow/model.ts';
import { type CellSides, cellSides } from '../grid/adjacency.ts';
import { OUTSIDE } from '../grid/mesh.ts';
import { saturationClasses } from '../properties/scaling.ts';
import { valueAt, type Values } from '../study/values.ts';
import { mobileWeight } from './indicators.ts';
import { earlierNodes, type Octree } from './octree.ts';

/** A run of old leaves that covers the same space as a run of new ones. One of them is a single leaf. */
export interface Group {
  readonly oldFrom: number;
  readonly oldTo: number;
  readonly from: number;
  readonly to: number;
}

/** A change of grid, for those who follow it. `model` is on the new one. */
export interface Regrid {
  readonly model: Model;
  readonly groups: readonly Group[];
  readonly departures: Reconstruction['departures'];
}

function forEachGroup(old: Octree, next: Octree, visit: (group: Group) => void): void {
  const nodes = earlierNodes(next.leaves, old.leaves.forest);
  for (let from = 0, to = 1; from < nodes.length; from = to++) {
    while (to < nodes.length && nodes[to] === nodes[from]) to++;
    visit({ oldFrom: old.leaves.first[nodes[from]], oldTo: old.leaves.end[nodes[from]], from, to });
  }
}

/** Solves a symmetric 3 x 3 system, given as xx, yy, zz, xy, xz, yz. */
function solveSymmetric([xx, yy, zz, xy, xz, yz]: number[], [x, y, z]: number[]): number[] {
  const [a, b, c] = [yy * zz - yz * yz, xz * yz - xy * zz, xy * yz - xz * yy];
  const [d, e, f] = [xx * zz - xz * xz, xy * xz - xx * yz, xx * yy - xy * xy];
  const determinant = xx * a + xy * b + xz * c;
  return [a * x + b * y + c * z, b * x + d * y + e * z, c * x + e * y + f * z].map(
    (v) => v / determinant,
  );
}

/** Fits planes to the old state around a leaf that splits, and reads them off at its parts. */
class Reconstruction {
  private readonly old: Octree;
  private readonly next: Octree;
  private readonly sides: CellSides;
  private readonly regions: Values;

  constructor(old: Octree, next: Octree, saturationRegions: Values) {
    this.old = old;
    this.next = next;
    this.sides = old.oneSided?.sides ?? cellSides(old.mesh);
    this.regions = saturationRegions;
  }

  /** Adds each part's departure to `out[2 leaf + field]`. */
  addSlope(
    group: Group,
    rise: (neighbour: number) => number,
    out: Float64Array,
    field: number,
  ): void {
    this.departures(group, rise).forEach(
      (value, n) => (out[2 * (group.from + n) + field] += value),
    );
  }

  /**
   * Each part's departure from the parent's value, where `rise` gives a neighbour's. Their mean by
   * pore volume is nil, and none goes further than a neighbour does.
   */
  departures(group: Group, rise: (neighbour: number) => number): number[] {
    const { oldFrom: parent, from, to } = group;
    const { gradient, lowest, highest } = this.fit(parent, rise);
    const { poreVolume } = this.next.reservoir;
    const departures: number[] = [];
    let mean = 0;
    let pores = 0;
    for (let leaf = from; leaf < to; leaf++) {
      const [x, y, z] = this.offset(parent, this.next, leaf);
      const departure = gradient[0] * x + gradient[1] * y + gradient[2] * z;
      departures.push(departure);
      mean += poreVolume[leaf] * departure;
      pores += poreVolume[leaf];
    }
    mean /= pores;
    const limiter = departures.reduce((least, value) => {
      const departure = value - mean;
      return departure === 0
        ? least
        : Math.min(least, (departure > 0 ? highest : lowest) / departure);
    }, 1);
    return departures.map((value) => limiter * (value - mean));
  }

  /** From an old leaf's centre to another leaf's, in units that make the first about a cube. */
  private offset(parent: number, octree: Octree, leaf: number): number[] {
    const { centre, halfSpan: s } = this.old.mesh.cells;
    const reach = octree.mesh.cells.centre;
    const p = 9 * parent;
    const width = Math.abs(s[p]) + Math.abs(s[p + 1]) + Math.abs(s[p + 3]) + Math.abs(s[p + 4]);
    return [
      (reach[3 * leaf] - centre[3 * parent]) / width,
      (reach[3 * leaf + 1] - centre[3 * parent + 1]) / width,
      (reach[3 * leaf + 2] - centre[3 * parent + 2]) /
        (2 * Math.abs(s[p + 8]) + Math.abs(s[p + 2]) + Math.abs(s[p + 5])),
    ];
  }

  /** Least squares over the neighbours in the same saturation region, weighted by nearness. */
  private fit(
    parent: number,
    rise: (neighbour: number) => number,
  ): { gradient: number[]; lowest: number; highest: number } {
    const { cells, faces } = this.old.mesh;
    const region = valueAt(this.regions, cells.origin[parent]);
    // Along a direction with no neighbours, the small diagonal leaves the slope at zero.
    const normal = [1e-6, 1e-6, 1e-6, 0, 0, 0];
    const right = [0, 0, 0];
    let lowest = 0;
    let highest = 0;
    for (let n = this.sides.start[parent]; n < this.sides.start[parent + 1]; n++) {
      const neighbour = faces.cells[this.sides.side[n] ^ 1];
      if (neighbour === OUTSIDE || valueAt(this.regions, cells.origin[neighbour]) !== region)
        continue;
      const d = this.offset(parent, this.old, neighbour);
      const [x, y, z] = d;
      const weight = 1 / (x * x + y * y + z * z);
      const value = rise(neighbour);
      [x * x, y * y, z * z, x * y, x * z, y * z].forEach(
        (product, entry) => (normal[entry] += weight * product),
      );
      d.forEach((component, axis) => (right[axis] += weight * component * value));
      lowest = Math.min(lowest, value);
      highest = Math.max(highest, value);
    }
    return { gradient: solveSymmetric(normal, right), lowest, highest };
  }
}

/** Gives every new leaf of a group the mean of the old leaves' pairs, by pore volume. */
function spreadMean(
  old: Octree,
  { oldFrom, oldTo, from, to }: Group,
  source: Float64Array,
  target: Float64Array,
): void {
  const { poreVolume } = old.reservoir;
  for (let field = 0; field < 2; field++) {
    // Summing departures from the first keeps a value that all share exactly as it is.
    const first = source[2 * oldFrom + field];
    let pores = 0;
    let sum = 0;
    for (let leaf = oldFrom; leaf < oldTo; leaf++) {
      pores += poreVolume[leaf];
      sum += poreVolume[leaf] * (source[2 * leaf + field] - first);
    }
    for (let leaf = from; leaf < to; leaf++) target[2 * leaf + field] = first + sum / pores;
  }
}

/** Shares out a group's old amounts in proportion to what its new leaves hold at their state. */
function shareAmounts({ oldFrom, oldTo, from, to }: Group, old: Model, next: Model): void {
  const { amounts } = next.fluid;
  for (let phase = 0; phase < 2; phase++) {
    let owed = 0;
    let held = 0;
    for (let leaf = oldFrom; leaf < oldTo; leaf++) owed += old.equations.previous[2 * leaf + phase];
    for (let leaf = from; leaf < to; leaf++) held += amounts[2 * leaf + phase];
    for (let leaf = from; leaf < to; leaf++) {
      const share = held > 0 ? amounts[2 * leaf + phase] / held : 1 / (to - from);
      next.equations.previous[2 * leaf + phase] = owed * share;
    }
  }
}

/**
 * The model on the next octree. What is conserved is the amounts from which the next step starts;
 * pressure and saturation say how a leaf's are shared among its parts, and are Newton's first guess.
 */
export function transfer(context: RunContext, old: Octree, model: Model, next: Octree): Model {
  const { unknowns, properties } = model.fluid;
  const oldDepth = old.mesh.cells.depth;
  const state = new Float64Array(2 * next.leaves.count);
  const trend = new Float64Array(state.length);
  const reconstruction = new Reconstruction(old, next, saturationClasses(context.study));
  const groups: Group[] = [];
  forEachGroup(old, next, (group) => {
    groups.push(group);
    spreadMean(old, group, unknowns, state);
    spreadMean(old, group, model.newton.trend, trend);
    if (group.to - group.from === 1) return;
    const parent = group.oldFrom;
    const weight = mobileWeight(properties, parent);
    const potentialRise = (other: number): number =>
      unknowns[2 * other] -
      unknowns[2 * parent] -
      ((weight + mobileWeight(properties, other)) / 2) * (oldDepth[other] - oldDepth[parent]);
    for (let leaf = group.from; leaf < group.to; leaf++) {
      state[2 * leaf] += weight * (next.mesh.cells.depth[leaf] - oldDepth[parent]);
    }
    reconstruction.addSlope(group, potentialRise, state, 0);
    reconstruction.addSlope(
      group,
      (other) => unknowns[2 * other + 1] - unknowns[2 * parent + 1],
      state,
      1,
    );
  });
  const moved = new Model(context, next.reservoir, state);
  moved.newton.trend.set(trend);
  for (const group of groups) shareAmounts(group, model, moved);
  const departures = reconstruction.departures.bind(reconstruction);
  for (const follow of context.followers) follow({ model: moved, groups, departures });
  return moved;
}
