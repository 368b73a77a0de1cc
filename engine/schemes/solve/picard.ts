import { ConvergenceError } from '../errors.ts';
import type { SolveOptions } from '../scheme.ts';
import { andersonMixer } from './anderson.ts';
import type { LinearSystem } from './linear.ts';
import { addScaled, norm, residual } from './sparse.ts';

export interface PicardSettings extends SolveOptions {
  /**
   * What must fall below the tolerance: the change of an iterate relative to its size (the
   * default), or the residual of A(u) u = b(u) relative to that of the start.
   */
  readonly stop?: 'change' | 'residual';
  /** The share of each Picard increment that is taken; 1 if absent. */
  readonly damping?: number;
  /** How far each linear solve brings its residual down; to rounding if absent. */
  readonly reduction?: number;
  /** Mends an Anderson mix in place, for instance to keep it positive. `image` is the plain iterate. */
  readonly admit?: (mix: Float64Array, image: Float64Array) => void;
}

/** A residual this small beside the right-hand side is rounding, whatever that of the start was. */
const ROUNDING = 1e-12;

/**
 * Solves A(u) u = b(u) by Picard iteration, with Anderson acceleration if `depth` is given.
 * `assemble` fills the cleared system. The result always comes from a linear solve, never from a
 * mix, so it has whatever bounds the matrix gives.
 */
export function picard(
  system: LinearSystem,
  start: Float64Array,
  assemble: (u: Float64Array) => void,
  settings: PicardSettings = {},
): { values: Float64Array; iterations: number } {
  const { tolerance = 1e-8, maxIterations = 2000, depth = 0, damping = 1 } = settings;
  const { stop = 'change', reduction = 0, admit } = settings;
  const mixer = depth > 0 ? andersonMixer(depth) : undefined;
  let [u, first, error] = [start, 0, Infinity];
  for (let iterations = 1; iterations <= maxIterations; iterations++) {
    system.clear();
    assemble(u);
    const { matrix, rhs } = system.compress();
    if (stop === 'residual') {
      const left = norm(residual(matrix, rhs, u));
      if (iterations === 1) first = left;
      error = left <= ROUNDING * norm(rhs) ? 0 : left / first;
    }
    const image = system.solveCompressed(matrix, rhs, u, reduction);
    const increment = image.slice();
    addScaled(increment, -1, u);
    if (stop === 'change') error = norm(increment) / Math.max(norm(image), Number.MIN_VALUE);
    // No increment at all: u satisfies every row to rounding, however great its coefficients.
    if (error <= tolerance || norm(increment) === 0) {
      return { values: reduction > 0 ? system.solve(image) : image, iterations };
    }
    if (damping < 1) addScaled(image, damping - 1, increment);
    u = mixer?.(u, image) ?? image;
    if (mixer) admit?.(u, image);
  }
  throw new ConvergenceError(
    `The nonlinear iteration did not converge: after ${maxIterations} iterations its relative ` +
      `${stop} is ${error.toExponential(1)}, and the tolerance is ${tolerance.toExponential(0)}.`,
  );
}
