/** Meshes of the unit cube whose hexahedra are cut into 6 or 24 tetrahedra. */
import { type Lattice, latticeVertex, randomLattice, uniformLattice } from './lattices.ts';
import {
  type PolyhedralMesh,
  polyhedralMesh,
  type Polyhedron,
  tetrahedron,
} from './polyhedral-mesh.ts';
import { meanOfVertices } from './polyhedron-geometry.ts';

/** A hexahedron's corners are numbered x + 2y + 4z. These six ring its diagonal from 0 to 7. */
const RING = [1, 3, 2, 6, 4, 5];
const SIDES = [
  [0, 2, 6, 4],
  [0, 1, 5, 4],
  [0, 1, 3, 2],
  [1, 3, 7, 5],
  [2, 3, 7, 6],
  [4, 5, 7, 6],
];

/** The corners of each hexahedron. */
function cornersOf({ n }: Lattice): number[][] {
  return Array.from({ length: n ** 3 }, (_, at) => {
    const [i, j, k] = [at % n, Math.floor(at / n) % n, Math.floor(at / n ** 2)];
    return Array.from({ length: 8 }, (_, c) =>
      latticeVertex(n, i + (c & 1), j + ((c >> 1) & 1), k + (c >> 2)),
    );
  });
}

/** Six around each hexahedron's diagonal. */
export function sixTetrahedra(lattice: Lattice): PolyhedralMesh {
  const cells = cornersOf(lattice).flatMap((corner) =>
    RING.map((c, n) => tetrahedron(corner[0], corner[c], corner[RING[(n + 1) % 6]], corner[7])),
  );
  return polyhedralMesh(lattice.vertices, cells);
}

/**
 * One from each edge of each side to the centres of that side and of the hexahedron. The centres
 * are those of the lattice `frame`.
 */
export function twentyFourTetrahedra(lattice: Lattice, frame = lattice): PolyhedralMesh {
  const { n } = lattice;
  let count = (n + 1) ** 3;
  const vertices = new Float64Array(3 * (count + n ** 3 + 3 * n * n * (n + 1)));
  vertices.set(lattice.vertices);
  const centreOf = (corners: readonly number[]): number => {
    meanOfVertices(frame.vertices, corners, vertices, 3 * count);
    return count++;
  };
  /** By a side's lowest corner and its axis. */
  const hubs = new Int32Array(3 * count).fill(-1);
  const cells: Polyhedron[] = [];
  for (const corner of cornersOf(lattice)) {
    const centre = centreOf(corner);
    SIDES.forEach((side, s) => {
      const loop = side.map((c) => corner[c]);
      const key = 3 * loop[0] + (s % 3);
      if (hubs[key] < 0) hubs[key] = centreOf(loop);
      loop.forEach((a, e) => cells.push(tetrahedron(a, loop[(e + 1) % 4], hubs[key], centre)));
    });
  }
  return polyhedralMesh(vertices, cells);
}

/** The corners on the walls stay, and so does the plane x = 1/2, where some tensors jump. */
function shakenInside(n: number, amplitude: number, seed: number): Lattice {
  const shaken = randomLattice(n, { amplitude, seed, flat: [0] });
  const { vertices } = uniformLattice(n);
  for (let at = 0; at < vertices.length; at += 3) {
    const corner = vertices.subarray(at, at + 3);
    if (corner.includes(0) || corner.includes(1)) shaken.vertices.set(corner, at);
  }
  return shaken;
}

/** Corners move by up to h/6, beyond which a cell could turn inside out. */
export function randomSixTetrahedra(n: number, seed = 1): PolyhedralMesh {
  return sixTetrahedra(shakenInside(n, 1 / 6, seed));
}

/** Corners move by up to 0.3 h. The centres stay, so no cell turns inside out. */
export function randomTwentyFourTetrahedra(n: number, seed = 1): PolyhedralMesh {
  return twentyFourTetrahedra(shakenInside(n, 0.3, seed), uniformLattice(n));
}
