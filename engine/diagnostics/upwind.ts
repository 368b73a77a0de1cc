/**
 * Steady upwind transport, in which each node mixes all that enters it. In the order of the flow its
 * matrix is block triangular, so one sweep solves it, with a linear solve for each loop.
 */
import { LinearSystem } from '../schemes/solve/linear.ts';
import type { Network } from './network.ts';
import { Shares } from './shares.ts';

/** Each node of a loop loses this share, so that one that is all but closed is not singular. */
const LEAK = 1e-11;
/** By how much a loop's solve lessens its residual. */
const REDUCTION = 1e-11;

type LoopSolver = (given: Float64Array) => Float64Array;

export class Upwind {
  /** All that enters each node. */
  readonly throughput: Float64Array;
  private readonly network: Network;
  /** By the loop's first place in the order. */
  private readonly solvers = new Map<number, LoopSolver>();

  /** `inlet` is what enters each node other than by the network. */
  constructor(network: Network, inlet: Float64Array) {
    const { start, rate } = network;
    this.network = network;
    this.throughput = inlet.slice();
    for (let node = 0; node < inlet.length; node++) {
      for (let way = start[node]; way < start[node + 1]; way++) this.throughput[node] += rate[way];
    }
  }

  /** A value that each node takes from its inflows and raises by `gain`, up to `most`. */
  accumulate(gain: Float64Array, most: Float64Array): Float64Array {
    const { throughput } = this;
    const { start, from, rate } = this.network;
    const { nodes, bounds } = this.network.order;
    const values = new Float64Array(gain.length);
    /** The nodes of its own loop still hold zeros. */
    const reaching = (node: number): number => {
      let sum = 0;
      for (let way = start[node]; way < start[node + 1]; way++)
        sum += rate[way] * values[from[way]];
      return gain[node] + (sum > 0 ? sum / throughput[node] : 0);
    };
    for (let group = 1; group < bounds.length; group++) {
      const first = bounds[group - 1];
      if (bounds[group] - first === 1) {
        values[nodes[first]] = Math.min(reaching(nodes[first]), most[nodes[first]]);
        continue;
      }
      const loop = nodes.subarray(first, bounds[group]);
      const solved = this.solveLoop(first, loop, Float64Array.from(loop, reaching));
      loop.forEach((node, n) => (values[node] = Math.min(solved[n], most[node])));
    }
    return values;
  }

  /** Each well's share of each node, where `fed` of a node's inlet has the node's shares in `feeds`. */
  mix(fed: Float64Array, feeds: Shares, wells: number): Shares {
    const { throughput } = this;
    const { start, from, rate } = this.network;
    const { nodes, bounds } = this.network.order;
    const shares = new Shares(fed.length, wells);
    const gather = (node: number): void => {
      const all = throughput[node];
      if (all === 0) return;
      if (fed[node] > 0) shares.addFrom(feeds, node, fed[node] / all);
      for (let way = start[node]; way < start[node + 1]; way++)
        shares.addFrom(shares, from[way], rate[way] / all);
    };
    for (let group = 1; group < bounds.length; group++) {
      const first = bounds[group - 1];
      if (bounds[group] - first === 1) {
        gather(nodes[first]);
        shares.settle(nodes[first]);
      } else this.mixLoop(first, nodes.subarray(first, bounds[group]), shares, gather);
    }
    return shares;
  }

  private mixLoop(
    first: number,
    loop: Int32Array,
    shares: Shares,
    gather: (node: number) => void,
  ): void {
    const entering = new Map<number, [place: number, amount: number][]>();
    loop.forEach((node, place) => {
      gather(node);
      shares.drain((well, amount) => {
        if (!entering.has(well)) entering.set(well, []);
        entering.get(well)?.push([place, amount]);
      });
    });
    const found: number[][] = Array.from(loop, () => []);
    for (const [well, amounts] of entering) {
      const given = new Float64Array(loop.length);
      for (const [place, amount] of amounts) given[place] = amount;
      this.solveLoop(first, loop, given).forEach((share, place) => {
        if (share > REDUCTION) found[place].push(well, share);
      });
    }
    found.forEach((own, place) => {
      for (let n = 0; n < own.length; n += 2) shares.add(own[n], own[n + 1]);
      shares.settle(loop[place]);
    });
  }

  /** Each node's value is what it is `given`, and what its inflows from within the loop bring. */
  private solveLoop(first: number, loop: Int32Array, given: Float64Array): Float64Array {
    if (given.every((value) => value === 0)) return given;
    const solver = this.solvers.get(first) ?? this.solverFor(loop);
    this.solvers.set(first, solver);
    return solver(given);
  }

  private solverFor(loop: Int32Array): LoopSolver {
    const { start, from, rate } = this.network;
    const placeOf = new Map(Array.from(loop, (node, place) => [node, place]));
    const system = new LinearSystem(loop.length, 3);
    loop.forEach((node, row) => {
      system.add(row, row, 1);
      for (let way = start[node]; way < start[node + 1]; way++) {
        const column = placeOf.get(from[way]);
        if (column !== undefined && rate[way] > 0)
          system.add(row, column, ((LEAK - 1) * rate[way]) / this.throughput[node]);
      }
    });
    // Each row's largest entry is 1 already, so a solve leaves the matrix as it is.
    const { matrix } = system.compress();
    return (given) => system.solveCompressed(matrix, given, undefined, REDUCTION);
  }
}
