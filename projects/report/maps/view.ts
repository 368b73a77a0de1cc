/** The two ways in which a grid is looked at: from above, and along one row of its cells. */
import type { Geology } from '../../../engine/flow/geology.ts';
import { type CellPosition, cellPosition } from '../../../engine/study/grid.ts';
import type { Study } from '../../../engine/study/study.ts';
import { allCompletions } from '../../../engine/wells/schedule.ts';
import { wellsThatEver } from '../../display/traces.ts';

export interface Section {
  /** The cells with this index along this axis. */
  readonly axis: 'i' | 'j';
  readonly index: number;
}

/** In a section the ordinate is depth, so that `top` is less than `bottom`. */
export interface Frame {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
  /** In pixels. */
  readonly width: number;
  readonly height: number;
  readonly section?: Section;
}

export interface View {
  readonly frame: Frame;
  readonly shows: (position: CellPosition) => boolean;
  /** Where the point whose x, y and depth start at `at` lies in the frame's own lengths. */
  readonly place: (points: Float64Array, at: number) => [number, number];
  /** Writes the four corners of a cut through the middle of a cell, likewise. */
  readonly outline: (corners: Float64Array, out: Float64Array) => void;
}

const LONGEST_SIDE = 600;
/** A map of one row of cells is widened to this. */
const SHORTEST_SIDE = 60;
const SECTION_HEIGHT = 300;
/** The bits of a corner's number that run across a cut, up it and through it. */
const CUTS = { k: [1, 2, 4], j: [1, 4, 2], i: [2, 4, 1] };

/**
 * The row or column in which the most wells are completed, and of those the one nearest the middle.
 * One that has an injector comes first, as the flood is seen best there.
 */
export function busiestSection(study: Study): Section {
  const { nx, ny } = study.grid;
  const wells = allCompletions(study);
  const injectors = wellsThatEver(study, 'injector').flatMap((well) => wells[well]);
  const axes = ny === 1 ? (['j'] as const) : nx === 1 ? (['i'] as const) : (['j', 'i'] as const);
  const candidates = axes.flatMap((axis) => {
    const size = axis === 'i' ? nx : ny;
    const counts = new Int32Array(size);
    for (const well of wells)
      for (const index of new Set(well.map((cell) => cell[axis]))) counts[index]++;
    for (const index of new Set(injectors.map((cell) => cell[axis]))) counts[index] += wells.length;
    return Array.from(counts, (count, index) => ({
      section: { axis, index },
      merit: count - Math.abs((index + 0.5) / size - 0.5),
    }));
  });
  return candidates.reduce((best, next) => (next.merit > best.merit ? next : best)).section;
}

/** Undefined if it would show no active cell. */
export function viewOf({ mesh }: Geology, section?: Section): View | undefined {
  const { cells, shape } = mesh;
  const shows: View['shows'] = (position) => !section || position[section.axis] === section.index;
  const eachShown = (visit: (cell: number, position: CellPosition) => void): void => {
    for (let cell = 0; cell < cells.count; cell++) {
      const position = cellPosition(shape, cells.origin[cell]);
      if (shows(position)) visit(cell, position);
    }
  };

  let [runX, runY] = [section ? 0 : 1, 0];
  if (section) {
    const along = section.axis === 'j' ? 0 : 3;
    eachShown((cell) => {
      runX += cells.halfSpan[9 * cell + along];
      runY += cells.halfSpan[9 * cell + along + 1];
    });
  }
  const run = Math.hypot(runX, runY);
  let start = 0;
  const across = (points: Float64Array, at: number): number =>
    (points[at] * runX + points[at + 1] * runY) / run - start;
  const up = section ? 2 : 1;
  const [u, v, through] = CUTS[section?.axis ?? 'k'];
  const around = [0, u, u + v, v];
  const outline: View['outline'] = (corners, out) => {
    for (let n = 0; n < 4; n++) {
      const near = 3 * around[n];
      const far = near + 3 * through;
      out[2 * n] = (across(corners, near) + across(corners, far)) / 2;
      out[2 * n + 1] = (corners[near + up] + corners[far + up]) / 2;
    }
  };

  const [corners, quad] = [new Float64Array(24), new Float64Array(8)];
  let [left, right, low, high] = [Infinity, -Infinity, Infinity, -Infinity];
  eachShown((_, { i, j, k }) => {
    shape.corners(i, j, k, corners);
    outline(corners, quad);
    for (let n = 0; n < 8; n += 2) {
      left = Math.min(left, quad[n]);
      right = Math.max(right, quad[n]);
      low = Math.min(low, quad[n + 1]);
      high = Math.max(high, quad[n + 1]);
    }
  });
  if (!(right > left && high > low)) return undefined;

  if (section) start = left;
  const pixels = (length: number): number =>
    Math.max(
      SHORTEST_SIDE,
      Math.round((LONGEST_SIDE * length) / Math.max(right - left, high - low)),
    );
  const frame: Frame = section
    ? {
        left: 0,
        right: right - left,
        bottom: high,
        top: low,
        width: LONGEST_SIDE,
        height: SECTION_HEIGHT,
        section,
      }
    : {
        left,
        right,
        bottom: low,
        top: high,
        width: pixels(right - left),
        height: pixels(high - low),
      };
  return { frame, shows, outline, place: (points, at) => [across(points, at), points[at + up]] };
}
