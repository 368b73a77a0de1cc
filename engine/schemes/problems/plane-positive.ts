import { FITTING } from '../meshes/plane-catalogue.ts';
import { dirichlet, type Point, type PublishedProblem } from '../problem.ts';
import { manufactured } from './plane-steady.ts';
import { rotated, symmetric } from './plane-tensors.ts';

const { PI, sin, cos } = Math;
const θ = (5 * PI) / 12;

/** Kong, Hong, Yuan and Sheng, 4.1. */
export const VARYING_TENSOR = manufactured(
  'varying-tensor',
  'A smoothly varying tensor',
  FITTING.square,
  {
    tensor: ([x, y]) => rotated(θ, 1 + 2 * x * x + y * y, 1 + x * x + 2 * y * y),
    exact: ([x, y]) => sin(PI * x) * sin(PI * y),
    exactGradient: ([x, y]) => [PI * cos(PI * x) * sin(PI * y), PI * sin(PI * x) * cos(PI * y)],
    source([x, y]) {
      const [ux, uy] = [PI * cos(PI * x) * sin(PI * y), PI * sin(PI * x) * cos(PI * y)];
      const [uxx, uxy] = [
        -PI * PI * sin(PI * x) * sin(PI * y),
        PI * PI * cos(PI * x) * cos(PI * y),
      ];
      /** ∂(k ∂u/∂s)/∂s along the unit vector (c, s), for k = 1 + a x² + b y². */
      const along = (c: number, s: number, a: number, b: number): number =>
        2 * (a * x * c + b * y * s) * (c * ux + s * uy) +
        (1 + a * x * x + b * y * y) * (uxx + 2 * c * s * uxy);
      return -along(cos(θ), sin(θ), 2, 1) - along(-sin(θ), cos(θ), 1, 2);
    },
    bounds: [0, Infinity],
  },
);

/** u = 0 on the boundary, and f = `rate` on a square of this `side` in the middle. */
export function centralSource(
  side: number,
  rate: number,
): Pick<PublishedProblem, 'dimension' | 'source' | 'boundary' | 'bounds'> {
  return {
    dimension: 2,
    source: ([x, y]) => (Math.max(Math.abs(x - 0.5), Math.abs(y - 0.5)) < side / 2 ? rate : 0),
    boundary: () => dirichlet(0),
    bounds: [0, Infinity],
  };
}

/** The same paper, 4.2. */
export const POINT_SOURCE: PublishedProblem = {
  name: 'point-source',
  title: 'A point source at an anisotropy of 10000',
  meshes: ['point-source-quadrilaterals'],
  tensor: () => rotated(PI / 6, 1e4, 1),
  ...centralSource(1 / 101, 101 ** 2),
};

const inLayer = ([x, y]: Point): boolean => Math.floor(10 * y + (x <= 0.5 ? 1.5 : 0)) % 2 === 0;

/** The same paper, 4.3. */
export const VERTICAL_FAULT: PublishedProblem = {
  name: 'vertical-fault',
  title: 'Layers across a vertical fault',
  dimension: 2,
  meshes: ['layered-quadrilaterals'],
  tensor: (at) => (inLayer(at) ? symmetric(100, 0, 10) : symmetric(1e-2, 0, 1e-3)),
  boundary: () => dirichlet(([x]) => 1 - x),
  bounds: [0, 1],
};

/** The same paper, 4.4. */
export const SOURCE_IN_QUADRANTS: PublishedProblem = {
  name: 'source-in-quadrants',
  title: 'A source where four tensors meet',
  meshes: FITTING.quadrants,
  tensor: ([x, y]) => (x < 0.5 === y < 0.5 ? rotated(PI / 6, 1000, 1) : rotated(-PI / 6, 10, 1)),
  ...centralSource(4 / 18, 1e4),
};

export const PLANE_POSITIVE = [VARYING_TENSOR, POINT_SOURCE, VERTICAL_FAULT, SOURCE_IN_QUADRANTS];
