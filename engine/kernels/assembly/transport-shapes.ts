// The least-squares fit of Nikitin and Vassilevski (2.21), as weights on a cell's neighbours.
import { F32, F64, I32 } from './arrays';

/** Leaves the slope at zero along a direction in which a cell has no neighbour. */
const REGULAR: f64 = 1e-6;

function vectorOf(x: f64, y: f64, z: f64): v128 {
  return f32x4(f32(x), f32(y), f32(z), 0);
}

/**
 * Works in each cell's own axes, its `halfSpan`, where it is a cube however flat it is. Its slopes
 * along them are the sum over its links of `weight` times the neighbour's rise, with nearer
 * neighbours counting for more, and `axes` gets the gradient of a unit slope along each. `joined` has a
 * bit for each axis along which the cell has a neighbour: along the others nothing is known, and
 * what bends the grid must not pass for a slope.
 */
export function fitGradients(
  cells: i32,
  start: I32,
  mirror: I32,
  offset: F32,
  halfSpan: F64,
  joined: I32,
  weight: F32,
  axes: F32,
): void {
  for (let cell = 0; cell < cells; cell++) {
    // The rows i, j and k of the inverse of the half spans.
    const s = halfSpan.from(9 * cell);
    const size =
      s[0] * (s[4] * s[8] - s[5] * s[7]) +
      s[1] * (s[5] * s[6] - s[3] * s[8]) +
      s[2] * (s[3] * s[7] - s[4] * s[6]);
    const perSize: f64 = size == 0 ? 0 : 1 / size;
    const hasI = perSize * f64(joined[cell] & 1);
    const hasJ = perSize * f64((joined[cell] >> 1) & 1);
    const hasK = perSize * f64((joined[cell] >> 2) & 1);
    const ix = hasI * (s[4] * s[8] - s[5] * s[7]);
    const iy = hasI * (s[5] * s[6] - s[3] * s[8]);
    const iz = hasI * (s[3] * s[7] - s[4] * s[6]);
    const jx = hasJ * (s[7] * s[2] - s[8] * s[1]);
    const jy = hasJ * (s[8] * s[0] - s[6] * s[2]);
    const jz = hasJ * (s[6] * s[1] - s[7] * s[0]);
    const kx = hasK * (s[1] * s[5] - s[2] * s[4]);
    const ky = hasK * (s[2] * s[3] - s[0] * s[5]);
    const kz = hasK * (s[0] * s[4] - s[1] * s[3]);
    axes.setQuad(3 * cell, vectorOf(ix, iy, iz));
    axes.setQuad(3 * cell + 1, vectorOf(jx, jy, jz));
    axes.setQuad(3 * cell + 2, vectorOf(kx, ky, kz));

    let ii = REGULAR;
    let jj = REGULAR;
    let kk = REGULAR;
    let ij: f64 = 0;
    let ik: f64 = 0;
    let jk: f64 = 0;
    for (let link = start[cell]; link < start[cell + 1]; link++) {
      const x = f64(offset[4 * link] - offset[4 * mirror[link]]);
      const y = f64(offset[4 * link + 1] - offset[4 * mirror[link] + 1]);
      const z = f64(offset[4 * link + 2] - offset[4 * mirror[link] + 2]);
      const i = ix * x + iy * y + iz * z;
      const j = jx * x + jy * y + jz * z;
      const k = kx * x + ky * y + kz * z;
      const square = i * i + j * j + k * k;
      const nearness: f64 = square > 0 ? 1 / square : 0;
      weight.setQuad(link, vectorOf(nearness * i, nearness * j, nearness * k));
      ii += nearness * i * i;
      jj += nearness * j * j;
      kk += nearness * k * k;
      ij += nearness * i * j;
      ik += nearness * i * k;
      jk += nearness * j * k;
    }

    const a = jj * kk - jk * jk;
    const b = ik * jk - ij * kk;
    const c = ij * jk - ik * jj;
    const d = ii * kk - ik * ik;
    const e = ij * ik - ii * jk;
    const f = ii * jj - ij * ij;
    const determinant = ii * a + ij * b + ik * c;
    const inverse: f64 = determinant > 0 ? 1 / determinant : 0;
    for (let link = start[cell]; link < start[cell + 1]; link++) {
      const i = inverse * f64(weight[4 * link]);
      const j = inverse * f64(weight[4 * link + 1]);
      const k = inverse * f64(weight[4 * link + 2]);
      weight.setQuad(
        link,
        vectorOf(a * i + b * j + c * k, b * i + d * j + e * k, c * i + e * j + f * k),
      );
    }
  }
}
