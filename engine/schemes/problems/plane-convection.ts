import { FITTING } from '../meshes/plane-catalogue.ts';
import type { PublishedProblem } from '../problem.ts';
import { centralHole } from './plane-holes.ts';
import { centralSource } from './plane-positive.ts';
import { manufactured } from './plane-steady.ts';
import { isotropic, rotated, symmetric } from './plane-tensors.ts';

const { PI, SQRT1_2, sin, cos, exp } = Math;
const k = PI / 2;

/** Lan and Dong, (37)-(38). */
export function smoothConvection(ε: number): PublishedProblem {
  return manufactured('smooth-convection', `Convection with diffusion of ${ε}`, FITTING.square, {
    tensor: () => symmetric(100 * ε, 0, ε),
    velocity: () => [-1, 1],
    exact: ([x, y]) => cos(k * x) * exp(y),
    exactGradient: ([x, y]) => [-k * sin(k * x) * exp(y), cos(k * x) * exp(y)],
    source: ([x, y]) => ((ε * (100 * k * k - 1) + 1) * cos(k * x) + k * sin(k * x)) * exp(y),
    bounds: [0, Infinity],
  });
}

/** A continuous flux makes the c of (39) this contrast too. */
const CONTRAST = 40;
const SLOPE = CONTRAST * k * SQRT1_2;

/** Lan and Dong, (39)-(40). */
export function convectionAcrossJump(ε: number): PublishedProblem {
  const κ = (x: number): number => (x < 0.5 ? CONTRAST * ε : ε);
  const ux = (x: number): number => (x < 0.5 ? k * cos(k * x) : SLOPE);
  const title = `Convection across a jump, with diffusion of ${ε}`;
  return manufactured('convection-across-jump', title, FITTING.halves, {
    tensor: ([x]) => isotropic(κ(x)),
    velocity: () => [1, 1],
    exact: ([x, y]) => (x < 0.5 ? sin(k * x) : SLOPE * (x - 0.5) + SQRT1_2) + sin(k * y),
    exactGradient: ([x, y]) => [ux(x), k * cos(k * y)],
    source: ([x, y]) =>
      κ(x) * k * k * ((x < 0.5 ? sin(k * x) : 0) + sin(k * y)) + ux(x) + k * cos(k * y),
    bounds: [0, Infinity],
  });
}

/** (41) turns clockwise. */
const TENSOR = rotated((-5 * PI) / 6, 1, 100);

/** Lan and Dong, 4.3. */
export const CONVECTED_SOURCE: PublishedProblem = {
  name: 'convected-source',
  title: 'A source in an anisotropic stream',
  meshes: FITTING.square,
  tensor: () => TENSOR,
  velocity: () => [1, 1],
  ...centralSource(1 / 4, 1),
};

/** Lan and Dong, 4.4. */
export const CONVECTED_HOLE: PublishedProblem = {
  ...centralHole('convected-hole', 'A hole in an anisotropic stream', TENSOR, [0, 2]),
  velocity: () => [1, 1],
};

export const PLANE_CONVECTION = [
  smoothConvection(1e-6),
  convectionAcrossJump(1),
  CONVECTED_SOURCE,
  CONVECTED_HOLE,
];
