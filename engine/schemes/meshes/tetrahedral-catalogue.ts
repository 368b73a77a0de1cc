import { kershawLattice, uniformLattice } from './lattices.ts';
import type { PolyhedralMesh } from './polyhedral-mesh.ts';
import { family } from './solid-catalogue.ts';
import {
  randomSixTetrahedra,
  randomTwentyFourTetrahedra,
  sixTetrahedra,
  twentyFourTetrahedra,
} from './tetrahedral-families.ts';

export const uniformSixTetrahedra = (n: number): PolyhedralMesh => sixTetrahedra(uniformLattice(n));

export const uniformTwentyFourTetrahedra = (n: number): PolyhedralMesh =>
  twentyFourTetrahedra(uniformLattice(n));

/** The zigzag's slopes reach 1.8, in both y and z. */
export const kershawTetrahedra = (n: number): PolyhedralMesh =>
  twentyFourTetrahedra(kershawLattice(n, 0.7));

export const TETRAHEDRAL_FAMILIES = [
  family('tetrahedra-6', 'Tetrahedra, 6 to a cube', 4, uniformSixTetrahedra),
  family('random-tetrahedra-6', 'Random tetrahedra, 6 to a cube', 4, randomSixTetrahedra),
  family('tetrahedra-24', 'Tetrahedra, 24 to a cube', 4, uniformTwentyFourTetrahedra),
  family('random-tetrahedra-24', 'Random tetrahedra, 24 to a cube', 4, randomTwentyFourTetrahedra),
  family('kershaw-tetrahedra-24', 'Kershaw tetrahedra, 24 to a cube', 6, kershawTetrahedra),
];
