// Vector operations, on pairs of doubles and on the Krylov method's pairs of singles.
import { F32, Pairs, Part, SinglePairs } from './arrays';
import { add, both, mul, total } from './pairs';

/** Sums in single precision are kept this short, so that no term is lost in them. */
const RUN: i32 = 64;

export function dot(part: Part, x: Pairs, y: Pairs): f64 {
  let sum = both(0);
  for (let i = part.from, to = part.to; i < to; i++) sum = add(sum, mul(x[i], y[i]));
  return total(sum);
}

/** y = a x. */
export function scale(part: Part, a: f64, x: Pairs, y: Pairs): void {
  for (let i = part.from, to = part.to; i < to; i++) y[i] = mul(both(a), x[i]);
}

/** y += a x. */
export function addScaled(part: Part, a: f64, x: Pairs, y: Pairs): void {
  for (let i = part.from, to = part.to; i < to; i++) y[i] = add(y[i], mul(both(a), x[i]));
}

/** y = a x, rounded. */
export function scaleToSingles(part: Part, a: f64, x: Pairs, y: SinglePairs): void {
  for (let i = part.from, to = part.to; i < to; i++) y.setDouble(i, mul(both(a), x[i]));
}

/** y = a x + b y, and then y · z in the same pass. */
export function mixThenDot(part: Part, a: f64, x: F32, b: f64, y: F32, z: F32): f64 {
  const ofX = f32x4.splat(f32(a));
  const ofY = f32x4.splat(f32(b));
  let sum: f64 = 0;
  for (let n = part.from >> 1, to = (part.to + 1) >> 1; n < to;) {
    let run = f32x4.splat(0);
    for (const end = min(n + RUN, to); n < end; n++) {
      const mixed = f32x4.add(f32x4.mul(ofX, x.quad(n)), f32x4.mul(ofY, y.quad(n)));
      y.setQuad(n, mixed);
      run = f32x4.add(run, f32x4.mul(mixed, z.quad(n)));
    }
    const high = v128.shuffle<f64>(run, run, 1, 1);
    sum += total(add(f64x2.promote_low_f32x4(run), f64x2.promote_low_f32x4(high)));
  }
  return sum;
}
