// The water's paths through one time step. Nodes are cells and then wells, and a link leads from
// its row's node to its target. engine/transport/network.ts describes the arrays.
import { F64, I32, Pairs } from './arrays';
import { first } from './pairs';

const UNSEEN = -1;
const WAITING = -2;
/** How far a cell's outflow may be scaled to balance it. Newton leaves about a hundredth. */
const MOST_SCALING: f64 = 0.2;

/** Unlike `max`, these need no care for NaN, which makes them one instruction. */
export function larger(a: f64, b: f64): f64 {
  return first(f64x2.pmax(f64x2.splat(a), f64x2.splat(b)));
}

export function smaller(a: f64, b: f64): f64 {
  return first(f64x2.pmin(f64x2.splat(a), f64x2.splat(b)));
}

export function gatherWaterFlows(links: i32, entry: I32, fluxes: Pairs, flow: F64): void {
  for (let link = 0; link < links; link++) flow[link] = first(fluxes[entry[link]]);
}

/**
 * Lists every node after all those that feed it, by a depth-first search up the flow. Only a loop
 * of flow makes that impossible. Returns how many links close a loop.
 */
export function orderByFlow(
  nodes: i32,
  start: I32,
  target: I32,
  flow: F64,
  order: I32,
  rank: I32,
  path: I32,
): i32 {
  let listed = 0;
  let loops = 0;
  rank.fill(nodes, UNSEEN);
  for (let root = 0; root < nodes; root++) {
    if (rank[root] != UNSEEN) continue;
    let node = root;
    let link = start[root];
    let depth = 0;
    rank[root] = WAITING;
    while (true) {
      for (let end = start[node + 1]; link < end; link++) {
        const other = target[link];
        if (!(i32(flow[link] < 0) & i32(rank[other] < 0))) continue;
        if (rank[other] == WAITING) {
          loops++;
          continue;
        }
        path[depth++] = node;
        path[depth++] = link + 1;
        node = other;
        rank[node] = WAITING;
        link = start[node] - 1;
        end = start[node + 1];
      }
      order[listed] = node;
      rank[node] = listed++;
      if (depth == 0) break;
      link = path[--depth];
      node = path[--depth];
    }
  }
  return loops;
}

/**
 * Newton leaves each cell's water a little out of balance, which would make or destroy
 * concentration. This scales each node's outflow to balance it, and so hands the errors down the
 * flow, where they mostly cancel. What no scaling can take stays in `next`, for later steps to
 * work off. A link that closes a loop is not scaled, since its target has counted it already.
 */
export function balanceFlows(
  nodes: i32,
  cells: i32,
  step: f64,
  loops: bool,
  order: I32,
  rank: I32,
  start: I32,
  target: I32,
  flow: F64,
  feed: F64,
  water: F64,
  amount: Pairs,
  scaling: F64,
  drain: F64,
  carried: F64,
  exit: I32,
  exitsEnd: I32,
  outflow: F64,
  next: F64,
): void {
  for (let node = 0; node < nodes; node++) scaling[node] = 1;
  for (let place = 0; place < nodes; place++) {
    const node = order[place];
    const end = start[node + 1];
    let inflow = feed[node];
    let onward = drain[node];
    let back: f64 = 0;
    for (let link = start[node]; link < end; link++) {
      const leaving = larger(flow[link], 0);
      inflow += (leaving - flow[link]) * scaling[target[link]];
      if (loops && rank[target[link]] < place) back += leaving;
      else onward += leaving;
    }

    const isCell = node < cells;
    const wanted: f64 = isCell ? larger(first(amount[node]), 0) : 0;
    const available = water[node] + step * (inflow - back);
    let scale: f64 = 1;
    if (onward > 0) {
      const reach = step * onward;
      let leaving = available - wanted;
      if (isCell) {
        leaving = smaller(larger(leaving, (1 - MOST_SCALING) * reach), (1 + MOST_SCALING) * reach);
        leaving = smaller(leaving, available - 0.5 * wanted);
      }
      scale = larger(leaving, 0) / reach;
    }
    next[node] = isCell ? larger(available - step * scale * onward, 0) : 0;
    scaling[node] = scale;
    drain[node] *= scale;
    outflow[node] = scale * onward + back;
    let listed = start[node];
    for (let link = listed; link < end; link++) {
      const factor: f64 = loops && rank[target[link]] < place ? 1 : scale;
      carried[link] = larger(flow[link], 0) * factor;
      // A branch on the direction of flow would be mispredicted half of the time.
      exit[listed] = link;
      listed += i32(carried[link] > 0);
    }
    exitsEnd[node] = listed;
  }
}
