import type { Parts } from '../kernels/parts.ts';
import { Arena } from '../kernels/workspace.ts';
import { emptyRows, type Sparse, sparse, transposed } from './sparse.ts';

/** A neighbour is strong from this share of a row's strongest. */
const STRENGTH = 0.25;
const MOST_WEIGHTS = 4;
/** A level that would keep more of its points than this is not worth making. */
const MOST_KEPT = 0.9;

/** How a multigrid's level takes its values from the `points` of the next. */
export interface Interpolation extends Sparse {
  readonly points: number;
}

/** Classical coarsening. It gives nothing if the smoother needs no help. */
export function interpolation(arena: Arena, parts: Parts, a: Sparse): Interpolation | undefined {
  const { kernels } = arena.workspace;
  const { rows } = a;
  const weights = sparse(arena, emptyRows(arena, rows, MOST_WEIGHTS * rows));
  const scratch = new Arena(arena.workspace);
  try {
    const strong = sparse(scratch, {
      ...a,
      end: scratch.ints(rows),
      column: scratch.ints(a.column.length),
    });
    kernels.findStrong(parts, a, STRENGTH, strong);
    const dependants = transposed(scratch, parts, strong, true);

    const [measure, coarse] = [scratch.ints(rows), scratch.ints(rows)];
    const [next, prior] = [0, 1].map(() => scratch.ints(3 * rows + parts.count));
    const points = kernels.selectCoarse(parts, strong, dependants, measure, next, prior, coarse);
    if (points === 0 || points > MOST_KEPT * rows) return undefined;
    parts.layOut();
    kernels.numberCoarse(parts, coarse);

    const [marks, sums] = [
      scratch.ints(3 * rows * parts.count),
      scratch.floats(rows * parts.count),
    ];
    kernels.buildInterpolation(parts, a, strong, coarse, MOST_WEIGHTS, marks, sums, weights);
    return { ...weights, points };
  } finally {
    scratch.release();
  }
}
