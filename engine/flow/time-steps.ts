import type { Numerics } from '../study/numerics.ts';
import type { Rates } from './results.ts';

const MOST_GROWTH = 3;
const CUT = 1 / 3;
const RECOVERY = 1.25;
const MOST_CUTS = 12;
/** A step that takes more Newton iterations than this is followed by a shorter one. */
const AIMED_ITERATIONS = 8;
/**
 * The share by which a step should move the mean pressure off its trend. Backward Euler's own error
 * is about half of that. A step that moves it twice as far is taken again.
 */
const AIMED_SURPRISE = 0.01;
/**
 * The share of a run's liquid that a step should put down to the wrong phase. Backward Euler counts
 * a whole step at its last water cut, so that is half of the cut's change.
 */
const AIMED_MISCOUNT = 5e-4;
/** The share of it that a step should move off the saturations' trend. This limits a front's smearing. */
const AIMED_MISPLACEMENT = 0.03;
/** Stiff fluids jump however short the step, so accuracy asks for no less than this share of a report. */
const FINEST_SHARE = 1 / 16;

/** What a step's accuracy is judged by. */
export interface Observation {
  readonly meanPressure: number;
  readonly wells: readonly Rates[];
}

export interface StepState {
  readonly wanted: number;
  readonly ceiling: number;
  readonly last: Observation;
  readonly pressureTrend: number;
}

function throughput(wells: readonly Rates[]): number {
  const produced = wells.reduce((sum, well) => sum + well.waterRate + well.oilRate, 0);
  return Math.max(
    produced,
    wells.reduce((sum, well) => sum + well.injectionRate, 0),
  );
}

/** The producers' changes of water cut, averaged by their liquid rates. */
function cutChange(before: readonly Rates[], after: readonly Rates[]): number {
  let change = 0;
  let liquid = 0;
  before.forEach((was, well) => {
    const { waterRate, oilRate } = after[well];
    const [then, now] = [was.waterRate + was.oilRate, waterRate + oilRate];
    if (then > 0 && now > 0)
      change += Math.min(then, now) * Math.abs(waterRate / now - was.waterRate / then);
    liquid += now;
  });
  return change && change / liquid;
}

/** Chooses the length of each time step, by Newton's effort and by its errors in pressure, water cut and fronts. */
export class StepControl {
  private readonly numerics: Numerics;
  private readonly duration: number;
  private wanted: number;
  private cuts = 0;
  /** After a cut, steps approach the length that failed only slowly. */
  private ceiling = Infinity;
  private shortestForAccuracy = 0;
  private last: Observation;
  private pressureTrend = 0;

  constructor(numerics: Numerics, duration: number, meanPressure: number) {
    this.duration = duration;
    this.numerics = numerics;
    this.wanted = numerics.firstStep;
    this.last = { meanPressure, wells: [] };
  }

  beginReport(length: number): void {
    this.shortestForAccuracy = Math.max(this.numerics.firstStep, FINEST_SHARE * length);
  }

  /** The next step, such that equal steps would end exactly when `remaining` does. */
  next(remaining: number): number {
    const longest = Math.min(1.05 * this.wanted, this.numerics.maxStep * (1 + 1e-12));
    return remaining / Math.ceil(remaining / longest);
  }

  /** Whether a solved step is accurate enough to keep. If not, the next is shorter. */
  approves(step: number, seen: Observation): boolean {
    const surprise = this.surprise(step, seen);
    if (surprise <= 2 || step <= 1.5 * this.shortestForAccuracy) return true;
    this.wanted = Math.max(this.shortestForAccuracy, step / surprise);
    return false;
  }

  succeeded(step: number, iterations: number, seen: Observation, misplaced: number): void {
    const ease = (AIMED_ITERATIONS - iterations) / AIMED_ITERATIONS;
    const growth = ease > 0 ? 1 + 3 * ease : AIMED_ITERATIONS / iterations;
    const allowed = step * Math.min(growth, MOST_GROWTH);
    // What gravity alone moves is no front, so no more is counted than the wells move.
    const share = misplaced && Math.min(1, misplaced / (step * throughput(seen.wells)));
    const smearing =
      throughput(seen.wells) && (share * step) / (AIMED_MISPLACEMENT * this.duration);
    const accurate = step / Math.sqrt(Math.max(this.surprise(step, seen), smearing));
    this.wanted = Math.min(
      // A step that a report time shortened says nothing against the longer one that was wanted.
      ease > 0 ? Math.max(allowed, this.wanted) : allowed,
      Math.max(accurate, this.shortestForAccuracy),
      this.ceiling,
    );
    this.ceiling *= RECOVERY;
    this.cuts = 0;
    this.pressureTrend = (seen.meanPressure - this.last.meanPressure) / step;
    this.last = seen;
  }

  /** Shortens the step, and says whether it is worth trying again. */
  failed(step: number): boolean {
    this.wanted = CUT * step;
    this.ceiling = RECOVERY * this.wanted;
    return ++this.cuts <= MOST_CUTS;
  }

  /** After a step that succeeded. */
  save(): StepState {
    const { wanted, ceiling, last, pressureTrend } = this;
    return { wanted, ceiling, last, pressureTrend };
  }

  restore(state: StepState): void {
    ({
      wanted: this.wanted,
      ceiling: this.ceiling,
      last: this.last,
      pressureTrend: this.pressureTrend,
    } = state);
  }

  /** In multiples of what is aimed at. */
  private surprise(step: number, { meanPressure, wells }: Observation): number {
    const { last } = this;
    const offTrend = Math.abs(meanPressure - last.meanPressure - step * this.pressureTrend);
    return Math.max(
      offTrend / (AIMED_SURPRISE * Math.max(meanPressure, last.meanPressure)),
      (0.5 * cutChange(last.wells, wells) * step) / (AIMED_MISCOUNT * this.duration),
    );
  }
}
