import { dualCells } from '../meshes/control-volumes.ts';
import { average, cyclic, decompose, distance, minus, scaled } from '../meshes/plane-geometry.ts';
import type { PlaneMesh } from '../meshes/plane-mesh.ts';
import type { Problem } from '../problem.ts';
import type { Scheme } from '../scheme.ts';
import type { LinearSystem } from '../solve/linear.ts';
import type { PicardSettings } from '../solve/picard.ts';
import { BY_CHANGE, solveBalances } from './balances.ts';
import { ringOf } from './cell-matrices.ts';
import {
  centreValues,
  type CentreWeights,
  conductivities,
  positiveWeights,
} from './centre-values.ts';
import { dualObjection } from './dual-objection.ts';
import { times } from './small-matrices.ts';

/** The paper's ε, here relative to the greatest value, so that it suits any units. */
const EPSILON = 1e-10;

/** The segment from a cell's centre to the midpoint of its edge from v to w. */
interface DualEdge {
  readonly cell: number;
  readonly v: number;
  readonly w: number;
  /** On the side of v. By (13) and (14), w has -α and the same α + β. */
  readonly alpha: number;
  readonly beta: number;
}

/** Zhang, Su and Wu, (8). */
export function dualEdges(mesh: PlaneMesh, problem: Problem): DualEdge[] {
  return mesh.cells.flatMap(({ centre }, cell) => {
    const { unknowns, N, X, tensor } = ringOf(mesh, problem, cell, 'vertices');
    return unknowns.map((v, i) => {
      const toCentre = minus(centre, mesh.vertices[v]);
      const [alpha, beta] = decompose(times(tensor, N[i]), toCentre, scaled(X[i], 1 / 2));
      return { cell, v, w: cyclic(unknowns, i + 1), alpha, beta };
    });
  });
}

/** (35), or (36) for a centre that is not the average of the corners. */
const centreWeights: CentreWeights = (corners, centre) =>
  distance(average(corners), centre) === 0
    ? corners.map(() => 1 / corners.length)
    : positiveWeights(corners, centre);

/** The two-point fluxes (27), from the values at the vertices and at the centres. */
function addTwoPointFluxes(
  system: LinearSystem,
  edges: readonly DualEdge[],
  u: Float64Array,
  centres: Float64Array,
  kappa?: Float64Array,
): void {
  const epsilon = EPSILON * u.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  for (const { cell, v, w, alpha, beta } of edges) {
    // (22)
    const [sum, middle] = [alpha + beta, (u[v] + u[w]) / 2];
    const xiV = sum * middle + alpha * (centres[cell] - middle);
    const xiW = sum * middle - alpha * (centres[cell] - middle);
    // (23) and (21), which is zero where the two have the same sign.
    const total = Math.abs(xiV) + Math.abs(xiW);
    const muV = total === 0 ? 0.5 : Math.abs(xiW) / total;
    const muW = total === 0 ? 0.5 : Math.abs(xiV) / total;
    const B = xiV > 0 === xiW > 0 ? 0 : muW * xiW - muV * xiV;
    // (24) and (26)
    const factor = kappa ? kappa[cell] : 1;
    const aV = factor * (muV * sum + (B > 0 ? B / (u[v] + epsilon) : 0));
    const aW = factor * (muW * sum - (B < 0 ? B / (u[w] + epsilon) : 0));
    system.add(v, v, aV);
    system.add(v, w, -aW);
    system.add(w, w, aW);
    system.add(w, v, -aV);
  }
}

/**
 * Keeps an Anderson mix of the sign of the Picard iterate, which takes over wherever the two differ
 * by more than half. Step 7 of Algorithm 2 adds one constant to all values instead. That throws
 * those near zero off by orders of magnitude, and on the paper's own hole it often never settles.
 */
function keepSigns(mix: Float64Array, image: Float64Array): void {
  image.forEach((value, n) => {
    if (Math.abs(mix[n] - value) > Math.abs(value) / 2) mix[n] = value;
  });
}

/**
 * Algorithm 2 with m = 7, stopped by (40). A time step takes Algorithm 1 and stops on the change:
 * its start is all but the solution, which leaves (40) nothing to measure against.
 */
const ACCELERATED: PicardSettings = { stop: 'residual', depth: 6, admit: keepSigns };

export const VPPS: Scheme<PlaneMesh> = {
  name: 'vpps',
  title: 'Vertex-centred nonlinear two-point flux on a fixed stencil',
  paper: 'Zhang, Su and Wu (2017)',
  dimension: 2,
  unknowns: 'vertices',
  linear: false,
  promises: ['positivity', 'conservation', 'linear exactness'],
  cells: 'star-shaped polygons',
  supports: ['flux', 'robin', 'held', 'reaction', 'transient', 'conductivity'],
  objection: (mesh, problem) => dualObjection(mesh, problem, 'vertices'),
  solve(mesh, problem, options) {
    const { conductivity, time } = problem;
    const edges = dualEdges(mesh, problem);
    const atCentres = centreValues(mesh, centreWeights);
    return solveBalances(mesh, problem, {
      volumes: dualCells(mesh),
      addFluxes(system, u) {
        const centres = atCentres(u);
        const kappa = conductivity && conductivities(centres, conductivity);
        addTwoPointFluxes(system, edges, u, centres, kappa);
      },
      iteration: { ...(time ? BY_CHANGE : ACCELERATED), ...options },
    });
  },
};
