import type { MeshCells } from '../grid/mesh.ts';
import { FRESH } from '../grid/supply.ts';
import { type CellRock, turnTensor } from '../properties/rock.ts';

/** How a grid lies on the map: the unit vector of its I direction, and which way J turns from it. */
export interface Bearing {
  readonly x: number;
  readonly y: number;
  readonly handedness: number;
}

export function gridBearing(cells: MeshCells, handedness: number): Bearing {
  let x = 0;
  let y = 0;
  for (let cell = 0; cell < cells.count; cell++) {
    x += cells.halfSpan[9 * cell];
    y += cells.halfSpan[9 * cell + 1];
  }
  const length = Math.hypot(x, y);
  return length > 0 ? { x: x / length, y: y / length, handedness } : { x: 1, y: 0, handedness };
}

/**
 * Each cell's permeability in x, y and depth. The rock's z axis is across the cell's layer and its
 * x axis follows the whole grid's bearing, so that a distorted cell does not turn its rock with it.
 * Net-to-gross thins the flow along the layers.
 */
export function worldTensors(cells: MeshCells, rock: CellRock, bearing: Bearing): Float64Array {
  const tensors = (cells.supply ?? FRESH).floats(6 * cells.count);
  tensors.set(rock.permeability.subarray(0, tensors.length));
  const span = cells.halfSpan;
  const axes = new Float64Array(9);
  for (let cell = 0, s = 0; cell < cells.count; cell++, s += 9) {
    let zx = span[s + 1] * span[s + 5] - span[s + 2] * span[s + 4];
    let zy = span[s + 2] * span[s + 3] - span[s] * span[s + 5];
    let zz = span[s] * span[s + 4] - span[s + 1] * span[s + 3];
    const length = bearing.handedness * Math.sqrt(zx * zx + zy * zy + zz * zz);
    axes[6] = zx /= length;
    axes[7] = zy /= length;
    axes[8] = zz /= length;
    const descent = -(bearing.x * zx + bearing.y * zy) / zz;
    const thinning = Math.sqrt(rock.netToGross[cell] / (1 + descent * descent));
    axes[0] = thinning * bearing.x;
    axes[1] = thinning * bearing.y;
    axes[2] = thinning * descent;
    axes[3] = bearing.handedness * (zy * axes[2] - zz * axes[1]);
    axes[4] = bearing.handedness * (zz * axes[0] - zx * axes[2]);
    axes[5] = bearing.handedness * (zx * axes[1] - zy * axes[0]);
    turnTensor(tensors, 6 * cell, axes);
  }
  return tensors;
}

/** Writes K v for a cell's tensor and the vector at `v[from]`, and returns v · K v. */
export function applyTensor(
  tensors: Float64Array,
  cell: number,
  v: Float64Array,
  from: number,
  out: Float64Array,
): number {
  const k = 6 * cell;
  const x = v[from];
  const y = v[from + 1];
  const z = v[from + 2];
  out[0] = tensors[k] * x + tensors[k + 3] * y + tensors[k + 4] * z;
  out[1] = tensors[k + 3] * x + tensors[k + 1] * y + tensors[k + 5] * z;
  out[2] = tensors[k + 4] * x + tensors[k + 5] * y + tensors[k + 2] * z;
  return x * out[0] + y * out[1] + z * out[2];
}
