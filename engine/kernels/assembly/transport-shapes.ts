// The least-squares fit of Nikitin and Vassilevski (2.21), as weights on a cell's neighbours.
import { F64, I32 } from './arrays';

/** Leaves the slope at zero along a direction in which a cell has no neighbour. */
const REGULAR: f64 = 1e-12;

/**
 * A cell's gradient is the sum over its links of `weight` times the neighbour's rise. The fit is made
 * in the cell's own axes, its `halfSpan`, where it is a cube however flat it is, and nearer
 * neighbours count for more. `axes` has a bit for each axis along which it has a neighbour: along
 * the others nothing is known, and what bends the grid must not pass for a slope.
 */
export function fitGradients(
  cells: i32,
  start: I32,
  mirror: I32,
  offset: F64,
  halfSpan: F64,
  axes: I32,
  weight: F64,
): void {
  for (let cell = 0; cell < cells; cell++) {
    // The rows i, j and k of the inverse of the half spans, but for a factor that cancels.
    const s = halfSpan.from(9 * cell);
    const hasI = f64(axes[cell] & 1);
    const hasJ = f64((axes[cell] >> 1) & 1);
    const hasK = f64((axes[cell] >> 2) & 1);
    const ix = hasI * (s[4] * s[8] - s[5] * s[7]);
    const iy = hasI * (s[5] * s[6] - s[3] * s[8]);
    const iz = hasI * (s[3] * s[7] - s[4] * s[6]);
    const jx = hasJ * (s[7] * s[2] - s[8] * s[1]);
    const jy = hasJ * (s[8] * s[0] - s[6] * s[2]);
    const jz = hasJ * (s[6] * s[1] - s[7] * s[0]);
    const kx = hasK * (s[1] * s[5] - s[2] * s[4]);
    const ky = hasK * (s[2] * s[3] - s[0] * s[5]);
    const kz = hasK * (s[0] * s[4] - s[1] * s[3]);

    let ii = REGULAR;
    let jj = REGULAR;
    let kk = REGULAR;
    let ij: f64 = 0;
    let ik: f64 = 0;
    let jk: f64 = 0;
    for (let link = start[cell]; link < start[cell + 1]; link++) {
      const near = offset.from(3 * link);
      const far = offset.from(3 * mirror[link]);
      const x = near[0] - far[0];
      const y = near[1] - far[1];
      const z = near[2] - far[2];
      const i = ix * x + iy * y + iz * z;
      const j = jx * x + jy * y + jz * z;
      const k = kx * x + ky * y + kz * z;
      const square = i * i + j * j + k * k;
      const nearness: f64 = square > 0 ? 1 / square : 0;
      weight[3 * link] = nearness * i;
      weight[3 * link + 1] = nearness * j;
      weight[3 * link + 2] = nearness * k;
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
      const w = weight.from(3 * link);
      const i = inverse * (a * w[0] + b * w[1] + c * w[2]);
      const j = inverse * (b * w[0] + d * w[1] + e * w[2]);
      const k = inverse * (c * w[0] + e * w[1] + f * w[2]);
      w[0] = ix * i + jx * j + kx * k;
      w[1] = iy * i + jy * j + ky * k;
      w[2] = iz * i + jz * j + kz * k;
    }
  }
}
