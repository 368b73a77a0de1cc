import { grown } from '../grid/mesh.ts';
import { bySlabs } from '../grid/numbering.ts';
import type { Flatness } from './columns.ts';
import type { Lattice } from './lattice.ts';

/** What a node has in place of children. */
export const LEAF = -1;
/** A node outside the grid, or with no active cell in it. */
export const VOID = -2;

/** Tells whether a node at or above the study's depth holds any active cell. */
export type Occupancy = (depth: number, i: number, j: number, k: number) => boolean;

/**
 * An octree on each cell of the lattice's coarsest grid. It only grows, and stays 2:1 balanced as
 * it does: leaves that share a face differ by at most one level, and flat ones that lie on each
 * other by none.
 */
export class Forest {
  readonly lattice: Lattice;
  /** The first nodes, in the order of the coarsest grid. */
  readonly rootCount: number;
  /** 4 or 8. A child's number has bit n set if it is on the far side along axis n. */
  readonly brood: number;
  nodeCount = 0;
  /** Each node's first child, or LEAF or VOID. */
  child: Int32Array;
  /** Four numbers a node: i, j and k on the grid of its depth, then that depth. */
  place: Int32Array;
  private readonly occupied: Occupancy;
  private readonly flat: Flatness;
  private readonly sizes: Int32Array;

  constructor(lattice: Lattice, occupied: Occupancy, flat: Flatness) {
    this.lattice = lattice;
    this.occupied = occupied;
    this.flat = flat;
    this.sizes = new Int32Array(3 * (lattice.finest + 1)).map((_, n) =>
      lattice.size(Math.floor(n / 3), n % 3),
    );
    const [nx, ny, nz] = this.sizes;
    this.rootCount = nx * ny * nz;
    this.brood = 4 << lattice.splits[2];
    this.child = new Int32Array(2 * this.rootCount + 8);
    this.place = new Int32Array(4 * this.child.length);
    for (let k = 0; k < nz; k++) {
      for (let j = 0; j < ny; j++) for (let i = 0; i < nx; i++) this.append(0, i, j, k);
    }
  }

  /** One that can grow apart from this. */
  copy(): Forest {
    const copy = new Forest(this.lattice, this.occupied, this.flat);
    copy.nodeCount = this.nodeCount;
    copy.child = this.child.slice();
    copy.place = this.place.slice();
    return copy;
  }

  depthOf(node: number): number {
    return this.place[4 * node + 3];
  }

  /** The node at this place, or the leaf or void that covers it. With `grow`, leaves are split. */
  find(depth: number, i: number, j: number, k: number, grow = false): number {
    const { sizes } = this;
    const layers = this.lattice.splits[2];
    let node = (i >> depth) + sizes[0] * ((j >> depth) + sizes[1] * (k >> (depth * layers)));
    for (let shift = depth - 1; shift >= 0; shift--) {
      if (grow && this.child[node] === LEAF) this.split(node);
      const first = this.child[node];
      if (first < 0) break;
      node = first + ((i >> shift) & 1) + 2 * ((j >> shift) & 1) + 4 * ((k >> shift) & layers);
    }
    return node;
  }

  /** Makes sure that no leaf coarser than `depth` covers this place, if it is in the grid. */
  require(depth: number, i: number, j: number, k: number): void {
    if (this.contains(depth, i, j, k)) this.find(depth, i, j, k, true);
  }

  /** Splits a node and all its descendants down to `depth`. */
  fill(node: number, depth: number): void {
    if (this.depthOf(node) >= depth || this.child[node] === VOID) return;
    if (this.child[node] === LEAF) this.split(node);
    for (let n = 0; n < this.brood; n++) this.fill(this.child[node] + n, depth);
  }

  private contains(depth: number, i: number, j: number, k: number): boolean {
    const { sizes } = this;
    return (
      (i | j | k) >= 0 &&
      i < sizes[3 * depth] &&
      j < sizes[3 * depth + 1] &&
      k < sizes[3 * depth + 2]
    );
  }

  private split(node: number): void {
    const i = this.place[4 * node];
    const j = this.place[4 * node + 1];
    const k = this.place[4 * node + 2];
    const depth = this.depthOf(node);
    this.child[node] = this.nodeCount;
    const layer = k << this.lattice.splits[2];
    for (let n = 0; n < this.brood; n++) {
      this.append(depth + 1, 2 * i + (n & 1), 2 * j + ((n >> 1) & 1), layer + (n >> 2));
    }
    for (let offset = -1; offset <= 1; offset += 2) {
      this.require(depth, i + offset, j, k);
      this.require(depth, i, j + offset, k);
      if (!this.contains(depth, i, j, k + offset)) continue;
      const stacked = this.find(depth, i, j, k + offset, true);
      if (
        this.child[stacked] === LEAF &&
        this.flat(depth, i, j, k) &&
        this.flat(depth, i, j, k + offset)
      )
        this.split(stacked);
    }
  }

  private append(depth: number, i: number, j: number, k: number): void {
    if (this.nodeCount === this.child.length) {
      this.child = grown(this.child);
      this.place = grown(this.place);
    }
    const node = this.nodeCount++;
    const real =
      depth > this.lattice.studyDepth ||
      (this.contains(depth, i, j, k) && this.occupied(depth, i, j, k));
    this.child[node] = real ? LEAF : VOID;
    this.place[4 * node] = i;
    this.place[4 * node + 1] = j;
    this.place[4 * node + 2] = k;
    this.place[4 * node + 3] = depth;
  }
}

/** A forest's leaves in depth-first order, so that those under any node are a run. */
export interface Leaves {
  readonly forest: Forest;
  readonly count: number;
  readonly node: Int32Array;
  /** For each node, its first leaf and the one after its last. */
  readonly first: Int32Array;
  readonly end: Int32Array;
}

export function listLeaves(forest: Forest): Leaves {
  const [node, first, end] = [0, 1, 2].map(() => new Int32Array(forest.nodeCount));
  let count = 0;
  const visit = (visited: number): void => {
    first[visited] = count;
    const child = forest.child[visited];
    if (child === LEAF) node[count++] = visited;
    for (let n = 0; child >= 0 && n < forest.brood; n++) visit(child + n);
    end[visited] = count;
  };
  const [nx, ny, nz] = [0, 1, 2].map((axis) => forest.lattice.size(0, axis));
  bySlabs([nx, ny, nz], (i, j, k) => {
    visit(i + nx * (j + ny * k));
  });
  return { forest, count, node, first, end };
}
