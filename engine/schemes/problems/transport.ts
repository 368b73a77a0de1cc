/** The transient problems of Vassilevski and Kapyrin (2008), sections 5 and 6, on the unit cube. */
import { cellCount, type Mesh } from '../mesh.ts';
import { dirichlet, type Point, type PublishedProblem, type Tensor } from '../problem.ts';
import { diagonalTensor } from './solid-tensors.ts';

const MESHES = ['tetrahedra-6', 'random-tetrahedra-6', 'tetrahedra-24'];

/** The side of the cubes, were the cells six to a cube. */
function spacing(mesh: Mesh): number {
  return Math.cbrt(6 / cellCount(mesh));
}

/** C = floor + (a + b x²) sin y e⁻ᶻ sin t, in a flow that screws along x. */
function screwFlow(
  D: Tensor,
  [floor, a, b]: readonly number[],
): Omit<PublishedProblem, 'name' | 'title'> {
  const [[xx, xy, xz], [, yy, yz], [, , zz]] = D;
  const exact = ([x, y, z]: Point, t: number): number =>
    floor + (a + b * x * x) * Math.sin(y) * Math.exp(-z) * Math.sin(t);
  const walls = dirichlet(exact);
  return {
    dimension: 3,
    meshes: MESHES,
    tensor: () => D,
    velocity: ([, y, z]) => [0.1, z / 10, -y / 10],
    source(at, t) {
      const x = at[0];
      const y = at[1];
      const z = at[2];
      const p = a + b * x * x;
      const slope = 2 * b * x;
      const sin = Math.sin(y);
      const cos = Math.cos(y);
      const advection = (slope * sin + p * (z * cos + y * sin)) / 10;
      const diffusion =
        (2 * b * xx + (zz - yy) * p - 2 * xz * slope) * sin + 2 * (xy * slope - yz * p) * cos;
      return Math.exp(-z) * (p * sin * Math.cos(t) + (advection - diffusion) * Math.sin(t));
    },
    boundary: () => walls,
    time: { end: 1, initial: () => floor, step: (mesh) => spacing(mesh) / 5 },
    exact,
    exactGradient([x, y, z], t) {
      const [p, decay] = [a + b * x * x, Math.exp(-z) * Math.sin(t)];
      return [2 * b * x * Math.sin(y) * decay, p * Math.cos(y) * decay, -p * Math.sin(y) * decay];
    },
  };
}

export const DIFFUSIVE_TRANSPORT: PublishedProblem = {
  name: 'diffusive-transport',
  title: 'Smooth transport, mostly by diffusion',
  ...screwFlow(diagonalTensor(1), [0, 1, -1]),
};

export const ADVECTIVE_TRANSPORT: PublishedProblem = {
  name: 'advective-transport',
  title: 'Smooth transport, mostly by advection',
  ...screwFlow(diagonalTensor(1e-5), [0, 0, 1]),
};

export const FULL_TENSOR_TRANSPORT: PublishedProblem = {
  name: 'full-tensor-transport',
  title: 'Smooth transport with a full tensor',
  ...screwFlow(
    [
      [1e-1, 1e-4, 1e-3],
      [1e-4, 1e-1, 1e-4],
      [1e-3, 1e-4, 1e-2],
    ],
    [1, 0, 1],
  ),
};

/** Abramowitz and Stegun (7.1.26), good to 1.5e-7. */
function erf(x: number): number {
  const t = 1 / (1 + 0.3275911 * Math.abs(x));
  const series = [1.061405429, -1.453152027, 1.421413741, -0.284496736, 0.254829592];
  return Math.sign(x) * (1 - series.reduce((sum, c) => (sum + c) * t, 0) * Math.exp(-x * x));
}

const FRONT_DIFFUSIVITY = 1e-4;

/**
 * The solution in the half space: an integral over the age s of what has entered. In the variable
 * w = (s - x) / √(4 D s) its kernel is a Gaussian, which the midpoint rule resolves.
 */
function plume([x, y, z]: Point, t: number): number {
  const [D, reach, points] = [FRONT_DIFFUSIVITY, 4, 32];
  const last = Math.min(reach, (t - x) / Math.sqrt(4 * D * t));
  if (!(last > -reach)) return 0;
  const dw = (last + reach) / points;
  let sum = 0;
  for (let w = dw / 2 - reach; w < last; w += dw) {
    const s = (w * Math.sqrt(D) + Math.sqrt(D * w * w + x + Number.EPSILON)) ** 2;
    const width = Math.sqrt(4 * D * s);
    const across = (at: number): number =>
      (erf((at - 0.25) / width) - erf((at - 0.75) / width)) / 2;
    sum += Math.exp(-w * w) * (2 - (2 * s) / (x + s + Number.EPSILON)) * across(y) * across(z);
  }
  return (sum * dw) / Math.sqrt(Math.PI);
}

const [INLET, CLEAN] = [dirichlet(1), dirichlet(0)];
const FRONT_TENSOR = diagonalTensor(FRONT_DIFFUSIVITY);

/** The paper's domain, moved by 1/2 along y and z. */
export const SHARP_FRONT: PublishedProblem = {
  name: 'sharp-front',
  title: 'A sharp front from a square inlet',
  dimension: 3,
  meshes: MESHES,
  tensor: () => FRONT_TENSOR,
  velocity: () => [1, 0, 0],
  boundary: ([x, y, z]) =>
    x < 1e-9 && Math.abs(y - 0.5) < 0.25 && Math.abs(z - 0.5) < 0.25 ? INLET : CLEAN,
  time: { end: 0.5, initial: () => 0, step: (mesh) => spacing(mesh) / 5 },
  exact: plume,
  bounds: [0, 1],
};

export const TRANSPORT = [
  DIFFUSIVE_TRANSPORT,
  ADVECTIVE_TRANSPORT,
  FULL_TENSOR_TRANSPORT,
  SHARP_FRONT,
];
