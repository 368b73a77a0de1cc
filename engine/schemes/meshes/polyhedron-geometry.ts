/** A face is the fan of triangles about the mean of its vertices, which also gives a warped one a shape. */
import type { MeshCells } from '../../grid/mesh.ts';

type Loop = readonly number[] | Int32Array;

const [hub, apex, a, b, c] = Array.from({ length: 5 }, () => new Float64Array(3));
const moments = new Float64Array(12);

/** Writes the mean of some vertices at `out[at]`. */
export function meanOfVertices(
  vertices: Float64Array,
  list: Loop,
  out: Float64Array,
  at = 0,
): void {
  for (let d = 0; d < 3; d++) {
    let sum = 0;
    for (const vertex of list) sum += vertices[3 * vertex + d];
    out[at + d] = sum / list.length;
  }
}

/** Sets a and b to the ends of a loop's edge as seen from `origin`, and c to a × b. */
function edge(vertices: Float64Array, loop: Loop, n: number, origin: Float64Array): void {
  for (let d = 0; d < 3; d++) {
    a[d] = vertices[3 * loop[n] + d] - origin[d];
    b[d] = vertices[3 * loop[(n + 1) % loop.length] + d] - origin[d];
  }
  c[0] = a[1] * b[2] - a[2] * b[1];
  c[1] = a[2] * b[0] - a[0] * b[2];
  c[2] = a[0] * b[1] - a[1] * b[0];
}

/** Writes the normal, as long as the area, and then the centroid. */
export function measureFace(vertices: Float64Array, loop: Loop, out: Float64Array): void {
  meanOfVertices(vertices, loop, hub);
  out.fill(0);
  for (let n = 0; n < loop.length; n++) {
    edge(vertices, loop, n, hub);
    for (let d = 0; d < 3; d++) out[d] += c[d] / 2;
  }
  const square = out[0] ** 2 + out[1] ** 2 + out[2] ** 2;
  for (let n = 0; n < loop.length && square > 0; n++) {
    edge(vertices, loop, n, hub);
    const share = (c[0] * out[0] + c[1] * out[1] + c[2] * out[2]) / (2 * square);
    for (let d = 0; d < 3; d++) out[3 + d] += (share * (a[d] + b[d])) / 3;
  }
  for (let d = 0; d < 3; d++) out[3 + d] += hub[d];
}

/** Fills in one of `cells`, and tells whether the loops turn anticlockwise as seen from outside. */
export function measurePolyhedron(
  vertices: Float64Array,
  loops: readonly Loop[],
  cells: MeshCells,
  cell: number,
): boolean {
  meanOfVertices(vertices, loops[0], apex);
  moments.fill(0);
  let volume = 0;
  for (const loop of loops) {
    meanOfVertices(vertices, loop, hub);
    for (let d = 0; d < 3; d++) hub[d] -= apex[d];
    for (let n = 0; n < loop.length; n++) {
      edge(vertices, loop, n, apex);
      const part = (c[0] * hub[0] + c[1] * hub[1] + c[2] * hub[2]) / 6;
      volume += part;
      for (let d = 0; d < 3; d++) {
        c[d] = a[d] + b[d] + hub[d];
        moments[d] += (part * c[d]) / 4;
        for (let e = 0; e <= d; e++)
          moments[3 + 3 * d + e] +=
            (part * (a[d] * a[e] + b[d] * b[e] + hub[d] * hub[e] + c[d] * c[e])) / 20;
      }
    }
  }
  for (let n = 0; n < 12; n++) moments[n] /= volume;
  // A box's half spans are the columns of Cholesky's factor of three times its covariance.
  const span = cells.halfSpan.subarray(9 * cell, 9 * cell + 9);
  for (let d = 0; d < 3; d++) {
    cells.centre[3 * cell + d] = apex[d] + moments[d];
    for (let e = 0; e <= d; e++) {
      let rest = 3 * (moments[3 + 3 * d + e] - moments[d] * moments[e]);
      for (let k = 0; k < e; k++) rest -= span[3 * k + d] * span[3 * k + e];
      span[3 * e + d] = e === d ? Math.sqrt(rest) : rest / span[4 * e];
    }
  }
  cells.volume[cell] = Math.abs(volume);
  cells.depth[cell] = cells.centre[3 * cell + 2];
  cells.origin[cell] = cell;
  return volume > 0;
}
