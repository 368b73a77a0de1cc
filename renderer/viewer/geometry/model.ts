import type { OctreeCells } from '../../../engine/flow/results.ts';
import { type GridShape, gridShape } from '../../../engine/grid/shape.ts';
import { type CellPosition, cellPosition } from '../../../engine/study/grid.ts';
import type { Study } from '../../../engine/study/study.ts';
import { buildFront, type Isovalue } from './front.ts';
import { buildSurface, type Surface, type Vector } from './surface.ts';

export interface ModelInput extends Pick<Study, 'grid' | 'wells'> {
  /** 1 for each cell that holds fluid. */
  readonly active: Uint8Array;
  /** For each well, the cells that it passes through. */
  readonly wellCells: readonly (readonly CellPosition[])[];
}

/** Where things are, as x, y and height from the middle of the active cells. */
export interface Layout {
  /** That middle itself, as x, y and depth. */
  readonly middle: Vector;
  readonly size: Vector;
  /** For each well, the centres of its cells. */
  readonly wellPaths: readonly (readonly Vector[])[];
}

export type IndexRange = readonly [first: number, last: number];

/** Cells on the side to which the plane's normal points are cut away. Angles are in degrees. */
export interface ClippingPlane {
  readonly azimuth: number;
  /** 0 is upright and 90 level, as if the model were as high as it is wide. */
  readonly tilt: number;
  /** From 0, where nothing is left, to 1, where nothing is cut. */
  readonly position: number;
}

export interface SurfaceRequest {
  /** The cells kept along i, j and k, counted from 0. */
  readonly ranges: readonly IndexRange[];
  readonly plane?: ClippingPlane;
  readonly octree?: OctreeCells;
  readonly keptCells?: Uint8Array;
  readonly keptBoxes?: Uint8Array;
  /** Asks for this isosurface, standing on the floor of the grid. */
  readonly front?: Isovalue;
  /** Asks for that floor alone. */
  readonly floorOnly?: boolean;
}

/** A study's grid, ready to be cut and drawn. */
export class GridModel {
  readonly layout: Layout;
  readonly #shape: GridShape;
  readonly #active: Uint8Array;
  readonly #origin: Vector;
  readonly #corners = new Float64Array(24);

  constructor(input: ModelInput) {
    this.#shape = gridShape(input);
    this.#active = input.active;
    const [low, high] = this.#bounds();
    this.#origin = [(low[0] + high[0]) / 2, (low[1] + high[1]) / 2, (low[2] + high[2]) / 2];
    this.layout = {
      middle: this.#origin,
      size: [high[0] - low[0], high[1] - low[1], high[2] - low[2]],
      wellPaths: input.wellCells.map((cells) => cells.map((cell) => this.#centre(cell))),
    };
  }

  surface(request: SurfaceRequest): Surface {
    const { ranges, plane, octree, keptCells, keptBoxes, front, floorOnly } = request;
    const { nx, ny, nz } = this.#shape;
    const shown = new Uint8Array(this.#active.length);
    const isKept = plane ? behindPlane(plane, this.layout.size) : undefined;
    for (let k = ranges[2][0]; k <= Math.min(ranges[2][1], nz - 1); k++) {
      for (let j = ranges[1][0]; j <= Math.min(ranges[1][1], ny - 1); j++) {
        for (let i = ranges[0][0]; i <= Math.min(ranges[0][1], nx - 1); i++) {
          const cell = i + nx * (j + ny * k);
          if (!this.#active[cell] || keptCells?.[cell] === 0) continue;
          if (!isKept || isKept(this.#centre({ i, j, k }))) shown[cell] = 1;
        }
      }
    }
    const source = {
      shape: this.#shape,
      origin: this.#origin,
      shown,
      octree,
      shownBoxes: keptBoxes,
    };
    if (!front) return buildSurface({ ...source, floorOnly });
    return joined(buildSurface({ ...source, floorOnly: true }), buildFront(source, front));
  }

  #bounds(): [number[], number[]] {
    const low = [Infinity, Infinity, Infinity];
    const high = [-Infinity, -Infinity, -Infinity];
    for (let cell = 0; cell < this.#active.length; cell++) {
      if (!this.#active[cell]) continue;
      const { i, j, k } = cellPosition(this.#shape, cell);
      this.#shape.corners(i, j, k, this.#corners);
      for (let n = 0; n < 24; n++) {
        const value = this.#corners[n];
        if (value < low[n % 3]) low[n % 3] = value;
        if (value > high[n % 3]) high[n % 3] = value;
      }
    }
    return low[0] <= high[0]
      ? [low, high]
      : [
          [0, 0, 0],
          [1, 1, 1],
        ];
  }

  #centre({ i, j, k }: CellPosition): Vector {
    this.#shape.corners(i, j, k, this.#corners);
    const sum = [0, 0, 0];
    for (let n = 0; n < 24; n++) sum[n % 3] += this.#corners[n] / 8;
    return [sum[0] - this.#origin[0], sum[1] - this.#origin[1], this.#origin[2] - sum[2]];
  }
}

function joined(floor: Surface, front: Surface): Surface {
  function both<List extends Float32Array | Int32Array>(
    Kind: new (length: number) => List,
    a: List,
    b: List,
  ): List {
    const list = new Kind(a.length + b.length);
    list.set(a);
    list.set(b, a.length);
    return list;
  }
  return {
    points: both(Float32Array, floor.points, front.points),
    outline: both(Float32Array, floor.outline, front.outline),
    cells: both(Int32Array, floor.cells, front.cells),
    boxes: both(Int32Array, floor.boxes, front.boxes),
    frontStart: floor.cells.length,
  };
}

function behindPlane(plane: ClippingPlane, size: Vector): (point: Vector) => boolean {
  const azimuth = (plane.azimuth * Math.PI) / 180;
  const tilt = (plane.tilt * Math.PI) / 180;
  const x = Math.cos(azimuth) * Math.cos(tilt);
  const y = Math.sin(azimuth) * Math.cos(tilt);
  const z = (Math.sin(tilt) * Math.max(size[0], size[1])) / size[2];
  const span = Math.abs(x) * size[0] + Math.abs(y) * size[1] + Math.abs(z) * size[2];
  const limit = (plane.position - 0.5) * span;
  return (point) => x * point[0] + y * point[1] + z * point[2] <= limit;
}
