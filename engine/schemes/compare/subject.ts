import type { Mesh } from '../mesh.ts';
import type { Problem } from '../problem.ts';
import type { Solution } from '../scheme.ts';
import type { Setup } from './comparison.ts';

/** No mesh of a comparison has more cells. */
export const MOST_CELLS = 200_000;

export interface Errors {
  /** The solution less the truth, by cell. */
  readonly byCell: Float64Array;
  /** The root mean square, as a share of the truth's range. */
  readonly relative: number;
}

export interface Stage {
  readonly mesh: Mesh;
  readonly problem: Problem;
  readonly errorsOf?: (solution: Solution) => Errors;
}

/** A problem on a sequence of meshes. */
export interface Subject {
  readonly setup: Setup;
  /** Counted from 0. */
  readonly stage: (level: number) => Stage;
}

export function weightedMean(values: Float64Array, weights: Float64Array): number {
  const total = values.reduce((sum, value, n) => sum + weights[n] * value, 0);
  return total / weights.reduce((sum, weight) => sum + weight);
}
