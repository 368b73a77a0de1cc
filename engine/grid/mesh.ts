import { FRESH, type Supply } from './supply.ts';

/** The second cell of a face on a sealed boundary. */
export const OUTSIDE = -1;

/** Vectors are stored as x, y and depth, one after another. */
export interface MeshCells {
  readonly count: number;
  readonly volume: Float64Array;
  /** The mean of the corners, which is where Eclipse and Flow take a cell's depth. */
  readonly centre: Float64Array;
  /** Where the cell's pressure is taken. In an octree it is the mean depth of the pore volume. */
  readonly depth: Float64Array;
  /** Three vectors a cell: from its centre to the middle of its far face along i, j and k. */
  readonly halfSpan: Float64Array;
  /** The study's cell that this one is, lies in, or takes its name and regions from. */
  readonly origin: Int32Array;
  /** For arrays that last no longer than these cells. By default they are made afresh. */
  readonly supply?: Supply;
}

/** A face's traits. This one is the overlap of two sides that a fault has moved past each other. */
export const FAULTED = 1;
/** It joins two sides that are apart: over a pinch-out or a gap, or at a step between blocks. */
export const DETACHED = 2;
/** Its transmissibility is the user's own number, which only a two-point flux can honour. */
export const GIVEN = 4;

/** Connections that have a transmissibility and no shape. */
export interface Links {
  /** Two cells a link. */
  readonly cells: number[];
  readonly transmissibility: number[];
}

/** A side may have any number of faces. It has one on the OUTSIDE only if it touches no cell at all. */
export interface MeshFaces {
  readonly count: number;
  /** Two cells a face. The first is on the near side along the face's axis, or is the only one. */
  readonly cells: Int32Array;
  /** 0, 1 or 2 for a face across i, j or k. */
  readonly axis: Uint8Array;
  /** As long as the face's area, and pointing out of the first cell. */
  readonly normal: Float64Array;
  readonly centre: Float64Array;
  /** What the face's two-point transmissibility is multiplied by. */
  readonly multiplier: Float64Array;
  /** A sum of FAULTED, DETACHED and GIVEN. */
  readonly traits: Uint8Array;
  /** Set for detached faces only: the vector from the first cell's side to the second's. */
  readonly shift: Float64Array;
  readonly links: Links;
}

/** The active cells of any grid, and the faces that bound them. */
export interface Mesh {
  readonly cells: MeshCells;
  readonly faces: MeshFaces;
}

export function allocateCells(count: number, supply?: Supply): MeshCells {
  const arrays = supply ?? FRESH;
  return {
    count,
    volume: arrays.floats(count),
    centre: arrays.floats(3 * count),
    depth: arrays.floats(count),
    halfSpan: arrays.floats(9 * count),
    origin: arrays.ints(count),
    supply,
  };
}

/** A view of one cell. */
export function oneCell(cells: MeshCells, cell: number): MeshCells {
  return {
    count: 1,
    volume: cells.volume.subarray(cell, cell + 1),
    centre: cells.centre.subarray(3 * cell, 3 * cell + 3),
    depth: cells.depth.subarray(cell, cell + 1),
    halfSpan: cells.halfSpan.subarray(9 * cell, 9 * cell + 9),
    origin: cells.origin.subarray(cell, cell + 1),
  };
}

/** The length of the vector at `vectors[at]`. */
export function lengthOf(vectors: Float64Array, at: number): number {
  return Math.sqrt(vectors[at] ** 2 + vectors[at + 1] ** 2 + vectors[at + 2] ** 2);
}

/** A copy with twice the room. */
export function grown<Items extends Int32Array | Uint8Array | Float64Array>(items: Items): Items {
  const larger = new (items.constructor as new (length: number) => Items)(2 * items.length);
  larger.set(items);
  return larger;
}

/** Collects faces whose number is not known beforehand. */
export class FaceList implements MeshFaces {
  count = 0;
  cells: Int32Array;
  axis: Uint8Array;
  normal: Float64Array;
  centre: Float64Array;
  multiplier: Float64Array;
  traits: Uint8Array;
  shift = new Float64Array(3);
  readonly links: Links = { cells: [], transmissibility: [] };

  constructor(expected: number, supply = FRESH) {
    this.cells = supply.ints(2 * expected);
    this.axis = supply.bytes(expected);
    this.normal = supply.floats(3 * expected);
    this.centre = supply.floats(3 * expected);
    this.multiplier = supply.floats(expected);
    this.traits = supply.bytes(expected);
  }

  /** `geometry` holds the normal and then the centre. */
  add(
    first: number,
    second: number,
    axis: number,
    geometry: Float64Array,
    multiplier = 1,
    traits = 0,
  ): void {
    if (this.count === this.axis.length) {
      this.cells = grown(this.cells);
      this.axis = grown(this.axis);
      this.normal = grown(this.normal);
      this.centre = grown(this.centre);
      this.multiplier = grown(this.multiplier);
      this.traits = grown(this.traits);
    }
    const face = this.count++;
    this.cells[2 * face] = first;
    this.cells[2 * face + 1] = second;
    this.axis[face] = axis;
    this.multiplier[face] = multiplier;
    this.traits[face] = traits;
    for (let d = 0; d < 3; d++) {
      this.normal[3 * face + d] = geometry[d];
      this.centre[3 * face + d] = geometry[3 + d];
    }
  }

  setShift(face: number, vectors: Float64Array, at: number): void {
    while (this.shift.length < 3 * face + 3) this.shift = grown(this.shift);
    for (let d = 0; d < 3; d++) this.shift[3 * face + d] = vectors[at + d];
  }

  link(first: number, second: number, transmissibility: number): void {
    if (!(transmissibility > 0)) return;
    this.links.cells.push(first, second);
    this.links.transmissibility.push(transmissibility);
  }
}
