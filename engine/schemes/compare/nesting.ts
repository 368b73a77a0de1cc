import { cyclic } from '../meshes/plane-geometry.ts';
import { planeMesh, type PlaneMesh } from '../meshes/plane-mesh.ts';
import { triangulated } from '../meshes/plane-transforms.ts';

/** A mesh whose cells each lie in one cell of the mesh that it was cut from. */
export interface Nested {
  readonly mesh: PlaneMesh;
  readonly parent: Int32Array;
  /** The cell of the first, uncut mesh that each lies in. */
  readonly origin: Int32Array;
}

export function uncut(mesh: PlaneMesh): Nested {
  const own = Int32Array.from(mesh.cells.keys());
  return { mesh, parent: own, origin: own };
}

function nested(coarse: Nested, mesh: PlaneMesh, parts: (corners: number) => number): Nested {
  const parent = Int32Array.from(
    coarse.mesh.cells.flatMap(({ vertices }, n) => Array<number>(parts(vertices.length)).fill(n)),
  );
  return { mesh, parent, origin: parent.map((cell) => coarse.origin[cell]) };
}

/** A quadrilateral at each corner of each cell. */
export function quartered(coarse: Nested): Nested {
  const { vertices, edges, cells } = coarse.mesh;
  const points = [...vertices, ...edges.map((e) => e.midpoint), ...cells.map((c) => c.centre)];
  const rings = cells.flatMap((cell, n) =>
    cell.vertices.map((vertex, i) => [
      vertex,
      vertices.length + cell.edges[i],
      vertices.length + edges.length + n,
      vertices.length + cyclic(cell.edges, i - 1),
    ]),
  );
  return nested(coarse, planeMesh(points, rings), (corners) => corners);
}

export function halved(coarse: Nested): Nested {
  return nested(coarse, triangulated(coarse.mesh), (corners) => corners - 2);
}

/** The mean of a mesh's values over each cell of the mesh that it was cut from. */
export function restricted(fine: Nested, values: Float64Array): Float64Array {
  const sums = new Float64Array(fine.parent[values.length - 1] + 1);
  const areas = sums.slice();
  fine.mesh.cells.forEach(({ area }, cell) => {
    sums[fine.parent[cell]] += area * values[cell];
    areas[fine.parent[cell]] += area;
  });
  return sums.map((sum, cell) => sum / areas[cell]);
}
