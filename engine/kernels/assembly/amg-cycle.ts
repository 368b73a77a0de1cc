// The steps of a multigrid cycle: a sweep on each level, and a direct solve on the coarsest.
import { F32, F64, Part } from './arrays';
import { endSlice, firstSlice, Sliced, sliceProduct } from './sliced';
import { Sparse } from './sparse';

export function takeDiagonal(part: Part, a: Sparse, diagonal: F32): void {
  for (let i = part.from; i < part.to; i++) {
    for (let entry = a.begin[i], end = a.end[i]; entry < end; entry++) {
      if (a.column[entry] == i) diagonal[i] = f32(a.value[entry]);
    }
  }
}

/**
 * A row is divided by more than its diagonal where the sweep would swing: if it is tied closely to
 * rows that change at the same time, or if its diagonal does not dominate it.
 */
export function invertDiagonal(part: Part, a: Sliced, diagonal: F32, x: F32, inverse: F32): void {
  const chunks = a.chunks;
  const partStart = i32x4.splat(changetype<i32>(x) + 4 * part.from);
  const partBytes = i32x4.splat(4 * (part.to - part.from));
  for (let slice = firstSlice(part), last = endSlice(part); slice < last; slice++) {
    const sliceStart = i32x4.splat(changetype<i32>(x) + 16 * slice);
    let others = f32x4.splat(0);
    let lagged = f32x4.splat(0);
    for (let chunk = a.start[slice], end = a.start[slice + 1]; chunk < end; chunk++) {
      const address = chunks.quad(2 * chunk);
      const size = f32x4.abs(chunks.quad(2 * chunk + 1));
      const inSlice = i32x4.lt_u(i32x4.sub(address, sliceStart), i32x4.splat(16));
      const beyond = i32x4.ge_u(i32x4.sub(address, partStart), partBytes);
      others = f32x4.add(others, size);
      lagged = f32x4.add(lagged, v128.and(size, v128.or(inSlice, beyond)));
    }
    const own = diagonal.quad(slice);
    const damped = f32x4.pmax(own, f32x4.add(f32x4.mul(own, f32x4.splat(0.5)), lagged));
    const divisor = v128.bitselect(damped, others, f32x4.gt(f32x4.add(own, own), others));
    const regular = f32x4.gt(divisor, f32x4.splat(1e-35));
    inverse.setQuad(slice, v128.and(f32x4.div(f32x4.splat(1), divisor), regular));
  }
}

/** Gauss-Seidel from slice to slice, and Jacobi within a slice and between parts. */
export function smooth(part: Part, a: Sliced, diagonal: F32, inverse: F32, b: F32, x: F32): void {
  const start = a.start;
  const chunks = a.chunks;
  for (let slice = firstSlice(part), end = endSlice(part); slice < end; slice++) {
    const old = x.quad(slice);
    const left = f32x4.sub(b.quad(slice), f32x4.mul(diagonal.quad(slice), old));
    const residual = f32x4.sub(left, sliceProduct(start, chunks, slice));
    x.setQuad(slice, f32x4.add(old, f32x4.mul(residual, inverse.quad(slice))));
  }
}

/**
 * Factors the coarsest matrix as a dense LU. It is close to an M-matrix, so it needs no pivoting;
 * a pivot that has cancelled to rounding marks a singular mode, which is left uncorrected.
 */
export function factorDense(a: Sparse, lu: F64): void {
  const rows = a.rows;
  for (let n = 0; n < rows * rows; n++) lu[n] = 0;
  for (let i = 0; i < rows; i++) {
    const row = lu.from(i * rows);
    for (let entry = a.begin[i]; entry < a.end[i]; entry++) row[a.column[entry]] = a.value[entry];
    const size = abs(row[i]);
    for (let k = 0; k < i; k++) {
      const pivotRow = lu.from(k * rows);
      row[k] *= pivotRow[k];
      for (let j = k + 1; j < rows; j++) row[j] -= row[k] * pivotRow[j];
    }
    row[i] = abs(row[i]) > 1e-14 * size ? 1 / row[i] : 0;
  }
}

/** `lu` has room for one more row, to work in. */
export function solveDense(rows: i32, lu: F64, b: F32, x: F32): void {
  const y = lu.from(rows * rows);
  for (let i = 0; i < rows; i++) {
    let sum = f64(b[i]);
    for (let k = 0; k < i; k++) sum -= lu[i * rows + k] * y[k];
    y[i] = sum;
  }
  for (let i = rows - 1; i >= 0; i--) {
    let sum = y[i];
    for (let k = i + 1; k < rows; k++) sum -= lu[i * rows + k] * y[k];
    y[i] = sum * lu[i * rows + i];
    x[i] = f32(y[i]);
  }
}
