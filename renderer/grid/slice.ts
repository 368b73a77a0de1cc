import { gridShape } from '../../engine/grid/shape.ts';
import { cellIndex, type CellPosition, type Dimensions } from '../../engine/study/grid.ts';
import type { Study } from '../../engine/study/study.ts';
import { activeCells } from '../study/active-cells.ts';

export type Axis = keyof CellPosition;
export const COUNT_OF = { i: 'nx', j: 'ny', k: 'nz' } as const;

/** The cells with one index along an axis, or the uppermost active cell of every column. */
export type Slice = { readonly axis: Axis; readonly index: number } | { readonly axis: 'top' };

export interface Bounds {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

/** A slice laid flat. Each of its cells is a tile, and tiles are numbered row by row. */
export interface FlatSlice {
  readonly columns: number;
  readonly rows: number;
  /** The study's cell behind each tile. */
  readonly cells: Int32Array;
  /** Four corners of each tile, in order around it. In a section the second number is minus depth. */
  readonly corners: Float64Array;
  /** Of the active cells, since an imported grid may put the others anywhere. */
  readonly bounds: Bounds;
  readonly isSection: boolean;
}

/** The axes along a slice's rows and its columns. */
export const AXES_IN = { i: ['j', 'k'], j: ['i', 'k'], k: ['i', 'j'], top: ['i', 'j'] } as const;
const CORNER_BIT = { i: 1, j: 2, k: 4 };

export function layerCount(grid: Dimensions, axis: Axis): number {
  return grid[COUNT_OF[axis]];
}

/** The layers in which a column has active cells. */
export function activeLayers(study: Study, i: number, j: number): number[] {
  const active = activeCells(study);
  const layers = Array.from({ length: study.grid.nz }, (_, k) => k);
  return layers.filter((k) => active[cellIndex(study.grid, { i, j, k })] === 1);
}

function boundsOf(corners: Float64Array, counts: (tile: number) => boolean): Bounds | undefined {
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  for (let n = 0; n < corners.length; n += 2) {
    const [x, y] = [corners[n], corners[n + 1]];
    if (!counts(n >> 3) || !Number.isFinite(x + y)) continue;
    [left, right] = [Math.min(left, x), Math.max(right, x)];
    [bottom, top] = [Math.min(bottom, y), Math.max(top, y)];
  }
  return right > left && top > bottom ? { left, right, bottom, top } : undefined;
}

/** A tile is a cut through the middle of its cell; in the top slice, the cell's upper side. */
export function flatten(study: Study, slice: Slice): FlatSlice {
  const { grid } = study;
  const [shape, active] = [gridShape(study), activeCells(study)];
  const [across, down] = AXES_IN[slice.axis];
  const [columns, rows] = [layerCount(grid, across), layerCount(grid, down)];
  const isSection = down === 'k';
  const [u, v] = [CORNER_BIT[across], CORNER_BIT[down]];
  const [around, normal] = [[0, u, u + v, v], slice.axis === 'top' ? 0 : 7 - u - v];
  const cells = new Int32Array(columns * rows);
  const corners = new Float64Array(8 * cells.length);
  const box = new Float64Array(24);
  const at = { i: 0, j: 0, k: 0 };
  if (slice.axis !== 'top') at[slice.axis] = slice.index;

  // A section runs in the direction from its first cell to its last.
  shape.corners(at.i, at.j, 0, box);
  const [x0, y0] = box;
  at[across] = columns - 1;
  shape.corners(at.i, at.j, 0, box);
  const [runX, runY] = [box[3 * u] - x0, box[3 * u + 1] - y0];
  const run = Math.hypot(runX, runY) || 1;

  for (let tile = 0; tile < cells.length; tile++) {
    [at[across], at[down]] = [tile % columns, Math.floor(tile / columns)];
    if (slice.axis === 'top') {
      at.k = 0;
      while (at.k < grid.nz && active[cellIndex(grid, at)] === 0) at.k++;
      at.k %= grid.nz;
    }
    cells[tile] = cellIndex(grid, at);
    shape.corners(at.i, at.j, at.k, box);
    around.forEach((corner, n) => {
      const [near, far] = [3 * corner, 3 * (corner + normal)];
      const [x, y] = [(box[near] + box[far]) / 2, (box[near + 1] + box[far + 1]) / 2];
      corners[8 * tile + 2 * n] = isSection ? ((x - x0) * runX + (y - y0) * runY) / run : x;
      corners[8 * tile + 2 * n + 1] = isSection ? -(box[near + 2] + box[far + 2]) / 2 : y;
    });
  }
  const whole = grid.kind === 'corner-point' ? undefined : boundsOf(corners, () => true);
  const bounds = whole ??
    boundsOf(corners, (tile) => active[cells[tile]] === 1) ??
    boundsOf(corners, () => true) ?? { left: 0, right: 1, bottom: 0, top: 1 };
  return { columns, rows, cells, corners, bounds, isSection };
}

/** Divides each tile into equal parts, which are the tiles of a slice with more rows and columns. */
export function subdivide(flat: FlatSlice, [across, down]: readonly [number, number]): FlatSlice {
  if (across * down === 1) return flat;
  const [columns, rows] = [across * flat.columns, down * flat.rows];
  const cells = new Int32Array(columns * rows);
  const corners = new Float64Array(8 * cells.length);
  for (let part = 0; part < cells.length; part++) {
    const [column, row] = [part % columns, Math.floor(part / columns)];
    const tile = Math.floor(column / across) + flat.columns * Math.floor(row / down);
    cells[part] = flat.cells[tile];
    for (let n = 0; n < 8; n++) {
      const corner = n >> 1;
      const u = ((column % across) + Number(corner === 1 || corner === 2)) / across;
      const v = ((row % down) + Number(corner > 1)) / down;
      const at = (other: number): number => flat.corners[8 * tile + 2 * other + (n & 1)];
      corners[8 * part + n] =
        (1 - v) * ((1 - u) * at(0) + u * at(1)) + v * ((1 - u) * at(3) + u * at(2));
    }
  }
  return { ...flat, columns, rows, cells, corners };
}
