/**
 * A tetrahedral mesh by slots. Slot 4 K + i is corner i of cell K and also the face opposite that
 * corner, whose outward normal, as long as its area, is -3 |K| ∇λᵢ for the barycentric λᵢ.
 */
import { OUTSIDE } from '../../../grid/mesh.ts';
import type { PolyhedralMesh } from '../../meshes/polyhedral-mesh.ts';

export interface Tetrahedra {
  readonly mesh: PolyhedralMesh;
  readonly count: number;
  readonly vertexCount: number;
  readonly volume: Float64Array;
  /** Each slot's vertex. */
  readonly corner: Int32Array;
  /** Each slot's face. */
  readonly face: Int32Array;
  /** The other slot of the same face or, on the boundary, ~w for its place w in `walls`. */
  readonly across: Int32Array;
  /** The slots of the boundary faces. */
  readonly walls: Int32Array;
  /** ∇λ, three numbers a slot. */
  readonly gradient: Float64Array;
  /** The slots of each vertex, in compressed rows. */
  readonly around: { readonly start: Int32Array; readonly slot: Int32Array };
}

/** What the records of all schemes on tetrahedra have in common. */
export const ON_TETRAHEDRA = {
  dimension: 3,
  unknowns: 'cells',
  cells: 'tetrahedra',
  objection({ cells, sides, cellVertices }: PolyhedralMesh): string | undefined {
    const four = 4 * cells.count;
    const all = sides.side.length === four && cellVertices.vertex.length === four;
    return all ? undefined : 'needs tetrahedra that meet face to face';
  },
} as const;

function slotsAround(corner: Int32Array, vertexCount: number): Tetrahedra['around'] {
  const start = new Int32Array(vertexCount + 1);
  for (const vertex of corner) start[vertex]++;
  for (let vertex = 0; vertex < vertexCount; vertex++) start[vertex + 1] += start[vertex];
  const slot = new Int32Array(corner.length);
  for (let s = corner.length - 1; s >= 0; s--) slot[--start[corner[s]]] = s;
  return { start, slot };
}

export function tetrahedraOf(mesh: PolyhedralMesh): Tetrahedra {
  const { count, volume } = mesh.cells;
  const [corner, face, across] = [0, 1, 2].map(() => new Int32Array(4 * count));
  const gradient = new Float64Array(12 * count);
  const slotOf = new Int32Array(2 * mesh.faces.count);
  const [own, shared] = [mesh.cellVertices.vertex, mesh.faceVertices.vertex];
  for (let s = 0; s < 4 * count; s++) {
    const side = mesh.sides.side[s];
    const f = side >> 1;
    const k = s & ~3;
    slotOf[side] = s;
    face[s] = f;
    corner[s] = own[k] + own[k + 1] + own[k + 2] + own[k + 3];
    const scale = (side & 1 ? 1 : -1) / (3 * volume[s >> 2]);
    for (let d = 0; d < 3; d++) {
      corner[s] -= shared[3 * f + d];
      gradient[3 * s + d] = scale * mesh.faces.normal[3 * f + d];
    }
  }
  const walls: number[] = [];
  for (let s = 0; s < 4 * count; s++) {
    const other = mesh.sides.side[s] ^ 1;
    across[s] = mesh.faces.cells[other] === OUTSIDE ? -walls.push(s) : slotOf[other];
  }
  const vertexCount = mesh.vertices.length / 3;
  const around = slotsAround(corner, vertexCount);
  const topology = { corner, face, across, around, walls: Int32Array.from(walls) };
  return { mesh, count, vertexCount, volume, gradient, ...topology };
}

/** The slot of `vertex` in a cell that has it. */
export function slotAt({ corner }: Tetrahedra, cell: number, vertex: number): number {
  let slot = 4 * cell;
  while (corner[slot] !== vertex) slot++;
  return slot;
}

/** The point of a cell with the four barycentric coordinates from `weights[at]`. */
export function pointIn(
  { corner, mesh: { vertices } }: Tetrahedra,
  cell: number,
  weights: Float64Array,
  at: number,
): [number, number, number] {
  let x = 0;
  let y = 0;
  let z = 0;
  for (let j = 0; j < 4; j++) {
    const v = 3 * corner[4 * cell + j];
    x += weights[at + j] * vertices[v];
    y += weights[at + j] * vertices[v + 1];
    z += weights[at + j] * vertices[v + 2];
  }
  return [x, y, z];
}

/** Σ wⱼ uⱼ over the corners of a slot's cell, for four weights a slot and one value a vertex. */
export function cornerSum(
  { corner }: Tetrahedra,
  weights: Float64Array,
  slot: number,
  u: Float64Array,
): number {
  const k = slot & ~3;
  const w = 4 * slot;
  return (
    weights[w] * u[corner[k]] +
    weights[w + 1] * u[corner[k + 1]] +
    weights[w + 2] * u[corner[k + 2]] +
    weights[w + 3] * u[corner[k + 3]]
  );
}

/** Turns fluxes out of the slots into fluxes along the faces' normals. */
export function byFace({ mesh, face }: Tetrahedra, out: (slot: number) => number): Float64Array {
  const fluxes = new Float64Array(mesh.faces.count);
  for (let s = 0; s < face.length; s++) {
    if (mesh.faces.cells[2 * face[s]] === s >> 2) fluxes[face[s]] = out(s);
  }
  return fluxes;
}

/** The least and greatest value at each vertex. */
export interface Ranges {
  readonly low: Float64Array;
  readonly high: Float64Array;
}

/** Of the cells around each vertex, and of `given` where that is not NaN. */
export function rangesAround(tets: Tetrahedra, u: Float64Array, given: Float64Array): Ranges {
  const { start, slot } = tets.around;
  const [low, high] = [given.slice(), given.slice()];
  for (let vertex = 0; vertex < given.length; vertex++) {
    let least = given[vertex];
    let most = least;
    for (let n = start[vertex]; n < start[vertex + 1]; n++) {
      const value = u[slot[n] >> 2];
      if (!(value >= least)) least = value;
      if (!(value <= most)) most = value;
    }
    low[vertex] = least;
    high[vertex] = most;
  }
  return { low, high };
}
