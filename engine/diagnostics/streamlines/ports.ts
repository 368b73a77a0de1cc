import { cellBoxes, type FlowField, NO_SIDE } from '../flow-field.ts';

/** After a cell's six sides: what enters or leaves within it, by a well, an aquifer or a link with no side. */
export const INSIDE = 6;
export const SLOTS = 7;

export const OUT = 1;
export const IN = -1;
type Direction = typeof OUT | typeof IN;

/** The two axes along a side that lies across each axis. */
export const ALONG = [
  [1, 2],
  [0, 2],
  [0, 1],
] as const;

/** A place in a unit square. */
export interface Spot {
  u: number;
  v: number;
}

/**
 * The ways in and out of each node of a flow field. The nodes are the cells, then the wells, then the
 * aquifers. A way has a port at either end, and `port ^ 1` is the other.
 */
export class Ports {
  /** For each port, its node and which of that node's slots it is in. */
  readonly node: Int32Array;
  readonly side: Int8Array;
  /** Slot `SLOTS node + side` has the places from `start[slot]` to `start[slot + 1]` in `listed`. */
  readonly start: Int32Array;
  private readonly listed: Int32Array;
  private readonly outflow: Float32Array;
  private readonly boxes: Int32Array;
  /** How far through its port's flow the last `pick` fell, from 0 to 1. */
  rest = 0;

  constructor({ grid, flux, wells, aquifers }: FlowField) {
    const cells = grid.origin.length;
    const ways = flux.length + wells.flatMap((well) => well.connections).length;
    const room = 2 * (ways + aquifers.flatMap((aquifer) => aquifer.contacts).length);
    this.node = new Int32Array(room);
    this.side = new Int8Array(room);
    this.outflow = new Float32Array(room);
    this.boxes = cellBoxes(grid).boxes;
    this.start = new Int32Array(SLOTS * (cells + wells.length + aquifers.length) + 1);

    let count = 0;
    const open = (node: number, side: number, rate: number): void => {
      this.node[count] = node;
      this.side[count] = side;
      this.outflow[count++] = rate;
      this.start[SLOTS * node + side]++;
    };
    const join = (from: number, to: number, rate: number, side = NO_SIDE): void => {
      if (rate === 0) return;
      open(from, side === NO_SIDE ? INSIDE : side, rate);
      open(to, side === NO_SIDE ? INSIDE : side ^ 1, -rate);
    };
    for (let link = 0; link < flux.length; link++)
      join(grid.links[2 * link], grid.links[2 * link + 1], flux[link], grid.sides[link]);
    wells.forEach(({ connections }, n) => {
      for (const { cell, rate } of connections) join(cell, cells + n, rate);
    });
    aquifers.forEach(({ contacts }, n) => {
      for (const { cell, rate } of contacts) join(cells + wells.length + n, cell, rate);
    });

    const { start } = this;
    this.listed = new Int32Array(count);
    for (let slot = 1; slot < start.length; slot++) start[slot] += start[slot - 1];
    while (count-- > 0) this.listed[--start[SLOTS * this.node[count] + this.side[count]]] = count;
    for (let slot = 0; slot < SLOTS * cells; slot++) {
      if (start[slot + 1] - start[slot] < 2 || slot % SLOTS === INSIDE) continue;
      this.listed
        .subarray(start[slot], start[slot + 1])
        .sort((a, b) => this.rank(a, 0) - this.rank(b, 0) || this.rank(a, 1) - this.rank(b, 1));
    }
  }

  /** All that flows one way through a slot. */
  gross(slot: number, direction: Direction): number {
    return this.sum(this.start[slot], this.start[slot + 1], direction);
  }

  net(slot: number): number {
    let sum = 0;
    for (let n = this.start[slot]; n < this.start[slot + 1]; n++)
      sum += this.outflow[this.listed[n]];
    return sum;
  }

  /** All that flows one way through any slot of a node. */
  through(node: number, direction: Direction): number {
    return this.sum(this.start[SLOTS * node], this.start[SLOTS * (node + 1)], direction);
  }

  /** What passes between a cell and the nodes from `first` up to `end`, the larger way. */
  exchange(cell: number, first: number, end: number): number {
    const sums = [0, 0];
    for (let n = this.start[SLOTS * cell + INSIDE]; n < this.start[SLOTS * (cell + 1)]; n++) {
      const port = this.listed[n];
      const [other, rate] = [this.node[port ^ 1], this.outflow[port]];
      if (other >= first && other < end) sums[Number(rate > 0)] += Math.abs(rate);
    }
    return Math.max(sums[0], sums[1]);
  }

  /** With the outflows of the slots from `slot` on laid end to end, the port that lies at `rate`. */
  pick(slot: number, slots: number, rate: number): number {
    return this.listed[this.placeAt(this.start[slot], this.start[slot + slots], rate)];
  }

  /**
   * The port by which a spot on a side leaves, with the spot moved to that port's own square. The side
   * is shared out by flux, in columns and then in rows, so that each port gets its due of the lines.
   */
  leave(slot: number, spot: Spot): number {
    const [from, to] = [this.start[slot], this.start[slot + 1]];
    if (to - from === 1) return this.listed[from];
    const rate = spot.u * this.sum(from, to, OUT);
    const [first, end] = this.columnAround(this.placeAt(from, to, rate), from, to);
    const column = this.sum(first, end, OUT);
    const port = this.listed[this.placeAt(first, end, spot.v * column)];
    spot.u = (rate - this.sum(from, first, OUT)) / column;
    spot.v = this.rest;
    return port;
  }

  /** The reverse for a side's inflow: moves a spot from a port's square to the side's. */
  arrive(port: number, spot: Spot): void {
    const slot = SLOTS * this.node[port] + this.side[port];
    const [from, to] = [this.start[slot], this.start[slot + 1]];
    if (to - from === 1) return;
    const place = this.listed.indexOf(port, from);
    const [first, end] = this.columnAround(place, from, to);
    const column = this.sum(first, end, IN);
    spot.u = (this.sum(from, first, IN) + spot.u * column) / this.sum(from, to, IN);
    spot.v = (this.sum(first, place, IN) - spot.v * this.outflow[port]) / column;
  }

  /** Where on the lattice the cell beyond a port starts, along the side's first or second axis. */
  private rank(port: number, which: 0 | 1): number {
    return this.boxes[6 * this.node[port ^ 1] + ALONG[this.side[port] >> 1][which]];
  }

  private columnAround(place: number, from: number, to: number): [first: number, end: number] {
    const column = this.rank(this.listed[place], 0);
    let [first, end] = [place, place + 1];
    while (first > from && this.rank(this.listed[first - 1], 0) === column) first--;
    while (end < to && this.rank(this.listed[end], 0) === column) end++;
    return [first, end];
  }

  private sum(from: number, to: number, direction: Direction): number {
    let sum = 0;
    for (let n = from; n < to; n++) sum += Math.max(0, direction * this.outflow[this.listed[n]]);
    return sum;
  }

  private placeAt(from: number, to: number, rate: number): number {
    let place = from;
    for (let n = from, left = rate; n < to; n++) {
      const own = this.outflow[this.listed[n]];
      if (own <= 0) continue;
      place = n;
      this.rest = Math.min(1, left / own);
      if (left < own) break;
      left -= own;
    }
    return place;
  }
}
