import type { Geology } from '../flow/geology.ts';
import { measureSide } from '../grid/hexahedron.ts';
import { DETACHED, FaceList, FAULTED, lengthOf, type MeshFaces, OUTSIDE } from '../grid/mesh.ts';
import type { SideOverlap } from '../grid/overlap.ts';
import type { StudyMesh } from '../grid/study-mesh.ts';
import { cellPosition } from '../study/grid.ts';
import { LEAF, type Leaves } from './forest.ts';
import type { LeafCells } from './leaf-cells.ts';
import { shareLinks } from './leaf-links.ts';
import { LeafMultipliers } from './leaf-multipliers.ts';

/** In place of the study's face, for faces inside one of its cells. */
const INNER = -1;

/** Builds the faces between leaves: along each of the study's faces, and inside each of its cells. */
class FaceBuilder {
  readonly faces: FaceList;
  private readonly mesh: StudyMesh;
  private readonly leaves: Leaves;
  private readonly cells: LeafCells;
  private readonly multipliers: LeafMultipliers;
  private readonly geometry = new Float64Array(6);
  private readonly nearPart = new Float64Array(4);
  private readonly farPart = new Float64Array(4);
  /** For each leaf its newest face with a merged block at either end, and for each face the one before. */
  private readonly newest: Int32Array;
  private readonly before: number[] = [];
  private readonly area: number[] = [];

  constructor(geology: Geology, leaves: Leaves, cells: LeafCells) {
    this.mesh = geology.mesh;
    this.leaves = leaves;
    this.cells = cells;
    this.multipliers = new LeafMultipliers(geology, cells);
    this.faces = new FaceList(5 * leaves.count + 8, cells.cells.supply);
    this.newest = new Int32Array(leaves.count).fill(OUTSIDE);
  }

  /** Adds the faces inside a node. */
  within(node: number): void {
    const { child, brood } = this.leaves.forest;
    const first = child[node];
    if (first === LEAF) return;
    for (let n = 0; n < brood; n++) {
      this.within(first + n);
      for (let axis = 0; 1 << axis < brood; axis++) {
        if (!(n & (1 << axis))) this.between(INNER, first + n, first + n + (1 << axis), axis);
      }
    }
  }

  /** Adds the faces along one of the study's. */
  along(face: number): void {
    const { cells, faces, overlap, shape } = this.mesh;
    const { child } = this.leaves.forest;
    const cell = faces.cells[2 * face];
    const across = faces.cells[2 * face + 1];
    const near = this.cells.nodeOf[cell];
    const far = across === OUTSIDE ? OUTSIDE : this.cells.nodeOf[across];
    const axis = faces.axis[face];
    if (near === far) return;
    if (child[near] === LEAF && (far === OUTSIDE || child[far] === LEAF)) {
      for (let d = 0; d < 3; d++) {
        this.geometry[d] = faces.normal[3 * face + d];
        this.geometry[3 + d] = faces.centre[3 * face + d];
      }
      this.addPiece(face, near, far);
    } else if (overlap && faces.traits[face] & FAULTED) {
      const { i, j, k } = cellPosition(shape, cells.origin[cell]);
      overlap.from(i, j, k, axis);
      overlap.to(cellPosition(shape, cells.origin[across]).k);
      this.acrossFault(overlap, face, near, far);
    } else {
      let outwards = 0;
      for (let d = 0; d < 3; d++)
        outwards += faces.normal[3 * face + d] * cells.halfSpan[9 * cell + 3 * axis + d];
      if (outwards < 0 && far === OUTSIDE) this.between(face, OUTSIDE, near, axis);
      else this.between(face, near, far, axis);
    }
  }

  /** How many times the study's cell is halved to give a node. It is negative for a merged block. */
  private levelOf(node: number): number {
    const { forest } = this.leaves;
    return forest.depthOf(node) - forest.lattice.studyDepth;
  }

  /** Into how many parts of a node's size the study's cell divides along an axis. */
  private partsOf(node: number, axis: number): number {
    return 1 << (Math.max(0, this.levelOf(node)) * this.leaves.forest.lattice.splits[axis]);
  }

  /** Where a point that is `share` of the way along a node lies along the study's cell. */
  private wayAlong(node: number, axis: number, share: number): number {
    const parts = this.partsOf(node, axis);
    return ((this.leaves.forest.place[4 * node + axis] & (parts - 1)) + share) / parts;
  }

  /** Leaves across a fault are not neighbours in the forest, and may be of any two sizes. */
  private acrossFault(overlap: SideOverlap, face: number, near: number, far: number): void {
    const { child, brood } = this.leaves.forest;
    const axis = this.mesh.faces.axis[face];
    for (let n = 0; n < 4; n++) {
      this.nearPart[n] = this.wayAlong(near, n < 2 ? 1 - axis : 2, n & 1);
      this.farPart[n] = this.wayAlong(far, n < 2 ? 1 - axis : 2, n & 1);
    }
    if (!overlap.measure(this.nearPart, this.farPart, this.geometry)) return;
    if (child[near] === LEAF && child[far] === LEAF) {
      this.addPiece(face, near, far);
      return;
    }
    const splitsNear =
      child[far] === LEAF || (child[near] !== LEAF && this.levelOf(near) <= this.levelOf(far));
    for (let n = 0; n < brood; n++) {
      if (n & (1 << axis)) continue;
      if (splitsNear) this.acrossFault(overlap, face, child[near] + n + (1 << axis), far);
      else this.acrossFault(overlap, face, near, child[far] + n);
    }
  }

  /** Either node may be OUTSIDE. A face takes the shape of its smaller leaf's side. */
  private between(face: number, near: number, far: number, axis: number): void {
    const { forest, first } = this.leaves;
    const nearChild = near === OUTSIDE ? LEAF : forest.child[near];
    const farChild = far === OUTSIDE ? LEAF : forest.child[far];
    if (nearChild !== LEAF || farChild !== LEAF) {
      const bit = (1 << axis) & (forest.brood - 1);
      for (let n = 0; n < forest.brood; n++) {
        if (n & bit) continue;
        this.between(
          face,
          nearChild === LEAF ? near : nearChild + n + bit,
          farChild === LEAF ? far : farChild + n,
          axis,
        );
      }
      return;
    }
    const useFar =
      near === OUTSIDE || (far !== OUTSIDE && forest.depthOf(far) > forest.depthOf(near));
    const smaller = useFar ? far : near;
    const leaf = first[smaller];
    const { geometry, mesh } = this;
    const inwards = useFar && near !== OUTSIDE;
    measureSide(
      this.cells.corners,
      2 * axis + (useFar ? 0 : 1),
      (inwards ? -1 : 1) * mesh.handedness,
      geometry,
      24 * leaf,
    );
    if (near === OUTSIDE || far === OUTSIDE) {
      this.faces.add(leaf, OUTSIDE, axis, geometry);
    } else if (face === INNER) {
      const multiplier = this.multipliers.boosts ? this.innerMultiplier(near, far, axis) : 1;
      this.faces.add(first[near], first[far], axis, geometry, multiplier);
    } else {
      if (mesh.faces.traits[face] & DETACHED) this.takeShareOf(face, smaller, useFar);
      this.addPiece(face, near, far);
    }
  }

  private innerMultiplier(near: number, far: number, axis: number): number {
    const cell = this.mesh.placeOf[this.cells.cells.origin[this.leaves.first[near]]];
    return this.multipliers.within(
      cell,
      axis,
      this.wayAlong(near, axis, 0.5),
      this.wayAlong(far, axis, 0.5),
    );
  }

  /** A detached face is neither cell's side, so a leaf takes its share of the area, on the near cell. */
  private takeShareOf(face: number, node: number, onFarCell: boolean): void {
    const { axis, normal, shift } = this.mesh.faces;
    const parts =
      this.partsOf(node, (axis[face] + 1) % 3) * this.partsOf(node, (axis[face] + 2) % 3);
    for (let d = 0; d < 3; d++) {
      this.geometry[d] = normal[3 * face + d] / parts;
      if (onFarCell) this.geometry[3 + d] -= shift[3 * face + d];
    }
  }

  /** Adds the piece of the study's face that is in `geometry`. A merged block's pieces join up. */
  private addPiece(face: number, nearNode: number, farNode: number): void {
    const { faces, geometry } = this;
    const study = this.mesh.faces;
    const near = this.leaves.first[nearNode];
    const far = farNode === OUTSIDE ? OUTSIDE : this.leaves.first[farNode];
    const multiplier = far === OUTSIDE ? 1 : this.multipliers.along(face, near, far, geometry);
    const merged = this.levelOf(nearNode) < 0 || (far !== OUTSIDE && this.levelOf(farNode) < 0);
    if (merged && this.joinKnown(face, near, far, multiplier)) return;
    faces.add(near, far, study.axis[face], geometry, multiplier, study.traits[face]);
    if (study.traits[face] & DETACHED) faces.setShift(faces.count - 1, study.shift, 3 * face);
  }

  /** Joins the piece to a like face between the same leaves, or else notes the face that it will be. */
  private joinKnown(face: number, near: number, far: number, multiplier: number): boolean {
    const { faces, geometry } = this;
    const study = this.mesh.faces;
    const area = lengthOf(geometry, 0);
    for (let known = this.newest[near]; known !== OUTSIDE; known = this.before[known]) {
      if (faces.cells[2 * known + 1] !== far || faces.axis[known] !== study.axis[face]) continue;
      let agreement = 0;
      for (let d = 0; d < 3; d++) agreement += faces.normal[3 * known + d] * geometry[d];
      if (!(agreement > 0) || faces.traits[known] !== study.traits[face]) continue;
      const weight = area / (this.area[known] += area);
      faces.multiplier[known] += weight * (multiplier - faces.multiplier[known]);
      for (let d = 0, at = 3 * known; d < 3; d++, at++) {
        faces.normal[at] += geometry[d];
        faces.centre[at] += weight * (geometry[3 + d] - faces.centre[at]);
        if (study.traits[face] & DETACHED)
          faces.shift[at] += weight * (study.shift[3 * face + d] - faces.shift[at]);
      }
      return true;
    }
    while (this.area.length < faces.count) this.area[this.before.push(OUTSIDE) - 1] = 0;
    this.before.push(this.newest[near]);
    this.area.push(area);
    this.newest[near] = faces.count;
    return false;
  }
}

export function leafFaces(geology: Geology, leaves: Leaves, cells: LeafCells): MeshFaces {
  const { mesh } = geology;
  const builder = new FaceBuilder(geology, leaves, cells);
  for (let face = 0; face < mesh.faces.count; face++) builder.along(face);
  for (let cell = 0; cell < mesh.cells.count; cell++) builder.within(cells.nodeOf[cell]);
  shareLinks(mesh.faces.links, leaves, cells, builder.faces);
  return builder.faces;
}
