/** A smaller share of a node is given to the node's other wells. */
const LEAST_SHARE = 1e-6;

/**
 * Each node's shares by well, listing only the wells that reach it, so the memory does not grow with
 * the number of wells. Aquifer n counts as well `wells.length + n`.
 */
export class Shares {
  /** A node's entries in `well` and `share` run from its `start` to its `end`. */
  readonly start: Int32Array;
  readonly end: Int32Array;
  /** The sum of each node's shares. */
  readonly total: Float64Array;
  well: Int32Array<ArrayBuffer>;
  share: Float64Array<ArrayBuffer>;
  private length = 0;
  /** The mixture that is being made: an amount for each well, and the wells that have any. */
  private readonly amounts: Float64Array;
  private readonly present: Int32Array;
  private count = 0;

  constructor(nodes: number, wells: number) {
    this.start = new Int32Array(nodes);
    this.end = new Int32Array(nodes);
    this.total = new Float64Array(nodes);
    this.well = new Int32Array(2 * nodes);
    this.share = new Float64Array(2 * nodes);
    this.amounts = new Float64Array(wells);
    this.present = new Int32Array(wells);
  }

  of(node: number, well: number): number {
    for (let n = this.start[node]; n < this.end[node]; n++)
      if (this.well[n] === well) return this.share[n];
    return 0;
  }

  /** The well with the largest share of a node, or `none`. */
  largest(node: number, none: number): number {
    let best = this.start[node];
    for (let n = best; n < this.end[node]; n++) if (this.share[n] > this.share[best]) best = n;
    return best < this.end[node] ? this.well[best] : none;
  }

  add(well: number, amount: number): void {
    if (!(amount > 0)) return;
    if (this.amounts[well] === 0) this.present[this.count++] = well;
    this.amounts[well] += amount;
  }

  /** Adds `weight` times what a node has in `source`. */
  addFrom({ start, end, well, share }: Shares, node: number, weight: number): void {
    for (let n = start[node], last = end[node]; n < last; n++) this.add(well[n], weight * share[n]);
  }

  /** Hands over each part of the mixture, and empties it. */
  drain(take: (well: number, amount: number) => void): void {
    while (this.count > 0) {
      const well = this.present[--this.count];
      take(well, this.amounts[well]);
      this.amounts[well] = 0;
    }
  }

  /** Gives the mixture to a node, and empties it. */
  settle(node: number): void {
    const { amounts, present, count } = this;
    if (this.length + count > this.well.length) this.grow(2 * (this.length + count));
    const { well, share, length: first } = this;
    let last = first;
    let all = 0;
    let kept = 0;
    for (let n = 0; n < count; n++) {
      const amount = amounts[present[n]];
      amounts[present[n]] = 0;
      all += amount;
      if (amount < LEAST_SHARE) continue;
      well[last] = present[n];
      kept += share[last++] = amount;
    }
    const total = kept > 0 ? Math.min(1, all) : 0;
    if (total !== kept) for (let n = first; n < last; n++) share[n] *= total / kept;
    this.start[node] = first;
    this.end[node] = this.length = last;
    this.total[node] = total;
    this.count = 0;
  }

  private grow(room: number): void {
    this.well = new Int32Array(this.well.buffer.transfer(4 * room));
    this.share = new Float64Array(this.share.buffer.transfer(8 * room));
  }
}
