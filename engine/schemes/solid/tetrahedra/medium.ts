/** A problem's tensors, boundary data, sources and held cells on a mesh of tetrahedra. */
import { applyTensor } from '../../../flux/tensors.ts';
import { lengthOf } from '../../../grid/mesh.ts';
import type { PolyhedralMesh } from '../../meshes/polyhedral-mesh.ts';
import { cross3, dot3, type Vector3, vectorAt } from '../../meshes/solid-geometry.ts';
import type { BoundaryCondition, Problem } from '../../problem.ts';
import { type Tetrahedra, tetrahedraOf } from './tetrahedra.ts';

export interface Medium extends Tetrahedra {
  readonly problem: Problem;
  /** xx, yy, zz, xy, xz and yz at each centroid. */
  readonly tensors: Float64Array;
  /**
   * Sᵢⱼ = |K| ∇λᵢ · Λ ∇λⱼ, four numbers a slot. A linear function with the corner values uⱼ sends the
   * flux 3 Σⱼ Sᵢⱼ uⱼ out through face i.
   */
  readonly stiffness: Float64Array;
  /** Dirichlet or flux, for each of `walls`. */
  readonly conditions: readonly BoundaryCondition[];
  /** The value of each cell that is held. */
  readonly held: ReadonlyMap<number, number>;
}

export function mediumOf(mesh: PolyhedralMesh, problem: Problem): Medium {
  const tets = tetrahedraOf(mesh);
  const { count, volume, gradient } = tets;
  const tensors = new Float64Array(6 * count);
  const stiffness = new Float64Array(16 * count);
  const held = new Map<number, number>();
  const flux = new Float64Array(3);
  for (let cell = 0; cell < count; cell++) {
    const centre = vectorAt(mesh.cells.centre, cell);
    const rows = problem.tensor(centre, cell);
    for (let d = 0; d < 3; d++) {
      tensors[6 * cell + d] = rows[d][d];
      tensors[6 * cell + 3 + d] = rows[d >> 1][d === 0 ? 1 : 2];
    }
    for (let s = 4 * cell; s < 4 * cell + 4; s++) {
      if (!(applyTensor(tensors, cell, gradient, 3 * s, flux) > 0)) {
        throw new RangeError(`The tensor of cell ${cell} is not positive definite.`);
      }
      for (let j = 0, g = 12 * cell; j < 4; j++, g += 3) {
        const product =
          flux[0] * gradient[g] + flux[1] * gradient[g + 1] + flux[2] * gradient[g + 2];
        stiffness[4 * s + j] = volume[cell] * product;
      }
    }
    const value = problem.held?.(centre, cell);
    if (value !== undefined) held.set(cell, value);
  }
  const conditions = Array.from(tets.walls, (s) =>
    problem.boundary(vectorAt(mesh.faces.centre, tets.face[s])),
  );
  return { ...tets, problem, tensors, stiffness, conditions, held };
}

/** Sᵢᵢ */
export function ownStiffness({ stiffness }: Medium, slot: number): number {
  return stiffness[4 * slot + (slot & 3)];
}

/** x · Λ⁻¹ x: the square of a length in the space where the cell's tensor is the identity. */
export function inverseMetric({ tensors }: Medium, cell: number): (x: Vector3) => number {
  const k = 6 * cell;
  const a: Vector3 = [tensors[k], tensors[k + 3], tensors[k + 4]];
  const b: Vector3 = [tensors[k + 3], tensors[k + 1], tensors[k + 5]];
  const c: Vector3 = [tensors[k + 4], tensors[k + 5], tensors[k + 2]];
  const adjugate = [cross3(b, c), cross3(c, a), cross3(a, b)];
  const determinant = dot3(a, adjugate[0]);
  return (x) => adjugate.reduce((sum, row, d) => sum + x[d] * dot3(row, x), 0) / determinant;
}

export function isDirichlet({ conditions }: Medium, wall: number): boolean {
  return conditions[wall].kind === 'dirichlet';
}

/** The boundary data at one time. */
export interface WallData {
  /** At each wall face's centre: the value, or the flux out through the whole face. */
  readonly centre: Float64Array;
  /** Four numbers a Dirichlet face: its values at its cell's corners, and 0 at the opposite one. */
  readonly corner: Float64Array;
  /** At each vertex, the mean of what its Dirichlet faces give; NaN if it has none. */
  readonly vertex: Float64Array;
}

export function wallData(medium: Medium, time: number): WallData {
  const { mesh, walls, conditions } = medium;
  const centre = new Float64Array(walls.length);
  const corner = new Float64Array(4 * walls.length);
  const vertex = new Float64Array(medium.vertexCount);
  const faces = new Int32Array(medium.vertexCount);
  walls.forEach((slot, wall) => {
    const { value } = conditions[wall];
    centre[wall] = value(vectorAt(mesh.faces.centre, medium.face[slot]), time);
    if (!isDirichlet(medium, wall)) {
      centre[wall] *= lengthOf(mesh.faces.normal, 3 * medium.face[slot]);
      return;
    }
    for (let step = 1; step < 4; step++) {
      const v = medium.corner[slot ^ step];
      vertex[v] += corner[4 * wall + ((slot ^ step) & 3)] = value(vectorAt(mesh.vertices, v), time);
      faces[v]++;
    }
  });
  for (let v = 0; v < vertex.length; v++) vertex[v] /= faces[v];
  return { centre, corner, vertex };
}

/** f at each centroid, times the cell's volume. */
export function cellSources({ mesh, problem, volume }: Medium, time: number): Float64Array {
  return volume.map(
    (size, cell) => size * (problem.source?.(vectorAt(mesh.cells.centre, cell), time, cell) ?? 0),
  );
}

/** The values of the Dirichlet vertices and the held cells. */
export function givenValues({ held }: Medium, data: WallData): Float64Array {
  return Float64Array.from([...data.vertex.filter((g) => !Number.isNaN(g)), ...held.values()]);
}

/** A start for an iteration. */
export function meanGiven(medium: Medium, data: WallData): number {
  const given = givenValues(medium, data);
  return given.reduce((sum, value) => sum + value / given.length, 0);
}

/** Whether nothing draws the solution below zero: neither `supply` by cell, walls nor held cells. */
export function keepsPositive(medium: Medium, data: WallData, supply: Float64Array): boolean {
  return (
    supply.every((value) => value >= 0) &&
    data.corner.every((value) => value >= 0) &&
    data.centre.every((value, wall) => (isDirichlet(medium, wall) ? value >= 0 : value <= 0)) &&
    [...medium.held.values()].every((value) => value >= 0)
  );
}
