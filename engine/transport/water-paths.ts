import type { Model } from '../flow/model.ts';
import type { Arena, Kernels } from '../kernels/workspace.ts';
import { linkBetween, type Network } from './network.ts';

/** Where the water goes in one step of the flow, in surface rates that balance every node. */
export class WaterPaths {
  /** Each link's rate out of its node as the flow has it: negative if it comes in. */
  readonly flow: Float64Array;
  /** What leaves by each link, once balanced. */
  readonly carried: Float64Array;
  /** The links that carry anything, from the start of each node's row up to its `exitsEnd`. */
  readonly exit: Int32Array;
  readonly exitsEnd: Int32Array;
  /** What each node gets from the surface or an aquifer, and what it gives to them. */
  readonly feed: Float64Array;
  readonly drain: Float64Array;
  /** All that leaves each node. */
  readonly outflow: Float64Array;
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
  private readonly scaling: Float64Array;
  private readonly path: Int32Array;

  constructor(arena: Arena, network: Network) {
    const { nodes, links } = network;
    this.kernels = arena.workspace.kernels;
    this.network = network;
    this.flow = arena.floats(links);
    this.carried = arena.floats(links);
    this.exit = arena.ints(links);
    this.exitsEnd = arena.ints(nodes);
    this.feed = arena.floats(nodes);
    this.drain = arena.floats(nodes);
    this.outflow = arena.floats(nodes);
    this.water = arena.zeros(nodes);
    this.next = arena.floats(nodes);
    this.order = arena.ints(nodes);
    this.rank = arena.ints(nodes);
    this.scaling = arena.floats(nodes);
    this.path = arena.ints(2 * nodes);
  }

  /** Follows a step that the model has just accepted, from `water` in each cell. */
  follow({ equations }: Model, water: Float64Array, step: number): void {
    const { kernels, flow, feed, drain, order, rank } = this;
    const { cells, nodes, links, start, target, entry } = this.network;
    this.water.set(water);
    kernels.gatherWaterFlows(links, entry, equations.fluxes, flow);
    feed.fill(0);
    drain.fill(0);
    this.addWells(equations.wells);
    for (const { contacts } of equations.influx.sources) {
      for (const { cell, rate = 0 } of contacts) (rate > 0 ? feed : drain)[cell] += Math.abs(rate);
    }
    this.loops = kernels.orderByFlow(nodes, start, target, flow, order, rank, this.path) > 0;
    // prettier-ignore
    kernels.balanceFlows(
      nodes, cells, step, this.loops, order, rank, start, target, flow, feed, this.water,
      equations.previous, this.scaling, drain, this.carried, this.exit, this.exitsEnd,
      this.outflow, this.next,
    );
  }

  /** A well moves water only for the share of the time that it flows. */
  private addWells(wells: Model['equations']['wells']): void {
    const { network, flow } = this;
    const { cells, start, mirror } = network;
    wells.readings().forEach(({ efficiency, injectionRate, waterRate }, well) => {
      const node = cells + well;
      this.feed[node] = efficiency * Math.max(0, injectionRate);
      this.drain[node] = efficiency * Math.max(0, waterRate);
      for (let link = start[node]; link < start[node + 1]; link++)
        flow[link] = flow[mirror[link]] = 0;
      for (const { cell, water } of wells.open[well]?.bore.inflows ?? []) {
        const link = linkBetween(network, cell, node);
        flow[link] += efficiency * water;
        flow[mirror[link]] = -flow[link];
      }
    });
  }
}
