// The block stages of CPR, in single precision. The incomplete factorisation is (D + L) D⁻¹ (D + U)
// with the matrix's own L and U, which is ILU(0) where no three cells all touch each other. It
// leaves out the entries between two parts' cells. The wells' rows are a last part, that sees all.
import { F32, Pairs, Part, SinglePairs } from './arrays';
import { block, blockInverse, blockProduct, Jacobian, pressureOnly, rowSums } from './jacobian';
import { add, pair } from './pairs';

/** Along a column of thin cells the pivots all but cancel. This keeps them above their rounding. */
const LIFT: f32 = 1 + 2e-6;

function firstSeen(part: Part, jacobian: Jacobian): i32 {
  return part.from < jacobian.cells ? part.from : 0;
}

/** Writes D⁻¹, and rounds each row's own block into its diagonal entry. */
export function factorBlocks(part: Part, jacobian: Jacobian, pivots: F32): void {
  const start = jacobian.start;
  const column = jacobian.column;
  const diagonal = jacobian.diagonal;
  const mirror = jacobian.mirror;
  const blocks = jacobian.blocks;
  const lowest = firstSeen(part, jacobian);
  for (let i = part.from, to = part.to; i < to; i++) {
    const middle = diagonal[i];
    const own = block(jacobian.own.byPressure(i), jacobian.own.bySaturation(i));
    blocks.setQuad(middle, own);
    let others = f32x4.splat(0);
    let eliminated = f32x4.splat(0);
    for (let entry = middle + 1, end = start[i + 1]; entry < end; entry++) {
      others = f32x4.add(others, blocks.quad(entry));
    }
    for (let entry = start[i]; entry < middle; entry++) {
      const j = column[entry];
      others = f32x4.add(others, blocks.quad(entry));
      if (j < lowest) continue;
      const across = blockProduct(pivots.quad(j), blocks.quad(mirror[entry]));
      eliminated = f32x4.add(eliminated, blockProduct(blocks.quad(entry), across));
    }
    const lifted = f32x4.mul(f32x4.sub(own, pressureOnly(others)), f32x4(LIFT, 1, LIFT, 1));
    pivots.setQuad(i, blockInverse(f32x4.sub(lifted, eliminated)));
  }
}

export function weighResidual(
  part: Part,
  jacobian: Jacobian,
  residual: F32,
  pressureResidual: F32,
): void {
  const weights = changetype<F32>(jacobian.weights);
  for (let n = part.from >> 1, to = (part.to + 1) >> 1; n < to; n++) {
    changetype<SinglePairs>(pressureResidual)[n] = rowSums(
      f32x4.mul(weights.quad(n), residual.quad(n)),
    );
  }
}

/** Writes the pressure correction's `effect`, takes it off the residual, and solves with D + L. */
export function sweepForward(
  part: Part,
  jacobian: Jacobian,
  pivots: F32,
  residual: SinglePairs,
  pressure: F32,
  rest: SinglePairs,
  effect: SinglePairs,
): void {
  const start = jacobian.start;
  const column = jacobian.column;
  const diagonal = jacobian.diagonal;
  const blocks = jacobian.blocks;
  const lowest = firstSeen(part, jacobian);
  for (let i = part.from, to = part.to; i < to; i++) {
    const middle = diagonal[i];
    const level = pressure.splat(i);
    let byPressure = f32x4.mul(blocks.quad(middle), level);
    for (let entry = middle + 1, end = start[i + 1]; entry < end; entry++) {
      const rise = f32x4.sub(pressure.splat(column[entry]), level);
      byPressure = f32x4.add(byPressure, f32x4.mul(blocks.quad(entry), rise));
    }
    let lower = f32x4.splat(0);
    for (let entry = start[i]; entry < middle; entry++) {
      const j = column[entry];
      const a = blocks.quad(entry);
      byPressure = f32x4.add(byPressure, f32x4.mul(a, f32x4.sub(pressure.splat(j), level)));
      if (j >= lowest) lower = f32x4.add(lower, f32x4.mul(a, rest[j]));
    }
    const taken = v128.shuffle<f32>(byPressure, byPressure, 0, 2, 0, 2);
    effect[i] = taken;
    const left = f32x4.sub(f32x4.sub(residual[i], taken), rowSums(lower));
    rest[i] = rowSums(f32x4.mul(pivots.quad(i), left));
  }
}

/** Solves with D⁻¹ (D + U). */
export function sweepBackward(
  part: Part,
  jacobian: Jacobian,
  pivots: F32,
  rest: SinglePairs,
): void {
  const start = jacobian.start;
  const column = jacobian.column;
  const diagonal = jacobian.diagonal;
  const blocks = jacobian.blocks;
  const to = part.to;
  const unseen = u32(max(0, jacobian.cells - to));
  for (let i = to - 1, from = part.from; i >= from; i--) {
    let upper = f32x4.splat(0);
    for (let entry = start[i + 1] - 1, middle = diagonal[i]; entry > middle; entry--) {
      const j = column[entry];
      if (u32(j - to) >= unseen) upper = f32x4.add(upper, f32x4.mul(blocks.quad(entry), rest[j]));
    }
    rest[i] = f32x4.sub(rest[i], rowSums(f32x4.mul(pivots.quad(i), rowSums(upper))));
  }
}

/**
 * Adds the matrix times `rest` to `product`, and writes the two corrections' sum. That is in double
 * precision, because the pressure's may be a large level and the rest its small differences.
 */
export function joinCorrections(
  part: Part,
  jacobian: Jacobian,
  pressure: F32,
  rest: SinglePairs,
  z: Pairs,
  product: SinglePairs,
): void {
  const start = jacobian.start;
  const column = jacobian.column;
  const diagonal = jacobian.diagonal;
  const blocks = jacobian.blocks;
  for (let i = part.from, to = part.to; i < to; i++) {
    const level = pressureOnly(rest[i]);
    let sum = f32x4.mul(blocks.quad(diagonal[i]), level);
    for (let entry = start[i], end = start[i + 1]; entry < end; entry++) {
      sum = f32x4.add(sum, f32x4.mul(blocks.quad(entry), f32x4.sub(rest[column[entry]], level)));
    }
    product[i] = f32x4.add(product[i], rowSums(sum));
    z[i] = add(rest.double(i), pair(f64(pressure[i]), 0));
  }
}
