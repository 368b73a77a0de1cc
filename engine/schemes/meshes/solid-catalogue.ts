import type { MeshFamily } from '../mesh.ts';
import { flatFacedLattice, kershawLattice, randomLattice, uniformLattice } from './lattices.ts';
import { acuteTriangles, hexagons } from './plane-families.ts';
import type { PolyhedralMesh } from './polyhedral-mesh.ts';
import {
  checkerboard,
  extruded,
  facetedHexahedra,
  hexahedra,
  locallyRefinedCubes,
  tiltedPrisms,
} from './solid-families.ts';

export const flatFacedHexahedra = (n: number): PolyhedralMesh => hexahedra(flatFacedLattice(n));

/** About 1/n across and high, where 5 divides n. */
export const triangularPrisms = (n: number): PolyhedralMesh =>
  tiltedPrisms(acuteTriangles((2 * n) / 5), n);

export const hexagonalPrisms = (n: number): PolyhedralMesh =>
  extruded(hexagons(n), n, (surface) => surface / n);

export const kershawHexahedra = (n: number): PolyhedralMesh => hexahedra(kershawLattice(n));

/** `n` is the number of steps a side, `coarsest` on level 1. */
export function family(
  name: string,
  title: string,
  coarsest: number,
  build: (n: number) => PolyhedralMesh,
): MeshFamily<PolyhedralMesh> {
  return { name, title, dimension: 3, build: (level) => build(coarsest * 2 ** (level - 1)) };
}

/** On the unit cube, and following x = 1/2 and y = 1/2. */
const QUARTERED = [
  family('random-hexahedra', 'Random hexahedra with sides cut in two', 4, (n) =>
    facetedHexahedra(randomLattice(n, { flat: [0, 1] })),
  ),
  family('flat-faced-hexahedra', 'Random hexahedra with flat sides', 4, flatFacedHexahedra),
  family('cubes', 'Cubes', 4, (n) => hexahedra(uniformLattice(n))),
  family('locally-refined-cubes', 'Locally refined cubes', 2, locallyRefinedCubes),
  family('checkerboard', 'A checkerboard of cubes', 2, checkerboard),
  family('triangular-prisms', 'Tilted triangular prisms', 5, triangularPrisms),
];

export const HEXAHEDRAL_FAMILIES = [
  ...QUARTERED,
  family('kershaw-hexahedra', 'Kershaw hexahedra', 6, kershawHexahedra),
  family('hexagonal-prisms', 'Hexagonal prisms', 5, hexagonalPrisms),
];

/** The names of the families that fit each kind of domain, for a problem's `meshes`. */
export const FITTING_SOLID = {
  cube: [...HEXAHEDRAL_FAMILIES.map(({ name }) => name), 'tetrahedra-6', 'random-tetrahedra-6'],
  quadrants: [...QUARTERED.map(({ name }) => name), 'tetrahedra-6'],
};
