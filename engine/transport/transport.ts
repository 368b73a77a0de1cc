import type { Model } from '../flow/model.ts';
import type { Mesh } from '../grid/mesh.ts';
import { Arena, type Kernels, type Workspace } from '../kernels/workspace.ts';
import { disperses, type Tracer } from '../study/tracers.ts';
import { Correction } from './correction.ts';
import { type LinkOpenings, linkOpenings, type LinkShapes, linkShapes } from './link-shapes.ts';
import { flowNetwork, type Network } from './network.ts';
import type { Plume } from './state.ts';
import { type Exits, roomForExits, WaterPaths } from './water-paths.ts';

/** A step of the tracers: the part of the flow's step between the shares `from` and `to` of it. */
export interface Stride {
  readonly length: number;
  readonly from: number;
  readonly to: number;
  /** BDF2's k of kernels/assembly/transport.ts, or 0 for backward Euler. */
  readonly memory: number;
}

/** By which links a tracer leaves each node, and where in the node's reconstruction it is taken. */
export interface Routes extends Exits {
  /** Absent if every link takes the node's own value. */
  readonly reach?: Float32Array;
  readonly returns: boolean;
}

interface Dispersion extends LinkOpenings, Required<Routes> {
  /** By link. */
  readonly advected: Float64Array;
  readonly conductance: Float64Array;
}

/** In an iteration, the slopes follow the solution for these many sweeps. Then they stay, so that it converges. */
const SLOPED_SWEEPS = 2;
/** Sweeps go on until the nodes' defects are this share of the change that the step makes. */
const TOLERANCE = 1e-4;
/** Of the tracer that is held and moved: what rounding leaves. */
const ROUNDING = 1e-13;
const MOST_SWEEPS = 40;

/** Solves the tracers' balances on one grid. It keeps nothing from one step to the next. */
export class Transport {
  readonly model: Model;
  readonly network: Network;
  readonly paths: WaterPaths;
  /** The rate at which tracer comes into each node with its feed. Set it before each `move`. */
  readonly fed: Float64Array;
  /** After a `move`: the concentration of what left each node during it. */
  readonly mean: Float64Array;
  private readonly arena: Arena;
  private readonly kernels: Kernels;
  private readonly mesh: Mesh;
  private readonly order: 1 | 2;
  private readonly before: Float64Array;
  private readonly earlierMean: Float64Array;
  private readonly after: Float64Array;
  private readonly gain: Float64Array;
  private readonly defect: Float64Array;
  private readonly bounds: Float64Array;
  private readonly blend: Float64Array;
  private readonly rises: Float32Array;
  /** These four are in the order of the flow. */
  private readonly departure: Float64Array;
  private readonly departed: Float64Array;
  private readonly departures: Float64Array;
  private readonly surroundings: Float64Array;
  /** These three are made when first needed. */
  private shapes?: LinkShapes;
  private dispersion?: Dispersion;
  private correction?: Correction;

  constructor(workspace: Workspace, model: Model, order: 1 | 2) {
    const { cells, faces } = model.reservoir;
    if (!faces) throw new Error('Tracers need a reservoir that keeps its faces.');
    const arena = (this.arena = new Arena(workspace));
    this.kernels = workspace.kernels;
    this.model = model;
    this.mesh = { cells, faces };
    this.order = order;
    this.network = flowNetwork(model);
    this.paths = new WaterPaths(arena, this.network, model);
    const { nodes, links } = this.network;
    this.fed = arena.floats(nodes);
    this.mean = arena.floats(nodes);
    this.before = arena.floats(cells.count);
    this.earlierMean = arena.floats(cells.count);
    this.after = arena.floats(cells.count);
    this.gain = arena.floats(nodes);
    this.defect = arena.floats(nodes);
    this.bounds = arena.floats(2 * nodes);
    this.blend = arena.floats(nodes);
    this.rises = arena.singles(links).fill(0);
    this.departure = arena.floats(links);
    this.departed = arena.floats(nodes);
    this.departures = arena.floats(2 * nodes);
    this.surroundings = arena.floats(2 * nodes);
    this.flatten();
  }

  release(): void {
    this.arena.release();
  }

  /** A tracer's routes along the present paths. They hold until the next call. */
  routes(tracer: Tracer): Routes {
    const { paths, order } = this;
    if (!disperses(tracer)) {
      if (order === 1 && this.dispersion) this.flatten();
      const reach = order === 2 ? this.linkShapes().offset : undefined;
      return { ...paths.exits, reach, returns: paths.loops };
    }
    const { nodes, cells, links, start, target, mirror } = this.network;
    const { first, link, carried } = paths.exits;
    const own = (this.dispersion ??= this.startDispersion());
    this.kernels.spreadOverLinks(first[nodes], links, link, carried, own.advected);
    // prettier-ignore
    this.kernels.addDispersion(
      nodes, cells, tracer.longitudinalDispersivity, tracer.transverseDispersivity,
      tracer.diffusivity, order, start, target, mirror, this.linkShapes().offset, own.normal,
      own.area, own.distance, own.volume, paths.next, own.advected, paths.drain, paths.order,
      own.conductance, own.first, own.link, own.target, own.carried, own.reach, own.outflow,
    );
    return own;
  }

  /** Moves a plume on by one stride, and says whether its iteration converged. */
  move(plume: Plume, routes: Routes, stride: Stride): boolean {
    this.before.set(plume.concentration);
    this.earlierMean.set(plume.mean);
    let converged = true;
    if (routes.returns) {
      converged = this.iterate(routes, stride);
    } else {
      if (routes.reach) this.predict(routes, stride);
      this.start(routes, this.mean);
      this.sweep(routes, stride);
    }
    plume.concentration.set(this.after);
    plume.mean.set(this.mean.subarray(0, this.network.cells));
    return converged;
  }

  /** Picard's iteration. Every sweep is within bounds, and balanced but for what it expected to return. */
  private iterate(routes: Routes, stride: Stride): boolean {
    const { paths, mean, defect, blend } = this;
    const { nodes, cells } = this.network;
    const { first, target, carried } = routes;
    const [lowest, highest] = this.range();
    mean.fill(lowest).set(this.before);
    blend.fill(1);
    for (let sweep = 0; ; sweep++) {
      this.start(routes, sweep <= SLOPED_SWEEPS ? mean : undefined);
      // prettier-ignore
      this.kernels.expectReturns(
        nodes, cells, stride.memory, lowest, highest, paths.rank, first, target, carried,
        this.departure, blend, this.before, this.earlierMean, mean, this.gain, this.bounds, defect,
      );
      this.sweep(routes, stride);
      const { net, small } = this.measureDefect(routes, stride);
      const settled = small && (sweep + 1 >= SLOPED_SWEEPS || !routes.reach);
      if (settled || sweep === MOST_SWEEPS) {
        this.makeGood(net, lowest, highest, stride);
        return settled;
      }
      if (small) continue;
      this.correction ??= new Correction(this.arena, this.network, paths.order);
      const storage = (1 + stride.memory) / stride.length;
      this.correction.factor(storage, paths.next, routes);
      this.correction.apply(defect, mean);
      for (let node = 0; node < nodes; node++)
        mean[node] = Math.min(highest, Math.max(lowest, mean[node]));
    }
  }

  private predict(
    { first, target, carried, outflow }: Routes,
    { length, from, to, memory }: Stride,
  ): void {
    const { order, water, next } = this.paths;
    const { nodes, cells } = this.network;
    // prettier-ignore
    this.kernels.predictMeans(
      nodes, cells, length, from, to, memory, order, first, target, carried,
      outflow, water, next, this.fed, this.before, this.earlierMean, this.gain, this.mean,
    );
  }

  /** Starts a sweep, with new slopes if there are `values` to take them from. */
  private start({ first, link, carried, reach }: Routes, values?: Float64Array): void {
    const { kernels } = this;
    const { nodes, cells, start, target } = this.network;
    if (reach && values) {
      const { weight, axes } = this.linkShapes();
      const { order, rank } = this.paths;
      const { rises, surroundings } = this;
      // prettier-ignore
      kernels.limitGradients(
        cells, start, target, weight, axes, reach, rank, values, rises, surroundings,
      );
      // prettier-ignore
      kernels.reconstructFaces(
        nodes, cells, order, first, link, carried, values, rises,
        this.departure, this.departed, this.departures, surroundings,
      );
    }
    kernels.startSweep(
      nodes,
      cells,
      this.paths.feed,
      this.fed,
      this.before,
      this.gain,
      this.bounds,
    );
  }

  private sweep(
    { first, target, carried, outflow }: Routes,
    { length, from, to, memory }: Stride,
  ): void {
    const { order, water, next } = this.paths;
    const { nodes, cells } = this.network;
    // prettier-ignore
    this.kernels.sweepTracer(
      nodes, cells, length, from, to, memory, order, first, target, carried,
      outflow, water, next, this.departure, this.departed, this.departures, this.surroundings,
      this.before, this.earlierMean, this.gain, this.bounds, this.blend, this.mean, this.after,
    );
  }

  /** Of all the water that takes part in the step. */
  private range(): [number, number] {
    const { before, fed } = this;
    const { feed } = this.paths;
    let [lowest, highest] = [Infinity, 0];
    const include = (value: number): void => {
      if (value < lowest) lowest = value;
      if (value > highest) highest = value;
    };
    for (let node = 0; node < feed.length; node++) {
      if (node < before.length) include(before[node]);
      if (feed[node] > 0) include(fed[node] / feed[node]);
    }
    return [lowest, highest];
  }

  /** Turns `defect` from what was expected to return into what did besides. `net` is that as an amount. */
  private measureDefect({ outflow }: Routes, { length }: Stride): { net: number; small: boolean } {
    const { defect, gain, before, after } = this;
    const { next } = this.paths;
    let net = 0;
    let gross = 0;
    for (let node = 0; node < defect.length; node++) {
      defect[node] = gain[node] - defect[node];
      net += defect[node];
      gross += Math.abs(defect[node]);
    }
    let allowed = 0;
    for (let cell = 0; cell < after.length; cell++) {
      allowed += TOLERANCE * next[cell] * Math.abs(after[cell] - before[cell]);
      allowed += ROUNDING * (next[cell] + length * outflow[cell]) * after[cell];
    }
    return { net: length * net, small: length * gross <= allowed };
  }

  /**
   * Shares the tracer that the last sweep left unplaced among the cells, by how much they changed and
   * how much room they have, so that mass is conserved to rounding and not just to the tolerance.
   */
  private makeGood(amount: number, lowest: number, highest: number, { to }: Stride): void {
    const { before, after } = this;
    const { water, next } = this.paths;
    const limit = amount > 0 ? highest : lowest;
    const move = (cell: number): number =>
      Math.min(Math.abs(after[cell] - before[cell]), Math.abs(limit - after[cell]));
    let capacity = 0;
    for (let cell = 0; cell < after.length; cell++)
      capacity += ((1 - to) * water[cell] + to * next[cell]) * move(cell);
    if (capacity === 0) return;
    const share = Math.max(-1, Math.min(1, amount / capacity));
    for (let cell = 0; cell < after.length; cell++)
      after[cell] = Math.max(0, after[cell] + share * move(cell));
  }

  /** Takes all slopes away. */
  private flatten(): void {
    for (const values of [this.departure, this.departed, this.departures]) values.fill(0);
    this.surroundings.fill(-Infinity);
  }

  private linkShapes(): LinkShapes {
    return (this.shapes ??= linkShapes(this.arena, this.network, this.mesh));
  }

  private startDispersion(): Dispersion {
    const { arena, network } = this;
    return {
      ...linkOpenings(arena, network, this.mesh, this.linkShapes()),
      conductance: arena.zeros(network.links),
      ...roomForExits(arena, network.nodes, network.links),
      advected: arena.floats(network.links),
      reach: arena.singles(4 * network.links).fill(0),
      returns: true,
    };
  }
}
