/** Refines where the front is going, so that it does not leave the fine cells before the next regrid. */
import type { Model } from '../flow/model.ts';
import type { Indicators } from './indicators.ts';
import { type Needs, presentNeeds } from './marking.ts';
import type { Octree } from './octree.ts';

/** The front is followed into a neighbour that takes at least this share of a cell's outflow. */
const FOLLOWED_SHARE = 0.2;
/** A front that would get less than this share of the way through a cell leaves it as it is. */
const LEAST_ENTRY = 0.5;
/** Cells ahead of the front save regrids, but cost every step. They may add this share to the grid. */
const AFFORDABLE = 0.5;

/** Each cell's downstream neighbours, in compressed rows, and the time that fluid takes to cross it. */
interface Streams {
  readonly start: Int32Array;
  readonly next: Int32Array;
  readonly crossing: Float32Array;
}

function leaving(fluxes: Float64Array, entry: number): number {
  const water = fluxes[2 * entry];
  const oil = fluxes[2 * entry + 1];
  return (water + Math.abs(water) + oil + Math.abs(oil)) / 2;
}

function streams({ equations, reservoir }: Model): Streams {
  const { jacobian, fluxes } = equations;
  const { count } = reservoir.cells;
  const start = new Int32Array(count + 1);
  const next = new Int32Array(count / FOLLOWED_SHARE);
  const crossing = new Float32Array(count);
  for (let cell = 0, listed = 0; cell < count; cell++) {
    const first = jacobian.start[cell];
    const end = jacobian.start[cell + 1];
    let outflow = 0;
    for (let entry = first; entry < end; entry++) outflow += leaving(fluxes, entry);
    for (let entry = first; entry < end; entry++) {
      if (leaving(fluxes, entry) > FOLLOWED_SHARE * outflow)
        next[listed++] = jacobian.column[entry];
    }
    start[cell + 1] = listed;
    crossing[cell] = reservoir.poreVolume[cell] / outflow;
  }
  return { start, next, crossing };
}

/** Passes each of the front's needs downstream, as far as its part of the front travels in `horizon`. */
function needsWithin(
  horizon: number,
  { start, next, crossing }: Streams,
  { front, all }: Needs,
  indicators: Indicators,
  finest: number,
): Int8Array {
  const needs = all.slice();
  /** The time of flight that is left on leaving each cell. */
  const left = new Float32Array(needs.length);
  for (let depth = finest; depth > 0; depth--) {
    const queue: number[] = [];
    for (let cell = 0; cell < needs.length; cell++) {
      left[cell] = front[cell] === depth ? horizon * indicators.speed(cell) : 0;
      if (left[cell] > 0) queue.push(cell);
    }
    for (const cell of queue) {
      for (let n = start[cell]; n < start[cell + 1]; n++) {
        const reached = next[n];
        if (front[reached] >= depth) continue;
        if (left[cell] > LEAST_ENTRY * crossing[reached] && needs[reached] < depth)
          needs[reached] = depth;
        if (left[cell] - crossing[reached] <= 1.1 * left[reached]) continue;
        left[reached] = left[cell] - crossing[reached];
        queue.push(reached);
      }
    }
  }
  return needs;
}

/** About how many leaves would meet these needs, before balancing. */
function leafCount({ depths, leaves }: Octree, needs: Int8Array): number {
  const bits = Math.log2(leaves.forest.brood);
  let count = 0;
  for (let leaf = 0; leaf < needs.length; leaf++) {
    const deeper = bits * (needs[leaf] - depths[leaf]);
    count += deeper < 0 ? 1 / (1 << Math.min(30, -deeper)) : 1 << deeper;
  }
  return count;
}

/** The needs for the longest time ahead that is affordable, within the given bounds. */
export function planAhead(
  octree: Octree,
  model: Model,
  indicators: Indicators,
  shortest: number,
  longest: number,
): { needs: Int8Array; horizon: number } {
  const present = presentNeeds(octree, indicators);
  const flow = streams(model);
  const { finest } = octree.leaves.forest.lattice;
  const allowed = (1 + AFFORDABLE) * leafCount(octree, present.all);
  for (let horizon = Math.max(shortest, longest); ; horizon = Math.max(shortest, horizon / 2)) {
    const needs = needsWithin(horizon, flow, present, indicators, finest);
    if (horizon === shortest || leafCount(octree, needs) <= allowed) return { needs, horizon };
  }
}
