import type { Arena, Kernels } from '../kernels/workspace.ts';
import { dot } from '../schemes/solve/sparse.ts';
import type { Network } from './network.ts';
import type { Exits } from './water-paths.ts';

/** A correction need only be good enough for the next sweep to be much better than the last. */
const REDUCTION = 0.03;
const MOST_ITERATIONS = 200;

function addScaled(factor: number, from: Float64Array, to: Float64Array): void {
  for (let n = 0; n < to.length; n++) to[n] += factor * from[n];
}

/**
 * Where water returns, by a loop of flow or by dispersion, a sweep leaves a defect. This finds by
 * BiCGStab how the means must change to take it up, however strong the dispersion is.
 */
export class Correction {
  private readonly kernels: Kernels;
  private readonly network: Network;
  private readonly order: Int32Array;
  private readonly carried: Float64Array;
  private readonly received: Float64Array;
  private readonly diagonal: Float64Array;
  private readonly pivot: Float64Array;
  private readonly vectors: Float64Array[];

  constructor(arena: Arena, network: Network, order: Int32Array) {
    this.kernels = arena.workspace.kernels;
    this.network = network;
    this.order = order;
    this.carried = arena.floats(network.links);
    this.received = arena.floats(network.links);
    this.diagonal = arena.floats(network.nodes);
    this.pivot = arena.floats(network.nodes);
    this.vectors = Array.from({ length: 5 }, () => arena.floats(network.nodes));
  }

  /** `storage` times a node's `water` is the rate at which a rise of its mean stores tracer. */
  factor(storage: number, water: Float64Array, exits: Exits): void {
    const { nodes, links, start, target, mirror } = this.network;
    this.kernels.spreadOverLinks(
      exits.first[nodes],
      links,
      exits.link,
      exits.carried,
      this.carried,
    );
    // prettier-ignore
    this.kernels.factorTransport(
      nodes, storage, this.order, start, target, mirror, this.carried, exits.outflow, water,
      this.received, this.diagonal, this.pivot,
    );
  }

  /** Adds the correction to `mean`, and uses up the defect `r`. */
  apply(r: Float64Array, mean: Float64Array): void {
    const [shadow, p, v, t, x] = this.vectors;
    shadow.set(r);
    p.set(r);
    let rho = dot(r, r);
    const enough = REDUCTION ** 2 * rho;
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      this.precondition(p, x, v);
      const alpha = rho / dot(shadow, v);
      if (!Number.isFinite(alpha)) return;
      addScaled(alpha, x, mean);
      addScaled(-alpha, v, r);
      if (dot(r, r) <= enough) return;

      this.precondition(r, x, t);
      const omega = dot(t, r) / dot(t, t);
      if (!Number.isFinite(omega)) return;
      addScaled(omega, x, mean);
      addScaled(-omega, t, r);
      if (dot(r, r) <= enough) return;

      const next = dot(shadow, r);
      const beta = (next / rho) * (alpha / omega);
      rho = next;
      for (let n = 0; n < p.length; n++) p[n] = r[n] + beta * (p[n] - omega * v[n]);
    }
  }

  private precondition(right: Float64Array, x: Float64Array, product: Float64Array): void {
    const { nodes, start, target } = this.network;
    // prettier-ignore
    this.kernels.applyTransport(
      nodes, this.order, start, target, this.received, this.diagonal, this.pivot, right, x, product,
    );
  }
}
