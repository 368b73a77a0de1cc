/** Which depth each leaf needs, from the gradients of saturation and pressure. */
import type { Indicators } from './indicators.ts';
import type { Octree } from './octree.ts';

/** A leaf merges only if the merged cell would be this far inside the tolerance, so it does not flicker. */
const MERGE_MARGIN = 0.8;

/** For each leaf, the depth that the front alone asks for, and that everything does. */
export interface Needs {
  readonly front: Int8Array;
  readonly all: Int8Array;
}

/** The depth at which a leaf's indicator, which halves with its width, would be at most 1. */
function depthFor(indicator: number, depth: number, finest: number): number {
  let needed = depth;
  for (let value = indicator; value > 1 && needed < finest; value /= 2) needed++;
  for (let value = 2 * indicator; value < MERGE_MARGIN && needed > 0; value *= 2) needed--;
  return needed;
}

/** Keeps every face with a jump over the tolerance, since merging its leaves would mix their fluids. */
function keepJumps(
  { leaves, depths }: Octree,
  { pairs: { leaves: pairs }, jumps, tolerance }: Indicators,
  needs: Int8Array,
): void {
  const { place, lattice } = leaves.forest;
  for (let n = 0; n < jumps.length; n++) {
    if (jumps[n] <= tolerance) continue;
    const a = pairs[2 * n];
    const b = pairs[2 * n + 1];
    const depth = Math.min(depths[a], depths[b]);
    let differing = 0;
    for (let axis = 0; axis < 2 + lattice.splits[2]; axis++) {
      const first = place[4 * leaves.node[a] + axis] >> (depths[a] - depth);
      differing |= first ^ (place[4 * leaves.node[b] + axis] >> (depths[b] - depth));
    }
    // The highest bit in which their places differ tells where their ancestors part.
    const parted = depth - (31 - Math.clz32(differing));
    needs[a] = Math.max(needs[a], Math.min(depth, parted));
    needs[b] = Math.max(needs[b], Math.min(depth, parted));
  }
}

/** The depth that each leaf needs for the state last measured, with nothing allowed for its motion. */
export function presentNeeds(octree: Octree, indicators: Indicators): Needs {
  const { depths } = octree;
  const { finest } = octree.leaves.forest.lattice;
  const pressure = indicators.measurePressure();
  const front = new Int8Array(depths.length);
  const all = new Int8Array(depths.length);
  for (let leaf = 0; leaf < depths.length; leaf++) {
    front[leaf] = depthFor(indicators.front[leaf], depths[leaf], finest);
    all[leaf] = Math.max(front[leaf], depthFor(pressure[leaf], depths[leaf], finest));
  }
  keepJumps(octree, indicators, all);
  return { front, all };
}
