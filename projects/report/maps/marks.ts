/** Where wells and faults lie on a picture. */
import type { Geology } from '../../../engine/flow/geology.ts';
import { FAULTED, OUTSIDE } from '../../../engine/grid/mesh.ts';
import { SIDES } from '../../../engine/study/connections.ts';
import { type CellPosition, cellIndex, cellPosition } from '../../../engine/study/grid.ts';
import type { Study } from '../../../engine/study/study.ts';
import { allCompletions } from '../../../engine/wells/schedule.ts';
import type { Point } from '../html/markup.ts';
import { toPixels } from './raster.ts';
import type { View } from './view.ts';

/**
 * For each well, the centres of the active cells in view in which it is ever completed, in the
 * frame's own lengths. A well that has none anywhere is on the map at its head.
 */
export function wellPaths(study: Study, { mesh }: Geology, view: View): Point[][] {
  const centres = (positions: readonly CellPosition[]): Point[] =>
    [...new Set(positions.filter(view.shows).map((at) => mesh.placeOf[cellIndex(study.grid, at)]))]
      .filter((cell) => cell >= 0)
      .map((cell) => view.place(mesh.cells.centre, 3 * cell));
  return allCompletions(study).map((completions, well) => {
    const path = centres(completions);
    if (path.length > 0 || view.frame.section) return path;
    const column = Array.from({ length: study.grid.nz }, (_, k) => ({
      ...study.wells[well].head,
      k,
    }));
    return centres(column).slice(0, 1);
  });
}

/** 1 for each pixel of a map on which a fault lies: a throw in the grid, or a fault that the study names. */
export function faultPixels({ connections }: Study, { mesh }: Geology, view: View): Uint8Array {
  const { width, height } = view.frame;
  const { shape, faces, cells, placeOf } = mesh;
  const pixels = new Uint8Array(width * height);
  const [corners, quad, traced] = [new Float64Array(24), new Float64Array(8), new Set<number>()];

  /** Each side of a column is traced once, at the first cell that has it. */
  function trace({ i, j, k }: CellPosition, side: number): void {
    const key = 4 * (i + shape.nx * j) + side;
    if (traced.has(key)) return;
    traced.add(key);
    shape.corners(i, j, k, corners);
    view.outline(corners, quad);
    toPixels(view.frame, quad);
    const [a, b] = [
      [0, 6],
      [2, 4],
      [0, 2],
      [6, 4],
    ][side];
    const steps = Math.ceil(Math.hypot(quad[b] - quad[a], quad[b + 1] - quad[a + 1])) + 1;
    for (let step = 0; step <= steps; step++) {
      const [x, y] = [0, 1].map((d) =>
        Math.round(quad[a + d] + (step / steps) * (quad[b + d] - quad[a + d])),
      );
      for (const row of [y - 1, y].filter((n) => n >= 0 && n < height))
        pixels.fill(1, row * width + Math.max(0, x - 1), row * width + Math.min(width, x + 1));
    }
  }

  for (let face = 0; face < faces.count; face++) {
    if (faces.traits[face] & FAULTED && faces.axis[face] < 2)
      trace(cellPosition(shape, cells.origin[faces.cells[2 * face]]), 2 * faces.axis[face] + 1);
  }
  for (const { from, to, side } of connections.faults.flatMap(({ segments }) => segments)) {
    if (side.startsWith('z')) continue;
    const [i, j, k] = (['i', 'j', 'k'] as const).map((axis) => {
      const first = Math.min(from[axis], to[axis]);
      return Array.from({ length: Math.abs(to[axis] - from[axis]) + 1 }, (_, n) => first + n);
    });
    for (const column of i.flatMap((x) => j.map((y) => ({ i: x, j: y })))) {
      const top = k.find((z) => placeOf[cellIndex(shape, { ...column, k: z })] !== OUTSIDE);
      if (top !== undefined) trace({ ...column, k: top }, SIDES.indexOf(side));
    }
  }
  return pixels;
}
