// The pressure system of CPR: each row's two equations, weighted, by the pressures alone.
import { F32, F64, Part } from './arrays';
import { Jacobian } from './jacobian';
import { mul, total } from './pairs';
import { CHUNK, CHUNK_VALUES, Sliced } from './sliced';

/** `weights` holds the water's weight twice, then the oil's. */
function weighted(a: v128, weights: v128): f32 {
  const rows = f32x4.mul(a, weights);
  return f32x4.extract_lane(rows, 0) + f32x4.extract_lane(rows, 2);
}

function weightsOf(jacobian: Jacobian, row: i32): v128 {
  const weights = jacobian.weights[row];
  return v128.shuffle<f32>(weights, weights, 0, 0, 1, 1);
}

function rowSum(jacobian: Jacobian, row: i32): f64 {
  return total(mul(jacobian.weights.double(row), jacobian.own.byPressure(row)));
}

/** Writes a value for each of the Jacobian's entries. Each row's sum is exact. */
export function extractPressureMatrix(part: Part, jacobian: Jacobian, value: F64): void {
  for (let i = part.from; i < part.to; i++) {
    const weights = weightsOf(jacobian, i);
    const middle = jacobian.diagonal[i];
    let own = rowSum(jacobian, i);
    for (let entry = jacobian.start[i], end = jacobian.start[i + 1]; entry < end; entry++) {
      if (entry == middle) continue;
      value[entry] = f64(weighted(jacobian.blocks.quad(entry), weights));
      own -= value[entry];
    }
    value[middle] = own;
  }
}

/** Writes the same values into slices that were packed from it. */
export function refreshPressureMatrix(
  part: Part,
  jacobian: Jacobian,
  out: Sliced,
  diagonal: F32,
): void {
  const start = jacobian.start;
  const blocks = jacobian.blocks;
  const chunks = out.chunks;
  for (let i = part.from, to = part.to; i < to; i++) {
    const weights = weightsOf(jacobian, i);
    const middle = jacobian.diagonal[i];
    let place = CHUNK * out.start[i >> 2] + CHUNK_VALUES + (i & 3);
    let others: f32 = 0;
    for (let entry = start[i], end = start[i + 1]; entry < end; entry++) {
      if (entry == middle) continue;
      const value = weighted(blocks.quad(entry), weights);
      chunks[place] = value;
      place += CHUNK;
      others += value;
    }
    diagonal[i] = f32(rowSum(jacobian, i)) - others;
  }
}
