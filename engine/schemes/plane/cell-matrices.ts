import { anticlockwise, cyclic, minus, type Vector2 } from '../meshes/plane-geometry.ts';
import { cornersOf, type PlaneMesh } from '../meshes/plane-mesh.ts';
import type { Problem, Tensor } from '../problem.ts';
import type { LinearSystem } from '../solve/linear.ts';
import type { Matrix } from './small-matrices.ts';

/**
 * The unknowns around a cell, on its edges or its vertices, anticlockwise. Spoke i runs from the
 * centre and parts the volumes of unknowns i and i + 1. The rows satisfy Nᵀ X = |K| I.
 */
export interface Ring {
  readonly unknowns: readonly number[];
  /** Row i is the normal of spoke i, of its length, towards unknown i + 1. */
  readonly N: readonly Vector2[];
  /** Row i is the step from unknown i to unknown i + 1. */
  readonly X: readonly Vector2[];
  readonly area: number;
  readonly tensor: Tensor;
}

export function ringOf(
  mesh: PlaneMesh,
  problem: Problem,
  cell: number,
  location: 'edges' | 'vertices',
): Ring {
  const { centre, area, edges, [location]: unknowns } = mesh.cells[cell];
  const corners = cornersOf(mesh, cell);
  const midpoints = edges.map((edge) => mesh.edges[edge].midpoint);
  const [points, spokeEnds] =
    location === 'vertices'
      ? [corners, midpoints]
      : [midpoints, corners.map((_, i) => cyclic(corners, i + 1))];
  return {
    unknowns,
    N: spokeEnds.map((end) => anticlockwise(minus(end, centre))),
    X: points.map((point, i) => minus(cyclic(points, i + 1), point)),
    area,
    tensor: problem.tensor(centre, cell),
  };
}

/**
 * A, such that entry i of A δu, with δuᵢ = uᵢ₊₁ - uᵢ, is the flux from unknown i + 1 to unknown i.
 * It is exact for linear u if A X = N Λ.
 */
export type CellMatrix = (ring: Ring) => Matrix;

/** Returns what adds each cell's Dᵀ A D to a system, times a factor by cell; D takes u to δu. */
export function cellMatrixFluxes(
  mesh: PlaneMesh,
  problem: Problem,
  location: 'edges' | 'vertices',
  cellMatrix: CellMatrix,
): (system: LinearSystem, factors?: Float64Array) => void {
  const packed: number[] = [];
  for (const cell of mesh.cells.keys()) {
    const A = cellMatrix(ringOf(mesh, problem, cell, location));
    A.forEach((row, i) => {
      const above = cyclic(A, i - 1);
      row.forEach((_, j) => {
        packed.push(row[j] - cyclic(row, j - 1) - above[j] + cyclic(above, j - 1));
      });
    });
  }
  const rings = mesh.cells.map((cell) => cell[location]);
  return (system, factors) => {
    for (let cell = 0, k = 0; cell < rings.length; cell++) {
      const factor = factors ? factors[cell] : 1;
      for (const row of rings[cell]) {
        for (const column of rings[cell]) system.add(row, column, factor * packed[k++]);
      }
    }
  };
}
