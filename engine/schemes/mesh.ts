import { OUTSIDE } from '../grid/mesh.ts';
import type { PlaneMesh } from './meshes/plane-mesh.ts';
import { type PolyhedralMesh, verticesOf } from './meshes/polyhedral-mesh.ts';
import type { Point } from './problem.ts';

export type Mesh = PlaneMesh | PolyhedralMesh;

/** Ever finer meshes of one kind on one domain. Random ones are seeded. */
export interface MeshFamily<M extends Mesh = Mesh> {
  readonly name: string;
  readonly title: string;
  readonly dimension: M['dimension'];
  /** Level 1 is the coarsest; each further level about halves the cells' size. */
  readonly build: (level: number) => M;
}

export type Location = 'cells' | 'edges' | 'vertices';

export function cellCount(mesh: Mesh): number {
  return mesh.dimension === 2 ? mesh.cells.length : mesh.cells.count;
}

export function cellVolumes(mesh: Mesh): Float64Array {
  return mesh.dimension === 2 ? Float64Array.from(mesh.cells, (c) => c.area) : mesh.cells.volume;
}

/** Point `n` of packed coordinates. */
export function pointAt(points: Float64Array, dimension: 2 | 3, n: number): Point {
  const at = dimension * n;
  const [x, y] = [points[at], points[at + 1]];
  return dimension === 2 ? [x, y] : [x, y, points[at + 2]];
}

/** The packed coordinates of the cells' centres, the edges' midpoints or the vertices. */
export function pointsOf(mesh: Mesh, location: Location): Float64Array {
  if (mesh.dimension === 3) return location === 'cells' ? mesh.cells.centre : mesh.vertices;
  if (location === 'cells') return Float64Array.from(mesh.cells.flatMap((cell) => cell.centre));
  if (location === 'edges') return Float64Array.from(mesh.edges.flatMap((edge) => edge.midpoint));
  return Float64Array.from(mesh.vertices.flat());
}

/** The unknowns at `location` that belong to a cell. */
export function unknownsOf(mesh: Mesh, location: Location, cell: number): readonly number[] {
  if (location === 'cells') return [cell];
  return mesh.dimension === 2
    ? mesh.cells[cell][location]
    : [...verticesOf(mesh.cellVertices, cell)];
}

/** The mean over each cell of values that stand at `location`. */
export function meanByCell(mesh: Mesh, location: Location, values: Float64Array): Float64Array {
  if (location === 'cells') return values;
  return new Float64Array(cellCount(mesh)).map((_, cell) => {
    const own = unknownsOf(mesh, location, cell);
    return own.reduce((sum, n) => sum + values[n], 0) / own.length;
  });
}

/** The least and the greatest; NaN if any value is. */
export function extremes(values: Float64Array): [number, number] {
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

export function boundaryCentres(mesh: Mesh): Point[] {
  if (mesh.dimension === 2) {
    return mesh.edges.filter((edge) => edge.right === OUTSIDE).map((edge) => edge.midpoint);
  }
  const centres: Point[] = [];
  for (let face = 0; face < mesh.faces.count; face++) {
    if (mesh.faces.cells[2 * face + 1] === OUTSIDE)
      centres.push(pointAt(mesh.faces.centre, 3, face));
  }
  return centres;
}
