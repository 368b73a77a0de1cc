// One tracer's balance over one step, solved node by node down the flow.
//
// BDF2 is used in the form that conserves mass link by link. A node's `mean` h is the concentration
// of what leaves it during the step, and its concentration at the end is c = h + k (h - h'), where
// h' is the mean of the step before and k = dt / (dt + dt'). Backward Euler is k = 0.
// Ranges are stored as (-lowest, highest), so that one maximum widens both ends.
import { F64, I32, Pairs } from './arrays';
import { add, both, first, mul, pair, second, sub } from './pairs';
import { larger, smaller } from './transport-flows';

function only(value: f64): v128 {
  return pair(-value, value);
}

/** The largest share, up to `most`, of a move that stays within the room at both ends. */
function shareWithin(move: v128, room: v128, most: f64): f64 {
  const shares = v128.bitselect(f64x2.div(room, move), both(1), f64x2.gt(move, room));
  return smaller(most, smaller(first(shares), second(shares)));
}

/**
 * A first `mean` to take slopes from, by BDF2 with plain upwinding. It is a mix of what each node
 * held, let out before and is given, so it needs no limit. `gain` is scratch.
 */
export function predictMeans(
  nodes: i32,
  cells: i32,
  step: f64,
  from: f64,
  to: f64,
  k: f64,
  order: I32,
  firstExit: I32,
  target: I32,
  carried: F64,
  outflow: F64,
  water: F64,
  next: F64,
  fed: F64,
  before: F64,
  earlierMean: F64,
  gain: F64,
  mean: F64,
): void {
  for (let node = 0; node < nodes; node++) gain[node] = fed[node];
  for (let place = 0; place < nodes; place++) {
    const node = order[place];
    const cell = node < cells ? node : 0;
    const w0 = (1 - from) * water[node] + from * next[node];
    const w1 = (1 - to) * water[node] + to * next[node];
    const whole = (1 + k) * w1 + step * outflow[node];
    const held = w0 * before[cell] + k * w1 * earlierMean[cell] + step * gain[node];
    const h = whole > 0 ? held / whole : before[cell];
    mean[node] = h;
    for (let exit = firstExit[place], end = firstExit[place + 1]; exit < end; exit++)
      gain[target[exit]] += carried[exit] * h;
  }
}

/** Starts each node's gain, and the range that it may end in, with its own water and its feed. */
export function startSweep(
  nodes: i32,
  cells: i32,
  feed: F64,
  fed: F64,
  before: F64,
  gain: F64,
  bounds: Pairs,
): void {
  for (let node = 0; node < nodes; node++) {
    const own = node < cells ? only(before[node]) : both(-Infinity);
    gain[node] = fed[node];
    bounds[node] = feed[node] > 0 ? f64x2.pmax(own, only(fed[node] / feed[node])) : own;
  }
}

/**
 * Gives each node what it is expected to get from nodes that the sweep reaches later, going by
 * their `mean`. No expectation leaves the range from `lowest` to `highest`.
 */
export function expectReturns(
  nodes: i32,
  cells: i32,
  k: f64,
  lowest: f64,
  highest: f64,
  rank: I32,
  firstExit: I32,
  target: I32,
  carried: F64,
  departure: F64,
  blend: F64,
  before: F64,
  earlierMean: F64,
  mean: F64,
  gain: F64,
  bounds: Pairs,
  expected: F64,
): void {
  for (let node = 0; node < nodes; node++) expected[node] = 0;
  for (let node = 0; node < nodes; node++) {
    const h = mean[node];
    let passed = both(-Infinity);
    if (node < cells) {
      const c = smaller(larger(h + k * (h - earlierMean[node]), lowest), highest);
      passed = f64x2.pmax(only(before[node]), only(c));
    }
    const place = rank[node];
    for (let exit = firstExit[place], end = firstExit[place + 1]; exit < end; exit++) {
      const other = target[exit];
      if (rank[other] > place) continue;
      const value = smaller(larger(h + blend[node] * departure[exit], lowest), highest);
      gain[other] += carried[exit] * value;
      expected[other] += carried[exit] * value;
      bounds[other] = f64x2.pmax(bounds[other], f64x2.pmax(passed, only(value)));
    }
  }
}

/**
 * Solves each node from what it has gained. Both the second-order solution and that of upwinding
 * with backward Euler balance the node, and so does any blend of the two. The latter is a mix of
 * what the node held and was given, so the node takes as much of the former as keeps it, and all
 * that it gives, within the range of its sources. `gain` is left with what comes back from later nodes.
 * The water goes from `water` to `next` in the flow's step, of which this is the part `from` to `to`.
 */
export function sweepTracer(
  nodes: i32,
  cells: i32,
  step: f64,
  from: f64,
  to: f64,
  k: f64,
  order: I32,
  firstExit: I32,
  target: I32,
  carried: F64,
  outflow: F64,
  water: F64,
  next: F64,
  departure: F64,
  departed: F64,
  departures: Pairs,
  surroundings: Pairs,
  before: F64,
  earlierMean: F64,
  gain: F64,
  bounds: Pairs,
  blend: F64,
  mean: F64,
  after: F64,
): void {
  for (let place = 0; place < nodes; place++) {
    const node = order[place];
    const out = step * outflow[node];
    let h: f64 = 0;
    let share: f64 = 0;
    let passed = bounds[node];
    if (node < cells) {
      const w0 = (1 - from) * water[node] + from * next[node];
      const w1 = (1 - to) * water[node] + to * next[node];
      const held = w0 * before[node] + step * gain[node];
      let c = before[node];
      h = c;
      if (w1 + out > 0) {
        const low = held / (w1 + out);
        const highMean =
          (held + k * w1 * earlierMean[node] - step * departed[place]) / ((1 + k) * w1 + out);
        const high = highMean + k * (highMean - earlierMean[node]);
        const range = f64x2.pmax(passed, only(low));
        const faceRoom = sub(f64x2.pmax(range, surroundings[place]), only(low));
        share = shareWithin(only(high - low), sub(range, only(low)), 1);
        share = shareWithin(add(only(highMean - low), departures[place]), faceRoom, share);
        c = larger(low + share * (high - low), 0);
        h = larger(low + share * (highMean - low), 0);
      }
      after[node] = c;
      passed = f64x2.pmax(only(before[node]), only(c));
    } else if (out > 0) {
      h = gain[node] / outflow[node];
    }
    blend[node] = share;
    mean[node] = h;
    gain[node] = 0;
    for (let exit = firstExit[place], end = firstExit[place + 1]; exit < end; exit++) {
      const other = target[exit];
      const value = f64x2.pmax(both(h + share * departure[exit]), both(0));
      gain[other] += carried[exit] * first(value);
      bounds[other] = f64x2.pmax(bounds[other], f64x2.pmax(passed, mul(value, f64x2(-1, 1))));
    }
  }
}
