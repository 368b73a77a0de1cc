import { ConvergenceError } from '../errors.ts';
import { clockwise, cyclic, decompose, minus, type Vector2 } from '../meshes/plane-geometry.ts';
import { cornersOf, type PlaneMesh } from '../meshes/plane-mesh.ts';

/** The weights of a star-shaped polygon's corners in the value at its centre. */
export type CentreWeights = (corners: readonly Vector2[], centre: Vector2) => number[];

/** Wu, (27), (29) and (31): never negative, and exact for linear functions. */
export const positiveWeights: CentreWeights = (corners, centre) => {
  const rays = corners.map((corner) => minus(corner, centre));
  const weights = corners.map(() => 0);
  corners.forEach((corner, i) => {
    const normal = clockwise(minus(cyclic(corners, i + 1), corner));
    const splits = rays.map((ray, j) => decompose(normal, ray, cyclic(rays, j + 1)));
    const margins = splits.map((split) => Math.min(...split));
    const j = margins.indexOf(Math.max(...margins));
    weights[j] += Math.max(0, splits[j][0]);
    weights[(j + 1) % corners.length] += Math.max(0, splits[j][1]);
  });
  const total = weights.reduce((sum, weight) => sum + weight);
  return weights.map((weight) => weight / total);
};

/** Returns what takes values at the vertices to values at the cells' centres. */
export function centreValues(
  mesh: PlaneMesh,
  weigh: CentreWeights,
): (u: Float64Array) => Float64Array {
  const weights = mesh.cells.flatMap(({ centre }, cell) => weigh(cornersOf(mesh, cell), centre));
  return (u) => {
    const values = new Float64Array(mesh.cells.length);
    for (let cell = 0, k = 0; cell < values.length; cell++) {
      for (const vertex of mesh.cells[cell].vertices) values[cell] += weights[k++] * u[vertex];
    }
    return values;
  };
}

/** κ of each cell's value. Diffusion backwards has no solution, so a negative one ends the solve. */
export function conductivities(values: Float64Array, kappa: (u: number) => number): Float64Array {
  return values.map((u, cell) => {
    const conductivity = kappa(u);
    if (conductivity >= 0) return conductivity;
    throw new ConvergenceError(`The conductivity of cell ${cell} is ${conductivity} at u = ${u}.`);
  });
}
