/** Where the arrows between wells start and end. */
import type { Study } from '../../engine/study/study.ts';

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
