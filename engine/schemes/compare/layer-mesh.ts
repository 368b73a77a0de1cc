/** One layer of a study's grid in plan, with its rock. */
import type { Geology } from '../../flow/geology.ts';
import { worldTensors } from '../../flux/tensors.ts';
import { OUTSIDE } from '../../grid/mesh.ts';
import { cellPosition, neighbourAxis } from '../../study/grid.ts';
import { average, distance, polygonArea, type Vector2 } from '../meshes/plane-geometry.ts';
import { planeMesh, type PlaneMesh } from '../meshes/plane-mesh.ts';
import type { Tensor } from '../problem.ts';

/** A multiplier this near 1 is not worth a word. */
const NEAR_ONE = 0.01;
/** Corners nearer than this share of their cell's diagonal are one. */
const COINCIDENT = 1e-6;
/** The corners of a cell's top, in order around it. */
const AROUND = [0, 1, 3, 2];

export interface LayerCell {
  /** Its place in the geology's mesh. */
  readonly place: number;
  /** In the order of `GridShape.corners`, halfway between top and bottom. */
  readonly corners: readonly Vector2[];
  /** Permeability times net thickness. */
  readonly tensor: Tensor;
}

export interface Layer {
  readonly mesh: PlaneMesh;
  /** In the order of the mesh's cells. */
  readonly cells: readonly LayerCell[];
  /** For each cell, a number that all those connected to it share. */
  readonly pieces: readonly number[];
  /** Active cells that are impermeable along some direction, or have no way to a well. */
  readonly leftOut: number;
  /** Open faces whose multipliers the mesh cannot carry. */
  readonly multiplied: number;
}

class Partition {
  private readonly parent: Int32Array;

  constructor(size: number) {
    this.parent = new Int32Array(size).map((_, n) => n);
  }

  root(item: number): number {
    const { parent } = this;
    let at = item;
    while (parent[at] !== at) at = parent[at] = parent[parent[at]];
    return at;
  }

  join(a: number, b: number): void {
    this.parent[this.root(a)] = this.root(b);
  }
}

/** x runs along the grid's I and y along its J, from the layer's first cell. */
function layerCells({ mesh, rock, bearing }: Geology, k: number): LayerCell[] {
  const { cells, shape } = mesh;
  const places = [...cells.origin.subarray(0, cells.count).keys()].filter(
    (place) => cellPosition(shape, cells.origin[place]).k === k,
  );
  const turn = bearing.handedness * mesh.down;
  const axes = [
    [bearing.x, bearing.y],
    [-turn * bearing.y, turn * bearing.x],
  ];
  const [x0, y0] = cells.centre.subarray(3 * (places.at(0) ?? 0));
  const tensors = worldTensors(cells, rock, bearing);
  const xyz = new Float64Array(24);
  return places.map((place) => {
    const { i, j } = cellPosition(shape, cells.origin[place]);
    shape.corners(i, j, k, xyz);
    const corners = [0, 3, 6, 9].map((c): Vector2 => {
      const [x, y] = [(xyz[c] + xyz[c + 12]) / 2 - x0, (xyz[c + 1] + xyz[c + 13]) / 2 - y0];
      return [axes[0][0] * x + axes[0][1] * y, axes[1][0] * x + axes[1][1] * y];
    });
    const thickness = cells.volume[place] / Math.abs(polygonArea(AROUND.map((c) => corners[c])));
    const [xx, yy, , xy] = tensors.subarray(6 * place);
    const tensor = axes.map(([a, b]) =>
      axes.map(([c, d]) => thickness * (a * c * xx + (a * d + b * c) * xy + b * d * yy)),
    );
    return { place, corners, tensor };
  });
}

function conducts({ tensor: [[xx, xy], [, yy]] }: LayerCell): boolean {
  return Number.isFinite(xx + yy) && xx * yy - xy * xy > 1e-12 * (xx + yy) ** 2;
}

/**
 * Neighbours share vertices only where the simulator lets them exchange fluid, so a sealing fault,
 * or one that throws the layer past itself, is a slit. Undefined if no cell has a well.
 */
export function layerOf(
  geology: Geology,
  k: number,
  hasWell: (place: number) => boolean,
): Layer | undefined {
  const { faces, shape, cells: all } = geology.mesh;
  const active = layerCells(geology, k);
  const cells = active.filter(conducts);
  const numberOf = new Int32Array(all.count).fill(OUTSIDE);
  cells.forEach(({ place }, cell) => (numberOf[place] = cell));
  const [pieces, vertices] = [new Partition(cells.length), new Partition(4 * cells.length)];
  const joints: { a: number; b: number; multiplier: number }[] = [];
  for (let face = 0; face < faces.count; face++) {
    const [first, second] = faces.cells.subarray(2 * face);
    if (second === OUTSIDE) continue;
    const [a, b] = [numberOf[first], numberOf[second]];
    const axis = neighbourAxis(shape, all.origin[first], all.origin[second]);
    if (a === OUTSIDE || b === OUTSIDE || axis < 0) continue;
    joints.push({ a, b, multiplier: faces.multiplier[face] });
    if (faces.multiplier[face] === 0) continue;
    pieces.join(a, b);
    for (const c of [0, 2 - axis]) vertices.join(4 * a + c + axis + 1, 4 * b + c);
  }
  cells.forEach(({ corners }, cell) => {
    const least = COINCIDENT * distance(corners[0], corners[3]);
    AROUND.forEach((c, n) => {
      const next = AROUND[(n + 1) % 4];
      if (distance(corners[c], corners[next]) <= least)
        vertices.join(4 * cell + c, 4 * cell + next);
    });
  });

  const reached = new Set(cells.flatMap(({ place }, n) => (hasWell(place) ? pieces.root(n) : [])));
  const kept = [...cells.keys()].filter((cell) => reached.has(pieces.root(cell)));
  if (kept.length === 0) return undefined;
  const corners = cells.flatMap((cell) => cell.corners);
  const shared = Map.groupBy(corners.keys(), (corner) => vertices.root(corner));
  const points = corners.map((own, n) => average(shared.get(n)?.map((c) => corners[c]) ?? [own]));
  const ringOf = (cell: number): number[] => [
    ...new Set(AROUND.map((c) => vertices.root(4 * cell + c))),
  ];
  // A seal of one face's length has no vertex of its own to part, and so stays open.
  const multiplied = joints.filter(
    ({ a, b, multiplier }) =>
      Math.abs(multiplier - 1) > NEAR_ONE &&
      reached.has(pieces.root(a)) &&
      ringOf(a).filter((vertex) => ringOf(b).includes(vertex)).length > 1,
  );
  return {
    mesh: planeMesh(points, kept.map(ringOf)),
    cells: kept.map((cell) => cells[cell]),
    pieces: kept.map((cell) => pieces.root(cell)),
    leftOut: active.length - kept.length,
    multiplied: multiplied.length,
  };
}
