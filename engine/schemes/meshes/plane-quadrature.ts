import { average, cyclic, triangleArea, type Vector2 } from './plane-geometry.ts';
import { cornersOf, type PlaneMesh } from './plane-mesh.ts';

export interface WeightedPoint {
  readonly at: Vector2;
  readonly weight: number;
}

/** Points of the triangle a, b, c, with weights that add up to its signed area. */
export type TriangleRule = (a: Vector2, b: Vector2, c: Vector2) => WeightedPoint[];

/** Exact for linear functions. */
export const centroidRule: TriangleRule = (a, b, c) => [
  { at: average([a, b, c]), weight: triangleArea(a, b, c) },
];

/** Exact for quadratics. Its three points are inside, so the integrand may jump across the sides. */
export const quadraticRule: TriangleRule = (a, b, c) => {
  const [{ at: centroid, weight }] = centroidRule(a, b, c);
  return [a, b, c].map((corner) => ({ at: average([centroid, corner]), weight: weight / 3 }));
};

/** The integral of `f` over a cell, by `rule` on the triangle between the centre and each edge. */
export function cellIntegral(
  mesh: PlaneMesh,
  cell: number,
  f: (point: Vector2) => number,
  rule: TriangleRule = quadraticRule,
): number {
  const corners = cornersOf(mesh, cell);
  return corners
    .flatMap((corner, i) => rule(mesh.cells[cell].centre, corner, cyclic(corners, i + 1)))
    .reduce((sum, { at, weight }) => sum + weight * f(at), 0);
}
