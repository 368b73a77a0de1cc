import {
  average,
  clockwise,
  cyclic,
  diameter,
  distance,
  isStarShaped,
  minus,
  polygonArea,
  scaled,
  type Vector2,
} from './plane-geometry.ts';

/** Stands for the cell beyond a boundary edge. */
export const OUTSIDE = -1;

export interface PlaneCell {
  /** Anticlockwise. A hanging node is a vertex like any other. */
  readonly vertices: readonly number[];
  /** Edge i joins vertices i and i + 1. */
  readonly edges: readonly number[];
  /** The average of the vertices, unless the cell is star-shaped only about another point. */
  readonly centre: Vector2;
  readonly area: number;
  readonly diameter: number;
}

export interface PlaneEdge {
  readonly from: number;
  readonly to: number;
  /** The cell that runs through the edge from `from` to `to`. Never `OUTSIDE`. */
  readonly left: number;
  /** `OUTSIDE` on the boundary. */
  readonly right: number;
  readonly midpoint: Vector2;
  readonly length: number;
  /** Of unit length, from `left` to `right`. */
  readonly normal: Vector2;
}

/** A conforming mesh of polygons. Plain data, so it can cross a process boundary. */
export interface PlaneMesh {
  readonly dimension: 2;
  readonly vertices: readonly Vector2[];
  readonly cells: readonly PlaneCell[];
  readonly edges: readonly PlaneEdge[];
  /** The cells at each vertex, anticlockwise; on the boundary, from one side of it to the other. */
  readonly vertexCells: readonly (readonly number[])[];
  /**
   * The edges at each vertex, anticlockwise: cell i of `vertexCells` lies between edges i and i + 1.
   * A boundary vertex has one edge more than cells. Where cells touch at the vertex alone, such
   * fans follow one another.
   */
  readonly vertexEdges: readonly (readonly number[])[];
}

/**
 * The mesh of `polygons`, each a ring of indices into `points` in either direction. Cells keep their
 * order. So do the points, but those that no polygon uses are left out.
 */
export function planeMesh(
  points: readonly Vector2[],
  polygons: readonly (readonly number[])[],
): PlaneMesh {
  if (polygons.length === 0) throw new RangeError('A mesh needs at least one cell.');
  const rings = polygons.map((polygon, cell) => anticlockwiseRing(points, polygon, cell));
  const used = new Uint8Array(points.length);
  for (const ring of rings) for (const point of ring) used[point] = 1;
  const vertices: Vector2[] = [];
  const vertexOf = points.map((point, i) => (used[i] ? vertices.push(point) - 1 : OUTSIDE));

  const edges: (Omit<PlaneEdge, 'right'> & { right: number })[] = [];
  const edgesAt = vertices.map((): number[] => []);
  const edgeOf = (cell: number, from: number, to: number): number => {
    const known = edgesAt[from].find((edge) => otherEnd(edges[edge], from) === to);
    if (known !== undefined) {
      if (edges[known].from === from || edges[known].right !== OUTSIDE) {
        throw new RangeError(
          `Cell ${cell} overlaps a neighbour at (${vertices[from].join(', ')}).`,
        );
      }
      edges[known].right = cell;
      return known;
    }
    const [a, b] = [vertices[from], vertices[to]];
    const length = distance(a, b);
    if (length === 0) throw new RangeError(`Cell ${cell} has two corners at (${a.join(', ')}).`);
    const normal = scaled(clockwise(minus(b, a)), 1 / length);
    edgesAt[from].push(edges.length);
    edgesAt[to].push(edges.length);
    const midpoint = average([a, b]);
    return edges.push({ from, to, left: cell, right: OUTSIDE, midpoint, length, normal }) - 1;
  };

  const cells = rings.map((ring, cell): PlaneCell => {
    const own = ring.map((point) => vertexOf[point]);
    const corners = own.map((vertex) => vertices[vertex]);
    return {
      vertices: own,
      edges: own.map((vertex, i) => edgeOf(cell, vertex, cyclic(own, i + 1))),
      centre: cellCentre(corners),
      area: polygonArea(corners),
      diameter: diameter(corners),
    };
  });
  const fans = edgesAt.map((around, vertex) => fanAround(vertex, around, cells, edges));
  return {
    dimension: 2,
    vertices,
    cells,
    edges,
    vertexCells: fans.map((fan) => fan.cells),
    vertexEdges: fans.map((fan) => fan.edges),
  };
}

function anticlockwiseRing(
  points: readonly Vector2[],
  polygon: readonly number[],
  cell: number,
): readonly number[] {
  const missing = polygon.find((point) => !(point in points));
  if (missing !== undefined) {
    throw new RangeError(`Cell ${cell} names point ${missing}, of ${points.length} points.`);
  }
  const area = polygonArea(polygon.map((point) => points[point]));
  if (area === 0 || !Number.isFinite(area)) {
    throw new RangeError(`Cell ${cell} has an area of ${area}.`);
  }
  return area > 0 ? polygon : polygon.toReversed();
}

/** A dart that its vertex average cannot see whole takes the middle of a diagonal (Wu 2017, 5.2). */
function cellCentre(corners: readonly Vector2[]): Vector2 {
  const mean = average(corners);
  if (isStarShaped(corners, mean)) return mean;
  const middles = corners.flatMap((a, i) => corners.slice(i + 2).map((b) => average([a, b])));
  return middles.find((middle) => isStarShaped(corners, middle)) ?? mean;
}

function fanAround(
  vertex: number,
  around: readonly number[],
  cells: readonly PlaneCell[],
  edges: readonly PlaneEdge[],
): { cells: number[]; edges: number[] } {
  const fan = { cells: [] as number[], edges: [] as number[] };
  const leaving = around.filter((e) => edges[e].right === OUTSIDE && edges[e].from === vertex);
  for (const first of leaving.length > 0 ? leaving : [around[0]]) {
    let edge = first;
    do {
      fan.edges.push(edge);
      const cell = edges[edge].from === vertex ? edges[edge].left : edges[edge].right;
      if (cell === OUTSIDE) break;
      fan.cells.push(cell);
      edge = cyclic(cells[cell].edges, cells[cell].edges.indexOf(edge) - 1);
    } while (edge !== first);
  }
  return fan;
}

export function cornersOf(mesh: PlaneMesh, cell: number): Vector2[] {
  return mesh.cells[cell].vertices.map((vertex) => mesh.vertices[vertex]);
}

export function otherEnd(edge: PlaneEdge, vertex: number): number {
  return edge.from === vertex ? edge.to : edge.from;
}

/** The cell across `edge` from `cell`, or `OUTSIDE`. */
export function across(edge: PlaneEdge, cell: number): number {
  return edge.left === cell ? edge.right : edge.left;
}

/** The unit normal of `edge` that points out of `cell`. */
export function outwardNormal(edge: PlaneEdge, cell: number): Vector2 {
  return edge.left === cell ? edge.normal : scaled(edge.normal, -1);
}

export function isBoundaryVertex(mesh: PlaneMesh, vertex: number): boolean {
  return mesh.vertexEdges[vertex].length > mesh.vertexCells[vertex].length;
}

/** h, the largest diameter of a cell. */
export function meshSize(mesh: PlaneMesh): number {
  return mesh.cells.reduce((largest, cell) => Math.max(largest, cell.diameter), 0);
}
