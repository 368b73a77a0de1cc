/** Where wells stand on a map, with their names and the arrows between them. */
import type { Study } from '../../engine/study/study.ts';
import type { FlatSlice } from '../grid/slice.ts';
import type { Point } from '../grid/slice-view.ts';

/** Wells are places in the study's list. */
export interface PairFlow {
  readonly injector: number;
  readonly producer: number;
  readonly rate: number;
  /** Of all that the injector gives. The arrow is labelled with it. */
  readonly share?: number;
}

/** A column outside the grid is drawn at the edge. */
function tileOf({ nx, ny }: Study['grid'], { i, j }: { i: number; j: number }): number {
  return Math.max(0, Math.min(i, nx - 1)) + nx * Math.max(0, Math.min(j, ny - 1));
}

/** The tile of each well's head on a map. */
export function headTiles({ grid, wells }: Study): number[] {
  return wells.map(({ head }) => tileOf(grid, head));
}

/** The tiles that each well passes, from its head on. */
export function wellTiles({ grid, wells }: Study): number[][] {
  return wells.map(({ head, completions }) => [
    ...new Set([head, ...completions].map((column) => tileOf(grid, column))),
  ]);
}

/** The median distance from a point to the nearest that is elsewhere. Infinity for a lone one. */
export function spacingOf(points: readonly Point[]): number {
  const nearest = Float64Array.from(points, (from) =>
    points.reduce(
      (least, { x, y }) => Math.min(least, (x - from.x) ** 2 + (y - from.y) ** 2 || Infinity),
      Infinity,
    ),
  ).sort();
  return Math.sqrt(nearest.at(nearest.length >> 1) ?? Infinity);
}

/** Tells for each well whether most of its flow is on its upper side, where its name would hide it. */
export function flowsAbove(
  { corners }: FlatSlice,
  tiles: readonly number[],
  pairs: readonly PairFlow[],
): boolean[] {
  const upwards = tiles.map(() => 0);
  for (const { injector, producer, rate } of pairs) {
    const [dx, dy] = [0, 1].map(
      (axis) => corners[8 * tiles[producer] + axis] - corners[8 * tiles[injector] + axis],
    );
    const rise = (rate * dy) / Math.hypot(dx, dy) || 0;
    upwards[injector] += rise;
    upwards[producer] -= rise;
  }
  return upwards.map((rise) => rise > 0);
}

/** The middle of a well's name. */
export function nameAt({ x, y }: Point, isBelow = false): Point {
  return { x, y: y + (isBelow ? 21 : -21) };
}
