/** Rules that are exact for quadratics. Their points are inside, so a function may jump at faces. */
import { type PolyhedralMesh, verticesOf } from './polyhedral-mesh.ts';
import { cross3, dot3, minus3, scaled3, type Vector3, vectorAt } from './solid-geometry.ts';

type Integrand = (point: Vector3) => number;

/** Alternate points of the Gauss rule in the box that has the cell's moments, which they share. */
const CORNERS = [
  [1, 1, 1],
  [1, -1, -1],
  [-1, 1, -1],
  [-1, -1, 1],
];

export function solidIntegral({ cells }: PolyhedralMesh, cell: number, f: Integrand): number {
  const { centre, halfSpan } = cells;
  let sum = 0;
  for (const [a, b, c] of CORNERS) {
    const along = (d: number): number =>
      centre[3 * cell + d] +
      (a * halfSpan[9 * cell + d] +
        b * halfSpan[9 * cell + 3 + d] +
        c * halfSpan[9 * cell + 6 + d]) /
        Math.sqrt(3);
    sum += f([along(0), along(1), along(2)]);
  }
  return (cells.volume[cell] * sum) / CORNERS.length;
}

/** The integral over a face of what `f` makes of a point and of the normal there, an element of area. */
export function faceIntegral(
  mesh: PolyhedralMesh,
  face: number,
  f: (point: Vector3, normal: Vector3) => number,
): number {
  const loop = verticesOf(mesh.faceVertices, face);
  const a = vectorAt(mesh.vertices, loop[0]);
  let sum = 0;
  for (let n = 2; n < loop.length; n++) {
    const [b, c] = [vectorAt(mesh.vertices, loop[n - 1]), vectorAt(mesh.vertices, loop[n])];
    const normal = scaled3(cross3(minus3(b, a), minus3(c, a)), 1 / 6);
    for (const corner of [a, b, c]) {
      const along = (d: number): number => (a[d] + b[d] + c[d] + 3 * corner[d]) / 6;
      sum += f([along(0), along(1), along(2)], normal);
    }
  }
  return sum;
}

export function faceMean(mesh: PolyhedralMesh, face: number, f: Integrand): number {
  const whole = vectorAt(mesh.faces.normal, face);
  const sum = faceIntegral(mesh, face, (point, normal) => f(point) * dot3(normal, whole));
  return sum / dot3(whole, whole);
}
