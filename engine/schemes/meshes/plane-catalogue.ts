import type { MeshFamily } from '../mesh.ts';
import {
  acuteTriangles,
  hexagons,
  kershawQuadrilaterals,
  kershawTriangles,
  locallyRefinedSquares,
  randomQuadrilaterals,
  randomTriangles,
  sineQuadrilaterals,
  uniformQuadrilaterals,
  uniformTriangles,
} from './plane-families.ts';
import type { Vector2 } from './plane-geometry.ts';
import type { PlaneMesh } from './plane-mesh.ts';
import { mapped, shaken, triangulated, withHoles } from './plane-transforms.ts';

/** The lines along which the published tensors jump. */
export const MIDLINES = { x: [0.5], y: [0.5] };

/** The square [4/9, 5/9]². */
export const inCentralHole = ([x, y]: Vector2): boolean =>
  Math.max(Math.abs(x - 1 / 2), Math.abs(y - 1 / 2)) < 1 / 18;

/** Squares of side 1/11 about (7/22, 1/2) and (15/22, 1/2). */
const inTwoHoles = ([x, y]: Vector2): boolean =>
  Math.max(Math.abs(Math.abs(x - 1 / 2) - 4 / 22), Math.abs(y - 1 / 2)) < 1 / 22;

/** `n` is the number of steps a side, `coarsest` on level 1. */
export function family(
  name: string,
  title: string,
  coarsest: number,
  build: (n: number) => PlaneMesh,
): MeshFamily<PlaneMesh> {
  return { name, title, dimension: 2, build: (level) => build(coarsest * 2 ** (level - 1)) };
}

export const LOCALLY_REFINED = family(
  'locally-refined-squares',
  'Locally refined squares',
  4,
  locallyRefinedSquares,
);
export const ACUTE_TRIANGLES = family('acute-triangles', 'Acute triangles', 2, acuteTriangles);
export const SINE = family('sine-quadrilaterals', 'Wavy quadrilaterals', 8, sineQuadrilaterals);
export const HEXAGONS = family('hexagons', 'Distorted hexagons', 8, hexagons);
export const KERSHAW = family(
  'kershaw-quadrilaterals',
  'Kershaw quadrilaterals',
  12,
  kershawQuadrilaterals,
);
export const twoHoleSquares = (n: number): PlaneMesh =>
  withHoles(uniformQuadrilaterals(n), inTwoHoles);

/** The rows from y = 0.4 to 0.6 of a grid become the barrier, 0.05 thick, at a slope of 0.2. */
export const OBLIQUE_BARRIER = family('barrier-quadrilaterals', 'Fitted to the barrier', 10, (n) =>
  mapped(uniformQuadrilaterals(n), ([x, y]) => {
    const base = 0.475 + 0.2 * (x - 0.5);
    if (y < 0.4) return [x, (base * y) / 0.4];
    return [x, y < 0.6 ? base + (y - 0.4) / 4 : 1 - ((0.95 - base) * (1 - y)) / 0.4];
  }),
);

/** On the unit square, and following x = 1/2 and y = 1/2. */
const QUARTERED = [
  family('random-quadrilaterals', 'Random quadrilaterals', 8, (n) =>
    randomQuadrilaterals(n, { straight: MIDLINES }),
  ),
  family('uniform-quadrilaterals', 'Squares', 8, uniformQuadrilaterals),
  SINE,
  LOCALLY_REFINED,
  family('random-triangles', 'Random triangles', 8, (n) =>
    randomTriangles(n, { straight: MIDLINES }),
  ),
  family('uniform-triangles', 'Right triangles', 8, uniformTriangles),
  ACUTE_TRIANGLES,
];
/** Following x = 1/2. */
const HALVED = [
  ...QUARTERED,
  KERSHAW,
  family('kershaw-triangles', 'Kershaw triangles', 12, kershawTriangles),
];
const SQUARE = [...HALVED, HEXAGONS];
const ONE_HOLE = [
  family('holed-quadrilaterals', 'Random quadrilaterals with a hole', 18, (n) =>
    randomQuadrilaterals(n, { inHole: inCentralHole }),
  ),
  family('holed-triangles', 'Random triangles with a hole', 18, (n) =>
    randomTriangles(n, { inHole: inCentralHole }),
  ),
];
const TWO_HOLED = [
  family('two-hole-quadrilaterals', 'Squares with two holes', 11, twoHoleSquares),
  family('two-hole-triangles', 'Right triangles with two holes', 11, (n) =>
    triangulated(twoHoleSquares(n)),
  ),
];

/** Random quadrilaterals on (0, 3) x (0, 1), `n` across. */
export function randomStrip(n: number, amplitude = 0.25): PlaneMesh {
  return shaken(uniformQuadrilaterals(3 * n, n, 3, 1), amplitude / n, 1);
}
const STRIP = family('strip-quadrilaterals', 'Random quadrilaterals on a strip', 5, randomStrip);

export const PLANE_FAMILIES = [...SQUARE, ...ONE_HOLE, ...TWO_HOLED, OBLIQUE_BARRIER, STRIP];

const names = (families: readonly MeshFamily[]): string[] => families.map(({ name }) => name);

/** The names of the families that fit each kind of domain, for a problem's `meshes`. */
export const FITTING = {
  square: names(SQUARE),
  halves: names(HALVED),
  quadrants: names(QUARTERED),
  oneHole: names(ONE_HOLE),
  twoHoles: names(TWO_HOLED),
  barrier: names([OBLIQUE_BARRIER]),
  strip: names([STRIP]),
};
