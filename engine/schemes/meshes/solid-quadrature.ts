/** Rules that are exact for quadratics. Their points are inside, so a function may jump at faces. */
import { type PolyhedralMesh, verticesOf } from './polyhedral-mesh.ts';
import { cross3, dot3, minus3, type Vector3, vectorAt } from './solid-geometry.ts';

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

/** The mean of `f` over a face. */
export function faceMean(mesh: PolyhedralMesh, face: number, f: Integrand): number {
  const normal = vectorAt(mesh.faces.normal, face);
  const [a, ...others] = Array.from(verticesOf(mesh.faceVertices, face), (vertex) =>
    vectorAt(mesh.vertices, vertex),
  );
  let sum = 0;
  for (let n = 1; n < others.length; n++) {
    const [b, c] = [others[n - 1], others[n]];
    const near = (corner: Vector3): number => {
      const along = (d: number): number => (a[d] + b[d] + c[d] + 3 * corner[d]) / 6;
      return f([along(0), along(1), along(2)]);
    };
    sum += (dot3(cross3(minus3(b, a), minus3(c, a)), normal) * (near(a) + near(b) + near(c))) / 6;
  }
  return sum / dot3(normal, normal);
}
