/** Cells become pixels, so that a picture's size does not grow with the grid. */
import type { Geology } from '../../../engine/flow/geology.ts';
import type { OctreeCells } from '../../../engine/flow/results.ts';
import { cellPosition } from '../../../engine/study/grid.ts';
import { eachCellOfLeaf, leafCorners } from '../../export/result-cells.ts';
import type { Frame, View } from './view.ts';

/**
 * How much of something the mesh's `cell` would hold if all of it were like `source`, which is the
 * place of a value in a run's field: the study's cell, or a leaf of the octree.
 */
export type Amount = (cell: number, source: number) => number;

type Visit = (cell: number, source: number, share: number, corners: Float64Array) => void;

/** A merged leaf comes as the cells that it covers, whose outline it need not have as a hexahedron. */
function eachPiece(
  geology: Geology,
  view: View,
  octree: OctreeCells | undefined,
  visit: Visit,
): void {
  const { cells, shape } = geology.mesh;
  const whole = new Float64Array(24);
  const visitCell = (cell: number, source: number, share = 1, part?: () => Float64Array): void => {
    const position = cellPosition(shape, cells.origin[cell]);
    if (!view.shows(position)) return;
    if (!part) shape.corners(position.i, position.j, position.k, whole);
    visit(cell, source, share, part?.() ?? whole);
  };
  if (!octree) {
    for (let cell = 0; cell < cells.count; cell++) visitCell(cell, cells.origin[cell]);
    return;
  }
  const { split, boxes, levels } = octree;
  const cornersOf = leafCorners(shape, octree);
  levels.forEach((level, leaf) => {
    const share = split.reduce((part, size, axis) => (part * boxes[6 * leaf + 3 + axis]) / size, 1);
    eachCellOfLeaf(geology, octree, leaf, (cell) => {
      if (level > 0) visitCell(cell, leaf, share, () => cornersOf(leaf));
      else visitCell(cell, leaf);
    });
  });
}

export function toPixels(
  { left, right, bottom, top, width, height }: Frame,
  points: Float64Array,
): void {
  for (let n = 0; n < points.length; n += 2) {
    points[n] = (width * (points[n] - left)) / (right - left);
    points[n + 1] = (height * (top - points[n + 1])) / (top - bottom);
  }
}

/** Visits each run of pixels whose centres lie in a quadrilateral. Two that share a side share no pixel. */
function eachRun(
  { width, height }: Frame,
  quad: Float64Array,
  visit: (from: number, to: number) => void,
): void {
  const first = Math.max(0, Math.ceil(Math.min(quad[1], quad[3], quad[5], quad[7]) - 0.5));
  const end = Math.min(height, Math.ceil(Math.max(quad[1], quad[3], quad[5], quad[7]) - 0.5));
  for (let row = first; row < end; row++) {
    let [from, to] = [Infinity, -Infinity];
    for (let a = 6, b = 0; b < 8; a = b, b += 2) {
      const upper = quad[a + 1] < quad[b + 1] ? a : b;
      const lower = a + b - upper;
      const along = (row + 0.5 - quad[upper + 1]) / (quad[lower + 1] - quad[upper + 1]);
      if (!(along >= 0 && along <= 1)) continue;
      const x = Math.round(quad[upper] + along * (quad[lower] - quad[upper]));
      from = Math.min(from, x);
      to = Math.max(to, x);
    }
    if (to > from) visit(row * width + Math.max(0, from), row * width + Math.min(width, to));
  }
}

/** For each amount and pixel, how much lies behind a unit of area there. Rows run from the top. */
export function project(
  geology: Geology,
  view: View,
  amounts: readonly Amount[],
  octree?: OctreeCells,
): Float64Array[] {
  const { frame } = view;
  const sums = amounts.map(() => new Float64Array(frame.width * frame.height));
  const [quad, densities] = [new Float64Array(8), new Float64Array(amounts.length)];
  const add = (from: number, to: number): void => {
    for (let n = 0; n < sums.length; n++) {
      const sum = sums[n];
      for (let pixel = from; pixel < to; pixel++) sum[pixel] += densities[n];
    }
  };
  eachPiece(geology, view, octree, (cell, source, share, corners) => {
    view.outline(corners, quad);
    const area =
      Math.abs(
        (quad[4] - quad[0]) * (quad[7] - quad[3]) - (quad[6] - quad[2]) * (quad[5] - quad[1]),
      ) / 2;
    if (!(area > 0)) return;
    for (let n = 0; n < sums.length; n++) densities[n] = (share * amounts[n](cell, source)) / area;
    toPixels(frame, quad);
    eachRun(frame, quad, add);
  });
  return sums;
}

/** The mean of each of `values` along the line of sight, by `weight`. It is NaN where there is no cell. */
export function projectMeans(
  geology: Geology,
  view: View,
  weight: Amount,
  values: readonly Amount[],
  octree?: OctreeCells,
): Float32Array[] {
  const weighted = values.map(
    (value): Amount =>
      (cell, source) =>
        weight(cell, source) * value(cell, source),
  );
  const [weights, ...sums] = project(geology, view, [weight, ...weighted], octree);
  return sums.map((sum) => new Float32Array(sum.map((amount, pixel) => amount / weights[pixel])));
}
