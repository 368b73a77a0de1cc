import { diamonds } from '../meshes/control-volumes.ts';
import { cyclic, decompose, STRAIGHT, turn } from '../meshes/plane-geometry.ts';
import type { PlaneMesh } from '../meshes/plane-mesh.ts';
import type { Problem } from '../problem.ts';
import type { Scheme } from '../scheme.ts';
import { solveBalances } from './balances.ts';
import { type CellMatrix, cellMatrixFluxes } from './cell-matrices.ts';
import { dualObjection } from './dual-objection.ts';
import {
  combination,
  identity,
  inverse,
  leastEigenvalue,
  product,
  times,
  transpose,
} from './small-matrices.ts';

/** Liu, Miao and Zhang, (8) and (9): the mean of the co-normal's splittings on the spoke's sides. */
export const splitCoNormals: CellMatrix = ({ N, X, tensor }) =>
  N.map((normal, i) => {
    const row = X.map(() => 0);
    for (const side of [-1, 1]) {
      const next = (i + side + X.length) % X.length;
      const [own, other] = decompose(times(tensor, normal), X[i], X[next]);
      row[i] += own / 2;
      row[next] += other / 2;
    }
    return row;
  });

/**
 * (12). The paper's γ = 1 has no units. The least eigenvalue of Λ has the right ones, and is 1 in
 * all the tests that the paper has figures for.
 */
export const mimetic: CellMatrix = ({ N, X, area, tensor }) => {
  const Xt = transpose(X);
  const C = combination(1, identity(X.length), -1, product(X, inverse(product(Xt, X)), Xt));
  return combination(1 / area, product(N, tensor, transpose(N)), leastEigenvalue(tensor), C);
};

/** The balances (7) and (14) on the diamonds. */
function edgeCentred(cellMatrix: CellMatrix): Omit<Scheme<PlaneMesh>, 'name' | 'title'> {
  return {
    paper: 'Liu, Miao and Zhang (manuscript)',
    dimension: 2,
    unknowns: 'edges',
    linear: true,
    promises: ['linear exactness', 'conservation'],
    cells: 'star-shaped polygons',
    supports: ['flux', 'robin', 'held', 'reaction', 'transient'],
    objection: (mesh, problem) => dualObjection(mesh, problem, 'edges'),
    solve(mesh, problem) {
      const add = cellMatrixFluxes(mesh, problem, 'edges', cellMatrix);
      return solveBalances(mesh, problem, {
        volumes: diamonds(mesh),
        addFluxes(system) {
          add(system);
        },
      });
    },
  };
}

function collinearObjection(mesh: PlaneMesh, problem: Problem): string | undefined {
  const cell = mesh.cells.findIndex(({ edges }) => {
    const points = edges.map((edge) => mesh.edges[edge].midpoint);
    return points.some(
      (point, i) => Math.abs(turn(cyclic(points, i - 1), point, cyclic(points, i + 1))) < STRAIGHT,
    );
  });
  if (cell < 0) return dualObjection(mesh, problem, 'edges');
  return `cannot take cell ${cell}, which has the midpoints of three successive edges on one line`;
}

export const ECS_FV: Scheme<PlaneMesh> = {
  ...edgeCentred(splitCoNormals),
  name: 'ecs-fv',
  title: 'Edge-centred, by two splittings of each co-normal',
  cells: 'star-shaped polygons with at most one hanging node a side',
  objection: collinearObjection,
};

export const ECS_MFD: Scheme<PlaneMesh> = {
  ...edgeCentred(mimetic),
  name: 'ecs-mfd',
  title: 'Edge-centred and mimetic, with a positive definite matrix',
  promises: ['linear exactness', 'conservation', 'symmetry'],
};
