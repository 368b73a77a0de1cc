import { family } from './plane-catalogue.ts';
import { acuteTriangles, randomQuadrilaterals, uniformTriangles } from './plane-families.ts';
import type { PlaneMesh } from './plane-mesh.ts';
import { mapped, triangulated } from './plane-transforms.ts';

/** Random quadrilaterals that follow the sides of a square in the middle. */
export function aroundSquare(n: number, side: number): PlaneMesh {
  const lines = [(1 - side) / 2, (1 + side) / 2];
  return randomQuadrilaterals(n, { straight: { x: lines, y: lines } });
}

/** 14 n² triangles on (0, 1/2)². */
export function quarterTriangles(n: number): PlaneMesh {
  return mapped(acuteTriangles(n), ([x, y]) => [x / 2, y / 2]);
}

/** A parallelogram that is 1 long and 1/30 high, with sides that lean at 30°. */
export const THIN = { height: 1 / 30, lean: 1 / Math.tan(Math.PI / 6) };

export const THIN_TRIANGLES = family('thin-triangles', 'Thin random triangles', 11, (n) =>
  triangulated(
    mapped(aroundSquare(n, 1 / 11), ([x, y]) => [x + THIN.lean * THIN.height * y, THIN.height * y]),
  ),
);

/** Random quadrilaterals that follow x = 1/2 and every twentieth of y. */
export function layeredQuadrilaterals(n: number): PlaneMesh {
  const y = Array.from({ length: 20 }, (_, line) => line / 20);
  return randomQuadrilaterals(n, { straight: { x: [0.5], y } });
}

/** Families that follow the domain, the jumps or the source of one published problem each. */
export const FITTED_FAMILIES = [
  family('quarter-triangles', 'Acute triangles on a quarter square', 2, quarterTriangles),
  THIN_TRIANGLES,
  family('eleven-triangles', 'Right triangles, 11 squares a side', 11, uniformTriangles),
  family('layered-quadrilaterals', 'Random quadrilaterals in layers', 20, layeredQuadrilaterals),
  family('point-source-quadrilaterals', 'Random quadrilaterals around a point', 101, (n) =>
    aroundSquare(n, 1 / 101),
  ),
];
