// Newton's step sees the fractional flow as a straight line, so water enters one dry cell an
// iteration. This solves the cells' water balances again, one by one downstream, with the true
// curve and the total fluxes held. It changes a step by its square, and so not the answer.
import * as at from '../layout';
import { F32, F64, I32, Part } from './arrays';
import { Jacobian } from './jacobian';
import { both, first, mul, pair, second, total } from './pairs';
import { Fluid, fluidities, relativePermeability } from './properties';

/** A move of saturation, or a call for one, that is left to Newton. */
const SLIGHT: f64 = 1e-3;
const MOST_SWEEPS: i32 = 12;

// A cell's record of work: Newton's move; the water that comes to it beyond Newton's forecast, and
// how much of that it has answered; and the share of its outflow that is water beyond the forecast.
const PLANNED: i32 = 0;
const RECEIVED: i32 = 1;
const ANSWERED: i32 = 2;
const GIVEN: i32 = 3;

/** The fractional flow of water, and its slope. */
function fractionalFlow(fluid: Fluid, i: i32, fluidity: v128, sw: f64): v128 {
  const water = mul(relativePermeability(fluid, i, 0, sw), both(first(fluidity)));
  const oil = mul(relativePermeability(fluid, i, 1, sw), both(second(fluidity)));
  const inverse = 1 / (first(water) + first(oil) + 1e-300);
  const f = first(water) * inverse;
  return pair(f, ((1 - f) * second(water) - f * second(oil)) * inverse);
}

/** The larger of a cell's inflow and outflow, since a well may make up the difference. */
function throughput(jacobian: Jacobian, flows: F32, i: i32): f64 {
  let net: f32 = 0;
  let gross: f32 = 0;
  for (let entry = jacobian.start[i], end = jacobian.start[i + 1]; entry < end; entry++) {
    net += flows[entry];
    gross += abs(flows[entry]);
  }
  return 0.5 * f64(gross + abs(net));
}

/**
 * Solves c (δ - planned) + q (f(Sw + δ) - forecast) = received, from `guess`, by Newton's method in
 * a bracket. c is what else resists the move in the Jacobian: storage, gravity and capillarity.
 * Returns δ, and f less the forecast.
 */
function solveCell(
  fluid: Fluid,
  jacobian: Jacobian,
  i: i32,
  step: f64,
  q: f64,
  work: F32,
  guess: f64,
): v128 {
  const sw = second(fluid.state[i]);
  const fluidity = fluidities(fluid, i);
  const now = fractionalFlow(fluid, i, fluidity, sw);
  const slopes = mul(jacobian.own.bySaturation(i), jacobian.weights.double(i));
  const whole = total(mul(slopes, pair(1 - first(now), -first(now))));
  const c = max(first(fluid.cells[i][at.PORES]) / step, whole - q * second(now));
  const planned = f64(work[4 * i + PLANNED]);
  const forecast = first(now) + second(now) * planned;
  const target = c * planned + q * forecast + f64(work[4 * i + RECEIVED]);

  let low = -sw;
  let high = 1 - sw;
  let move = max(low, min(high, guess));
  let f: f64 = 0;
  for (let n = 0; n < 20; n++) {
    const flow = fractionalFlow(fluid, i, fluidity, sw + move);
    const excess = c * move + q * first(flow) - target;
    const change = -excess / (c + q * second(flow));
    if (excess > 0) high = move;
    else low = move;
    const inside = move + change >= low && move + change <= high;
    f = first(flow) + (inside ? second(flow) * change : 0);
    move = inside ? move + change : 0.5 * (low + high);
    if (inside ? abs(change) < 3 * SLIGHT : high - low < SLIGHT) break;
  }
  return pair(move, f - forecast);
}

/**
 * Changes the saturations of `correction`, which is the negative of Newton's step. `flows` has what
 * leaves each row for each entry's cell. Sweeps to and fro visit only the cells that are `waiting`.
 */
export function followFront(
  part: Part,
  step: f64,
  fluid: Fluid,
  jacobian: Jacobian,
  flows: F32,
  work: F32,
  waiting: I32,
  correction: F64,
): void {
  const from = part.from;
  const width = u32(part.to - from);
  let left = 0;
  for (let i = from, to = part.to; i < to; i++) {
    const planned = -correction[2 * i + 1];
    work.setQuad(i, f32x4.replace_lane(f32x4.splat(0), 0, f32(planned)));
    waiting[i] = i32(abs(planned) > SLIGHT);
    left += waiting[i];
  }
  for (let sweep = 0; sweep < MOST_SWEEPS && left > 0; sweep++) {
    const stride = sweep & 1 ? -1 : 1;
    for (let i = sweep & 1 ? part.to - 1 : from; u32(i - from) < width; i += stride) {
      if (!waiting[i]) continue;
      waiting[i] = 0;
      left--;
      const q = throughput(jacobian, flows, i);
      const solved = solveCell(fluid, jacobian, i, step, q, work, -correction[2 * i + 1]);
      const more = f32(second(solved)) - work[4 * i + GIVEN];
      correction[2 * i + 1] = -first(solved);
      work[4 * i + ANSWERED] = work[4 * i + RECEIVED];
      work[4 * i + GIVEN] += more;

      for (let entry = jacobian.start[i], end = jacobian.start[i + 1]; entry < end; entry++) {
        const j = jacobian.column[entry];
        if (flows[entry] <= 0 || u32(j - from) >= width) continue;
        work[4 * j + RECEIVED] += flows[entry] * more;
        const call = f64(abs(work[4 * j + RECEIVED] - work[4 * j + ANSWERED]));
        const capacity = 0.5 * total(f64x2.abs(jacobian.own.bySaturation(j)));
        if (waiting[j] || call < SLIGHT * capacity) continue;
        waiting[j] = 1;
        left++;
      }
    }
  }
}
