/** The directions and sizes of a study's cells, from their corners alone. */
import { cellPosition } from '../study/grid.ts';
import type { Study } from '../study/study.ts';
import { activeCells } from '../study/validation/rock.ts';
import { gridShape } from './shape.ts';

export type Vector = readonly [number, number, number];

/** The mean of some of the eight corners that `GridShape.corners` writes. */
export function meanCorner(box: Float64Array, corners = [0, 1, 2, 3, 4, 5, 6, 7]): Vector {
  const mean = (axis: number): number =>
    corners.reduce((sum, corner) => sum + box[3 * corner + axis], 0) / corners.length;
  return [mean(0), mean(1), mean(2)];
}

/** A cell's six sides, near then far along i, j and k, with their corners in order around them. */
export const SIDE_CORNERS = [
  [0, 2, 6, 4],
  [1, 3, 7, 5],
  [0, 1, 5, 4],
  [2, 3, 7, 6],
  [0, 1, 3, 2],
  [4, 5, 7, 6],
];

export const minus = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** From side to side of a cell, along i, j and k. */
export function cellAxes(box: Float64Array): Vector[] {
  const sides = SIDE_CORNERS.map((corners) => meanCorner(box, corners));
  return [0, 2, 4].map((near) => minus(sides[near + 1], sides[near]));
}

/** The mean size along i, j and k of a sample of the active cells. */
export function typicalCellSize(study: Study): Vector {
  const [shape, active, box] = [gridShape(study), activeCells(study), new Float64Array(24)];
  const stride = Math.ceil(active.reduce((sum, on) => sum + on, 0) / 2000);
  const sums = [0, 0, 0];
  let [seen, count] = [0, 0];
  active.forEach((on, cell) => {
    if (on === 0 || seen++ % stride !== 0) return;
    const { i, j, k } = cellPosition(shape, cell);
    shape.corners(i, j, k, box);
    cellAxes(box).forEach((axis, n) => (sums[n] += Math.hypot(...axis)));
    count++;
  });
  return count === 0 ? [1, 1, 1] : [sums[0] / count, sums[1] / count, sums[2] / count];
}
