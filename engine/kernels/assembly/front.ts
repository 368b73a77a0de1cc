// How much saturation and the water fraction change along the flow, for the marking of an octree.
import * as at from '../layout';
import { Cells, F64, I32, Pairs } from './arrays';
import { add, both, first, mul, pair, second, total } from './pairs';

/** Writes each cell's saturation and water's share of what flows from it, and clears its sums. */
export function startFront(
  count: i32,
  state: Pairs,
  cells: Cells,
  wetness: Pairs,
  flows: F64,
  changes: Pairs,
): void {
  for (let i = 0; i < count; i++) {
    const mobility = cells[i][at.MOBILITY];
    const fraction = total(mobility) > 0 ? first(mobility) / total(mobility) : 0;
    wetness[i] = pair(second(state[i]), fraction);
    flows[i] = 0;
    changes[i] = both(0);
  }
}

/**
 * Over the first `count` pairs of cells, sums each cell's flux, and its flux times the jumps of both
 * measures of wetness, each by the cell's `reach`. Saturations are compared only if `alike` is 1.
 */
export function sumFront(
  count: i32,
  pairs: I32,
  entries: I32,
  alike: I32,
  reach: Pairs,
  wetness: Pairs,
  fluxes: Pairs,
  flows: F64,
  changes: Pairs,
  jumps: F64,
): void {
  for (let n = 0; n < count; n++) {
    const a = pairs[2 * n];
    const b = pairs[2 * n + 1];
    // Before anything has flowed, all faces count alike.
    const flux = total(f64x2.abs(fluxes[entries[n]])) + 1e-30;
    const jump = mul(f64x2.abs(f64x2.sub(wetness[a], wetness[b])), pair(f64(alike[n]), 1));
    const carried = mul(both(flux), jump);
    jumps[n] = first(jump);
    flows[a] += flux;
    flows[b] += flux;
    changes[a] = add(changes[a], mul(carried, reach.splatFirst(n)));
    changes[b] = add(changes[b], mul(carried, reach.splatSecond(n)));
  }
}

/** Writes each cell's mean change, and returns the largest among the cells that are `watched`. */
export function averageFront(
  count: i32,
  fractionWeight: f64,
  watched: I32,
  flows: F64,
  changes: Pairs,
  front: F64,
): f64 {
  let worst: f64 = 0;
  for (let i = 0; i < count; i++) {
    const change = first(changes[i]) + fractionWeight * second(changes[i]);
    const mean = change > 0 ? change / flows[i] : 0;
    front[i] = mean;
    if (watched[i] != 0 && mean > worst) worst = mean;
  }
  return worst;
}
