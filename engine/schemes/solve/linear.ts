import { ConvergenceError } from '../errors.ts';
import { SparseLu } from './direct.ts';
import { incompleteLu } from './ilu.ts';
import { biCgStab, conjugateResiduals, type KrylovMethod, type Preconditioner } from './krylov.ts';
import { norm, residual, type SparseMatrix, SparseSystem } from './sparse.ts';

/** The residual sought, relative to the right-hand side, with rows scaled alike. */
const TOLERANCE = 1e-13;
/** The residual that rounding alone leaves, relative to the solution. */
const ROUNDING = 1e-15;
/** A solution this many times greater than the right-hand side betrays a singular matrix. */
const SINGULAR = 1e13;
/** In 3D, systems up to this size are factorised too. */
const SMALL = 400;
/** The most entries of a triangular factor: 1.2 GB in all. */
const MOST_FILL = 6e7;

/**
 * A sparse system that solves itself: by factorisation in 2D, and in 3D by BiCGStab with ILU(0),
 * factorising only if that fails. Keep one for all iterations and time steps, because the factors
 * of an earlier matrix precondition the later ones for as long as that is cheaper.
 */
export class LinearSystem extends SparseSystem {
  private direct: boolean;
  private factors?: { lu: SparseLu; columns: Int32Array };
  /** Iterations spent since the last factorisation, beyond the one that each solve needs. */
  private wasted = 0;

  constructor(size: number, dimension: 2 | 3) {
    super(size);
    this.direct = dimension === 2 || size <= SMALL;
  }

  /**
   * The solution to rounding or, given a `reduction`, until the residual of `guess` has fallen by
   * that factor. That of an M-matrix with a non-negative right-hand side is non-negative.
   */
  solve(guess?: Float64Array, reduction = 0): Float64Array {
    const { matrix, rhs } = this.compress();
    return this.solveCompressed(matrix, rhs, guess, reduction);
  }

  /** As `solve`, for a caller that has compressed the system already. Its rows get scaled. */
  solveCompressed(
    matrix: SparseMatrix,
    rhs: Float64Array,
    guess: Float64Array | undefined,
    reduction: number,
  ): Float64Array {
    scaleRows(matrix, rhs);
    const size = norm(rhs);
    if (size === 0) return new Float64Array(this.size);
    const start = guess ?? new Float64Array(this.size);
    const goal = Math.max(TOLERANCE * size, reduction * norm(residual(matrix, rhs, start)));
    const attempt: Attempt = (method, preconditioner, limit) => {
      const x = start.slice();
      for (let iterations = 0; ;) {
        const r = residual(matrix, rhs, x);
        const [left, target] = [norm(r), Math.max(goal, ROUNDING * norm(x))];
        if (!(norm(x) < SINGULAR * size)) return undefined;
        if (left <= target) return { x, iterations };
        if (iterations >= limit) return undefined;
        iterations += method(matrix, preconditioner, r, x, target / 2, limit - iterations);
      }
    };
    const x = this.iteratively(matrix, attempt) ?? this.directly(matrix, attempt);
    if (x.some((value) => value < 0) && isMonotone(matrix, rhs)) removeNegatives(matrix, rhs, x);
    return x;
  }

  private iteratively(matrix: SparseMatrix, attempt: Attempt): Float64Array | undefined {
    if (this.direct) return undefined;
    const ilu = incompleteLu(matrix);
    const limit = 200 + 30 * Math.cbrt(this.size);
    const found = attempt(biCgStab, ilu, limit) ?? attempt(conjugateResiduals, ilu, limit);
    this.direct = !found;
    return found?.x;
  }

  private directly(matrix: SparseMatrix, attempt: Attempt): Float64Array {
    if (this.factors && this.wasted < this.factors.lu.cost) {
      const found = attempt(conjugateResiduals, this.factors.lu, 1 + this.factors.lu.cost / 2);
      if (found) {
        this.wasted += found.iterations - 1;
        return found.x;
      }
    }
    if (this.factors?.columns !== matrix.columns) {
      this.factors = { lu: new SparseLu(matrix), columns: matrix.columns };
    }
    const { lu } = this.factors;
    const failure = `The linear solver did not converge on ${this.size} unknowns`;
    if (lu.fill > MOST_FILL) throw new ConvergenceError(`${failure}, too many to factorise.`);
    lu.factorise(matrix);
    this.wasted = 0;
    const found = attempt(conjugateResiduals, lu, 80);
    if (!found) throw new ConvergenceError(`${failure}: the matrix is singular, or nearly so.`);
    return found.x;
  }
}

type Attempt = (
  method: KrylovMethod,
  preconditioner: Preconditioner,
  limit: number,
) => { x: Float64Array; iterations: number } | undefined;

/** Gives each row a largest entry of 1, so that neither units nor contrasts weigh on the residual. */
function scaleRows({ size, rowStart, values }: SparseMatrix, rhs: Float64Array): void {
  for (let row = 0; row < size; row++) {
    const [first, end] = [rowStart[row], rowStart[row + 1]];
    let largest = 0;
    for (let k = first; k < end; k++) largest = Math.max(largest, Math.abs(values[k]));
    if (largest === 0 || !Number.isFinite(largest + rhs[row])) {
      const fault = largest === 0 ? 'is empty' : 'holds a value that is not a finite number';
      throw new ConvergenceError(`The equation of unknown ${row} ${fault}.`);
    }
    for (let k = first; k < end; k++) values[k] /= largest;
    rhs[row] /= largest;
  }
}

/** Whether the signs are those of an M-matrix and of a non-negative right-hand side. */
function isMonotone({ size, rowStart, columns, values }: SparseMatrix, rhs: Float64Array): boolean {
  for (let row = 0; row < size; row++) {
    if (rhs[row] < 0) return false;
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
      if (columns[k] === row ? values[k] <= 0 : values[k] > 0) return false;
    }
  }
  return true;
}

/** Negative values are then the solver's own error: a Gauss-Seidel sweep from zero replaces them. */
function removeNegatives(matrix: SparseMatrix, rhs: Float64Array, x: Float64Array): void {
  const { size, rowStart, columns, values } = matrix;
  for (let row = 0; row < size; row++) {
    if (x[row] >= 0) continue;
    let [sum, diagonal] = [rhs[row], 1];
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
      if (columns[k] === row) diagonal = values[k];
      else sum -= values[k] * Math.max(0, x[columns[k]]);
    }
    x[row] = sum / diagonal;
  }
}
