import { evenParts, type Parts } from '../kernels/parts.ts';
import { Arena, type Kernels, type Workspace } from '../kernels/workspace.ts';
import { interpolation } from './coarsening.ts';
import { product, type Sliced, sliced, type Sparse, transposed } from './sparse.ts';

/** A level this small is solved directly. */
const DENSE_ROWS = 40;
/** Coarse rows are long, so fewer of them than of the grid's are worth a thread. */
const LEAST_ROWS = 600;

interface Vectors {
  readonly parts: Parts;
  readonly b: Float32Array;
  readonly x: Float32Array;
}

interface Level extends Vectors {
  readonly offDiagonal: Sliced;
  readonly diagonal: Float32Array;
  readonly inverse: Float32Array;
  /** `x` before the sweep, as the other parts see it. */
  readonly before: Float32Array;
  next?: Vectors & { readonly restriction: Sliced; readonly interpolation: Sliced };
}

/**
 * Classical algebraic multigrid for a scalar matrix. The levels are built in double precision and
 * applied in single. A cycle smooths only on its way up: inside CPR that needs a twentieth more
 * iterations than smoothing both ways, and has no residual to compute.
 */
export class Amg {
  private readonly arena: Arena;
  private readonly kernels: Kernels;
  private readonly finest: Vectors;
  private levels: Level[] = [];
  private direct?: Vectors & { readonly lu: Float64Array };

  /** `cycle` reads `b` and writes `x`. */
  constructor(workspace: Workspace, finest: Vectors) {
    this.arena = new Arena(workspace);
    this.kernels = workspace.kernels;
    this.finest = finest;
  }

  /** Builds every level. Each matrix is released with its arena as soon as the next is made. */
  rebuild(makeMatrix: (scratch: Arena) => Sparse): void {
    const { arena, kernels } = this;
    arena.release();
    this.levels = [];
    this.direct = undefined;
    let [held, spare] = [new Arena(arena.workspace), new Arena(arena.workspace)];
    try {
      let matrix: Sparse | undefined = makeMatrix(held);
      for (let vectors = this.finest; matrix && matrix.rows > DENSE_ROWS;) {
        const level = this.addLevel(vectors, matrix);
        matrix = this.coarsen(level, matrix, held, spare);
        vectors = level.next ?? vectors;
        held.release();
        [held, spare] = [spare, held];
      }
      if (!matrix) return;
      const lu = arena.floats(matrix.rows * (matrix.rows + 1));
      kernels.factorDense(matrix, lu);
      this.direct = { ...(this.levels.at(-1)?.next ?? this.finest), lu };
    } finally {
      held.release();
      spare.release();
    }
  }

  /** Whether the finest level is solved directly, so that it cannot be refreshed. */
  get isDirect(): boolean {
    return this.levels.length === 0;
  }

  /** Lets `write` give the finest level new values, and keeps the others as they are. */
  refresh(write: (offDiagonal: Sliced, diagonal: Float32Array) => void): void {
    const { parts, offDiagonal, diagonal, x, inverse } = this.levels[0];
    write(offDiagonal, diagonal);
    this.kernels.invertDiagonal(parts, offDiagonal, diagonal, x, inverse);
  }

  cycle(): void {
    const { kernels, levels, direct } = this;
    for (const { next } of levels) {
      if (next) kernels.multiplySliced(next.parts, next.restriction, next.b, next.b);
    }
    if (direct) kernels.solveDense(direct.b.length, direct.lu, direct.b, direct.x);
    for (let depth = levels.length - 1; depth >= 0; depth--) {
      const { parts, offDiagonal, diagonal, inverse, b, x, before, next } = levels[depth];
      if (next) kernels.multiplySliced(parts, next.interpolation, x, before);
      else x.set(before.fill(0));
      kernels.smooth(parts, offDiagonal, diagonal, inverse, b, x);
    }
  }

  release(): void {
    this.arena.release();
  }

  private addLevel({ parts, b, x }: Vectors, matrix: Sparse): Level {
    const { arena, kernels } = this;
    const [diagonal, inverse] = [arena.singles(matrix.rows), arena.singles(matrix.rows)];
    const before = parts.count > 1 ? arena.singles(matrix.rows) : x;
    const offDiagonal = sliced(arena, parts, matrix, x, before);
    kernels.takeDiagonal(parts, matrix, diagonal);
    kernels.invertDiagonal(parts, offDiagonal, diagonal, x, inverse);
    const level = { parts, b, x, before, offDiagonal, diagonal, inverse };
    this.levels.push(level);
    return level;
  }

  /** Gives the level its transfers, and returns Pᵀ A P in `kept`. */
  private coarsen(level: Level, matrix: Sparse, scratch: Arena, kept: Arena): Sparse | undefined {
    const { arena } = this;
    const weights = interpolation(scratch, level.parts, matrix);
    if (!weights) return undefined;
    const { points } = weights;
    const parts = evenParts(arena, points, level.parts.count > 1 ? LEAST_ROWS : Infinity);
    const [b, x] = [arena.singles(points), arena.singles(points)];
    const transpose = transposed(scratch, parts, weights);
    const restriction = sliced(arena, parts, transpose, level.b);
    level.next = {
      parts,
      b,
      x,
      restriction,
      interpolation: sliced(arena, level.parts, weights, x),
    };
    return product(
      kept,
      parts,
      transpose,
      product(scratch, level.parts, matrix, weights, points),
      points,
    );
  }
}
