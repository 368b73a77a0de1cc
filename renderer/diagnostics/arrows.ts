/** The shapes of the arrows between wells, in pixels. */
import type { Study } from '../../engine/study/study.ts';
import type { Point } from '../grid/slice-view.ts';

/** Wells are places in the study's list. */
export interface PairFlow {
  readonly injector: number;
  readonly producer: number;
  readonly rate: number;
  /** Of all that the injector gives. The arrow is labelled with it. */
  readonly share?: number;
}

export interface Arrow {
  /** An SVG path to fill. */
  readonly outline: string;
  readonly middle: Point;
}

/** The room that a well's symbol takes. */
const CLEARANCE = 12;
/** How far an arrow bows, as a share of its length. Wells in a row would hide straight ones. */
const BOW = 0.09;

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

/** A bowed arrow whose shaft has the width given. Wells that nearly touch have no room for one. */
export function arrowBetween(from: Point, to: Point, width: number): Arrow | undefined {
  const distance = Math.hypot(to.x - from.x, to.y - from.y);
  if (!(distance > 8)) return undefined;
  const [ux, uy] = [(to.x - from.x) / distance, (to.y - from.y) / distance];
  const gap = Math.min(CLEARANCE, distance / 5);
  const head = Math.min(6 + 0.9 * width, (distance - 2 * gap) / 2);

  /** On a parabola through both wells, and then `aside` along its normal. */
  function at(along: number, aside: number): Point {
    const t = along / distance;
    const [rise, slope] = [4 * BOW * distance * t * (1 - t), 4 * BOW * (1 - 2 * t)];
    const share = aside / Math.hypot(1, slope);
    const [u, v] = [along - slope * share, rise + share];
    return { x: from.x + u * ux + v * uy, y: from.y + u * uy - v * ux };
  }
  const text = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;
  const [tail, neck, barb] = [gap, distance - gap - head, 0.8 * width + 3];

  /** The quadratic curve that passes through the middle of one side of the shaft. */
  function side(start: number, end: number, aside: number): string {
    const [a, m, b] = [start, (start + end) / 2, end].map((along) => at(along, aside));
    const control = { x: 2 * m.x - (a.x + b.x) / 2, y: 2 * m.y - (a.y + b.y) / 2 };
    return `${text(a)}Q${text(control)} ${text(b)}`;
  }
  const point = [at(neck, barb), at(distance - gap, 0), at(neck, -barb)].map(text).join('L');
  return {
    outline: `M${side(tail, neck, width / 2)}L${point}L${side(neck, tail, -width / 2)}Z`,
    middle: at((tail + neck) / 2, 0),
  };
}
