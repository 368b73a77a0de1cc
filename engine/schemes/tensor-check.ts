import { cellCount, type Mesh, pointAt, pointsOf } from './mesh.ts';
import type { Problem, Tensor } from './problem.ts';

/** Relative to the tensor's diagonal. */
const ROUNDING = 1e-9;

function faultOf(k: Tensor, dimension: 2 | 3): string | undefined {
  if (k.length !== dimension || k.some((row) => row.length !== dimension)) {
    return `needs ${dimension} rows of ${dimension} numbers`;
  }
  if (!k.every((row) => row.every(Number.isFinite))) return 'is not finite';
  const INDEFINITE = 'is negative along some direction';
  for (let i = 0; i < dimension; i++) {
    if (k[i][i] < 0) return INDEFINITE;
    for (let j = 0; j < i; j++) {
      if (Math.abs(k[i][j] - k[j][i]) > ROUNDING * (k[i][i] + k[j][j])) return 'is not symmetric';
      if (k[i][j] ** 2 > (1 + ROUNDING) * k[i][i] * k[j][j]) return INDEFINITE;
    }
  }
  if (dimension === 2) return undefined;
  const [[xx, xy, xz], [, yy, yz], [, , zz]] = k;
  const determinant = xx * (yy * zz - yz ** 2) - yy * xz ** 2 - zz * xy ** 2 + 2 * xy * xz * yz;
  return determinant < -ROUNDING * xx * yy * zz ? INDEFINITE : undefined;
}

/** Throws if the tensor at a cell's centre is not one that diffusion can have. */
export function checkTensors(mesh: Mesh, problem: Problem): void {
  const centres = pointsOf(mesh, 'cells');
  for (let cell = 0; cell < cellCount(mesh); cell++) {
    const centre = pointAt(centres, mesh.dimension, cell);
    const fault = faultOf(problem.tensor(centre, cell), mesh.dimension);
    if (fault === undefined) continue;
    const place = centre.map((x) => x.toPrecision(4)).join(', ');
    throw new RangeError(`The tensor of cell ${cell}, at (${place}), ${fault}.`);
  }
}
