// The Jacobian's blocks between neighbours, and arithmetic on 2 x 2 blocks in single precision.
import { Blocks, F32, I32, SinglePairs } from './arrays';

/** See linear/block-matrix.ts, which lays it out. */
@unmanaged
export class Jacobian {
  cells!: i32;
  start!: I32;
  column!: I32;
  diagonal!: I32;
  mirror!: I32;
  blocks!: F32;
  own!: Blocks;
  weights!: SinglePairs;
}

/** The block with these columns of doubles. Its lanes are the water row, then the oil row. */
export function block(byPressure: v128, bySaturation: v128): v128 {
  const p = f32x4.demote_f64x2_zero(byPressure);
  const s = f32x4.demote_f64x2_zero(bySaturation);
  return v128.shuffle<f32>(p, s, 0, 4, 1, 5);
}

/** The first column of a block, twice over. */
export function firstColumn(a: v128): v128 {
  return v128.shuffle<f32>(a, a, 0, 2, 0, 2);
}

/** The sums of a block's rows, twice over. With the lanes of a times x, that is the product a x. */
export function rowSums(a: v128): v128 {
  return f32x4.add(firstColumn(a), v128.shuffle<f32>(a, a, 1, 3, 1, 3));
}

/** A block with zeros for its second column. */
export function pressureOnly(a: v128): v128 {
  return v128.and(a, i32x4(-1, 0, -1, 0));
}

export function blockProduct(a: v128, b: v128): v128 {
  return f32x4.add(
    f32x4.mul(v128.shuffle<f32>(a, a, 0, 0, 2, 2), v128.shuffle<f32>(b, b, 0, 1, 0, 1)),
    f32x4.mul(v128.shuffle<f32>(a, a, 1, 1, 3, 3), v128.shuffle<f32>(b, b, 2, 3, 2, 3)),
  );
}

/** The determinant may be too small for single precision, though the inverse is not too large. */
export function blockInverse(a: v128): v128 {
  const top = f64x2.promote_low_f32x4(a);
  const bottom = f64x2.promote_low_f32x4(v128.shuffle<f32>(a, a, 3, 2, 3, 2));
  const cross = f64x2.mul(top, bottom);
  const scale = 1 / (f64x2.extract_lane(cross, 0) - f64x2.extract_lane(cross, 1));
  const signs = f64x2.mul(f64x2.splat(scale), f64x2(1, -1));
  const left = f32x4.demote_f64x2_zero(f64x2.mul(signs, bottom));
  const right = f32x4.demote_f64x2_zero(f64x2.mul(signs, top));
  return v128.shuffle<f32>(left, right, 0, 5, 1, 4);
}
