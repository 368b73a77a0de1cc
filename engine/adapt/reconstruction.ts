import { type CellSides, cellSides } from '../grid/adjacency.ts';
import { OUTSIDE } from '../grid/mesh.ts';
import { valueAt, type Values } from '../study/values.ts';
import type { Octree } from './octree.ts';

/** A run of old leaves that covers the same space as a run of new ones. One of them is a single leaf. */
export interface Group {
  readonly oldFrom: number;
  readonly oldTo: number;
  readonly from: number;
  readonly to: number;
}

/** Along a direction with no neighbours, this on the diagonal leaves the slope at zero. */
const STIFFNESS = 1e-6;

/** Fits planes to the old state around a leaf that splits, and reads them off at its parts. */
export class Reconstruction {
  private readonly old: Octree;
  private readonly next: Octree;
  private readonly sides: CellSides;
  private readonly regions: Values;
  private readonly offset = new Float64Array(3);
  /** Of the last fit: the slope, and then the lowest and the highest rise to a neighbour. */
  private readonly plane = new Float64Array(5);

  constructor(old: Octree, next: Octree, saturationRegions: Values) {
    this.old = old;
    this.next = next;
    this.sides = old.oneSided?.sides ?? cellSides(old.mesh);
    this.regions = saturationRegions;
  }

  /** Adds each part's departure to `out[2 leaf + field]`. */
  addSlope(
    group: Group,
    rise: (neighbour: number) => number,
    out: Float64Array,
    field: number,
  ): void {
    const departures = this.departures(group, rise);
    for (let leaf = group.from; leaf < group.to; leaf++)
      out[2 * leaf + field] += departures[leaf - group.from];
  }

  /**
   * Each part's departure from the parent's value, where `rise` gives a neighbour's. Their mean by
   * pore volume is nil, and none goes further than a neighbour does.
   */
  departures({ oldFrom: parent, from, to }: Group, rise: (neighbour: number) => number): number[] {
    const { plane, offset } = this;
    const { poreVolume } = this.next.reservoir;
    this.fit(parent, rise);
    const departures: number[] = [];
    let mean = 0;
    let pores = 0;
    for (let leaf = from; leaf < to; leaf++) {
      this.measure(parent, this.next, leaf);
      const departure = plane[0] * offset[0] + plane[1] * offset[1] + plane[2] * offset[2];
      departures.push(departure);
      mean += poreVolume[leaf] * departure;
      pores += poreVolume[leaf];
    }
    mean /= pores;
    let limiter = 1;
    for (let n = 0; n < to - from; n++) {
      const departure = (departures[n] -= mean);
      if (departure !== 0) limiter = Math.min(limiter, plane[departure > 0 ? 4 : 3] / departure);
    }
    for (let n = 0; n < to - from; n++) departures[n] *= limiter;
    return departures;
  }

  /** Sets `offset` from an old leaf's centre to another leaf's, in units that make the first about a cube. */
  private measure(parent: number, octree: Octree, leaf: number): void {
    const { centre, halfSpan: s } = this.old.mesh.cells;
    const reach = octree.mesh.cells.centre;
    const p = 9 * parent;
    const width = Math.abs(s[p]) + Math.abs(s[p + 1]) + Math.abs(s[p + 3]) + Math.abs(s[p + 4]);
    const height = 2 * Math.abs(s[p + 8]) + Math.abs(s[p + 2]) + Math.abs(s[p + 5]);
    for (let d = 0; d < 3; d++)
      this.offset[d] = (reach[3 * leaf + d] - centre[3 * parent + d]) / (d < 2 ? width : height);
  }

  /** Least squares over the neighbours in the same saturation region, weighted by nearness. */
  private fit(parent: number, rise: (neighbour: number) => number): void {
    const { plane, offset, sides, regions } = this;
    const { cells, faces } = this.old.mesh;
    const region = valueAt(regions, cells.origin[parent]);
    let [xx, yy, zz, xy, xz, yz] = [STIFFNESS, STIFFNESS, STIFFNESS, 0, 0, 0];
    let [rx, ry, rz] = [0, 0, 0];
    plane[3] = plane[4] = 0;
    for (let n = sides.start[parent]; n < sides.start[parent + 1]; n++) {
      const neighbour = faces.cells[sides.side[n] ^ 1];
      if (neighbour === OUTSIDE || valueAt(regions, cells.origin[neighbour]) !== region) continue;
      this.measure(parent, this.old, neighbour);
      const x = offset[0];
      const y = offset[1];
      const z = offset[2];
      const weight = 1 / (x * x + y * y + z * z);
      const value = rise(neighbour);
      xx += weight * (x * x);
      yy += weight * (y * y);
      zz += weight * (z * z);
      xy += weight * (x * y);
      xz += weight * (x * z);
      yz += weight * (y * z);
      rx += weight * x * value;
      ry += weight * y * value;
      rz += weight * z * value;
      plane[3] = Math.min(plane[3], value);
      plane[4] = Math.max(plane[4], value);
    }
    // The normal equations, by their adjugate.
    const a = yy * zz - yz * yz;
    const b = xz * yz - xy * zz;
    const c = xy * yz - xz * yy;
    const e = xy * xz - xx * yz;
    const determinant = xx * a + xy * b + xz * c;
    plane[0] = (a * rx + b * ry + c * rz) / determinant;
    plane[1] = (b * rx + (xx * zz - xz * xz) * ry + e * rz) / determinant;
    plane[2] = (c * rx + e * ry + (xx * yy - xy * xy) * rz) / determinant;
  }
}
