import type { Pinch } from '../study/connections.ts';
import { cellPosition } from '../study/grid.ts';
import type { ActiveCells } from './active-cells.ts';
import { FACE_CORNERS, measureSide, ROUNDING } from './hexahedron.ts';
import { DETACHED, FaceList, FAULTED, OUTSIDE } from './mesh.ts';
import { type SideOverlap, WHOLE_SIDE } from './overlap.ts';

/** How a kind of grid decides which cells connect. */
export interface FaceRules {
  /** `always`: neighbours in i, j and k are known to meet. `logical`: they connect even if they do not. */
  readonly neighbours: 'always' | 'logical' | SideOverlap;
  readonly pinch?: Pinch;
}

/** In m. Corners that are nearer are one. */
const SAME = 1e-6;
/** Layers still meet across a gap that is rounding and under this share of a cell's thickness. */
const NEGLIGIBLE_GAP = 1e-3;

/** Finds the faces of a study's active cells. */
export class StudyFaces {
  readonly faces: FaceList;
  /** The cells that a gap parts from the active cell below. */
  readonly overGaps: number[] = [];
  private readonly active: ActiveCells;
  private readonly rules: FaceRules;
  /** For each cell, a bit for each of its sides that has a face. */
  private readonly joined: Uint8Array;
  /** For each column and each of i and j, the first layer across that its next cell may touch. */
  private readonly firstAcross: Int32Array;
  private readonly corners = new Float64Array(24);
  private readonly other = new Float64Array(24);
  private readonly geometry = new Float64Array(6);
  private readonly otherGeometry = new Float64Array(6);
  private readonly shift = new Float64Array(3);

  constructor(active: ActiveCells, rules: FaceRules) {
    const { nx, ny, nz } = active.shape;
    const { count, origin } = active.cells;
    this.active = active;
    this.rules = rules;
    // Faults and inactive cells add faces; the spare room is never touched otherwise.
    this.faces = new FaceList(Math.ceil(3.25 * count) + nx * ny + ny * nz + nx * nz);
    this.joined = new Uint8Array(count);
    this.firstAcross = new Int32Array(2 * nx * ny);
    const indices = origin.subarray(0, count);
    indices.forEach((index, cell) => {
      this.join(cell, index % nx, Math.floor(index / nx) % ny, Math.floor(index / (nx * ny)));
    });
    indices.forEach((index, cell) => {
      if (this.joined[cell] !== 0b111111) this.seal(cell, index);
    });
  }

  private join(cell: number, i: number, j: number, k: number): void {
    const { neighbours } = this.rules;
    const { shape, handedness } = this.active;
    shape.corners(i, j, k, this.corners);
    for (let axis = 0; axis < 3; axis++) {
      if (axis === 0 ? i + 1 === shape.nx : axis === 1 ? j + 1 === shape.ny : k + 1 === shape.nz)
        continue;
      const next = this.placeAt(i + (1 >> axis), j + (axis & 1), k + (axis >> 1));
      const isFlush =
        next !== OUTSIDE &&
        (typeof neighbours === 'object'
          ? neighbours.isFlush(i, j, k, axis)
          : neighbours === 'always');
      const isWhole =
        isFlush ||
        (axis === 2
          ? this.joinDownwards(cell, next, i, j, k)
          : this.joinSideways(cell, next, i, j, k, axis));
      if (!isWhole) continue;
      measureSide(this.corners, 2 * axis + 1, handedness, this.geometry);
      this.add(cell, next, axis, 0);
    }
  }

  private placeAt(i: number, j: number, k: number): number {
    const { placeOf, shape } = this.active;
    return placeOf[i + shape.nx * (j + shape.ny * k)];
  }

  /** Says whether the two cells share a whole side, and otherwise adds what faces there are. */
  private joinSideways(
    cell: number,
    next: number,
    i: number,
    j: number,
    k: number,
    axis: number,
  ): boolean {
    const { neighbours } = this.rules;
    if (next !== OUTSIDE) {
      this.active.shape.corners(i + 1 - axis, j + axis, k, this.other);
      if (this.meets(axis, SAME)) return true;
    }
    if (typeof neighbours === 'object') this.addOverlaps(neighbours, cell, i, j, k, axis);
    else if (next !== OUTSIDE) this.addDetached(cell, next, axis);
    return false;
  }

  private addOverlaps(
    overlap: SideOverlap,
    cell: number,
    i: number,
    j: number,
    k: number,
    axis: number,
  ): void {
    const { nx, nz } = this.active.shape;
    const column = 2 * (i + nx * j) + axis;
    overlap.from(i, j, k, axis);
    for (let layer = this.firstAcross[column]; layer < nz; layer++) {
      const across = this.placeAt(i + 1 - axis, j + axis, layer);
      const order = across === OUTSIDE ? -1 : overlap.to(layer);
      if (order > 0) return;
      if (order < 0 && layer === this.firstAcross[column]) this.firstAcross[column]++;
      if (order === 0 && overlap.measure(WHOLE_SIDE, WHOLE_SIDE, this.geometry))
        this.add(cell, across, axis, FAULTED);
    }
  }

  /** Likewise, with the cell below. */
  private joinDownwards(cell: number, next: number, i: number, j: number, k: number): boolean {
    const { neighbours, pinch } = this.rules;
    if (next === OUTSIDE) {
      if (pinch) this.bridge(pinch, cell, i, j, k);
      return false;
    }
    this.active.shape.corners(i, j, k + 1, this.other);
    const thickness = 2 * Math.abs(this.active.cells.halfSpan[9 * cell + 8]);
    if (this.meets(2, Math.min(ROUNDING, NEGLIGIBLE_GAP * thickness))) return true;
    if (pinch ? this.narrowestGap() <= (pinch.maxGap ?? Infinity) : neighbours === 'logical')
      this.addDetached(cell, next, 2);
    else if (!pinch) this.overGaps.push(this.active.cells.origin[cell]);
    return false;
  }

  /** Joins a cell to the next active one below, if what lies between is pinched out. */
  private bridge(pinch: Pinch, cell: number, i: number, j: number, k: number): void {
    const { shape, tooSmall, down } = this.active;
    const { other } = this;
    let counted = 0;
    let filled = 0;
    for (let layer = k + 1; layer < shape.nz && counted <= pinch.thickness; layer++) {
      shape.corners(i, j, layer, other);
      const below = this.placeAt(i, j, layer);
      if (below !== OUTSIDE) {
        if (this.narrowestGap() - filled <= (pinch.maxGap ?? Infinity) + SAME)
          this.addDetached(cell, below, 2);
        return;
      }
      let thickness = 0;
      for (let z = 2; z < 12; z += 3)
        thickness += Math.max(0, down * (other[z + 12] - other[z])) / 4;
      filled += thickness;
      if (!(pinch.bridgesSmallCells && tooSmall[i + shape.nx * (j + shape.ny * layer)]))
        counted += thickness;
    }
  }

  private narrowestGap(): number {
    let gap = Infinity;
    for (let z = 2; z < 12; z += 3)
      gap = Math.min(gap, this.active.down * (this.other[z] - this.corners[z + 12]));
    return gap;
  }

  /** Whether the cell's far side is the other's near side. */
  private meets(axis: number, tolerance: number): boolean {
    const side = FACE_CORNERS[2 * axis + 1];
    for (let n = 0; n < 4; n++) {
      for (let at = 3 * side[n]; at < 3 * side[n] + 3; at++) {
        if (Math.abs(this.corners[at] - this.other[at - (3 << axis)]) > tolerance) return false;
      }
    }
    return true;
  }

  /** The face has the first cell's side, or between blocks the two sides' mean area. */
  private addDetached(cell: number, next: number, axis: number): void {
    const { geometry, otherGeometry, shift } = this;
    measureSide(this.corners, 2 * axis + 1, this.active.handedness, geometry);
    measureSide(this.other, 2 * axis, -this.active.handedness, otherGeometry);
    for (let d = 0; d < 3; d++) {
      shift[d] = otherGeometry[3 + d] - geometry[3 + d];
      if (this.rules.neighbours === 'logical') geometry[d] = (geometry[d] + otherGeometry[d]) / 2;
    }
    this.add(cell, next, axis, DETACHED);
    this.faces.setShift(this.faces.count - 1, shift, 0);
  }

  private add(cell: number, next: number, axis: number, traits: number): void {
    this.faces.add(cell, next, axis, this.geometry, 1, traits);
    this.joined[cell] |= 2 << (2 * axis);
    this.joined[next] |= 1 << (2 * axis);
  }

  private seal(cell: number, index: number): void {
    const { i, j, k } = cellPosition(this.active.shape, index);
    this.active.shape.corners(i, j, k, this.corners);
    for (let side = 0; side < 6; side++) {
      if (this.joined[cell] & (1 << side)) continue;
      measureSide(this.corners, side, this.active.handedness, this.geometry);
      this.faces.add(cell, OUTSIDE, side >> 1, this.geometry);
    }
  }
}
