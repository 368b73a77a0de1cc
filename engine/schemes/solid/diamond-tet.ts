/** The linear flux (3.3) that Zhao, Bi and Yu (2026) start from, with unlimited upwinding. */
import type { PolyhedralMesh } from '../meshes/polyhedral-mesh.ts';
import type { Scheme } from '../scheme.ts';
import { diamondFlux, solveDiamond } from './tetrahedra/diamond-flux.ts';
import { mediumOf } from './tetrahedra/medium.ts';
import { ON_TETRAHEDRA } from './tetrahedra/tetrahedra.ts';

export const DIAMOND_TET: Scheme<PolyhedralMesh> = {
  ...ON_TETRAHEDRA,
  name: 'diamond-tet',
  title: 'Linear diamond flux with least-squares vertex values; it keeps no bounds',
  paper: 'Zhao, Bi and Yu (2026)',
  linear: true,
  promises: ['linear exactness', 'conservation'],
  supports: ['flux', 'held', 'velocity'],
  solve: (mesh, problem) => ({
    values: solveDiamond(diamondFlux(mediumOf(mesh, problem))),
    iterations: 1,
  }),
};
