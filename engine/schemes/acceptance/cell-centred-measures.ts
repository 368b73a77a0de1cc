import { pointAt } from '../mesh.ts';
import { dot, minus, plus, scaled } from '../meshes/plane-geometry.ts';
import { isBoundaryVertex, type PlaneMesh } from '../meshes/plane-mesh.ts';
import { times } from '../plane/small-matrices.ts';
import type { Problem } from '../problem.ts';
import type { Unknowns } from '../scheme.ts';
import type { Column, Figure } from '../verification/acceptance.ts';

export const FLUX = 'flux error';
export const LOCAL_MINIMA = 'local minima, %';

export const iterations = (published: Column): Figure => ({
  kind: 'indicative',
  name: 'iterations',
  published,
});

/** The root of the unweighted sum over the edges of the squared error in the whole flux. */
export function fluxError(
  mesh: PlaneMesh,
  { details }: Unknowns,
  problem: Problem,
): Record<string, number> {
  const { exact, exactGradient, velocity = () => [0, 0] } = problem;
  if (!exact || !exactGradient || !details) return {};
  const squares = mesh.edges.map(({ from, to, left, midpoint, normal, length }, edge) => {
    const along = minus(mesh.vertices[to], mesh.vertices[from]);
    // Gauss's rule of two points
    const [first, second] = [-1, 1].map((side) => {
      const at = plus(midpoint, scaled(along, side / Math.sqrt(12)));
      const [[ux, uy], [vx, vy]] = [exactGradient(at, 0), velocity(at)];
      const diffusive = times(problem.tensor(at, left), [ux, uy]);
      return dot(minus(scaled([vx, vy], exact(at, 0)), diffusive), normal);
    });
    return (details.fluxes[edge] - (length * (first + second)) / 2) ** 2;
  });
  return { [FLUX]: Math.sqrt(squares.reduce((a, b) => a + b)) };
}

/** For a scheme that chooses its own points in the cells. */
export function relativeErrorAtPoints(
  mesh: PlaneMesh,
  { values, points }: Unknowns,
  { exact }: Problem,
): number {
  if (!exact || !points) return NaN;
  let [error, size] = [0, 0];
  mesh.cells.forEach(({ area }, cell) => {
    const truth = exact(pointAt(points, 2, cell), 0);
    error += area * (values[cell] - truth) ** 2;
    size += area * truth ** 2;
  });
  return Math.sqrt(error / size);
}

/** The percentage of cells that lie below all the cells that they touch, and touch no boundary. */
export function localMinima(mesh: PlaneMesh, { values }: Unknowns): number {
  const minima = mesh.cells.filter(({ vertices }, cell) =>
    vertices.every(
      (vertex) =>
        !isBoundaryVertex(mesh, vertex) &&
        mesh.vertexCells[vertex].every((other) => other === cell || values[other] > values[cell]),
    ),
  );
  return (100 * minima.length) / mesh.cells.length;
}
