/** The problems of Sun, Wu and Zhang, section 6. */
import { FITTING_SOLID } from '../meshes/solid-catalogue.ts';
import type { Point, PublishedProblem } from '../problem.ts';
import { manufactured } from './plane-steady.ts';
import { diagonalTensor } from './solid-tensors.ts';

const { PI, sin, cos, exp } = Math;

export function manufacturedSolid(...parts: Parameters<typeof manufactured>): PublishedProblem {
  return { ...manufactured(...parts), dimension: 3 };
}

const phases = ([x, y, z]: Point): number[] => [PI * x, PI * (y + 1 / 2), PI * (z + 1 / 3)];
const MILD_TENSOR = [
  [1, 0.5, 0],
  [0.5, 1, 0.5],
  [0, 0.5, 1],
];

export const MILD_SOLID = manufacturedSolid(
  'solid-mild-anisotropy',
  'Mild anisotropy',
  FITTING_SOLID.cube,
  {
    tensor: () => MILD_TENSOR,
    exact: (at) => 1 + phases(at).reduce((product, phase) => product * sin(phase), 1),
    source(at) {
      const [a, b, c] = phases(at);
      return PI * PI * (3 * sin(a) * sin(b) * sin(c) - cos(b) * sin(a + c));
    },
  },
);

/** Λ = diag(1, 1, `ratio`). */
export function verticalAnisotropy(ratio: number): PublishedProblem {
  const tensor = diagonalTensor(1, 1, ratio);
  const exact = ([x, y, z]: Point): number => sin(PI * x) * sin(PI * y) * sin(PI * z);
  const title = `Anisotropy of ${ratio} along z`;
  return manufacturedSolid(`solid-anisotropy-${ratio}`, title, FITTING_SOLID.cube, {
    tensor: () => tensor,
    exact,
    source: (at) => (2 + ratio) * PI * PI * exact(at),
  });
}

const BELOW = diagonalTensor(1);
const ABOVE = [
  [2, 1, 1],
  [1, 2, 1],
  [1, 1, 2],
];

/** Section 6.3 with a = 2. */
function tensorJump(name: string, title: string, b: number): PublishedProblem {
  return manufacturedSolid(name, title, FITTING_SOLID.quadrants, {
    tensor: ([, y]) => (y <= 0.5 ? BELOW : ABOVE),
    exact: ([x, y, z]) =>
      x + z + (y <= 0.5 ? y : 0.75 - y / 2) + b * (y - 0.5) ** 2 * exp(x + y + z),
    source([x, y, z]) {
      const s = y - 0.5;
      return -b * exp(x + y + z) * (s <= 0 ? 3 * s * s + 4 * s + 2 : 12 * s * s + 16 * s + 4);
    },
  });
}

export const LINEAR_JUMP = tensorJump('solid-linear-jump', 'Linear on both sides of a jump', 0);
export const CURVED_JUMP = tensorJump('solid-curved-jump', 'Curved on both sides of a jump', 1);

export const SOLID_DIFFUSION = [MILD_SOLID, verticalAnisotropy(1000), LINEAR_JUMP, CURVED_JUMP];
