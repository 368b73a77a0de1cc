import { seededRandom } from '../../grid/random.ts';
import { average, cyclic, STRAIGHT, triangleArea, turn, type Vector2 } from './plane-geometry.ts';
import { cornersOf, isBoundaryVertex, otherEnd, planeMesh, type PlaneMesh } from './plane-mesh.ts';

/** Lines x = constant and y = constant, such as a tensor's jumps, that a mesh must follow. */
export interface StraightLines {
  readonly x?: readonly number[];
  readonly y?: readonly number[];
}

/** The same cells on vertices moved by `move`. */
export function mapped(
  mesh: PlaneMesh,
  move: (point: Vector2, vertex: number) => Vector2,
): PlaneMesh {
  const rings = mesh.cells.map((cell) => cell.vertices);
  return planeMesh(mesh.vertices.map(move), rings);
}

/**
 * Shifts each coordinate of each inner vertex by up to ±`reach`, uniformly. The boundary stays, that
 * of holes too, and a vertex on one of the `straight` lines only slides along it.
 */
export function shaken(
  mesh: PlaneMesh,
  reach: number,
  seed: number,
  straight: StraightLines = {},
): PlaneMesh {
  const random = seededRandom(seed);
  const shift = (value: number, lines: readonly number[] = []): number => {
    const by = reach * (2 * random() - 1);
    return lines.some((line) => Math.abs(value - line) <= STRAIGHT * reach) ? value : value + by;
  };
  return mapped(mesh, ([x, y], vertex) =>
    isBoundaryVertex(mesh, vertex) ? [x, y] : [shift(x, straight.x), shift(y, straight.y)],
  );
}

/** Leaves out the cells whose centres lie in a hole. */
export function withHoles(mesh: PlaneMesh, inHole: (centre: Vector2) => boolean): PlaneMesh {
  const rings = mesh.cells.filter((cell) => !inHole(cell.centre)).map((cell) => cell.vertices);
  return planeMesh(mesh.vertices, rings);
}

/**
 * Cuts each quadrilateral in two along the diagonal from its first corner, or from its second where
 * `diagonal` is 'falling'. The other diagonal serves where that one would leave a sliver or a fold.
 */
export function triangulated(
  mesh: PlaneMesh,
  diagonal: 'rising' | 'falling' = 'rising',
): PlaneMesh {
  const SLIVER = 0.1;
  const rings = mesh.cells.flatMap(({ vertices, area }, cell) => {
    if (vertices.length === 3) return [vertices];
    if (vertices.length > 4) {
      throw new RangeError(`Cell ${cell} has ${vertices.length} corners, too many to cut in two.`);
    }
    const corners = cornersOf(mesh, cell);
    const smallerShare = (i: number): number => {
      const share = triangleArea(corners[i], corners[i + 1], corners[i + 2]) / area;
      return Math.min(share, 1 - share);
    };
    const asked = diagonal === 'rising' ? 0 : 1;
    const i = smallerShare(asked) >= Math.min(SLIVER, smallerShare(1 - asked)) ? asked : 1 - asked;
    return [vertices.slice(i, i + 3), [vertices[i], vertices[i + 2], cyclic(vertices, i + 3)]];
  });
  return planeMesh(mesh.vertices, rings);
}

/** A polygon around each vertex, through the centres of its cells: triangles give hexagons. */
export function polygonsAroundVertices(mesh: PlaneMesh): PlaneMesh {
  const { cells, edges, vertices } = mesh;
  const points = [
    ...cells.map((_, cell) => average(cornersOf(mesh, cell))),
    ...edges.map((edge) => edge.midpoint),
    ...vertices,
  ];
  const rings = mesh.vertexCells.map((around, vertex) => {
    if (!isBoundaryVertex(mesh, vertex)) return around;
    const [first, last] = [0, -1].map((i) => cyclic(mesh.vertexEdges[vertex], i));
    const [next, previous] = [first, last].map((e) => vertices[otherEnd(edges[e], vertex)]);
    const isCorner = Math.abs(turn(previous, vertices[vertex], next)) > STRAIGHT;
    const corner = isCorner ? [cells.length + edges.length + vertex] : [];
    return [cells.length + first, ...around, cells.length + last, ...corner];
  });
  return planeMesh(points, rings);
}
