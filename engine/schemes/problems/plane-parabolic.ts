import { FITTING } from '../meshes/plane-catalogue.ts';
import { meshSize } from '../meshes/plane-mesh.ts';
import {
  dirichlet,
  type Point,
  type PublishedProblem,
  type ScalarField,
  SEALED,
  type TimeStepping,
} from '../problem.ts';
import { manufactured } from './plane-steady.ts';
import { isotropic } from './plane-tensors.ts';

const { PI, exp, sqrt } = Math;
const IDENTITY = isotropic(1);

const onAxes = ([x, y]: Point): boolean => Math.min(x, y) < 1e-9;

/** A step of `factor` h². */
function parabolicStep(factor: number): TimeStepping['step'] {
  return (mesh) => {
    if (mesh.dimension !== 2) throw new RangeError('This problem needs a 2D mesh.');
    return factor * meshSize(mesh) ** 2;
  };
}

const gaussian: ScalarField = ([x, y], t) => exp(t - x * x - y * y) / (1 + exp(t));

/** Miao, Wu and Yao, 4.6. */
export const GROWING_GAUSSIAN: PublishedProblem = {
  name: 'growing-gaussian',
  title: 'A growing Gaussian, κ = u',
  dimension: 2,
  meshes: FITTING.square,
  tensor: () => IDENTITY,
  conductivity: (u) => u,
  exact: gaussian,
  source(at, t) {
    const u = gaussian(at, t);
    return u / (1 + exp(t)) - u * u * (8 * (at[0] ** 2 + at[1] ** 2) - 4);
  },
  boundary: (centre) => (onAxes(centre) ? SEALED : dirichlet(gaussian)),
  time: { end: 0.1, initial: (at) => gaussian(at, 0), step: () => 1e-3 },
};

const crest = (at: Point): number => Math.sin((PI * (at[0] + 2 * at[1])) / 3);

/** Wu, 5.2. */
export const DECAYING_WAVE = manufactured(
  'decaying-wave',
  'A decaying wave, κ = 1 + u²',
  FITTING.square,
  {
    tensor: () => IDENTITY,
    conductivity: (u) => 1 + u * u,
    exact: (at, t) => exp(-t) * crest(at),
    source(at, t) {
      const height = exp(-t);
      const u = height * crest(at);
      return u * (((5 * PI * PI) / 9) * (1 + 3 * u * u - 2 * height * height) - 1);
    },
    time: { end: 1, initial: crest, step: parabolicStep(0.4) },
  },
);

const FRONT_SPEED = 0.4;
/** The conductivity ahead of the front. */
const COLD = 1e-9;

/** Wu, (11) and 5.3. The solution (12) is that of COLD = 0. */
export const PLANE_FRONT: PublishedProblem = {
  name: 'heat-front',
  title: 'A heat front, κ = u³',
  dimension: 2,
  meshes: FITTING.strip,
  tensor: () => IDENTITY,
  conductivity: (u) => u * u * u,
  exact: ([x], t) => Math.cbrt(3 * FRONT_SPEED * Math.max(FRONT_SPEED * t - x, 0)),
  boundary([x]) {
    if (x < 1e-9) return dirichlet((_, t) => Math.cbrt(3 * FRONT_SPEED ** 2 * t + COLD));
    return x > 3 - 1e-9 ? dirichlet(Math.cbrt(COLD)) : SEALED;
  },
  time: { end: 5, initial: () => Math.cbrt(COLD), step: parabolicStep(0.4) },
  bounds: [0, Infinity],
};

const XI = 2 ** (7 / 8) / sqrt(PI);
const RELEASED = 1e-8;

/** Wu, (52) and (53) with n = 2. */
const release: ScalarField = ([x, y], t) =>
  2 ** -1.5 * XI * t ** (-3 / 8) * sqrt(Math.max(0, 1 - (x * x + y * y) / (XI * XI * t ** 0.25)));

/** Wu, 5.4: a spherical wave seen in a plane, for which the reaction term makes up. */
export const POINT_RELEASE: PublishedProblem = {
  name: 'point-release',
  title: 'Heat released at a point, κ = u²',
  dimension: 2,
  meshes: FITTING.square,
  tensor: () => IDENTITY,
  conductivity: (u) => u * u,
  reaction: (_, t) => 1 / (8 * t),
  exact: release,
  boundary: (centre) => (onAxes(centre) ? SEALED : dirichlet(0)),
  time: {
    start: RELEASED,
    end: 0.3,
    initial: (at) => release(at, RELEASED),
    step: parabolicStep(4e-10),
    nextStep(step, iterations) {
      if (iterations <= 5) return 1.2 * step;
      return iterations > 20 ? 0.8 * step : step;
    },
  },
  bounds: [0, Infinity],
};

export const PLANE_PARABOLIC = [GROWING_GAUSSIAN, DECAYING_WAVE, PLANE_FRONT, POINT_RELEASE];
