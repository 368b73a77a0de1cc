import type { Model } from '../flow/model.ts';
import type { Arena, Kernels } from '../kernels/workspace.ts';
import { linkBetween, type Network } from './network.ts';

/**
 * The links that carry anything. They are listed in the order of the flow, so that a sweep reads
 * them straight through: those of the node in place n start at `first[n]`.
 */
export interface Exits {
  readonly first: Int32Array;
  readonly link: Int32Array;
  readonly target: Int32Array;
  readonly carried: Float64Array;
  /** All that leaves each node. */
  readonly outflow: Float64Array;
}

export function roomForExits(arena: Arena, nodes: number, most: number): Exits {
  return {
    first: arena.ints(nodes + 1),
    link: arena.ints(most + 1),
    target: arena.ints(most),
    carried: arena.floats(most),
    outflow: arena.floats(nodes),
  };
}

/** Where the water goes in one step of the flow, in surface rates that balance every node. */
export class WaterPaths {
  /** Each link's rate out of its node as the flow has it, where that is positive. */
  readonly flow: Float32Array;
  readonly exits: Exits;
  /** What each node gets from the surface or an aquifer, and what it gives to them. */
  readonly feed: Float64Array;
  readonly drain: Float64Array;
  /** Each node's water at the start and the end of the step. A wellbore holds none. */
  readonly water: Float64Array;
  readonly next: Float64Array;
  /** The nodes in the order of the flow, and each node's place in it. */
  readonly order: Int32Array;
  readonly rank: Int32Array;
  /** Whether some water comes back to a node that it has left. */
  loops = false;
  private readonly kernels: Kernels;
  private readonly network: Network;
  private readonly equations: Model['equations'];
  private readonly inflow: Float64Array;
  private readonly waiting: Int32Array;

  constructor(arena: Arena, network: Network, { equations }: Model) {
    const { nodes, links } = network;
    this.kernels = arena.workspace.kernels;
    this.network = network;
    this.equations = equations;
    this.flow = equations.waterFlows;
    this.exits = roomForExits(arena, nodes, (links - nodes) / 2);
    this.feed = arena.floats(nodes);
    this.drain = arena.floats(nodes);
    this.water = arena.zeros(nodes);
    this.next = arena.floats(nodes);
    this.order = arena.ints(nodes + 1);
    this.rank = arena.ints(nodes);
    this.inflow = arena.floats(nodes);
    this.waiting = arena.ints(nodes);
  }

  /** Follows a step that the model has just accepted, from `water` in each cell. */
  follow(water: Float64Array, step: number): void {
    const { kernels, equations, flow, feed, drain, exits, waiting } = this;
    const { cells, nodes, start, target, mirror } = this.network;
    this.water.set(water);
    feed.fill(0);
    drain.fill(0);
    this.addWells();
    for (const { contacts } of equations.influx.sources) {
      for (const { cell, rate = 0 } of contacts) (rate > 0 ? feed : drain)[cell] += Math.abs(rate);
    }
    this.inflow.set(feed);
    kernels.countSources(nodes, start, equations.jacobian.diagonal, target, mirror, flow, waiting);
    // prettier-ignore
    this.loops = kernels.followWater(
      nodes, cells, step, start, target, mirror, flow, this.water, equations.previous, waiting,
      this.inflow, drain, this.order, this.rank, exits.first, exits.link, exits.target,
      exits.carried, exits.outflow, this.next,
    ) > 0;
  }

  /** A well moves water only for the share of the time that it flows. */
  private addWells(): void {
    const { network, flow } = this;
    const { wells } = this.equations;
    const { cells, start, mirror } = network;
    wells.readings().forEach(({ efficiency, injectionRate, waterRate }, well) => {
      const node = cells + well;
      this.feed[node] = efficiency * Math.max(0, injectionRate);
      this.drain[node] = efficiency * Math.max(0, waterRate);
      for (let link = start[node]; link < start[node + 1]; link++) flow[mirror[link]] = 0;
      for (const { cell, water } of wells.open[well]?.bore.inflows ?? [])
        flow[linkBetween(network, cell, node)] += efficiency * water;
    });
  }
}
