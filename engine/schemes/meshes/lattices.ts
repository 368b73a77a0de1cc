/** The corners of n x n x n hexahedra that fill the unit cube, from which meshes are cut. */
import { seededRandom } from '../../grid/random.ts';
import { kershawQuadrilaterals } from './plane-families.ts';
import { cross3, dot3, minus3, type Vector3, vectorAt } from './solid-geometry.ts';

export interface Lattice {
  /** Hexahedra along each axis. */
  readonly n: number;
  /** x, y and z of each corner, in the order of `latticeVertex`. */
  readonly vertices: Float64Array;
}

export function latticeVertex(n: number, i: number, j: number, k: number): number {
  return i + (n + 1) * (j + (n + 1) * k);
}

function lattice(n: number, place: (index: Vector3) => readonly number[]): Lattice {
  const vertices = new Float64Array(3 * (n + 1) ** 3);
  for (let k = 0; k <= n; k++) {
    for (let j = 0; j <= n; j++) {
      for (let i = 0; i <= n; i++) vertices.set(place([i, j, k]), 3 * latticeVertex(n, i, j, k));
    }
  }
  return { n, vertices };
}

export function uniformLattice(n: number): Lattice {
  return lattice(n, (index) => index.map((i) => i / n));
}

export interface RandomLatticeOptions {
  /** The largest shift of a coordinate, in grid spacings. */
  readonly amplitude?: number;
  readonly seed?: number;
  /** The axes (0 for x) whose middle plane stays flat, as it must where a tensor jumps. */
  readonly flat?: readonly number[];
  /** Whether corners may leave the cube's walls, or only slide along them. */
  readonly roughWalls?: boolean;
}

export function randomLattice(n: number, options: RandomLatticeOptions = {}): Lattice {
  const { amplitude = 0.3, seed = 1, flat = [], roughWalls = false } = options;
  const random = seededRandom(seed);
  return lattice(n, (index) =>
    index.map((i, axis) => {
      const shift = amplitude * (2 * random() - 1);
      const stays = (!roughWalls && i % n === 0) || (2 * i === n && flat.includes(axis));
      return (stays ? i : i + shift) / n;
    }),
  );
}

/** Corners slide at random in the three middle planes, and every other is where three faces meet. */
function grownFromMiddle(n: number, amplitude: number, seed: number): Lattice {
  const result = randomLattice(n, { amplitude, seed, flat: [0, 1, 2] });
  const { vertices } = result;
  const outwards = Array.from({ length: n + 1 }, (_, i) => i)
    .filter((i) => 2 * i !== n)
    .sort((a, b) => Math.abs(2 * a - n) - Math.abs(2 * b - n));
  const place = (index: Vector3): void => {
    const inner = (...axes: number[]): Vector3 => {
      const [i, j, k] = index.map((at, d) => (axes.includes(d) ? at - Math.sign(2 * at - n) : at));
      return vectorAt(vertices, latticeVertex(n, i, j, k));
    };
    const normals: Vector3[] = [];
    const levels = [0, 1, 2].map((axis) => {
      const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
      const origin = inner(u, v);
      normals.push(cross3(minus3(inner(u), origin), minus3(inner(v), origin)));
      return dot3(normals[axis], origin);
    });
    const duals = [0, 1, 2].map((d) => cross3(normals[(d + 1) % 3], normals[(d + 2) % 3]));
    const at = 3 * latticeVertex(n, ...index);
    for (let d = 0; d < 3; d++) {
      const sum = levels[0] * duals[0][d] + levels[1] * duals[1][d] + levels[2] * duals[2][d];
      if (index[d] % n !== 0) vertices[at + d] = sum / dot3(normals[0], duals[0]);
    }
  };
  for (const k of outwards) for (const j of outwards) for (const i of outwards) place([i, j, k]);
  return result;
}

/**
 * A random lattice with flat faces, for an even n (Nikitin and Vassilevski, section 4). The shifts
 * add up away from the middle planes, so those there are as large as keeps all within `amplitude`.
 */
export function flatFacedLattice(n: number, amplitude = 0.3, seed = 1): Lattice {
  const { vertices } = uniformLattice(n);
  for (let middle = amplitude / 3; ; middle *= 0.8) {
    const result = grownFromMiddle(n, middle, seed);
    const reach = amplitude / n + Number.EPSILON * n * n;
    if (result.vertices.every((at, d) => Math.abs(at - vertices[d]) <= reach)) return result;
  }
}

/** Kershaw's zigzag along x, in both y and z. Its faces are flat. `squeeze` is as in the plane. */
export function kershawLattice(n: number, squeeze = 0.3): Lattice {
  const { vertices } = kershawQuadrilaterals(n, squeeze);
  const height = (i: number, j: number): number => vertices[i + (n + 1) * j][1];
  return lattice(n, ([i, j, k]) => [i / n, height(i, j), height(i, k)]);
}
