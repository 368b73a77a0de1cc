import type { Vector2 } from './plane-geometry.ts';
import { planeMesh, type PlaneMesh } from './plane-mesh.ts';
import {
  mapped,
  polygonsAroundVertices,
  shaken,
  triangulated,
  withHoles,
  type StraightLines,
} from './plane-transforms.ts';

/** `nx` by `ny` equal rectangles on (0, width) x (0, height). Cell i + nx j is in column i, row j. */
export function uniformQuadrilaterals(nx: number, ny = nx, width = 1, height = 1): PlaneMesh {
  const points: Vector2[] = [];
  const rings: number[][] = [];
  for (let j = 0; j <= ny; j++) {
    for (let i = 0; i <= nx; i++) {
      const at = points.push([(width * i) / nx, (height * j) / ny]) - 1;
      if (i < nx && j < ny) rings.push([at, at + 1, at + nx + 2, at + nx + 1]);
    }
  }
  return planeMesh(points, rings);
}

export interface RandomMeshOptions {
  /** The largest shift of a coordinate, in grid spacings. Up to 0.25, every cell stays convex. */
  readonly amplitude?: number;
  readonly seed?: number;
  readonly straight?: StraightLines;
  /** Takes the centre of a square of the grid before it is shaken. */
  readonly inHole?: (centre: Vector2) => boolean;
}

/** The unit square in `n` by `n` quadrilaterals whose inner vertices are shifted at random. */
export function randomQuadrilaterals(n: number, options: RandomMeshOptions = {}): PlaneMesh {
  const { amplitude = 0.25, seed = 1, straight, inHole } = options;
  const grid = uniformQuadrilaterals(n);
  return shaken(inHole ? withHoles(grid, inHole) : grid, amplitude / n, seed, straight);
}

export function uniformTriangles(n: number): PlaneMesh {
  return triangulated(uniformQuadrilaterals(n));
}

export function randomTriangles(n: number, options: RandomMeshOptions = {}): PlaneMesh {
  return triangulated(randomQuadrilaterals(n, options));
}

/**
 * Kershaw's Z-shaped mesh. Lines x = constant stay straight; the line y = 1/2 zigzags between
 * `squeeze` / 2 and 1 - `squeeze` / 2, with kinks that are mesh lines where 6 divides `n`.
 */
export function kershawQuadrilaterals(n: number, squeeze = 0.3): PlaneMesh {
  const swingAtSixths = [-1, -1, 1, 0, -1, 1, 1];
  return mapped(uniformQuadrilaterals(n), ([x, y]) => {
    const band = Math.min(Math.floor(6 * x), 5);
    const along = 6 * x - band;
    const swing = (1 - along) * swingAtSixths[band] + along * swingAtSixths[band + 1];
    return [x, y + swing * (1 - squeeze) * Math.min(y, 1 - y)];
  });
}

export function kershawTriangles(n: number, squeeze?: number): PlaneMesh {
  return triangulated(kershawQuadrilaterals(n, squeeze));
}

function sineDistorted(mesh: PlaneMesh, amplitude: number): PlaneMesh {
  return mapped(mesh, ([x, y]) => {
    const shift = amplitude * Math.sin(2 * Math.PI * x) * Math.sin(2 * Math.PI * y);
    return [x + shift, y + shift];
  });
}

/** `n` by `n` squares, with `amplitude` sin 2πx sin 2πy added to both coordinates. */
export function sineQuadrilaterals(n: number, amplitude = 0.1): PlaneMesh {
  return sineDistorted(uniformQuadrilaterals(n), amplitude);
}

/** (`n` + 1)² smoothly distorted polygons, hexagons but for those on the boundary. */
export function hexagons(n: number, amplitude = 0.075): PlaneMesh {
  return sineDistorted(polygonsAroundVertices(uniformTriangles(n)), amplitude);
}

/** Numbers the points of an integer lattice on the unit square as they are first named. */
class Lattice {
  readonly points: Vector2[] = [];
  readonly #indices = new Map<number, number>();
  readonly #steps: number;

  constructor(steps: number) {
    this.#steps = steps;
  }

  find(i: number, j: number): number | undefined {
    return this.#indices.get(i + (this.#steps + 1) * j);
  }

  add(i: number, j: number): number {
    const index = this.find(i, j) ?? this.points.push([i / this.#steps, j / this.#steps]) - 1;
    this.#indices.set(i + (this.#steps + 1) * j, index);
    return index;
  }
}

/**
 * `n` by `n` squares, halved in [0, 1/2]² and again in [0, 1/4]², with hanging nodes: 2.5 n² cells.
 * Mesh 3 of the FVCA5 benchmark has n = 4, 8, 16...
 */
export function locallyRefinedSquares(n: number): PlaneMesh {
  const steps = 4 * n;
  const squares: [i: number, j: number, side: number][] = [];
  const place = (i: number, j: number, side: number): void => {
    if (side === 1 || Math.max(i, j) + side > (steps * side) / 8) {
      squares.push([i, j, side]);
      return;
    }
    for (const dj of [0, side / 2]) for (const di of [0, side / 2]) place(i + di, j + dj, side / 2);
  };
  for (let j = 0; j < steps; j += 4) for (let i = 0; i < steps; i += 4) place(i, j, 4);

  const lattice = new Lattice(steps);
  for (const [i, j, side] of squares) {
    for (const dj of [0, side]) for (const di of [0, side]) lattice.add(i + di, j + dj);
  }
  const rings = squares.map(([i, j, side]) => {
    const along = Array.from({ length: side }, (_, step) => step);
    return [
      ...along.map((step) => lattice.find(i + step, j)),
      ...along.map((step) => lattice.find(i + side, j + step)),
      ...along.map((step) => lattice.find(i + side - step, j + side)),
      ...along.map((step) => lattice.find(i, j + side - step)),
    ].filter((point) => point !== undefined);
  });
  return planeMesh(lattice.points, rings);
}

/** The tile's points, in twentieths of its side. */
const TILE_X = [0, 10, 20, 20, 20, 10, 0, 0, 6, 13, 14, 7];
const TILE_Y = [0, 0, 0, 10, 20, 20, 20, 10, 6, 7, 14, 13];
const TILE_TRIANGLES = [
  [0, 1, 8],
  [0, 8, 7],
  [1, 2, 9],
  [1, 9, 8],
  [2, 3, 9],
  [3, 4, 10],
  [3, 10, 9],
  [4, 5, 10],
  [5, 6, 11],
  [5, 11, 10],
  [6, 7, 11],
  [7, 8, 11],
  [8, 9, 11],
  [9, 10, 11],
];

/** `n` by `n` copies of a tile of 14 acute triangles. Mesh 1 of FVCA5 has n = 2, 4, 8... */
export function acuteTriangles(n: number): PlaneMesh {
  const lattice = new Lattice(20 * n);
  const rings: number[][] = [];
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < n; i++) {
      const tile = TILE_X.map((x, k) => lattice.add(20 * i + x, 20 * j + TILE_Y[k]));
      rings.push(...TILE_TRIANGLES.map((triangle) => triangle.map((k) => tile[k])));
    }
  }
  return planeMesh(lattice.points, rings);
}
