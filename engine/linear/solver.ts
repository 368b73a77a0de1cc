import type { Arena } from '../kernels/workspace.ts';
import type { BlockMatrix } from './block-matrix.ts';
import { Cpr } from './cpr.ts';
import { Gmres, type KrylovResult, type PreconditionedOperator } from './gmres.ts';
import type { Stopwatch } from './stopwatch.ts';

/** About what building the multigrid costs, in iterations. */
const REBUILD_COST = 25;
/** Counted as lost in every solve, so that a multigrid that started badly is replaced too. */
const AGEING = 0.2;
/** One solve may be unlucky, so a new multigrid is expected to be at most this much slower than the last. */
const SLOWING = 2;
const MOST_ITERATIONS = 100;
/** A solve with old coarse levels is given up after this many iterations, and tried with new. */
const MOST_STALE_ITERATIONS = 20;

/** What later solves depend on. */
export interface SolverState {
  readonly freshPace: number;
  readonly lost: number;
  /** What the multigrid was built from, unless it is due to be replaced. */
  readonly source?: Float64Array;
}

/**
 * GMRES with CPR for a sequence of similar systems. The multigrid is kept until the iterations
 * lost to its age would have paid for a new one. That goes by counts, not by clocks, so runs repeat.
 */
export class LinearSolver {
  private readonly cpr: Cpr;
  private readonly gmres: Gmres;
  private readonly stopwatch: Stopwatch;
  /** The iterations that a tenfold reduction took when this multigrid was new. */
  private freshPace = Infinity;
  private lost = Infinity;

  /** Only one that is `resumable` can `save`. */
  constructor(arena: Arena, matrix: BlockMatrix, stopwatch: Stopwatch, resumable = false) {
    this.cpr = new Cpr(arena, matrix, resumable);
    this.gmres = new Gmres(arena.workspace, matrix.parts.all);
    this.stopwatch = stopwatch;
  }

  /** Says that the pressure system has changed too much for the multigrid that there is. */
  invalidate(): void {
    this.lost = Infinity;
  }

  /** `addCoupling` adds to a product the part of the matrix that is not in its blocks. */
  solve(
    b: Float64Array,
    x: Float64Array,
    tolerance: number,
    addCoupling?: (vector: Float64Array, product: Float32Array) => void,
  ): KrylovResult {
    const operator: PreconditionedOperator = {
      apply: (residual, z, product) => {
        this.cpr.apply(residual, z, product);
        addCoupling?.(z, product);
      },
    };
    const rebuild = this.lost > REBUILD_COST;
    this.stopwatch.time('factorisation', () => {
      this.cpr.factor();
      if (!rebuild) this.cpr.refresh();
    });
    if (rebuild) {
      this.stopwatch.time('multigrid set-up', () => {
        // The set-up's scratch and the Krylov vectors are the two largest things, and take turns.
        this.gmres.release();
        this.cpr.rebuild();
      });
    }
    const result = this.stopwatch.time('linear iterations', () =>
      this.gmres.solve(
        operator,
        b,
        x,
        tolerance,
        rebuild ? MOST_ITERATIONS : MOST_STALE_ITERATIONS,
      ),
    );
    if (!rebuild && !(result.reduction < Math.sqrt(tolerance))) {
      this.invalidate();
      const retried = this.solve(b, x, tolerance, addCoupling);
      return { ...retried, iterations: result.iterations + retried.iterations };
    }

    // A solve that was exact or broke down says nothing of the pace.
    const measured = result.reduction > 0;
    const decades = Math.max(0.1, -Math.log10(result.reduction));
    if (rebuild) {
      if (measured)
        this.freshPace = Math.min(result.iterations / decades, SLOWING * this.freshPace);
      this.lost = 0;
    } else if (measured) {
      this.lost = Math.max(0, this.lost + result.iterations - this.freshPace * decades + AGEING);
    }
    return result;
  }

  save(): SolverState {
    const { freshPace, lost } = this;
    return { freshPace, lost, source: lost > REBUILD_COST ? undefined : this.cpr.source };
  }

  restore({ freshPace, lost, source }: SolverState): void {
    this.freshPace = freshPace;
    this.lost = source ? lost : Infinity;
    if (source) this.cpr.rebuild(source);
  }

  release(): void {
    this.cpr.release();
    this.gmres.release();
  }
}
