/** What the package exports as `octoflood/schemes`. docs/schemes.md is its manual. */
import { MESH_FAMILIES } from './catalogue.ts';
import type { Mesh } from './mesh.ts';
import { named } from './names.ts';

export { MESH_FAMILIES, PROBLEMS, SCHEMES } from './catalogue.ts';
export { ConvergenceError, UnsupportedError } from './errors.ts';
export type { Mesh, MeshFamily } from './mesh.ts';
export { planeMesh, type PlaneMesh } from './meshes/plane-mesh.ts';
export {
  polyhedralMesh,
  type PolyhedralMesh,
  type Polyhedron,
  prism,
  tetrahedron,
} from './meshes/polyhedral-mesh.ts';
export {
  type BoundaryCondition,
  dirichlet,
  type Point,
  type Problem,
  type PublishedProblem,
  type ScalarField,
  SEALED,
  type Tensor,
  type TimeStepping,
  type Vector,
} from './problem.ts';
export type { Scheme, Solution, SolveOptions } from './scheme.ts';
export { solve } from './solve.ts';

/** A mesh of one of `MESH_FAMILIES`. Level 1 is the coarsest. */
export function familyMesh(name: string, level: number): Mesh {
  if (!Number.isInteger(level) || level < 1) {
    throw new RangeError(`A level is a whole number from 1, and not ${level}.`);
  }
  return named(MESH_FAMILIES, name, 'family of meshes').build(level);
}
