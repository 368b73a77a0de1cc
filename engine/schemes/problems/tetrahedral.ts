/** The steady problems of Zhao, Bi and Yu (2026) and of Lai, Sheng and Yuan (2017), on the unit cube. */
import { dirichlet, type Point, type PublishedProblem, type ScalarField } from '../problem.ts';
import { rotated } from './plane-tensors.ts';
import { diagonalTensor } from './solid-tensors.ts';

const { PI, SQRT2, sin, cos, exp } = Math;

const ON_THE_CUBE = {
  dimension: 3,
  meshes: ['random-tetrahedra-24', 'tetrahedra-24', 'kershaw-tetrahedra-24', 'random-tetrahedra-6'],
} as const;

/** With the solution as its boundary data. */
function solvedBy(
  exact: ScalarField,
): Pick<PublishedProblem, 'dimension' | 'meshes' | 'exact' | 'boundary'> {
  const walls = dirichlet(exact);
  return { ...ON_THE_CUBE, exact, boundary: () => walls };
}

function uniform(xx: number, yy = xx, zz = xx): PublishedProblem['tensor'] {
  const tensor = diagonalTensor(xx, yy, zz);
  return () => tensor;
}

/** Isotropic on either side of x = 1/2. */
function jump(left: number, right: number): PublishedProblem['tensor'] {
  const tensors = [diagonalTensor(left), diagonalTensor(right)];
  return ([x]) => tensors[x < 0.5 ? 0 : 1];
}

const [[XX, XY], [, YY]] = rotated(-PI / 6, 1, 0.1);
const TURNED = [
  [XX, XY, 0],
  [XY, YY, 0],
  [0, 0, 10],
];

/** Zhao, 5.1.1 */
export const BOUNDED_DRIFT: PublishedProblem = {
  name: 'bounded-drift',
  title: 'A drift through turned anisotropy, between 0 and 3',
  ...ON_THE_CUBE,
  tensor: () => TURNED,
  velocity: () => [1, 1, 1],
  boundary: () => dirichlet(([x, y, z]) => x + sin((PI * y) / 2) + z * z),
  bounds: [0, 3],
};

/** Zhao, 5.1.2 */
export const CORNER_PLUME: PublishedProblem = {
  name: 'corner-plume',
  title: 'A plume from a quarter of the floor',
  ...ON_THE_CUBE,
  tensor: uniform(0.1),
  velocity: ([, , z]) => [1 - z, 1 - z, 1],
  boundary: ([x, y, z]) => dirichlet(x < 0.5 && y < 0.5 && z < 1e-9 ? 1 : 0),
  bounds: [0, 1],
};

/** Zhao, 5.1.3, with the velocity `speed` along each axis. */
export function linearDrift(speed: number): PublishedProblem {
  return {
    name: 'linear-drift',
    title: 'A linear solution under advection',
    ...solvedBy(([x, y, z]) => x + y + z),
    tensor: uniform(1e-5),
    velocity: () => [speed, speed, speed],
    source: () => 3 * speed,
  };
}

/** Zhao, 5.2.2, with the diffusivity `a` on the right. */
export function driftOverJump(a: number): PublishedProblem {
  const k = PI / 2;
  const slope = 10 * SQRT2 * PI;
  const alongX = (x: number): number => (x < 0.5 ? sin(k * x) : slope * (x - 0.5) + SQRT2 / 2);
  return {
    name: 'drift-over-jump',
    title: 'A drift over a jump of 40 to 1',
    ...solvedBy(([x, y, z]) => alongX(x) + sin(k * y) + sin(k * z)),
    tensor: jump(40 * a, a),
    velocity: () => [1, 1, 1],
    source([x, y, z]) {
      const [waves, drift] = [sin(k * y) + sin(k * z), k * (cos(k * y) + cos(k * z))];
      if (x >= 0.5) return a * k * k * waves + slope + drift;
      return 40 * a * k * k * (sin(k * x) + waves) + k * cos(k * x) + drift;
    },
  };
}

/** Zhao, 5.2.3, with the tensor scaled by `a`. */
export function anisotropicDrift(a: number): PublishedProblem {
  return {
    name: 'anisotropic-drift',
    title: 'A drift through anisotropy of 100 to 1',
    ...solvedBy(([x, y, z]) => exp(x * y) + z * z),
    tensor: uniform(10 * a, 0.1 * a, a),
    velocity: () => [1, 1, 1],
    source: ([x, y, z]) => exp(x * y) * (x + y - a * (10 * y * y + 0.1 * x * x)) + 2 * (z - a),
  };
}

/** Lai, 5.1 */
export const SOURCE_COLUMN: PublishedProblem = {
  name: 'source-column',
  title: 'A column of source in circling anisotropy',
  ...ON_THE_CUBE,
  tensor([x, y]) {
    const epsilon = 5e-3;
    const xy = -(1 - epsilon) * x * y;
    return [
      [y * y + epsilon * x * x, xy, 0],
      [xy, x * x + epsilon * y * y, 0],
      [0, 0, 1],
    ];
  },
  source: ([x, y]) => (Math.max(Math.abs(x - 0.5), Math.abs(y - 0.5)) <= 1 / 8 ? 1 : 0),
  boundary: () => dirichlet(0),
  bounds: [0, Infinity],
};

const bump = ([x, y, z]: Point): number => sin(PI * x) * sin(PI * y) * sin(PI * z);

/** Lai, 5.2 */
export const GRADED_BUMP: PublishedProblem = {
  name: 'graded-bump',
  title: 'A sine bump in a graded medium',
  ...ON_THE_CUBE,
  tensor: ([x, y, z]) => diagonalTensor(1 + x + y + z),
  source([x, y, z]) {
    const [a, b, c] = [sin(PI * x), sin(PI * y), sin(PI * z)];
    const slopes = cos(PI * x) * b * c + a * cos(PI * y) * c + a * b * cos(PI * z);
    return 3 * PI * PI * (1 + x + y + z) * a * b * c - PI * slopes;
  },
  boundary: () => dirichlet(0),
  exact: bump,
};

/** Lai, 5.3 */
export const UPRIGHT_ANISOTROPY: PublishedProblem = {
  name: 'upright-anisotropy',
  title: 'Anisotropy of 1000 to 1 along z',
  ...solvedBy(([x, y, z]) => 1 + x - y * y + z),
  tensor: uniform(1, 1, 1000),
  source: () => 2,
};

/** Lai, 5.4 */
export const WAVES_AT_JUMP: PublishedProblem = {
  name: 'waves-at-jump',
  title: 'A long and a short wave at a jump of 5 to 1',
  ...solvedBy(([x, y, z]) => sin((x < 0.5 ? 1 : 5) * PI * x) + exp(y) + z),
  tensor: jump(5, 1),
  source: ([x, y]) =>
    x <= 0.5 ? 5 * (PI * PI * sin(PI * x) - exp(y)) : 25 * PI * PI * sin(5 * PI * x) - exp(y),
};

/** Lai, 5.5 */
export const KINKED_PLANE: PublishedProblem = {
  name: 'kinked-plane',
  title: 'A piecewise linear solution at a jump of 4 to 1',
  ...solvedBy(([x, y, z]) => (x <= 0.5 ? 2 + x : 0.5 + 4 * x) + y + z),
  tensor: jump(4, 1),
};

export const TETRAHEDRAL_STEADY = [
  BOUNDED_DRIFT,
  CORNER_PLUME,
  linearDrift(1),
  driftOverJump(1),
  anisotropicDrift(1),
  SOURCE_COLUMN,
  GRADED_BUMP,
  UPRIGHT_ANISOTROPY,
  WAVES_AT_JUMP,
  KINKED_PLANE,
];
