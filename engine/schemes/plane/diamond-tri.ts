import type { PlaneMesh } from '../meshes/plane-mesh.ts';
import type { Scheme } from '../scheme.ts';
import { EVEN, triangleObjection, solveOnTriangles } from './cell-centred/triangle-fluxes.ts';

export const DIAMOND_TRI: Scheme<PlaneMesh> = {
  name: 'diamond-tri',
  title:
    "The mean of each edge's two linear fluxes, without bounds; exact for linear solutions where the tensor does not jump",
  paper: 'Le Potier 2009',
  dimension: 2,
  unknowns: 'cells',
  linear: true,
  promises: ['conservation', 'linear exactness'],
  cells: 'triangles',
  supports: ['flux', 'held', 'transient'],
  objection: triangleObjection,
  solve: (mesh, problem) =>
    solveOnTriangles(mesh, problem, EVEN, ({ old, solveWith }) => ({
      values: solveWith(EVEN, old),
      iterations: 1,
    })),
};
