import { FITTING } from '../meshes/plane-catalogue.ts';
import { dirichlet, type Point, type Problem, type PublishedProblem } from '../problem.ts';
import { isotropic, rotated, symmetric } from './plane-tensors.ts';

const { PI, sin, cos, exp } = Math;

/** A problem whose Dirichlet data are its exact solution. */
export function manufactured(
  name: string,
  title: string,
  meshes: readonly string[],
  parts: Omit<Problem, 'boundary'> & Required<Pick<Problem, 'exact'>>,
): PublishedProblem {
  const condition = dirichlet(parts.exact);
  return { name, title, dimension: 2, meshes, boundary: () => condition, ...parts };
}

/** South-west, south-east, north-west, north-east. */
const quadrant = ([x, y]: Point): number => (x > 0.5 ? 1 : 0) + (y > 0.5 ? 2 : 0);

const MILD_TENSOR = symmetric(1.5, 0.5, 1.5);

/** u = p sin(ab) + q a³b², with a = 1 - x and b = 1 - y. */
function mild(name: string, title: string, p: number, q: number): PublishedProblem {
  return manufactured(name, title, FITTING.square, {
    tensor: () => MILD_TENSOR,
    exact: ([x, y]) => p * sin((1 - x) * (1 - y)) + q * (1 - x) ** 3 * (1 - y) ** 2,
    source([x, y]) {
      const [a, b] = [1 - x, 1 - y];
      const laplacian = -p * (a * a + b * b) * sin(a * b) + q * (6 * a * b * b + 2 * a ** 3);
      const mixed = p * (cos(a * b) - a * b * sin(a * b)) + 6 * q * a * a * b;
      return -1.5 * laplacian - mixed;
    },
  });
}

/** Miao, Wu and Yao, 4.2; Zhang, Su and Wu, 6.1. */
export const MILD = mild('mild-anisotropy', 'Mild anisotropy', 0.5 / sin(1), 0.5);

/** Liu, Miao and Zhang, 5.2. */
export const MILD_UNSCALED = mild('mild-anisotropy-unscaled', 'Mild anisotropy, unscaled', 1, 1);

/** Liu, Miao and Zhang, 5.3. */
export const BUBBLE = manufactured('bubble', 'Mild anisotropy, a bubble', FITTING.square, {
  tensor: () => MILD_TENSOR,
  exact: ([x, y]) => 16 * x * (1 - x) * y * (1 - y),
  source: ([x, y]) => 48 * (x * (1 - x) + y * (1 - y)) - 16 * (1 - 2 * x) * (1 - 2 * y),
});

/** Liu, Miao and Zhang, 5.1, problem 1. */
export const LINEAR = manufactured('plane-linear', 'A linear solution', FITTING.square, {
  tensor: () => MILD_TENSOR,
  exact: ([x, y]) => 3 * x + 2 * y + 1,
});

const PATCHES = [
  { tensor: symmetric(1000, 1, 3), u: [2, 6, -4] },
  { tensor: symmetric(500, 1, 2), u: [4, 6, -5] },
  { tensor: symmetric(100, 2, 2), u: [2, 8, -5] },
  { tensor: symmetric(50, 2, 1), u: [4, 8, -6] },
];

/** Problem 2 of the same section. As printed, with the upper quadrants swapped, u would jump. */
export const LINEAR_QUADRANTS = manufactured(
  'linear-quadrants',
  'Linear in four quadrants',
  FITTING.quadrants,
  {
    tensor: (at) => PATCHES[quadrant(at)].tensor,
    exact(at) {
      const [a, b, c] = PATCHES[quadrant(at)].u;
      return a * at[0] + b * at[1] + c;
    },
  },
);

const aboveBarrierBase = ([x, y]: Point): number => y - 0.2 * (x - 0.5) - 0.475;

/** Problem 3 of the same section. */
export const BARRIER = manufactured('oblique-barrier', 'An oblique barrier', FITTING.barrier, {
  tensor: (at) => isotropic(Math.abs(aboveBarrierBase(at) - 0.025) < 0.025 ? 0.01 : 1),
  exact(at) {
    const phi = aboveBarrierBase(at);
    return -phi - 99 * Math.min(Math.max(phi, 0), 0.05);
  },
});

/** Λ = diag(a, b) and u = c sin 2πx sin 2πy, with a, b and c given by quadrant. */
function waves(name: string, title: string, parts: readonly number[][]): PublishedProblem {
  const exact = (at: Point): number =>
    parts[quadrant(at)][2] * sin(2 * PI * at[0]) * sin(2 * PI * at[1]);
  return manufactured(name, title, FITTING.quadrants, {
    tensor: (at) => symmetric(parts[quadrant(at)][0], 0, parts[quadrant(at)][1]),
    exact,
    source: (at) => 4 * PI * PI * (parts[quadrant(at)][0] + parts[quadrant(at)][1]) * exact(at),
  });
}

/** Miao, Wu and Yao, 4.3. */
export const QUADRANTS = waves('anisotropic-quadrants', 'Four anisotropic quadrants', [
  [0.2, 0.01, 5],
  [0.1, 20, 10],
  [20, 5, 0.01],
  [0.01, 10, 20],
]);

/** Liu, Miao and Zhang, 5.5. */
export const CROSSED_QUADRANTS = waves('crossed-quadrants', 'Four quadrants at 1000 to 1', [
  [10, 0.01, 0.1],
  [0.1, 100, 10],
  [100, 0.1, 0.01],
  [0.01, 10, 100],
]);

/** Λ = diag(1, δ). Miao, Wu and Yao, 4.5, print sin πx, but their table is that of sin 2πx. */
export function locking(delta: number): PublishedProblem {
  return manufactured('locking', `Locking at an anisotropy of ${delta}`, FITTING.square, {
    tensor: () => symmetric(1, 0, delta),
    exact: ([x, y]) => sin(2 * PI * x) * exp((-2 * PI * y) / Math.sqrt(delta)),
  });
}

const RADIAL = 1e-3;

/** Miao, Wu and Yao, 4.4: 1 around the origin and a thousandth of that along the radius. */
export const ROTATING = manufactured('circular-anisotropy', 'Circular anisotropy', FITTING.square, {
  tensor: ([x, y]) => rotated(Math.atan2(y, x), RADIAL, 1),
  exact: ([x, y]) => sin(PI * x) * sin(PI * y),
  source([x, y]) {
    const [sx, cx, sy, cy] = [sin(PI * x), cos(PI * x), sin(PI * y), cos(PI * y)];
    const skew = 2 * PI * PI * x * y * cx * cy + PI * (x * cx * sy + y * sx * cy);
    const alongRadius = skew / (x * x + y * y) - PI * PI * sx * sy;
    return 2 * PI * PI * sx * sy + (1 - RADIAL) * alongRadius;
  },
  bounds: [0, 1],
});

/** Zhang, Su and Wu, 6.2. */
export const TENSOR_JUMP = manufactured('plane-tensor-jump', 'A tensor jump', FITTING.halves, {
  tensor: ([x]) => (x <= 0.5 ? isotropic(1) : symmetric(10, 3, 1)),
  exact: ([x, y]) =>
    x <= 0.5
      ? 1 - 2 * y * y + 4 * x * y + 6 * x + 2 * y
      : -2 * y * y + 1.6 * x * y - 0.6 * x + 3.2 * y + 4.3,
  source: ([x]) => (x <= 0.5 ? 4 : -5.6),
});

const stepAt = (x: number): number => (x <= 0.5 ? 1 : 1e-3);

/** Wu, 5.1. */
export const SCALAR_JUMP = manufactured('plane-scalar-jump', 'A jump of 1000', FITTING.halves, {
  tensor: ([x]) => isotropic(stepAt(x)),
  exact: ([x, y]) => 1.5 + (x - 0.5) / stepAt(x) + y + (x - 0.5) ** 2 * exp(x + y),
  source: ([x, y]) => -2 * stepAt(x) * (x + 0.5) ** 2 * exp(x + y),
});

export const PLANE_STEADY = [
  MILD,
  MILD_UNSCALED,
  BUBBLE,
  LINEAR,
  LINEAR_QUADRANTS,
  BARRIER,
  QUADRANTS,
  CROSSED_QUADRANTS,
  locking(1e6),
  ROTATING,
  TENSOR_JUMP,
  SCALAR_JUMP,
];
