/** A flow field as a directed graph. Its nodes are the cells, then the wellbores, then the aquifers. */
import type { FlowField } from './flow-field.ts';

/** The ways into each node, in compressed rows. */
export interface Inflows {
  readonly start: Int32Array;
  readonly from: Int32Array;
  readonly rate: Float64Array;
}

/**
 * The nodes in groups, each of which takes flow only from itself and from those before it. A group
 * is one node, or a loop: nodes of which each feeds all the others.
 */
export interface FlowOrder {
  readonly nodes: Int32Array;
  /** Group n has the places from `bounds[n]` to `bounds[n + 1]`. */
  readonly bounds: Int32Array;
}

export interface Network extends Inflows {
  readonly order: FlowOrder;
}

/** Water that an aquifer takes back is not among the ways: it does not come out of it again as it was. */
function forEachWay(
  { grid: { links, origin }, flux, wells, aquifers }: FlowField,
  visit: (from: number, to: number, rate: number) => void,
): void {
  const join = (a: number, b: number, rate: number): void => {
    if (rate > 0) visit(a, b, rate);
    else if (rate < 0) visit(b, a, -rate);
  };
  for (let link = 0; link < flux.length; link++)
    join(links[2 * link], links[2 * link + 1], flux[link]);
  wells.forEach(({ connections }, n) => {
    for (const { cell, rate } of connections) join(cell, origin.length + n, rate);
  });
  aquifers.forEach(({ contacts }, n) => {
    const node = origin.length + wells.length + n;
    for (const { cell, rate } of contacts) join(node, cell, Math.max(0, rate));
  });
}

/** The ways into each node, and the same for the reversed flow. */
function inflowsOf(field: FlowField): [forward: Inflows, backward: Inflows] {
  const nodes = field.grid.origin.length + field.wells.length + field.aquifers.length;
  const [ins, outs] = [new Int32Array(nodes + 1), new Int32Array(nodes + 1)];
  forEachWay(field, (from, to) => {
    ins[to]++;
    outs[from]++;
  });
  const [forward, backward] = [ins, outs].map((start) => {
    for (let node = 1; node <= nodes; node++) start[node] += start[node - 1];
    return { start, from: new Int32Array(start[nodes]), rate: new Float64Array(start[nodes]) };
  });
  forEachWay(field, (from, to, rate) => {
    forward.from[--ins[to]] = from;
    backward.from[--outs[from]] = to;
    forward.rate[ins[to]] = backward.rate[outs[from]] = rate;
  });
  return [forward, backward];
}

/** Lists each node after all that it takes flow from, except along a way that closes a loop. */
function upstreamFirst({ start, from }: Inflows): Int32Array {
  const count = start.length - 1;
  const [listed, path] = [new Int32Array(count), new Int32Array(count)];
  const next = new Int32Array(count).fill(-1);
  let length = 0;
  for (let root = 0; root < count; root++) {
    if (next[root] >= 0) continue;
    next[(path[0] = root)] = start[root];
    for (let depth = 0; depth >= 0;) {
      const node = path[depth];
      if (next[node] === start[node + 1]) {
        listed[length++] = path[depth--];
        continue;
      }
      const other = from[next[node]++];
      if (next[other] < 0) next[(path[++depth] = other)] = start[other];
    }
  }
  return listed;
}

/** Kosaraju's algorithm, which finds the groups from the last. Within one, the nodes still follow the flow. */
function backwardOrder(forward: Inflows, { start, from }: Inflows): FlowOrder {
  const listed = upstreamFirst(forward);
  const groupOf = new Int32Array(listed.length).fill(-1);
  const waiting = new Int32Array(listed.length);
  const bounds = new Int32Array(listed.length + 1);
  let groups = 0;
  for (let place = listed.length - 1; place >= 0; place--) {
    if (groupOf[listed[place]] >= 0) continue;
    groupOf[(waiting[0] = listed[place])] = groups;
    let size = 1;
    for (let n = 0; n < size; n++) {
      for (let way = start[waiting[n]]; way < start[waiting[n] + 1]; way++) {
        if (groupOf[from[way]] < 0) groupOf[(waiting[size++] = from[way])] = groups;
      }
    }
    bounds[groups + 1] = bounds[groups] + size;
    groups++;
  }
  const ends = bounds.slice(1);
  const nodes = new Int32Array(listed.length);
  for (const node of listed) nodes[--ends[groupOf[node]]] = node;
  return { nodes, bounds: bounds.slice(0, groups + 1) };
}

/** The flow as it goes, and reversed. */
export function networksOf(field: FlowField): Record<'forward' | 'backward', Network> {
  const [forward, backward] = inflowsOf(field);
  const order = backwardOrder(forward, backward);
  const reversed = {
    nodes: order.nodes.toReversed(),
    bounds: order.bounds.toReversed().map((place) => order.nodes.length - place),
  };
  return { forward: { ...forward, order: reversed }, backward: { ...backward, order } };
}
