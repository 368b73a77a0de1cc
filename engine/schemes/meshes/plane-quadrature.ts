import { average, cyclic, plus, scaled, triangleArea, type Vector2 } from './plane-geometry.ts';
import { cornersOf, type PlaneMesh } from './plane-mesh.ts';

type Integrand = (point: Vector2) => number;

/** The integral of `f` over the triangle a, b, c, with the sign of its orientation. */
export type TriangleRule = (f: Integrand, a: Vector2, b: Vector2, c: Vector2) => number;

/** Exact for linear functions. */
export const centroidRule: TriangleRule = (f, a, b, c) =>
  triangleArea(a, b, c) * f(average([a, b, c]));

/** Exact for quadratics. Its three points are inside, so `f` may jump across the sides. */
export const quadraticRule: TriangleRule = (f, a, b, c) => {
  const centroid = average([a, b, c]);
  const towards = (corner: Vector2): number => f(scaled(plus(centroid, corner), 1 / 2));
  return (triangleArea(a, b, c) * (towards(a) + towards(b) + towards(c))) / 3;
};

/** The integral of `f` over a cell, by `rule` on the triangle between the centre and each edge. */
export function cellIntegral(
  mesh: PlaneMesh,
  cell: number,
  f: Integrand,
  rule: TriangleRule = quadraticRule,
): number {
  const corners = cornersOf(mesh, cell);
  const { centre } = mesh.cells[cell];
  return corners.reduce((sum, a, i) => sum + rule(f, centre, a, cyclic(corners, i + 1)), 0);
}
