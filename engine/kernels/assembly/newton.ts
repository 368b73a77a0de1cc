// Passes over the cells between two linear solves: measuring the residual and moving the state.
import * as at from '../layout';
import { Cells, F64, Pairs, Part } from './arrays';
import { Jacobian } from './jacobian';
import { add, both, first, mul, pair, second, sub, total } from './pairs';
import { Fluid } from './properties';

/**
 * A cell's error is the change of saturation that would balance it alone: its residual over its
 * pore volume plus what flows through it. Summed measures are reservoir volumes per second.
 */
export function measureResidual(
  part: Part,
  step: f64,
  amount: Pairs,
  previous: Pairs,
  residual: Pairs,
  jacobian: Jacobian,
  all: F64,
): void {
  const weights = jacobian.weights;
  const own = jacobian.own;
  let worst: f64 = 0;
  let worstCell = part.from;
  let summed = both(0);
  let moved = both(0);
  let net = both(0);
  let gross = both(0);
  let inPlace = both(0);
  for (let i = part.from, to = part.to; i < to; i++) {
    const expansion = weights.double(i);
    const error = f64x2.abs(mul(residual[i], expansion));
    const capacity = total(f64x2.abs(mul(own.bySaturation(i), expansion)));
    if (total(error) > worst * capacity) {
      worst = total(error) / capacity;
      worstCell = i;
    }
    summed = add(summed, error);
    moved = add(moved, f64x2.abs(mul(sub(amount[i], previous[i]), expansion)));
    net = add(net, residual[i]);
    gross = add(gross, f64x2.abs(residual[i]));
    inPlace = add(inPlace, amount[i]);
  }
  const measures = all.from(at.MEASURES * part.index);
  measures[at.WORST_ERROR] = worst;
  measures[at.WORST_CELL] = worstCell;
  measures[at.SUMMED_ERROR] = total(summed);
  measures[at.MOVED_VOLUME] = total(moved) / step;
  measures.setPair(at.NET_RESIDUAL, net);
  measures.setPair(at.GROSS_RESIDUAL, gross);
  measures.setPair(at.IN_PLACE, inPlace);
}

/**
 * Moves the state by `factor` times `change`, with each saturation's move at most `reach`.
 * A pressure at most halves, so it never reaches zero. The old state is kept in `before`.
 */
export function moveState(
  part: Part,
  factor: f64,
  reach: f64,
  change: Pairs,
  state: Pairs,
  before: Pairs,
): void {
  for (let i = part.from, to = part.to; i < to; i++) {
    const p = first(state[i]);
    const s = second(state[i]);
    const lowest = pair(0.5 * p, s > reach ? s - reach : 0);
    const highest = pair(2 * p + 1e7, s + reach < 1 ? s + reach : 1);
    const moved = add(state[i], mul(both(factor), change[i]));
    before[i] = state[i];
    state[i] = f64x2.pmin(highest, f64x2.pmax(lowest, moved));
  }
}

/**
 * Plans a `shift` with which to balance both phases at once: of every pressure alike, and of the
 * saturations in proportion to their moves since `start`. Cells at wells keep theirs, so only
 * storage feels that. Writes how each shift changes the net residuals.
 */
export function planBalance(
  part: Part,
  step: f64,
  fluid: Fluid,
  start: Pairs,
  jacobian: Jacobian,
  shift: Pairs,
  all: F64,
): void {
  let byLevel = both(0);
  let byMoves = both(0);
  for (let i = part.from, to = part.to; i < to; i++) {
    const atWell = jacobian.column[jacobian.start[i + 1] - 1] >= jacobian.cells;
    const sw = second(fluid.state[i]);
    const move = atWell ? 0 : min(abs(sw - second(start[i])), min(sw, 1 - sw));
    const cell = fluid.cells[i];
    shift[i] = pair(1, move);
    byLevel = add(byLevel, jacobian.own.byPressure(i));
    byMoves = add(byMoves, mul(both(move * first(cell[at.PORES])), cell[at.SHRINKAGE]));
  }
  const measures = all.from(at.MEASURES * part.index);
  measures.setPair(at.NET_BY_LEVEL, byLevel);
  measures.setPair(at.NET_BY_MOVES, mul(byMoves, pair(1 / step, -1 / step)));
}

/** Adds `level` times the pressures of `shift` to the state, and `share` times its saturations. */
export function shiftState(part: Part, level: f64, share: f64, shift: Pairs, state: Pairs): void {
  const by = pair(level, share);
  for (let i = part.from, to = part.to; i < to; i++) state[i] = add(state[i], mul(by, shift[i]));
}

/** Writes how fast the state moved since `start`. Returns the volume of water that the old trend misplaced. */
export function updateTrend(part: Part, step: f64, fluid: Fluid, start: Pairs, trend: Pairs): f64 {
  const perStep = both(1 / step);
  let misplaced: f64 = 0;
  for (let i = part.from, to = part.to; i < to; i++) {
    const rate = mul(perStep, sub(fluid.state[i], start[i]));
    misplaced += fluid.poreVolume[i] * abs(second(sub(rate, trend[i])));
    trend[i] = rate;
  }
  return step * misplaced;
}

/** The extremes of the state, its totals, and its pressure weighted by hydrocarbon pore volume. */
export function surveyState(part: Part, state: Pairs, cells: Cells, amount: Pairs, all: F64): void {
  let lowest = both(Infinity);
  let highest = both(-Infinity);
  let held = both(0);
  let pores: f64 = 0;
  let oilPores: f64 = 0;
  let moment: f64 = 0;
  for (let i = part.from, to = part.to; i < to; i++) {
    lowest = f64x2.pmin(lowest, state[i]);
    highest = f64x2.pmax(highest, state[i]);
    const volume = first(cells[i][at.PORES]);
    const oil = volume * (1 - second(state[i]));
    held = add(held, amount[i]);
    pores += volume;
    oilPores += oil;
    // The trace of pore volume gives a reservoir without oil its pore-volume mean.
    moment += (oil + 1e-12 * volume) * first(state[i]);
  }
  const survey = all.from(at.SURVEYED * part.index);
  survey.setPair(at.LOWEST, lowest);
  survey.setPair(at.HIGHEST, highest);
  survey[at.TOTAL_PORES] = pores;
  survey.setPair(at.PRESSURE_SUMS, pair(oilPores + 1e-12 * pores, moment));
  survey.setPair(at.TOTAL_AMOUNTS, held);
}

/**
 * Makes the amounts from which the next step starts. Whatever of a phase the last step gained or
 * lost in all is taken back from the cells that left it unbalanced, in proportion to their
 * residuals, so that the errors of the steps never add up. `water` and `oil` are those proportions.
 */
export function carryBalance(
  part: Part,
  water: f64,
  oil: f64,
  amount: Pairs,
  residual: Pairs,
  previous: Pairs,
): void {
  const share = pair(water, oil);
  for (let i = part.from, to = part.to; i < to; i++) {
    previous[i] = sub(amount[i], mul(share, f64x2.abs(residual[i])));
  }
}
