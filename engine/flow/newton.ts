import type { Arena, Kernels } from '../kernels/workspace.ts';
import { Anderson } from '../linear/anderson.ts';
import { LinearSolver, type SolverState } from '../linear/solver.ts';
import type { Stopwatch } from '../linear/stopwatch.ts';
import type { Numerics } from '../study/numerics.ts';
import type { Equations, Imbalance } from './equations.ts';

export interface StepOutcome {
  readonly converged: boolean;
  readonly newtonIterations: number;
  readonly linearIterations: number;
  /** The iterations that the length of the step is to blame for, unlike Picard's. */
  readonly effort: number;
  readonly imbalance: Imbalance;
}

/** What the next step's iterations depend on, besides the state. */
export interface NewtonState {
  readonly trend: Float64Array;
  readonly lastStep: number;
  readonly linear: SolverState;
}

const MOST_ITERATIONS = 25;
/** A Picard iteration converges only linearly, so it counts as this share of one. */
const PICARD_EFFORT = 0.25;
/** The furthest that one iteration moves a saturation, and the first guess. */
const REACH = 0.2;
const GUESS_REACH = 0.1;
const MOST_HALVINGS = 5;
/** With the maximum-principle flux, Picard takes over when Newton gains less than this an iteration. */
const LEAST_GAIN = 0.7;
const LINEAR_TOLERANCE = 0.02;
/** Near the end, a linear solve need only bring the errors to this share of their tolerance. */
const LAST_AIM = 0.3;
/** The errors of all cells together are held to this share of one cell's tolerance. */
const SUMMED_SHARE = 0.3;
const MASS_BALANCE = 5e-7;
/** Of the volume in place. A reservoir near rest moves nothing to measure its errors against. */
const STILLNESS = 1e-7;

/** Solves time steps of one set of equations by Newton's method. */
export class Newton {
  /** How fast the unknowns changed in the last step, or zeros if that is no guide to the next. */
  readonly trend: Float64Array;
  /** The unknowns from which the last step was tried. */
  readonly start: Float64Array;
  /** The length of the last step accepted. A trend is followed no further than the step that showed it. */
  lastStep = Infinity;
  private readonly kernels: Kernels;
  private readonly equations: Equations;
  private readonly linear: LinearSolver;
  /** Present for the maximum-principle flux, whose kinks can trap Newton's method. */
  private readonly anderson?: Anderson;
  private readonly stopwatch: Stopwatch;
  private readonly numerics: Numerics;
  private readonly correction: Float64Array;
  private readonly lastIterate: Float64Array;
  /** Room for `followFront`. */
  private readonly front: { readonly work: Float32Array; readonly waiting: Int32Array };

  constructor(
    arena: Arena,
    equations: Equations,
    numerics: Numerics,
    stopwatch: Stopwatch,
    resumable = false,
  ) {
    const { jacobian, fluid } = equations;
    this.kernels = arena.workspace.kernels;
    this.equations = equations;
    this.numerics = numerics;
    this.stopwatch = stopwatch;
    this.linear = new LinearSolver(arena, jacobian, stopwatch, resumable);
    if (numerics.flux === 'dmp') this.anderson = new Anderson(arena, fluid.count);
    this.correction = arena.floats(2 * jacobian.rows);
    this.front = { work: arena.singles(4 * fluid.count), waiting: arena.ints(fluid.count) };
    this.start = arena.floats(2 * fluid.count);
    this.lastIterate = arena.floats(2 * fluid.count);
    this.trend = arena.zeros(2 * fluid.count);
  }

  /** Tries to move the state on by `step`. Follow it with `accept` or `reject`. */
  solve(step: number): StepOutcome {
    const { parts, unknowns } = this.equations.fluid;
    this.equations.beginStep();
    this.kernels.moveState(
      parts,
      Math.min(step, this.lastStep),
      GUESS_REACH,
      this.trend,
      unknowns,
      this.start,
    );
    return this.iterate(step);
  }

  /** Returns the volume of water that is not where the last step's trend would have put it. */
  accept(step: number): number {
    const { fluid } = this.equations;
    this.equations.accept(step);
    this.lastStep = step;
    return this.kernels.updateTrend(fluid.parts, step, fluid, this.start, this.trend);
  }

  reject(): void {
    this.equations.fluid.set(this.start);
    this.trend.fill(0);
    this.linear.invalidate();
  }

  save(): NewtonState {
    return { trend: this.trend.slice(), lastStep: this.lastStep, linear: this.linear.save() };
  }

  restore({ trend, lastStep, linear }: NewtonState): void {
    this.trend.set(trend);
    this.lastStep = lastStep;
    this.linear.restore(linear);
  }

  release(): void {
    this.linear.release();
  }

  /** How many times over their tolerance the cells' errors are, singly or together. */
  private distance(imbalance: Imbalance, iteration: number): number {
    const { tolerance } = this.numerics;
    const atRest = iteration > 1 && imbalance.summedOfStock < STILLNESS;
    return Math.max(
      imbalance.local / tolerance,
      atRest ? 0 : imbalance.summed / (SUMMED_SHARE * tolerance),
    );
  }

  private lacksOnlyBalance(imbalance: Imbalance, iteration: number): boolean {
    return imbalance.net > MASS_BALANCE && this.distance(imbalance, iteration) <= 1;
  }

  private iterate(step: number): StepOutcome {
    const { equations, anderson } = this;
    let picard = anderson !== undefined && this.numerics.jacobian === 'reduced';
    let linearIterations = 0;
    let effort = 0;
    let reach = REACH;
    let least = Infinity;
    let before = Infinity;
    anderson?.reset();
    for (let iteration = 0; ; iteration++) {
      let imbalance = this.assemble(step, picard);
      if (!picard && (anderson ? iteration > 1 : reach < REACH)) {
        imbalance = this.backtrack(step, imbalance, before);
      }
      if (
        this.lacksOnlyBalance(imbalance, iteration) &&
        equations.balance(step, this.start, this.correction)
      ) {
        imbalance = this.assemble(step, picard);
      }
      before = imbalance.summedOfStock;
      const distance = Math.max(this.distance(imbalance, iteration), imbalance.net / MASS_BALANCE);
      const converged = distance <= 1 && equations.wells.unsettled.length === 0;
      if (converged || effort >= MOST_ITERATIONS || !Number.isFinite(distance)) {
        return { converged, newtonIterations: iteration, linearIterations, effort, imbalance };
      }

      const stalled =
        iteration > 4 && imbalance.summed > (anderson && !picard ? LEAST_GAIN : 1) * least;
      if (iteration > 1) least = Math.min(least, imbalance.summed);
      if (stalled && anderson && !picard) {
        picard = true;
        least = Infinity;
        this.assemble(step, picard);
        this.linear.invalidate();
      } else if (stalled) {
        // Newton can leap back and forth across the bend of the fractional flow. Shorter leaps stop it.
        reach = Math.max(0.6 * reach, 0.1 * REACH);
      }
      const tolerance = Math.max(LINEAR_TOLERANCE, LAST_AIM / Math.max(1, distance));
      linearIterations += this.correct(step, tolerance, reach, picard ? anderson : undefined);
      effort += picard ? PICARD_EFFORT : 1;
    }
  }

  /** Halves the last move until it lessens the error. Across a flux's or a well's kink, a whole one can undo much. */
  private backtrack(step: number, reached: Imbalance, before: number): Imbalance {
    const { parts, unknowns } = this.equations.fluid;
    let imbalance = reached;
    for (let halving = 0; halving < MOST_HALVINGS && imbalance.summedOfStock > before; halving++) {
      this.kernels.scale(parts, 0.5, unknowns, unknowns);
      this.kernels.addScaled(parts, 0.5, this.lastIterate, unknowns);
      imbalance = this.assemble(step, false);
    }
    return imbalance;
  }

  private assemble(step: number, picard: boolean): Imbalance {
    return this.stopwatch.time('assembly', () => {
      this.equations.fluid.evaluate();
      this.equations.assemble(step, picard);
      return this.equations.measure(step);
    });
  }

  /** Solves the linear system and moves the state. Returns the iterations that it took. */
  private correct(step: number, tolerance: number, reach: number, anderson?: Anderson): number {
    const { kernels, linear, correction, front } = this;
    const { fluid, jacobian, flows, residual, addCoupling } = this.equations;
    const { iterations } = linear.solve(residual, correction, tolerance, addCoupling);
    this.stopwatch.time('local solves', () => {
      kernels.followFront(
        fluid.parts,
        step,
        fluid,
        jacobian,
        flows,
        front.work,
        front.waiting,
        correction,
      );
    });
    if (anderson) {
      kernels.scale(fluid.parts, -1, correction, correction);
      anderson.accelerate(fluid.unknowns, correction);
    }
    const sign = anderson ? 1 : -1;
    kernels.moveState(fluid.parts, sign, reach, correction, fluid.unknowns, this.lastIterate);
    return iterations;
  }
}
