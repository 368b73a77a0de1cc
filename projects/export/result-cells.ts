/** Where the cells of a report step lie among the study's own. */
import type { Geology } from '../../engine/flow/geology.ts';
import type { CellState, OctreeCells } from '../../engine/flow/results.ts';
import { measureCell } from '../../engine/grid/hexahedron.ts';
import { allocateCells, OUTSIDE } from '../../engine/grid/mesh.ts';
import type { GridShape } from '../../engine/grid/shape.ts';
import { cellIndex, cellPosition } from '../../engine/study/grid.ts';

/** Gives a dry cell a concentration too. */
const TRACE_OF_WATER = 1e-12;

/** The study's active cells, as an octree with no split and no merge. */
export function studyLeaves({ mesh }: Geology): OctreeCells {
  const { count, origin } = mesh.cells;
  const boxes = new Int32Array(6 * count).fill(1);
  for (let cell = 0; cell < count; cell++) {
    const { i, j, k } = cellPosition(mesh.shape, origin[cell]);
    boxes[6 * cell] = i;
    boxes[6 * cell + 1] = j;
    boxes[6 * cell + 2] = k;
  }
  return { split: [1, 1, 1], boxes, levels: new Int8Array(count) };
}

/** Visits the mesh's cells that a leaf is, lies in or covers. */
export function eachCellOfLeaf(
  { mesh }: Geology,
  { split, boxes }: OctreeCells,
  leaf: number,
  visit: (cell: number) => void,
): void {
  const first = (axis: number): number => Math.floor(boxes[6 * leaf + axis] / split[axis]);
  const end = (axis: number): number =>
    (boxes[6 * leaf + axis] + boxes[6 * leaf + 3 + axis]) / split[axis];
  for (let k = first(2); k < end(2); k++) {
    for (let j = first(1); j < end(1); j++) {
      for (let i = first(0); i < end(0); i++) {
        const cell = mesh.placeOf[cellIndex(mesh.shape, { i, j, k })];
        if (cell !== OUTSIDE) visit(cell);
      }
    }
  }
}

/**
 * Gives a leaf's corners as `GridShape.corners` orders them, in an array that the next call reuses.
 * Leaves that meet get the very same numbers for the corners that they share.
 */
export function leafCorners(
  shape: GridShape,
  { split, boxes }: OctreeCells,
): (leaf: number) => Float64Array {
  const [whole, out] = [new Float64Array(24), new Float64Array(24)];
  const [cell, share] = [new Int32Array(3), new Float64Array(3)];
  let loaded = -1;
  const between = (a: number, b: number, axis: number): number =>
    a * (1 - share[axis]) + b * share[axis];
  const edge = (n: number): number => between(whole[n], whole[n + 3], 0);
  const face = (n: number): number => between(edge(n), edge(n + 6), 1);
  return (leaf) => {
    for (let corner = 0; corner < 8; corner++) {
      for (let axis = 0; axis < 3; axis++) {
        const far = (corner >> axis) & 1;
        const place = boxes[6 * leaf + axis] + far * boxes[6 * leaf + 3 + axis];
        cell[axis] = Math.floor((place - far) / split[axis]);
        share[axis] = place / split[axis] - cell[axis];
      }
      const index = cell[0] + shape.nx * (cell[1] + shape.ny * cell[2]);
      if (index !== loaded) shape.corners(cell[0], cell[1], cell[2], whole);
      loaded = index;
      for (let d = 0; d < 3; d++) out[3 * corner + d] = between(face(d), face(12 + d), 2);
    }
    return out;
  };
}

/**
 * A step's state on the study's active cells. A split cell has the mean of its parts by pore volume,
 * and each cell of a merged block has the block's value. Concentrations are averaged over the water.
 */
export function onStudyCells(
  geology: Geology,
  { pressure, waterSaturation, tracers = [], octree }: CellState,
): Record<'pressure' | 'waterSaturation', Float64Array> & { tracers: Float64Array[] } {
  const { cells, shape } = geology.mesh;
  const sums = {
    pressure: new Float64Array(cells.count),
    waterSaturation: new Float64Array(cells.count),
  };
  const weights = new Float64Array(cells.count);
  const amounts = tracers.map(() => new Float64Array(cells.count));
  const waters = new Float64Array(tracers.length > 0 ? cells.count : 0);
  const add = (cell: number, source: number, weight: number): void => {
    sums.pressure[cell] += weight * pressure[source];
    sums.waterSaturation[cell] += weight * waterSaturation[source];
    weights[cell] += weight;
    if (tracers.length === 0) return;
    const water = weight * (waterSaturation[source] + TRACE_OF_WATER);
    waters[cell] += water;
    tracers.forEach((values, n) => (amounts[n][cell] += water * values[source]));
  };
  if (octree) {
    const [cornersOf, scratch] = [leafCorners(shape, octree), allocateCells(1)];
    octree.levels.forEach((level, leaf) => {
      const weight = level > 0 ? Math.abs(measureCell(cornersOf(leaf), scratch, 0)) : 1;
      eachCellOfLeaf(geology, octree, leaf, (cell) => {
        add(cell, leaf, weight);
      });
    });
  } else {
    for (let cell = 0; cell < cells.count; cell++) add(cell, cells.origin[cell], 1);
  }
  for (const values of Object.values(sums)) {
    for (let cell = 0; cell < cells.count; cell++) values[cell] /= weights[cell];
  }
  return {
    ...sums,
    tracers: amounts.map((sum) => sum.map((amount, cell) => amount / waters[cell])),
  };
}
