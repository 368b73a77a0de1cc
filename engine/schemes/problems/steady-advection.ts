/** Section 4 of Nikitin and Vassilevski (NV), and of Lipnikov, Svyatskiy and Vassilevski (LSV). */
import { FITTING } from '../meshes/plane-catalogue.ts';
import { FITTING_SOLID } from '../meshes/solid-catalogue.ts';
import { dirichlet, type Point, type PublishedProblem, type Vector } from '../problem.ts';
import { centralHole, TWO_WELLS } from './plane-holes.ts';
import { manufactured } from './plane-steady.ts';
import { isotropic, rotated } from './plane-tensors.ts';
import { manufacturedSolid } from './solid-diffusion.ts';
import { diagonalTensor } from './solid-tensors.ts';

const { PI, sin, cos } = Math;

/** NV 4.1, with a diffusivity K. */
function obliqueFlow(name: string, title: string, K: number): PublishedProblem {
  const tensor = diagonalTensor(K);
  const gradient = ([x, y]: Point): Vector => [
    cos((PI * y) / 2),
    (PI / 2) * (1 - x * sin((PI * y) / 2)),
    0,
  ];
  return manufacturedSolid(name, title, FITTING_SOLID.cube, {
    tensor: () => tensor,
    velocity: () => [1, 1, 1],
    exact: ([x, y]) => x * cos((PI * y) / 2) + (PI * y) / 2,
    exactGradient: gradient,
    source(at) {
      const [alongX, alongY] = gradient(at);
      return alongX + alongY + ((K * PI * PI) / 4) * at[0] * alongX;
    },
  });
}

export const DIFFUSIVE_FLOW = obliqueFlow('diffusive-flow', 'Oblique flow, mostly diffusion', 1);
export const ADVECTIVE_FLOW = obliqueFlow('advective-flow', 'Oblique flow, mostly advection', 0.01);

const LEFT = [
  [3, 1, 0],
  [1, 3, 0],
  [0, 0, 1],
];
const RIGHT = [
  [10, 3, 0],
  [3, 1, 0],
  [0, 0, 1],
];

/** NV 4.1. */
export const REFRACTED_FLOW = manufacturedSolid(
  'refracted-flow',
  'A jump of the tensor and the velocity',
  FITTING_SOLID.quadrants,
  {
    tensor: ([x]) => (x < 0.5 ? LEFT : RIGHT),
    velocity: ([x]) => [1, x < 0.5 ? 1 : 0.3, 0],
    exact: ([x, y]) =>
      x < 0.5
        ? 9 - 4 * x * x - y * y - 8 * x * y - 6 * x + 4 * y
        : 6 - 2 * x * x - y * y - 2 * x * y - x + y,
    exactGradient: ([x, y]) =>
      x < 0.5
        ? [-8 * x - 8 * y - 6, 4 - 2 * y - 8 * x, 0]
        : [-4 * x - 2 * y - 1, 1 - 2 * y - 2 * x, 0],
    source: ([x, y]) => (x < 0.5 ? 44 - 16 * x - 10 * y : 53.3 - 4.6 * x - 2.6 * y),
  },
);

/** LSV (4.2). The printed coefficients are garbled; these make the value and the flux continuous. */
function flowAcrossJump(): PublishedProblem {
  const right = rotated(PI / 6, 100, 1);
  const [[xx, xy], [, yy]] = right;
  const [c, d] = [(4 * (1 + xy)) / xx, (6 - 4 * xy) / xx];
  const [e, f] = [4 - c / 2, 4 - d / 2];
  const gradient = ([x, y]: Point): Vector =>
    x < 0.5 ? [4 * y + 6, 4 * x - 4 * y + 2] : [c * y + d, c * x - 4 * y + e];
  return manufactured('flow-across-jump', 'Flow across a tensor jump', FITTING.halves, {
    tensor: ([x]) => (x < 0.5 ? isotropic(1) : right),
    velocity: () => [3, -2],
    exact: ([x, y]) =>
      -2 * y * y + (x < 0.5 ? 1 + 4 * x * y + 2 * y + 6 * x : c * x * y + d * x + e * y + f),
    exactGradient: gradient,
    source(at) {
      const [alongX, alongY] = gradient(at);
      return 3 * alongX - 2 * alongY + (at[0] < 0.5 ? 4 : 4 * yy - 2 * xy * c);
    },
  });
}

export const FLOW_ACROSS_JUMP = flowAcrossJump();

const STREAKY = rotated((3 * PI) / 8, 1, 1e-3);

/** LSV 4.2. */
export const SIGNED_HOLE = centralHole(
  'signed-hole',
  'A hole at 1 in a square at -1',
  STREAKY,
  [-1, 1],
);

/** NV 4.2. Nothing depends on z, so one layer of the paper's cubes stands for all. */
export const DRIFTING_WELLS: PublishedProblem = {
  ...TWO_WELLS,
  name: 'drifting-wells',
  title: 'Two wells with a slow drift',
  tensor: () => STREAKY,
  velocity: () => [0.01, 0.01],
};

/** NV 4.2 and LSV 4.3. */
export const SHARP_LAYERS: PublishedProblem = {
  name: 'sharp-layers',
  title: 'An inner layer and two boundary layers',
  dimension: 2,
  meshes: FITTING.square,
  tensor: () => isotropic(1e-8),
  velocity: () => [cos(PI / 3), -sin(PI / 3)],
  boundary: ([x]) => dirichlet(([, y]) => (x > 1 - 1e-9 || y <= 0.7 ? 0 : 1)),
  bounds: [0, 1],
};

export const STEADY_ADVECTION = [
  DIFFUSIVE_FLOW,
  ADVECTIVE_FLOW,
  REFRACTED_FLOW,
  FLOW_ACROSS_JUMP,
  SIGNED_HOLE,
  DRIFTING_WELLS,
  SHARP_LAYERS,
];
