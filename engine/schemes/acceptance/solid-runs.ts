/** How the papers on polyhedra measure a solution. */
import { lengthOf } from '../../grid/mesh.ts';
import { cellVolumes, type Mesh, pointAt } from '../mesh.ts';
import type { PlaneMesh } from '../meshes/plane-mesh.ts';
import type { PolyhedralMesh } from '../meshes/polyhedral-mesh.ts';
import { dot3, minus3, vectorAt } from '../meshes/solid-geometry.ts';
import type { Point, Problem, Vector } from '../problem.ts';
import type { Solution, SolveOptions } from '../scheme.ts';
import { Volumes } from '../solid/volumes.ts';
import { solve } from '../solve.ts';
import type { Measurement } from '../verification/acceptance.ts';

export type Norms<M extends Mesh> = (
  mesh: M,
  problem: Problem,
  solution: Solution,
) => Record<string, number>;

export function measure<M extends Mesh>(
  scheme: string,
  mesh: M,
  problem: Problem,
  norms: Norms<M>,
  options?: SolveOptions,
): Measurement {
  const solution = solve(scheme, mesh, problem, options);
  const { values, min, max, iterations } = solution;
  const cells = values.length;
  const figures = { iterations, ...norms(mesh, problem, solution) };
  return { cells, h: cells ** (-1 / mesh.dimension), min, max, figures };
}

function exactValues(mesh: Mesh, { exact, time }: Problem, solution: Solution): Float64Array {
  return solution.values.map(
    (_, cell) => exact?.(pointAt(solution.points, mesh.dimension, cell), time?.end ?? 0) ?? NaN,
  );
}

function weightedNorm(values: Float64Array, weights: Float64Array): number {
  return Math.sqrt(values.reduce((sum, value, n) => sum + weights[n] * value * value, 0));
}

function relativeError(found: Float64Array, truth: Float64Array, weights: Float64Array): number {
  const errors = found.map((value, n) => value - truth[n]);
  return weightedNorm(errors, weights) / weightedNorm(truth, weights);
}

/** (5.1) and (5.2) of Sun, Wu and Zhang. */
export const absoluteErrors: Norms<PolyhedralMesh> = (mesh, problem, solution) => {
  const { cells, faces } = mesh;
  const errors = exactValues(mesh, problem, solution).map((u, cell) => solution.values[cell] - u);
  let square = 0;
  for (let face = 0; face < faces.count; face++) {
    const [a, b] = [faces.cells[2 * face], faces.cells[2 * face + 1]];
    const beyond = b < 0 ? vectorAt(faces.centre, face) : vectorAt(solution.points, b);
    const reach = dot3(vectorAt(faces.normal, face), minus3(beyond, vectorAt(solution.points, a)));
    const jumps = b < 0 ? errors[a] ** 2 : 2 * (errors[a] - errors[b]) ** 2;
    square += (jumps * lengthOf(faces.normal, 3 * face) ** 2) / Math.abs(reach);
  }
  return { 'L2 error': weightedNorm(errors, cells.volume), 'H1 error': Math.sqrt(square) };
};

/** Section 4 of Nikitin and Vassilevski, with the total flux through each face. */
export const relativeErrors: Norms<Mesh> = (mesh, problem, solution) => {
  const { exact, exactGradient, velocity, tensor } = problem;
  const total = (at: Point): Vector => {
    const [u, gradient, v] = [exact?.(at, 0) ?? NaN, exactGradient?.(at, 0) ?? [], velocity?.(at)];
    return tensor(at, 0).map((row, d) =>
      row.reduce((sum, k, e) => sum - k * gradient[e], u * (v?.[d] ?? 0)),
    );
  };
  const volumes = new Volumes(mesh, problem, 'centroid');
  const { cells, faces } = volumes.mesh;
  const sizes = new Float64Array(faces.count).map((_, face) => {
    const [a, b] = [faces.cells[2 * face], faces.cells[2 * face + 1]];
    return b < 0 || b >= volumes.cellCount
      ? cells.volume[a]
      : (cells.volume[a] + cells.volume[b]) / 2;
  });
  const truth = exactValues(mesh, problem, solution);
  const fluxes = solution.details?.fluxes ?? Float64Array.of(NaN);
  return {
    'L2 error': relativeError(solution.values, truth, cellVolumes(mesh)),
    'flux error': relativeError(
      fluxes,
      volumes.withoutLids(volumes.flows(total)),
      volumes.withoutLids(sizes),
    ),
  };
};

/** John and Knobloch's measures of the sharp layers: (4.1) to (4.4) of Nikitin and Vassilevski. */
export const layerMeasures: Norms<PlaneMesh> = (mesh, _, { values, points }) => {
  let [inner, outer, smear, from, to] = [0, 0, 0, Infinity, -Infinity];
  values.forEach((c, cell) => {
    const [x, y] = pointAt(points, 2, cell);
    if (x <= 0.5 && y >= 0.1) inner += Math.min(0, c) ** 2 + Math.max(0, c - 1) ** 2;
    if (x >= 0.7) outer += Math.max(0, c - 1) ** 2;
    if (x >= 0.7) smear += Math.min(0, c - 1) ** 2;
    if (Math.abs(y - 0.25) > Math.sqrt(mesh.cells[cell].area)) return;
    if (c >= 0.1) from = Math.min(from, x);
    if (c <= 0.9) to = Math.max(to, x);
  });
  return {
    'inner oscillation': Math.sqrt(inner),
    'boundary oscillation': Math.sqrt(outer),
    'inner smearing': to - from,
    'boundary smearing': Math.sqrt(smear),
  };
};
