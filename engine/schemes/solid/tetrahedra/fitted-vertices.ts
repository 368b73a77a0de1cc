/**
 * Vertex values by weighted least squares, exact for piecewise linear solutions. One gradient is
 * fitted. It reaches each cell around the vertex through the faces between, where its tangential
 * part and the flux are continuous. The weights may be negative.
 */
import { applyTensor } from '../../../flux/tensors.ts';
import { fluxVector, type Interpolation, interpolation } from './interpolation.ts';
import type { Medium } from './medium.ts';
import { slotAt } from './tetrahedra.ts';

/** Settles a gradient that too few cells leave open; the equations are of length 1. */
const RIDGE = 1e-14;

const [near, far] = [new Float64Array(3), new Float64Array(3)];

/** Carries the three gradients at `T[from]` through a slot's face, to `T[to]`. */
function refract(medium: Medium, slot: number, T: Float64Array, from: number, to: number): void {
  const { tensors, gradient, across } = medium;
  applyTensor(tensors, slot >> 2, gradient, 3 * slot, near);
  const square = applyTensor(tensors, across[slot] >> 2, gradient, 3 * slot, far);
  for (let g = 0; g < 9; g += 3) {
    let jump = 0;
    for (let d = 0; d < 3; d++) jump += (near[d] - far[d]) * T[from + g + d];
    for (let d = 0; d < 3; d++)
      T[to + g + d] = T[from + g + d] + (jump / square) * gradient[3 * slot + d];
  }
}

/** The first row of the inverse of a positive definite 4 x 4 matrix, which is overwritten. */
function firstOfInverse(A: Float64Array): Float64Array {
  for (let p = 3; p > 0; p--) {
    for (let i = 0; i < p; i++) {
      for (let j = 0; j < p; j++) A[4 * i + j] -= (A[4 * i + p] * A[4 * p + j]) / A[5 * p];
    }
  }
  const x = Float64Array.of(1 / A[0], 0, 0, 0);
  for (let p = 1; p < 4; p++) for (let j = 0; j < p; j++) x[p] -= (A[4 * p + j] * x[j]) / A[5 * p];
  return x;
}

export function fittedVertices(medium: Medium): Interpolation {
  const { mesh, around, across } = medium;
  const most = around.start.reduce(
    (n, end, v) => Math.max(n, end - around.start[Math.max(0, v - 1)]),
    0,
  );
  const T = new Float64Array(9 * most);
  T[0] = T[4] = T[8] = 1;
  /** Of each equation: the factors of the value and of the gradient. */
  const rows = new Float64Array(16 * most);
  const normal = new Float64Array(16);
  const offset = new Float64Array(3);
  const reachedFrom = new Int32Array(medium.count).fill(-1);

  return interpolation(medium, (vertex, walls, add) => {
    const slots = [around.slot[around.start[vertex]]];
    reachedFrom[slots[0] >> 2] = vertex;
    for (let n = 0; n < slots.length; n++) {
      for (let step = 1; step < 4; step++) {
        const next = across[slots[n] ^ step] >> 2;
        if (next < 0 || reachedFrom[next] === vertex) continue;
        reachedFrom[next] = vertex;
        refract(medium, slots[n] ^ step, T, 9 * n, 9 * slots.length);
        slots.push(slotAt(medium, next, vertex));
      }
    }
    const cells = slots.map((slot) => slot >> 2);

    normal.fill(0);
    for (let d = 1; d < 4; d++) normal[5 * d] = RIDGE;
    const sources: number[] = [];
    const equation = (source: number, own: number, along: Float64Array, place: number): void => {
      const r = 4 * (sources.push(source) - 1);
      let square = 0;
      for (let d = 1, t = 9 * place; d < 4; d++, t += 3) {
        rows[r + d] = T[t] * along[0] + T[t + 1] * along[1] + T[t + 2] * along[2];
        square += rows[r + d] * rows[r + d];
      }
      rows[r] = own;
      for (let i = 0; i < 16; i++) normal[i] += (rows[r + (i >> 2)] * rows[r + (i & 3)]) / square;
      for (let i = 0; i < 4; i++) rows[r + i] /= square;
    };
    cells.forEach((cell, n) => {
      for (let d = 0; d < 3; d++)
        offset[d] = mesh.cells.centre[3 * cell + d] - mesh.vertices[3 * vertex + d];
      equation(cell, 1, offset, n);
    });
    for (const wall of walls) {
      const place = cells.indexOf(medium.walls[wall] >> 2);
      if (place >= 0) equation(~wall, 0, fluxVector(medium, medium.walls[wall]), place);
    }
    const x = firstOfInverse(normal);
    sources.forEach((source, n) => {
      const r = 4 * n;
      add(source, x[0] * rows[r] + x[1] * rows[r + 1] + x[2] * rows[r + 2] + x[3] * rows[r + 3]);
    });
  });
}
