// The water's paths through one time step. Nodes are cells and then wells, and a link leads from
// its row's node to its target. engine/transport/network.ts describes the arrays.
import { F32, F64, I32, Pairs } from './arrays';
import { first } from './pairs';

const UNPLACED = -1;
/** How far a cell's outflow may be scaled to balance it. Newton leaves about a hundredth. */
const MOST_SCALING: f64 = 0.2;

/** Unlike `max`, these need no care for NaN, which makes them one instruction. */
export function larger(a: f64, b: f64): f64 {
  return first(f64x2.pmax(f64x2.splat(a), f64x2.splat(b)));
}

export function smaller(a: f64, b: f64): f64 {
  return first(f64x2.pmin(f64x2.splat(a), f64x2.splat(b)));
}

/** Gives each link to an earlier node its flow, and counts the links by which water comes into each node. */
export function countSources(
  nodes: i32,
  start: I32,
  diagonal: I32,
  target: I32,
  mirror: I32,
  flow: F32,
  sources: I32,
): void {
  sources.fill(nodes, 0);
  for (let node = 0; node < nodes; node++) {
    let count = sources[node];
    for (let link = diagonal[node] + 1, end = start[node + 1]; link < end; link++) {
      const leaving = flow[link];
      flow[mirror[link]] = -leaving;
      count += i32(leaving < 0);
      sources[target[link]] += i32(leaving > 0);
    }
    sources[node] = count;
  }
}

/**
 * Walks up the flow among the nodes that have no place yet, leaving `mark` as their rank, and
 * returns the link by which it comes back to one.
 */
function closingLink(from: i32, mark: i32, start: I32, target: I32, flow: F32, rank: I32): i32 {
  let node = from;
  let link = 0;
  while (rank[node] != mark) {
    rank[node] = mark;
    link = start[node];
    while (!(flow[link] < 0 && rank[target[link]] < 0)) link++;
    node = target[link];
  }
  return link;
}

/**
 * Takes each node once all the sources that it is `waiting` for have been taken, and lists its exits.
 * Where a loop leaves none to take, one link of it is counted ahead as it is, and its mirror's flow
 * is set to 0 to say so. Returns the number of such links.
 *
 * Newton leaves each cell's water a little out of balance, which would make or destroy
 * concentration. So each node's outflow is scaled to balance it, which hands the errors down the
 * flow, where they mostly cancel. What no scaling can take stays in `next`, for later steps to work off.
 */
export function followWater(
  nodes: i32,
  cells: i32,
  step: f64,
  start: I32,
  target: I32,
  mirror: I32,
  flow: F32,
  water: F64,
  amount: Pairs,
  waiting: I32,
  inflow: F64,
  drain: F64,
  order: I32,
  rank: I32,
  firstExit: I32,
  exitLink: I32,
  exitTarget: I32,
  carried: F64,
  outflow: F64,
  next: F64,
): i32 {
  // Lists grow without a branch, as one on the direction of flow would be mispredicted half of the time.
  let ready = 0;
  for (let node = 0; node < nodes; node++) {
    rank[node] = UNPLACED;
    order[ready] = node;
    ready += i32(waiting[node] == 0);
  }
  let loops = 0;
  let listed = 0;
  for (let place = 0, stuck = 0; place < nodes; place++) {
    while (ready == place) {
      while (rank[stuck] >= 0) stuck++;
      const link = closingLink(stuck, UNPLACED - ++loops, start, target, flow, rank);
      const fed = target[mirror[link]];
      inflow[fed] -= f64(flow[link]);
      flow[link] = 0;
      order[ready] = fed;
      ready += i32(--waiting[fed] == 0);
    }

    const node = order[place];
    rank[node] = place;
    firstExit[place] = listed;
    let onward = drain[node];
    let ahead: f64 = 0;
    for (let link = start[node], end = start[node + 1]; link < end; link++) {
      const leaving = larger(f64(flow[link]), 0);
      exitLink[listed] = link;
      listed += i32(leaving > 0);
      if (loops && flow[mirror[link]] == 0) ahead += leaving;
      else onward += leaving;
    }

    const isCell = node < cells;
    const wanted: f64 = isCell ? larger(first(amount[node]), 0) : 0;
    const available = water[node] + step * (inflow[node] - ahead);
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
    drain[node] *= scale;
    outflow[node] = scale * onward + ahead;

    for (let exit = firstExit[place]; exit < listed; exit++) {
      const link = exitLink[exit];
      const other = target[link];
      exitTarget[exit] = other;
      if (loops && flow[mirror[link]] == 0) {
        carried[exit] = f64(flow[link]);
        continue;
      }
      const passed = scale * f64(flow[link]);
      carried[exit] = passed;
      inflow[other] += passed;
      order[ready] = other;
      ready += i32(--waiting[other] == 0);
    }
  }
  firstExit[nodes] = listed;
  return loops;
}

/** What each link carries, from what the exits do. */
export function spreadOverLinks(
  exits: i32,
  links: i32,
  link: I32,
  carried: F64,
  byLink: F64,
): void {
  for (let n = 0; n < links; n++) byLink[n] = 0;
  for (let exit = 0; exit < exits; exit++) byLink[link[exit]] = carried[exit];
}
