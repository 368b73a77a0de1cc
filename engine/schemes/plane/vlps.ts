import { dualCells } from '../meshes/control-volumes.ts';
import type { PlaneMesh } from '../meshes/plane-mesh.ts';
import { quadraticRule } from '../meshes/plane-quadrature.ts';
import type { Problem } from '../problem.ts';
import type { Scheme, SolveOptions, Unknowns } from '../scheme.ts';
import { BY_CHANGE, solveBalances } from './balances.ts';
import { type CellMatrix, cellMatrixFluxes, type Ring } from './cell-matrices.ts';
import { centreValues, conductivities, positiveWeights } from './centre-values.ts';
import { dualObjection } from './dual-objection.ts';
import {
  combination,
  identity,
  inverse,
  type Matrix,
  product,
  trace,
  transpose,
} from './small-matrices.ts';

/** Wu, (18). His F̃ is the ring's N. */
function remainder({ N, X, area }: Ring): Matrix {
  return combination(1, identity(X.length), -1 / area, product(N, transpose(X)));
}

/** (17) for a tensor, with the γ of section 5. */
export const direct: CellMatrix = (ring) => {
  const { N, area, tensor } = ring;
  const [consistent, C] = [product(N, tensor, transpose(N)), remainder(ring)];
  const gamma = trace(consistent) / area / 100;
  return combination(1 / area, consistent, gamma, product(C, transpose(C)));
};

/** (20) for a tensor, with the γ̂ of section 5. */
export const indirect: CellMatrix = (ring) => {
  const { X, area, tensor } = ring;
  const [consistent, C] = [product(X, inverse(tensor), transpose(X)), remainder(ring)];
  const gamma = trace(consistent) / area;
  return inverse(combination(1 / area, consistent, gamma, product(transpose(C), C)));
};

/**
 * (25). Both cell matrices are proportional to κ, so they are formed once, and κ may be zero.
 * Where κ depends on a solution that cannot be negative, negative values are cut to zero, and
 * `details.cut` holds the amount that this added at each vertex over all steps.
 */
function solveWith(
  cellMatrix: CellMatrix,
  mesh: PlaneMesh,
  problem: Problem,
  options: SolveOptions,
): Unknowns {
  const volumes = dualCells(mesh, quadraticRule);
  const add = cellMatrixFluxes(mesh, problem, 'vertices', cellMatrix);
  const { conductivity, bounds } = problem;
  if (!conductivity) {
    return solveBalances(mesh, problem, {
      volumes,
      addFluxes(system) {
        add(system);
      },
    });
  }
  const floor = bounds && bounds[0] >= 0 ? 0 : -Infinity;
  const atCentres = centreValues(mesh, positiveWeights);
  const cut = new Float64Array(mesh.vertices.length);
  const unknowns = solveBalances(mesh, problem, {
    volumes,
    addFluxes(system, u) {
      const admitted = u.map((value) => Math.max(value, floor));
      add(system, conductivities(atCentres(admitted), conductivity));
    },
    iteration: { ...BY_CHANGE, ...options },
    amend(values) {
      values.forEach((value, vertex) => {
        values[vertex] = Math.max(value, floor);
        cut[vertex] += (values[vertex] - value) * volumes.areas[vertex];
      });
    },
  });
  return { ...unknowns, details: { cut } };
}

function vertexCentred(name: string, title: string, cellMatrix: CellMatrix): Scheme<PlaneMesh> {
  return {
    name,
    title,
    paper: 'Wu (2017)',
    dimension: 2,
    unknowns: 'vertices',
    linear: true,
    promises: ['linear exactness', 'conservation', 'symmetry'],
    cells: 'star-shaped polygons',
    supports: ['flux', 'robin', 'held', 'reaction', 'transient', 'conductivity'],
    objection: (mesh, problem) => dualObjection(mesh, problem, 'vertices'),
    solve: (mesh, problem, options) => solveWith(cellMatrix, mesh, problem, options),
  };
}

export const VLPS_D = vertexCentred(
  'vlps-d',
  'Vertex-centred, with a stabilised cell matrix',
  direct,
);

export const VLPS_I = vertexCentred(
  'vlps-i',
  'Vertex-centred, with a stabilised inverse of the cell matrix',
  indirect,
);
