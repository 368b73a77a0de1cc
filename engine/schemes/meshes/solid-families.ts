/** Meshes of hexahedra and prisms. */
import { seededRandom } from '../../grid/random.ts';
import { type Lattice, latticeVertex, uniformLattice } from './lattices.ts';
import type { PlaneMesh } from './plane-mesh.ts';
import { type PolyhedralMesh, polyhedralMesh, type Polyhedron, prism } from './polyhedral-mesh.ts';
import { type Vector3, vectorAt } from './solid-geometry.ts';

/** The cube of a given size from its lowest corner, whose vertices are numbered by `vertex`. */
function box(
  [i, j, k]: Vector3,
  size: number,
  vertex: (i: number, j: number, k: number) => number,
): Polyhedron {
  const [bottom, top] = [k, k + size].map((level) => [
    vertex(i, j, level),
    vertex(i + size, j, level),
    vertex(i + size, j + size, level),
    vertex(i, j + size, level),
  ]);
  return prism(bottom, top);
}

function indices(n: number): Vector3[] {
  return Array.from({ length: n ** 3 }, (_, at) => [
    at % n,
    Math.floor(at / n) % n,
    Math.floor(at / n ** 2),
  ]);
}

function boxesOf({ n }: Lattice): Polyhedron[] {
  return indices(n).map((index) => box(index, 1, (i, j, k) => latticeVertex(n, i, j, k)));
}

export function hexahedra(lattice: Lattice): PolyhedralMesh {
  return polyhedralMesh(lattice.vertices, boxesOf(lattice));
}

/** Every side is cut into two triangles, so that warped hexahedra have flat faces. */
export function facetedHexahedra(lattice: Lattice): PolyhedralMesh {
  const halves = (loop: readonly number[]): number[][] => {
    const first = loop.indexOf(Math.min(...loop));
    return [1, 2].map((step) => [0, step, step + 1].map((n) => loop[(first + n) % 4]));
  };
  const cells = boxesOf(lattice).map((loops) => loops.flatMap(halves));
  return polyhedralMesh(lattice.vertices, cells);
}

/** n x n x n cubes, of which those that `isCut` picks are cut in eight. */
function partlyCutCubes(n: number, isCut: (index: Vector3) => boolean): PolyhedralMesh {
  const coordinates: number[] = [];
  const numbers = new Int32Array((2 * n + 1) ** 3).fill(-1);
  const vertex = (i: number, j: number, k: number): number => latticeVertex(2 * n, i, j, k);
  const { vertices } = uniformLattice(2 * n);
  const used = (at: number): number => {
    if (numbers[at] < 0) numbers[at] = coordinates.push(...vectorAt(vertices, at)) / 3 - 1;
    return numbers[at];
  };
  // In the order of a box's faces.
  const towards = [
    [0, -1, 0],
    [1, 0, 0],
    [0, 1, 0],
    [-1, 0, 0],
    [0, 0, -1],
    [0, 0, 1],
  ];
  const cells = indices(n).flatMap(([i, j, k]): Polyhedron[] => {
    const eighth = ([a, b, c]: Vector3): Polyhedron =>
      box([2 * i + a, 2 * j + b, 2 * k + c], 1, vertex);
    if (isCut([i, j, k])) return indices(2).map(eighth);
    const loops = box([2 * i, 2 * j, 2 * k], 2, vertex).flatMap((loop, side) => {
      const step = towards[side];
      const next: Vector3 = [i + step[0], j + step[1], k + step[2]];
      if (next.some((at) => at < 0 || at === n) || !isCut(next)) return [loop];
      const touching = indices(2).filter((part) => part.every((at, d) => step[d] !== 1 - 2 * at));
      return touching.map((part) => eighth(part)[side]);
    });
    return [loops];
  });
  const renumbered = cells.map((loops) => loops.map((loop) => loop.map(used)));
  return polyhedralMesh(Float64Array.from(coordinates), renumbered);
}

/** Mesh H of the FVCA6 benchmark, halved in a quarter of the cube: 22 cells for n = 2. */
export function locallyRefinedCubes(n: number): PolyhedralMesh {
  return partlyCutCubes(n, ([i, j]) => 2 * i < n && 2 * j < n);
}

/** Mesh I of the FVCA6 benchmark, in which every other cube is cut: 36 cells for n = 2. */
export function checkerboard(n: number): PolyhedralMesh {
  return partlyCutCubes(n, ([i, j, k]) => (i + j + k) % 2 === 0);
}

/** Prisms between surfaces 0 to `layers`. Each layer lists its cells in the base's order. */
export function extruded(
  base: PlaneMesh,
  layers: number,
  height: (surface: number, x: number, y: number) => number,
): PolyhedralMesh {
  const count = base.vertices.length;
  const vertices = new Float64Array(3 * count * (layers + 1));
  for (let surface = 0; surface <= layers; surface++) {
    base.vertices.forEach(([x, y], vertex) => {
      vertices.set([x, y, height(surface, x, y)], 3 * (surface * count + vertex));
    });
  }
  const cells = Array.from({ length: layers }, (_, layer) =>
    base.cells.map((cell) =>
      prism(
        cell.vertices.map((vertex) => vertex + layer * count),
        cell.vertices.map((vertex) => vertex + (layer + 1) * count),
      ),
    ),
  );
  return polyhedralMesh(vertices, cells.flat());
}

/**
 * Prisms on the unit square between planes that are tilted at random, so that a cell's height is
 * within a quarter of the mean (Nikitin and Vassilevski, section 4).
 */
export function tiltedPrisms(base: PlaneMesh, layers: number, seed = 1): PolyhedralMesh {
  const random = seededRandom(seed);
  const slopes = Array.from({ length: 2 * layers }, () => (2 * random() - 1) / 8);
  return extruded(base, layers, (surface, x, y) => {
    if (surface % layers === 0) return surface / layers;
    return (
      (surface + slopes[2 * surface] * (x - 0.5) + slopes[2 * surface + 1] * (y - 0.5)) / layers
    );
  });
}
