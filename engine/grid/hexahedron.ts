/** Geometry of one cell from its eight corners, ordered as `GridShape.corners` writes them. */
import type { MeshCells } from './mesh.ts';

/** The trilinear map's terms: entry t multiplies the local coordinates whose bits are set in t. */
const terms = new Float64Array(24);

function expand(corners: Float64Array): void {
  for (let d = 0; d < 3; d++) {
    // The sum and the difference of the ends of each of the four edges along i.
    const sum0 = corners[3 + d] + corners[d];
    const sum1 = corners[9 + d] + corners[6 + d];
    const sum2 = corners[15 + d] + corners[12 + d];
    const sum3 = corners[21 + d] + corners[18 + d];
    const edge0 = corners[3 + d] - corners[d];
    const edge1 = corners[9 + d] - corners[6 + d];
    const edge2 = corners[15 + d] - corners[12 + d];
    const edge3 = corners[21 + d] - corners[18 + d];
    terms[d] = (sum3 + sum2 + (sum1 + sum0)) / 8;
    terms[3 + d] = (edge3 + edge2 + (edge1 + edge0)) / 8;
    terms[6 + d] = (sum3 - sum2 + (sum1 - sum0)) / 8;
    terms[9 + d] = (edge3 - edge2 + (edge1 - edge0)) / 8;
    terms[12 + d] = (sum3 + sum2 - (sum1 + sum0)) / 8;
    terms[15 + d] = (edge3 + edge2 - (edge1 + edge0)) / 8;
    terms[18 + d] = (sum3 - sum2 - (sum1 - sum0)) / 8;
    terms[21 + d] = (edge3 - edge2 - (edge1 - edge0)) / 8;
  }
}

function tripleProduct(a: number, b: number, c: number): number {
  const t = terms;
  return (
    t[3 * a] * (t[3 * b + 1] * t[3 * c + 2] - t[3 * b + 2] * t[3 * c + 1]) +
    t[3 * a + 1] * (t[3 * b + 2] * t[3 * c] - t[3 * b] * t[3 * c + 2]) +
    t[3 * a + 2] * (t[3 * b] * t[3 * c + 1] - t[3 * b + 1] * t[3 * c])
  );
}

/** Records a cell's geometry. Returns its exact volume, negative if i, j and k are left-handed. */
export function measureCell(corners: Float64Array, cells: MeshCells, cell: number): number {
  expand(corners);
  const warp = tripleProduct(1, 3, 5) + tripleProduct(3, 2, 6) + tripleProduct(5, 6, 4);
  const volume = 8 * (tripleProduct(1, 2, 4) + warp / 3);
  cells.volume[cell] = Math.abs(volume);
  cells.depth[cell] = terms[2];
  for (let d = 0; d < 3; d++) {
    cells.centre[3 * cell + d] = terms[d];
    cells.halfSpan[9 * cell + d] = terms[3 + d];
    cells.halfSpan[9 * cell + 3 + d] = terms[6 + d];
    cells.halfSpan[9 * cell + 6 + d] = terms[12 + d];
  }
  return volume;
}

/** For the near and far face along each axis, its corners anticlockwise as seen from outside. */
export const FACE_CORNERS: readonly (readonly number[])[] = [
  [0, 4, 6, 2],
  [1, 3, 7, 5],
  [0, 1, 5, 4],
  [2, 6, 7, 3],
  [0, 2, 3, 1],
  [4, 5, 7, 6],
];

/**
 * Writes the outward area vector and the centre of a side (twice its axis, plus 1 for the far one).
 * `handedness` is the sign of the cell's volume, and the cell's corners start at `from`.
 */
export function measureSide(
  corners: Float64Array,
  side: number,
  handedness: number,
  out: Float64Array,
  from = 0,
): void {
  const order = FACE_CORNERS[side];
  const a = from + 3 * order[0];
  const b = from + 3 * order[1];
  const c = from + 3 * order[2];
  const e = from + 3 * order[3];
  const ux = corners[c] - corners[a];
  const uy = corners[c + 1] - corners[a + 1];
  const uz = corners[c + 2] - corners[a + 2];
  const vx = corners[e] - corners[b];
  const vy = corners[e + 1] - corners[b + 1];
  const vz = corners[e + 2] - corners[b + 2];
  out[0] = 0.5 * handedness * (uy * vz - uz * vy);
  out[1] = 0.5 * handedness * (uz * vx - ux * vz);
  out[2] = 0.5 * handedness * (ux * vy - uy * vx);
  for (let d = 0; d < 3; d++) {
    out[3 + d] = (corners[a + d] + corners[b + d] + corners[c + d] + corners[e + d]) / 4;
  }
}

/** ZCORN is often written to the millimetre, so a top may lie that far under its bottom. */
export const ROUNDING = 2e-3;

/**
 * Whether the cell passes through itself: its top dips under its bottom, or its outline crosses.
 * An outline with one reflex corner is merely not convex; a crossed one turns both ways twice.
 * `down` is 1 if depth grows with k, and -1 if it falls.
 */
export function isSelfIntersecting(corners: Float64Array, down: number): boolean {
  const outline = FACE_CORNERS[4];
  let left = 0;
  let right = 0;
  for (let n = 0; n < 4; n++) {
    const a = 3 * outline[n];
    const b = 3 * outline[(n + 1) % 4];
    const c = 3 * outline[(n + 2) % 4];
    if (down * (corners[a + 14] - corners[a + 2]) < -ROUNDING) return true;
    const ux = corners[b] + corners[b + 12] - corners[a] - corners[a + 12];
    const uy = corners[b + 1] + corners[b + 13] - corners[a + 1] - corners[a + 13];
    const vx = corners[c] + corners[c + 12] - corners[b] - corners[b + 12];
    const vy = corners[c + 1] + corners[c + 13] - corners[b + 1] - corners[b + 13];
    const turn = (ux * vy - uy * vx) / (ux * ux + uy * uy + vx * vx + vy * vy);
    if (turn > 1e-6) left++;
    if (turn < -1e-6) right++;
  }
  return left === 2 && right === 2;
}

const GAUSS_POINT = 1 / Math.sqrt(3);

const expanded = new Float64Array(24);

/** Like `measureCell`, but the depth is that of the centre of volume, which adds up when a cell is split. */
export function measurePart(corners: Float64Array, cells: MeshCells, cell: number): void {
  measureCell(corners, cells, cell);
  cells.depth[cell] = centroidDepth();
}

/** Of the cell that is in `terms`, which it spoils. */
function centroidDepth(): number {
  let warp = 0;
  for (let d = 0; d < 3; d++) {
    warp +=
      Math.abs(terms[9 + d]) +
      Math.abs(terms[15 + d]) +
      Math.abs(terms[18 + d]) +
      Math.abs(terms[21 + d]);
  }
  const middle = terms[2];
  if (warp < 1e-9) return middle;
  const t = expanded;
  for (let n = 0; n < 24; n++) t[n] = terms[n];
  let volume = 0;
  let moment = 0;
  for (let point = 0; point < 8; point++) {
    const u = point & 1 ? GAUSS_POINT : -GAUSS_POINT;
    const v = point & 2 ? GAUSS_POINT : -GAUSS_POINT;
    const w = point & 4 ? GAUSS_POINT : -GAUSS_POINT;
    for (let d = 0; d < 3; d++) {
      terms[3 + d] = t[3 + d] + v * t[9 + d] + w * (t[15 + d] + v * t[21 + d]);
      terms[6 + d] = t[6 + d] + u * t[9 + d] + w * (t[18 + d] + u * t[21 + d]);
      terms[12 + d] = t[12 + d] + u * t[15 + d] + v * (t[18 + d] + u * t[21 + d]);
    }
    const jacobian = tripleProduct(1, 2, 4);
    volume += jacobian;
    moment += jacobian * (u * terms[5] + v * (t[8] + w * t[20]) + w * t[14]);
  }
  return middle + moment / volume;
}

/** Cuts a cell down, in place, to the part from `from` to `to` of its length along an axis. */
export function narrow(corners: Float64Array, axis: number, from: number, to: number): void {
  const stride = 3 << axis;
  for (let block = 0; block < 24; block += 2 * stride) {
    for (let n = block; n < block + stride; n++) {
      const length = corners[n + stride] - corners[n];
      corners[n + stride] = corners[n] + to * length;
      corners[n] += from * length;
    }
  }
}
