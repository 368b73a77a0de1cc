import type { Parts } from '../kernels/parts.ts';
import { Arena, type Kernels, type Workspace } from '../kernels/workspace.ts';

export interface PreconditionedOperator {
  /** Writes z = M⁻¹ residual and product = A z. */
  apply(residual: Float32Array, z: Float64Array, product: Float32Array): void;
}

export interface KrylovResult {
  readonly iterations: number;
  /** The residual's norm over the right-hand side's. */
  readonly reduction: number;
}

const RESTART = 20;

/** Flexible GMRES (Saad 1993), restarted, on vectors of pairs. Its basis is in single precision. */
export class Gmres {
  private readonly kernels: Kernels;
  private readonly parts: Parts;
  private readonly arena: Arena;
  /** These grow as far as a solve has needed them. */
  private basis: Float32Array[] = [];
  private directions: Float64Array[] = [];
  /** The Hessenberg matrix by columns, made triangular by the rotations as it grows. */
  private readonly columns = Array.from({ length: RESTART }, () => new Float64Array(RESTART + 1));
  private readonly cosines = new Float64Array(RESTART);
  private readonly sines = new Float64Array(RESTART);
  private readonly g = new Float64Array(RESTART + 1);
  /** Of the last basis vector, which is made a unit only if it is needed. */
  private length = 1;

  constructor(workspace: Workspace, parts: Parts) {
    this.kernels = workspace.kernels;
    this.arena = new Arena(workspace);
    this.parts = parts;
  }

  /** Gives back the vectors' memory, until the next solve. */
  release(): void {
    this.arena.release();
    this.basis = [];
    this.directions = [];
  }

  /** Solves A x = b from x = 0, until the residual has shrunk by `tolerance`. */
  solve(
    operator: PreconditionedOperator,
    b: Float64Array,
    x: Float64Array,
    tolerance: number,
    mostIterations: number,
  ): KrylovResult {
    const { kernels, parts, basis, g } = this;
    const initial = Math.sqrt(kernels.dot(parts, b, b));
    if (initial === 0) {
      x.fill(0);
      return { iterations: 0, reduction: 0 };
    }
    basis[0] ??= this.arena.singles(2 * parts.end);
    kernels.scaleToSingles(parts, 1 / initial, b, basis[0]);
    g[0] = initial;
    for (let iterations = 1, size = 1; ; iterations++, size++) {
      this.extend(operator, size - 1);
      const reduction = Math.abs(g[size]) / initial;
      const done = !(reduction > tolerance) || iterations === mostIterations;
      if (done || size === RESTART) this.addSolution(size, x, iterations === size);
      if (done) return { iterations, reduction };
      if (size === RESTART) {
        this.restart();
        size = 0;
      }
    }
  }

  /** One Arnoldi step with modified Gram-Schmidt. */
  private extend(operator: PreconditionedOperator, k: number): void {
    const { kernels, parts, basis, cosines, sines, g } = this;
    const h = this.columns[k];
    const w = (basis[k + 1] ??= this.arena.singles(2 * parts.end));
    this.directions[k] ??= this.arena.floats(2 * parts.end);
    if (k > 0) kernels.mixThenDot(parts, 0, basis[k], 1 / this.length, basis[k], basis[k]);
    operator.apply(basis[k], this.directions[k], w);
    h[0] = kernels.mixThenDot(parts, 0, w, 1, w, basis[0]);
    for (let n = 0; n <= k; n++) {
      h[n + 1] = kernels.mixThenDot(parts, -h[n], basis[n], 1, w, basis[n + 1]);
    }
    this.length = h[k + 1] = Math.sqrt(h[k + 1]);

    for (let n = 0; n < k; n++) {
      const upper = cosines[n] * h[n] + sines[n] * h[n + 1];
      h[n + 1] = cosines[n] * h[n + 1] - sines[n] * h[n];
      h[n] = upper;
    }
    const length = Math.hypot(h[k], h[k + 1]);
    cosines[k] = h[k] / length;
    sines[k] = h[k + 1] / length;
    h[k] = length;
    g[k + 1] = -sines[k] * g[k];
    g[k] *= cosines[k];
  }

  private addSolution(size: number, x: Float64Array, fresh: boolean): void {
    const { kernels, parts, g, columns } = this;
    for (let k = size - 1; k >= 0; k--) {
      const y = g[k] / columns[k][k];
      for (let n = 0; n < k; n++) g[n] -= y * columns[k][n];
      const write = fresh && k === size - 1 ? kernels.scale : kernels.addScaled;
      write(parts, y, this.directions[k], x);
    }
  }

  /** Makes the residual the first basis vector, by undoing the rotations on what is left of g. */
  private restart(): void {
    const { kernels, parts, basis, cosines, sines, g } = this;
    const residual = basis[RESTART];
    let share = -sines[RESTART - 1];
    let kept = cosines[RESTART - 1] / this.length;
    for (let k = RESTART - 1; k >= 0; k--, kept = 1) {
      kernels.mixThenDot(
        parts,
        (k > 0 ? cosines[k - 1] : 1) * share,
        basis[k],
        kept,
        residual,
        residual,
      );
      if (k > 0) share *= -sines[k - 1];
    }
    [basis[0], basis[RESTART]] = [residual, basis[0]];
    g[0] = g[RESTART];
  }
}
