/** A mesh of polyhedra with its vertices. It is also a `Mesh`, so the simulator's stencils run on it. */
import { type CellSides, cellSides } from '../../grid/adjacency.ts';
import { allocateCells, FaceList, type Mesh, OUTSIDE } from '../../grid/mesh.ts';
import { measureFace, measurePolyhedron } from './polyhedron-geometry.ts';

/** Lists in compressed rows: list n is `vertex` from `start[n]` up to `start[n + 1]`. */
export interface VertexLists {
  readonly start: Int32Array;
  readonly vertex: Int32Array;
}

/**
 * `cells.centre` and `faces.centre` are centroids. A face's first cell is its only one on the
 * boundary, where the second is OUTSIDE. `cells.halfSpan` is that of a box with the cell's moments.
 */
export interface PolyhedralMesh extends Mesh {
  readonly dimension: 3;
  /** x, y and z of each vertex. */
  readonly vertices: Float64Array;
  /** Anticlockwise about the face's normal. */
  readonly faceVertices: VertexLists;
  /** Each vertex once. */
  readonly cellVertices: VertexLists;
  readonly sides: CellSides;
}

/** A cell's faces as loops of vertices, which all turn the same way as seen from outside. */
export type Polyhedron = readonly (readonly number[])[];

export function tetrahedron(a: number, b: number, c: number, d: number): Polyhedron {
  return [
    [a, c, b],
    [a, b, d],
    [b, c, d],
    [c, a, d],
  ];
}

/** Between two loops that turn the same way. Two of four vertices make a hexahedron. */
export function prism(bottom: readonly number[], top: readonly number[]): Polyhedron {
  const walls = bottom.map((vertex, n) => {
    const next = (n + 1) % bottom.length;
    return [vertex, bottom[next], top[next], top[n]];
  });
  return [...walls, bottom.toReversed(), top];
}

export function verticesOf({ start, vertex }: VertexLists, item: number): Int32Array {
  return vertex.subarray(start[item], start[item + 1]);
}

class ListBuilder {
  readonly start = [0];
  readonly vertex: number[] = [];

  add(vertices: Iterable<number>): void {
    for (const vertex of vertices) this.vertex.push(vertex);
    this.start.push(this.vertex.length);
  }

  holds(item: number, vertices: readonly number[]): boolean {
    const { start, vertex } = this;
    if (start[item + 1] - start[item] !== vertices.length) return false;
    for (let n = start[item]; n < start[item + 1]; n++)
      if (!vertices.includes(vertex[n])) return false;
    return true;
  }

  finish(): VertexLists {
    return { start: Int32Array.from(this.start), vertex: Int32Array.from(this.vertex) };
  }
}

/**
 * Two cells are neighbours where they list a face with the same vertices, so a side that meets
 * several smaller cells is given as several faces.
 */
export function polyhedralMesh(
  vertices: Float64Array,
  polyhedra: readonly Polyhedron[],
): PolyhedralMesh {
  const cells = allocateCells(polyhedra.length);
  const faces = new FaceList(3 * polyhedra.length + 8);
  const faceVertices = new ListBuilder();
  const cellVertices = new ListBuilder();
  // The faces that share their lowest vertex are chained.
  const latest = new Int32Array(vertices.length / 3).fill(-1);
  const earlier: number[] = [];
  const geometry = new Float64Array(6);
  polyhedra.forEach((loops, cell) => {
    const outwards = measurePolyhedron(vertices, loops, cells, cell);
    if (!(cells.volume[cell] > 0)) throw new Error(`Cell ${cell} of the mesh has no volume.`);
    cellVertices.add(new Set(loops.flat()));
    for (const given of loops) {
      const lowest = Math.min(...given);
      let face = latest[lowest];
      while (face >= 0 && !faceVertices.holds(face, given)) face = earlier[face];
      const loop = outwards ? given : given.toReversed();
      measureFace(vertices, loop, geometry);
      if (face < 0) {
        earlier.push(latest[lowest]);
        latest[lowest] = faces.count;
        faces.add(cell, OUTSIDE, 0, geometry);
        faceVertices.add(loop);
        continue;
      }
      let facing = 0;
      for (let d = 0; d < 3; d++) facing += geometry[d] * faces.normal[3 * face + d];
      if (faces.cells[2 * face + 1] !== OUTSIDE || facing > 0)
        throw new Error(`Cells ${faces.cells[2 * face]} and ${cell} of the mesh overlap.`);
      faces.cells[2 * face + 1] = cell;
    }
  });
  return {
    dimension: 3,
    cells,
    faces,
    vertices,
    faceVertices: faceVertices.finish(),
    cellVertices: cellVertices.finish(),
    sides: cellSides({ cells, faces }),
  };
}
