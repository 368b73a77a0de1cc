/** Moves a state between two octrees, conserving each phase (Terekhov and Vassilevski, section 6). */
import { Model, type RunContext } from '../flow/model.ts';
import { saturationClasses } from '../properties/scaling.ts';
import { mobileWeight } from './indicators.ts';
import { earlierNodes, type Octree } from './octree.ts';
import { type Group, Reconstruction } from './reconstruction.ts';

/** A change of grid, for those who follow it. `model` is on the new one. */
export interface Regrid {
  readonly model: Model;
  readonly groups: readonly Group[];
  readonly departures: Reconstruction['departures'];
}

function groupsOf(old: Octree, next: Octree): Group[] {
  const nodes = earlierNodes(next.leaves, old.leaves.forest);
  const { first, end } = old.leaves;
  const groups: Group[] = [];
  for (let from = 0, to = 1; from < nodes.length; from = to++) {
    while (to < nodes.length && nodes[to] === nodes[from]) to++;
    groups.push({ oldFrom: first[nodes[from]], oldTo: end[nodes[from]], from, to });
  }
  return groups;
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
  const groups = groupsOf(old, next);
  groups.forEach((group) => {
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
