import { OUTSIDE } from '../../grid/mesh.ts';
import { extremes, type Mesh } from '../mesh.ts';
import { average, type Vector2 } from '../meshes/plane-geometry.ts';
import { cornersOf } from '../meshes/plane-mesh.ts';
import { type PolyhedralMesh, verticesOf } from '../meshes/polyhedral-mesh.ts';
import { vectorAt } from '../meshes/solid-geometry.ts';
import type { Outlines } from './comparison.ts';

/** In cells above the middle, where meshes tend to have a surface of warped faces. */
const CUT_OFFSET = 0.47;

/** Each cell's section by a horizontal plane; empty where the plane misses it. */
function sections({ cells, faces, vertices, faceVertices }: PolyhedralMesh): Vector2[][] {
  const heights = vertices.filter((_, n) => n % 3 === 2);
  const [low, high] = extremes(heights);
  const z = (low + high) / 2 + (CUT_OFFSET * (high - low)) / Math.cbrt(cells.count);
  const found = Array.from({ length: cells.count }, (): Vector2[] => []);
  for (let face = 0; face < faces.count; face++) {
    const loop = verticesOf(faceVertices, face);
    loop.forEach((vertex, n) => {
      const next = loop[(n + 1) % loop.length];
      const rises = heights[vertex] < z;
      if (rises === heights[next] < z) return;
      // A cell's faces run through each of its edges once upwards and once downwards.
      const cell = faces.cells[2 * face + (rises ? 0 : 1)];
      if (cell === OUTSIDE) return;
      const [a, b] = [vectorAt(vertices, vertex), vectorAt(vertices, next)];
      const share = (z - a[2]) / (b[2] - a[2]);
      found[cell].push([a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])]);
    });
  }
  return found.map((corners) => {
    if (corners.length === 0) return corners;
    const middle = average(corners);
    const angle = ([x, y]: Vector2): number => Math.atan2(y - middle[1], x - middle[0]);
    return corners.sort((a, b) => angle(a) - angle(b));
  });
}

export function outlinesOf(mesh: Mesh): Outlines {
  const polygons =
    mesh.dimension === 3 ? sections(mesh) : mesh.cells.map((_, cell) => cornersOf(mesh, cell));
  const cells = Int32Array.from(polygons.keys()).filter((cell) => polygons[cell].length > 0);
  const start = new Int32Array(cells.length + 1);
  cells.forEach((cell, n) => (start[n + 1] = start[n] + polygons[cell].length));
  return { cells, start, corners: Float32Array.from(polygons.flat(2)) };
}
