/** Vertex values from the four nearest points that enclose them: Vassilevski and Kapyrin, (13). */
import { minus3, scaled3, type Vector3, vectorAt } from '../../meshes/solid-geometry.ts';
import { fluxVector, type Interpolation, interpolation } from './interpolation.ts';
import { inverseMetric, isDirichlet, type Medium } from './medium.ts';

/** The cost of missing the vertex by the size of its neighbourhood. */
const MISS = 1e4;
const ROUNDING = 1e-10;
/** How many rings of cells are searched before the nearest mean that misses the vertex is taken. */
const RINGS = 3;

/** A point, as seen from the vertex, or a direction along which a wall gives the derivative. */
interface Candidate {
  readonly source: number;
  readonly offset: Vector3;
  /** |offset|², in the metric of its cell's tensor. */
  readonly cost: number;
  /** For a direction, the derivative along `offset` over the wall's flux. */
  readonly perFlux?: number;
}

/**
 * The simplex method, with Bland's rule, for non-negative weights λ with Σ λ = 1 over the points and
 * Σ λ offset = 0 that make Σ λ |offset|² least. That sum bounds the error of the interpolation.
 * The first candidate is a point.
 */
function enclose(candidates: readonly Candidate[]): { weights: Float64Array; misses: boolean } {
  const count = candidates.length;
  const extent = [0, 1, 2].map(
    (d) => Math.max(...candidates.map((c) => Math.abs(c.offset[d]))) || 1,
  );
  // The columns: the candidates, a miss either way along each axis, and the right-hand side.
  const last = count + 6;
  const rows = Array.from({ length: 5 }, () => new Float64Array(last + 1));
  const [sums, costs] = [rows[3], rows[4]];
  const dearest = Math.max(...candidates.map(({ cost }) => cost));
  candidates.forEach(({ offset, cost, perFlux }, n) => {
    for (let d = 0; d < 3; d++) rows[d][n] = offset[d] / extent[d];
    costs[n] = cost / dearest;
    if (perFlux === undefined) sums[n] = 1;
  });
  for (let n = 0; n < 6; n++) rows[n >> 1][count + n] = n & 1 ? -1 : 1;
  costs.fill(MISS, count, last);
  sums[last] = 1;

  const basis = [0, 0, 0, 0];
  const pivot = (r: number, column: number): void => {
    const lead = rows[r];
    const size = lead[column];
    for (let n = 0; n <= last; n++) lead[n] /= size;
    for (const row of rows) {
      const factor = row === lead ? 0 : row[column];
      for (let n = 0; n <= last; n++) row[n] -= factor * lead[n];
    }
    basis[r] = column;
  };
  pivot(3, 0);
  for (let d = 0; d < 3; d++) pivot(d, count + 2 * d + (rows[d][last] < 0 ? 1 : 0));
  for (let turn = 0; turn < 20 * last; turn++) {
    const column = costs.findIndex((cost) => cost < -10 * ROUNDING);
    if (column < 0 || column === last) break;
    let [leaving, least] = [-1, Infinity];
    for (let r = 0; r < 4; r++) {
      if (rows[r][column] <= ROUNDING) continue;
      const ratio = Math.max(0, rows[r][last]) / rows[r][column];
      if (ratio < least || (ratio === least && basis[r] < basis[leaving]))
        [leaving, least] = [r, ratio];
    }
    pivot(leaving, column);
  }
  const weights = new Float64Array(last);
  basis.forEach((column, r) => (weights[column] = Math.max(0, rows[r][last])));
  return { weights, misses: weights.subarray(count).some((weight) => weight > ROUNDING) };
}

/** The cells that share a vertex with any of `cells`, and those. */
function widened({ around, corner }: Medium, cells: readonly number[]): number[] {
  const all = new Set(cells);
  for (const vertex of new Set(
    cells.flatMap((cell) => [...corner.subarray(4 * cell, 4 * cell + 4)]),
  )) {
    for (let n = around.start[vertex]; n < around.start[vertex + 1]; n++)
      all.add(around.slot[n] >> 2);
  }
  return [...all];
}

/**
 * From the cells' `points` and the centres of Dirichlet faces. Nothing encloses a vertex on a flux
 * boundary, so there the points may slide along the co-normals.
 */
export function convexVertices(medium: Medium, points: Float64Array): Interpolation {
  const { mesh, around, across, face } = medium;
  return interpolation(medium, (vertex, walls, add) => {
    const origin = vectorAt(mesh.vertices, vertex);
    const seen = (list: Float64Array, n: number): Vector3 => minus3(vectorAt(list, n), origin);
    const candidate = (source: number, cell: number, offset: Vector3): Candidate => ({
      source,
      offset,
      cost: inverseMetric(medium, cell)(offset),
    });
    const directions = walls.flatMap((wall) => {
      const slot = medium.walls[wall];
      const c = vectorAt(fluxVector(medium, slot), 0);
      const g = vectorAt(medium.gradient, slot);
      // As long as the cell is high over that face.
      const length = 1 / (c[0] * g[0] + c[1] * g[1] + c[2] * g[2]);
      return [length, -length].map((perFlux) => ({
        ...candidate(~wall, slot >> 2, scaled3(c, perFlux)),
        perFlux,
      }));
    });
    const slots = around.slot.subarray(around.start[vertex], around.start[vertex + 1]);
    let cells = Array.from(slots, (slot) => slot >> 2);
    for (let ring = 1; ; ring++, cells = widened(medium, cells)) {
      const candidates: Candidate[] = [];
      for (const cell of cells) {
        candidates.push(candidate(cell, cell, seen(points, cell)));
        for (let s = 4 * cell; s < 4 * cell + 4; s++) {
          if (across[s] >= 0 || !isDirichlet(medium, ~across[s])) continue;
          candidates.push(candidate(across[s], cell, seen(mesh.faces.centre, face[s])));
        }
      }
      candidates.push(...directions);
      const { weights, misses } = enclose(candidates);
      if (misses && ring < RINGS) continue;
      candidates.forEach(({ source, perFlux = 1 }, n) => {
        if (weights[n] > 0) add(source, weights[n] * perFlux);
      });
      return;
    }
  });
}
