import { addScaled, dot, multiply, norm, type SparseMatrix } from './sparse.ts';

export interface Preconditioner {
  /** z ≈ A⁻¹ r */
  apply(r: Float64Array, z: Float64Array): void;
}

/**
 * Adds to x a correction that takes its residual r towards the norm `target`, in at most `limit`
 * iterations, and returns how many it took. It may overwrite r.
 */
export type KrylovMethod = (
  matrix: SparseMatrix,
  preconditioner: Preconditioner,
  r: Float64Array,
  x: Float64Array,
  target: number,
  limit: number,
) => number;

/** Van der Vorst's BiCGStab. It stops at a breakdown, for the caller to start it again. */
export const biCgStab: KrylovMethod = (matrix, preconditioner, r, x, target, limit) => {
  const [shadow, p] = [r.slice(), r.slice()];
  const [z, v, t] = [0, 1, 2].map(() => new Float64Array(r.length));
  let rho = dot(r, r);
  for (let iteration = 1; ; iteration++) {
    preconditioner.apply(p, z);
    multiply(matrix, z, v);
    const alpha = rho / dot(shadow, v);
    if (!Number.isFinite(alpha)) return iteration;
    addScaled(x, alpha, z);
    addScaled(r, -alpha, v);
    if (norm(r) <= target) return iteration;
    preconditioner.apply(r, z);
    multiply(matrix, z, t);
    const omega = dot(t, r) / dot(t, t);
    if (!Number.isFinite(omega)) return iteration;
    addScaled(x, omega, z);
    addScaled(r, -omega, t);
    const next = dot(shadow, r);
    const beta = (next / rho) * (alpha / omega);
    if (norm(r) <= target || iteration >= limit || next === 0) return iteration;
    rho = next;
    for (let n = 0; n < p.length; n++) p[n] = r[n] + beta * (p[n] - omega * v[n]);
  }
};

/** Directions that one cycle of `conjugateResiduals` keeps. */
const DIRECTIONS = 40;

/** One cycle of generalised conjugate residuals, which has the iterates of GMRES. */
export const conjugateResiduals: KrylovMethod = (matrix, preconditioner, r, x, target, limit) => {
  const kept: { z: Float64Array; image: Float64Array; square: number }[] = [];
  do {
    const [z, image] = [new Float64Array(r.length), new Float64Array(r.length)];
    preconditioner.apply(r, z);
    multiply(matrix, z, image);
    for (const earlier of kept) {
      const overlap = dot(image, earlier.image) / earlier.square;
      addScaled(image, -overlap, earlier.image);
      addScaled(z, -overlap, earlier.z);
    }
    const square = dot(image, image);
    kept.push({ z, image, square });
    const length = dot(r, image) / square;
    if (!Number.isFinite(length)) break;
    addScaled(x, length, z);
    addScaled(r, -length, image);
  } while (norm(r) > target && kept.length < Math.min(limit, DIRECTIONS));
  return kept.length;
};
