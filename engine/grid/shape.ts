import type { BlockGrid, BoxGrid, CornerPointGrid, Dimensions } from '../study/grid.ts';
import { cellCount } from '../study/grid.ts';
import type { Study } from '../study/study.ts';
import { type Values, valueAt } from '../study/values.ts';
import { cornerIndex, wayDownPillar } from './overlap.ts';
import { seededRandom } from './random.ts';

/** Any kind of grid, seen as hexahedra. */
export interface GridShape extends Dimensions {
  /**
   * Writes x, y and depth of a cell's eight corners into `out`. Corner c is on the cell's far side
   * along i if bit 0 of c is set, along j for bit 1 and along k for bit 2.
   */
  corners(i: number, j: number, k: number, out: Float64Array): void;
}

/** Wells matter only to a distorted box, whose pillars stay in place around them. */
export function gridShape({ grid, wells }: Pick<Study, 'grid' | 'wells'>): GridShape {
  switch (grid.kind) {
    case 'box':
      return boxShape(grid, wells);
    case 'blocks':
      return blockShape(grid);
    case 'corner-point':
      return cornerPointShape(grid);
  }
}

function edges(widths: Values, count: number): Float64Array {
  const positions = new Float64Array(count + 1);
  for (let n = 0; n < count; n++) positions[n + 1] = positions[n] + valueAt(widths, n);
  return positions;
}

/** x and y of each pillar, displaced as in Terekhov and Vassilevski (5.1). */
function boxPillars(grid: BoxGrid, wells: Study['wells']): Float64Array {
  const { nx, ny, dx, dy } = grid;
  const [x, y] = [edges(dx, nx), edges(dy, ny)];
  const fixed = new Set<number>();
  for (const { i, j } of wells.flatMap((well) => well.completions)) {
    for (const offset of [0, 1, nx + 1, nx + 2]) fixed.add(i + (nx + 1) * j + offset);
  }
  const random = seededRandom(grid.distortion?.seed ?? 0);
  const amount = grid.distortion?.amount ?? 0;
  const pillars = new Float64Array(2 * (nx + 1) * (ny + 1));
  for (let j = 0, pillar = 0; j <= ny; j++) {
    for (let i = 0; i <= nx; i++, pillar++) {
      // Every pillar draws its numbers, so that moving a well leaves the others where they were.
      const [shiftX, shiftY] = [amount * (random() - 0.5), amount * (random() - 0.5)];
      const free = i > 0 && i < nx && j > 0 && j < ny && !fixed.has(pillar);
      const hx = free ? Math.min(valueAt(dx, i - 1), valueAt(dx, i)) : 0;
      const hy = free ? Math.min(valueAt(dy, j - 1), valueAt(dy, j)) : 0;
      pillars[2 * pillar] = x[i] + shiftX * hx;
      pillars[2 * pillar + 1] = y[j] + shiftY * hy;
    }
  }
  return pillars;
}

function boxShape(grid: BoxGrid, wells: Study['wells']): GridShape {
  const { nx, ny, nz, top } = grid;
  const pillars = boxPillars(grid, wells);
  const z = edges(grid.dz, nz);
  const [slopeX, slopeY] = [Math.tan(grid.dip?.x ?? 0), Math.tan(grid.dip?.y ?? 0)];
  return {
    nx,
    ny,
    nz,
    corners(i, j, k, out) {
      for (let c = 0; c < 8; c++) {
        const pillar = i + (c & 1) + (nx + 1) * (j + ((c >> 1) & 1));
        const x = pillars[2 * pillar];
        const y = pillars[2 * pillar + 1];
        out[3 * c] = x;
        out[3 * c + 1] = y;
        out[3 * c + 2] = top + z[k + (c >> 2)] + slopeX * x + slopeY * y;
      }
    },
  };
}

function blockShape(grid: BlockGrid): GridShape {
  const { nx, ny, nz, dx, dy, dz, tops } = grid;
  const x = new Float64Array(cellCount(grid));
  const y = new Float64Array(cellCount(grid));
  for (let cell = 0; cell < x.length; cell++) {
    if (cell % nx > 0) x[cell] = x[cell - 1] + valueAt(dx, cell - 1);
    if (cell % (nx * ny) >= nx) y[cell] = y[cell - nx] + valueAt(dy, cell - nx);
  }
  return {
    nx,
    ny,
    nz,
    corners(i, j, k, out) {
      const cell = i + nx * (j + ny * k);
      for (let c = 0; c < 8; c++) {
        out[3 * c] = x[cell] + (c & 1) * valueAt(dx, cell);
        out[3 * c + 1] = y[cell] + ((c >> 1) & 1) * valueAt(dy, cell);
        out[3 * c + 2] = valueAt(tops, cell) + (c >> 2) * valueAt(dz, cell);
      }
    },
  };
}

function cornerPointShape(grid: CornerPointGrid): GridShape {
  const { nx, ny, nz, coord, zcorn } = grid;
  return {
    nx,
    ny,
    nz,
    corners(i, j, k, out) {
      const first = cornerIndex(grid, i, j, k, 0);
      for (let c = 0; c < 8; c++) {
        const row = (c >> 1) & 1;
        const z = zcorn[first + (c & 1) + 2 * nx * (row + 2 * ny * (c >> 2))];
        const p = 6 * (i + (c & 1) + (nx + 1) * (j + row));
        const along = wayDownPillar(coord, p, z);
        out[3 * c] = coord[p] + along * (coord[p + 3] - coord[p]);
        out[3 * c + 1] = coord[p + 1] + along * (coord[p + 4] - coord[p + 1]);
        out[3 * c + 2] = z;
      }
    },
  };
}
