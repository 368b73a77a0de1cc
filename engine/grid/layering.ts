/** How the layers of a corner-point grid lie on one another. */
import type { CornerPointGrid } from '../study/grid.ts';
import { ROUNDING } from './hexahedron.ts';
import { cornerIndex } from './overlap.ts';

export interface Layering {
  /** The grid, with no cell reaching into the one before it in its column. */
  readonly grid: CornerPointGrid;
  /** 1 if depth grows with k, and -1 if it falls. */
  readonly down: number;
  /** The cells whose tops moved by more than rounding would explain, and those whose bottoms did. */
  readonly trimmed: readonly number[];
  readonly flattened: readonly number[];
}

/** A corner is mended if it is upside down by under this share of its cell's thickness, or of its width. */
const SLIGHT = { ofThickness: 0.1, ofWidth: 1e-3 };

function slightInversion(
  grid: CornerPointGrid,
  down: number,
  i: number,
  j: number,
  k: number,
): number {
  const { nx, coord, zcorn } = grid;
  let thickest = 0;
  for (let corner = 0; corner < 4; corner++) {
    const [top, bottom] = [corner, corner + 4].map((c) => zcorn[cornerIndex(grid, i, j, k, c)]);
    thickest = Math.max(thickest, down * (bottom - top));
  }
  const [p, q] = [6 * (i + (nx + 1) * j), 6 * (i + 1 + (nx + 1) * (j + 1))];
  const width = Math.hypot(coord[q] - coord[p], coord[q + 1] - coord[p + 1]);
  return Math.max(SLIGHT.ofThickness * thickest, SLIGHT.ofWidth * width);
}

function votesOfLayer(zcorn: Float64Array, top: number, surface: number): number {
  let votes = 0;
  for (let n = top; n < top + surface; n++) {
    if (zcorn[n + surface] > zcorn[n]) votes++;
    else if (zcorn[n + surface] < zcorn[n]) votes--;
  }
  return votes;
}

function direction({ nx, ny, zcorn }: CornerPointGrid): number {
  const surface = 4 * nx * ny;
  let votes = 0;
  // The count stops once the corners that are left could not turn it.
  for (
    let top = 0;
    top < zcorn.length && 2 * Math.abs(votes) <= zcorn.length - top;
    top += 2 * surface
  )
    votes += votesOfLayer(zcorn, top, surface);
  return votes < 0 ? -1 : 1;
}

/**
 * Where a cell's top is above the bottom of the cell before, it moves down to it, and so does a bottom
 * that is slightly above its own top, as in Flow. Unused cells may hold any depths and are passed
 * over. A corner that is grossly upside down is left to be refused.
 */
export function layering(given: CornerPointGrid, isUsed: (cell: number) => boolean): Layering {
  const { nx, ny, nz } = given;
  const down = direction(given);
  const surface = 4 * nx * ny;
  const floor = new Float64Array(surface).fill(-Infinity);
  const trimmed: number[] = [];
  const flattened: number[] = [];
  let { zcorn } = given;
  for (let k = 0, cell = 0; k < nz; k++) {
    for (let j = 0; j < ny; j++) {
      for (let i = 0; i < nx; i++, cell++) {
        if (!isUsed(cell)) continue;
        let lost = 0;
        let inversion = 0;
        for (let corner = 0; corner < 4; corner++) {
          const place = cornerIndex(given, i, j, 0, corner);
          const at = place + 2 * surface * k;
          const top = down * zcorn[at];
          const bottom = down * zcorn[at + surface];
          if (top - bottom > ROUNDING && top - bottom > slightInversion(given, down, i, j, k))
            continue;
          inversion = Math.max(inversion, top - bottom);
          const newTop = Math.max(top, floor[place]);
          floor[place] = Math.max(bottom, newTop);
          if (newTop === top && bottom >= top) continue;
          if (zcorn === given.zcorn) zcorn = zcorn.slice();
          zcorn[at] = down * newTop;
          zcorn[at + surface] = down * floor[place];
          lost = Math.max(lost, newTop - top);
        }
        if (lost > ROUNDING) trimmed.push(cell);
        if (inversion > ROUNDING) flattened.push(cell);
      }
    }
  }
  return { grid: { ...given, zcorn }, down, trimmed, flattened };
}
