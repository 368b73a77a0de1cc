import type { Palette } from '../../projects/display/palette.ts';

export type Point = readonly [x: number, y: number];

export interface Axis {
  readonly label: string;
  /** Values that the axis spans, whatever the lines do. */
  readonly includes?: readonly number[];
  /** Points that are not above zero are left out. */
  readonly logarithmic?: boolean;
}

export interface PlotLine {
  /** For the legend. */
  readonly name?: string;
  readonly colour: keyof Palette | `#${string}`;
  readonly points: readonly Point[];
  readonly dashed?: boolean;
  /** A table's rows. */
  readonly dots?: readonly Point[];
  /** The one point to look at. */
  readonly ring?: Point;
}

/** A function as an editor draws it, in display units. The title names the ordinate. */
export interface Plot {
  readonly title: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly lines: readonly PlotLine[];
  readonly downwards?: boolean;
  /** Why there is nothing to draw. */
  readonly empty?: string;
}

/** More than this would run together. */
const MOST_DOTS = 60;

export function rowMarks(
  points: readonly Point[],
  current?: number,
): Pick<PlotLine, 'points' | 'dots' | 'ring'> {
  return {
    points,
    dots: points.length <= MOST_DOTS ? points : [],
    ring: current === undefined ? undefined : points.at(current),
  };
}
