import { seededRandom } from '../../grid/random.ts';
import type { FlowField } from '../flow-field.ts';
import { UnitCube } from './pollock.ts';
import { ALONG, IN, INSIDE, OUT, Ports, SLOTS, type Spot } from './ports.ts';

/** Whatever wants to know the way that a particle takes. */
export interface Trail {
  /** How many points it takes to show a straight way through a cell. */
  pieces(cell: number): number;
  /** `at` is in the cell's unit cube. */
  add(cell: number, at: Float64Array, time: number): void;
}

const NO_PORT = -1;
/** A line that gravity has caught in an eddy is given up after this many cells. */
const MOST_CROSSINGS = 20_000;
/** A cell is a well's own once the well has this share of its flow. */
const WELL_SHARE = 0.5;
/** Lines keep this far from a side's edges, around which they could turn for ever in no time. */
const MARGIN = 1e-9;

function within(place: number): number {
  return Math.min(1 - MARGIN, Math.max(MARGIN, place));
}

/**
 * Follows the flow from a source to where it ends. Where the flow divides and the place does not say
 * which way, it draws lots by flux, so that any way gets its due of many particles.
 */
export class Particle {
  /** Of flight, so far. */
  time = 0;
  private readonly field: FlowField;
  private readonly ports: Ports;
  private readonly trail?: Trail;
  private readonly cells: number;
  private readonly cube = new UnitCube();
  private readonly at = new Float64Array(3);
  private readonly spot: Spot = { u: 0, v: 0 };
  private random = seededRandom(0);

  constructor(field: FlowField, trail?: Trail) {
    this.field = field;
    this.ports = new Ports(field);
    this.trail = trail;
    this.cells = field.grid.origin.length;
  }

  /**
   * Sources and ends count the wells and then the aquifers, and a particle that stays in the rock ends
   * below 0. `along` is how far through the source's outflow it starts, and `around` through its first cell's.
   */
  follow(source: number, along: number, around: number, seed: number): number {
    const { ports, spot, cells } = this;
    let node = cells + source;
    let port = ports.pick(SLOTS * node, SLOTS, along * ports.through(node, OUT));
    [spot.u, spot.v, this.time, this.random] = [around, ports.rest, 0, seededRandom(seed)];
    for (let crossings = 0; crossings < MOST_CROSSINGS; crossings++) {
      node = ports.node[port ^ 1];
      port = node < cells ? this.enter(node, port ^ 1) : this.passWell(node);
      if (port === NO_PORT) return node - cells;
    }
    return -1;
  }

  /** What enters a well goes up it, or back into the rock as crossflow. An aquifer keeps all. */
  private passWell(node: number): number {
    const well = this.field.wells.at(node - this.cells);
    if (!well) return NO_PORT;
    [this.spot.u, this.spot.v] = [this.random(), this.random()];
    const produced = well.role === 'producer' ? well.rate : 0;
    return this.divide(SLOTS * node, SLOTS, this.ports.through(node, OUT), produced, this.random());
  }

  private enter(cell: number, port: number): number {
    const { ports, spot, at } = this;
    const side = ports.side[port];
    const isMixed = this.isWellCell(cell);
    if (side === INSIDE) {
      if (isMixed) at.fill(0.5);
      else at.set([spot.u, spot.v, this.random()]);
    } else {
      ports.arrive(port, spot);
      this.standOn(side);
    }
    this.trail?.add(cell, at, this.time);
    if (isMixed) return this.mix(cell, side === INSIDE ? spot.u : this.random());

    // A side with several neighbours may flow both ways. Pollock sees the net, and the rest turns back.
    const slot = SLOTS * cell + side;
    const back = side === INSIDE ? 0 : ports.gross(slot, OUT);
    if (back > 0 && this.random() * ports.gross(slot, IN) < back) return ports.leave(slot, spot);
    return this.cross(cell, side);
  }

  private isWellCell(cell: number): boolean {
    const { ports, cells } = this;
    if (ports.start[SLOTS * cell + INSIDE] === ports.start[SLOTS * (cell + 1)]) return false;
    const byWells = ports.exchange(cell, cells, cells + this.field.wells.length);
    return byWells >= WELL_SHARE * Math.max(ports.through(cell, IN), ports.through(cell, OUT));
  }

  /** Around a well the flow is radial, and nothing like Pollock's. So its cell is taken to be well mixed. */
  private mix(cell: number, lot: number): number {
    const { ports, spot } = this;
    const [outflow, stored] = [ports.through(cell, OUT), this.storedIn(cell)];
    const port = this.divide(SLOTS * cell, SLOTS, outflow, stored, lot);
    if (outflow + stored > 0) this.time += this.field.poreVolume[cell] / (outflow + stored);
    spot.u = ports.rest;
    if (port === NO_PORT || ports.side[port] === INSIDE)
      this.trail?.add(cell, this.at.fill(0.5), this.time);
    return port;
  }

  /** What a cell loses within itself is drawn evenly from its volume, so it catches a particle at a steady hazard. */
  private cross(cell: number, entry: number): number {
    const { ports, cube, at, spot } = this;
    const first = SLOTS * cell;
    for (let side = 0; side < 6; side++)
      cube.flux[side] = side & 1 ? ports.net(first + side) : -ports.net(first + side);
    const [drawn, stored] = [ports.gross(first + INSIDE, OUT), this.storedIn(cell)];
    const toExit = cube.timeToExit(at);
    const toCatch = drawn + stored > 0 ? -Math.log1p(-this.random()) / (drawn + stored) : Infinity;
    if (Math.min(toExit, toCatch) === Infinity) return NO_PORT;
    this.move(cell, Math.min(toExit, toCatch), cube.exit !== (entry ^ 1));

    if (toCatch < toExit) {
      [spot.u, spot.v] = [this.random(), this.random()];
      return this.divide(first + INSIDE, 1, drawn, stored, this.random());
    }
    const [u, v] = ALONG[cube.exit >> 1];
    spot.u = at[u];
    spot.v = at[v];
    return ports.leave(first + cube.exit, spot);
  }

  private move(cell: number, duration: number, turns: boolean): void {
    const { trail, at } = this;
    const pieces = trail ? Math.max(trail.pieces(cell), turns ? 2 : 1) : 1;
    for (let piece = 0; piece < pieces; piece++) {
      this.cube.advance(at, duration / pieces);
      this.time += (this.field.poreVolume[cell] * duration) / pieces;
      trail?.add(cell, at, this.time);
    }
  }

  /** One of the ways out of some slots, or none for the share that is `kept`. */
  private divide(slot: number, slots: number, outflow: number, kept: number, lot: number): number {
    const rate = lot * (outflow + kept);
    return rate < outflow ? this.ports.pick(slot, slots, rate) : NO_PORT;
  }

  private storedIn(cell: number): number {
    return Math.max(0, -this.field.expansion[cell]);
  }

  private standOn(side: number): void {
    const [u, v] = ALONG[side >> 1];
    this.at[side >> 1] = side & 1;
    this.at[u] = within(this.spot.u);
    this.at[v] = within(this.spot.v);
  }
}
