import type { MeshCells } from '../grid/mesh.ts';
import { edited } from '../study/edit.ts';
import type { Permeability, Rock } from '../study/rock.ts';
import { valueAt } from '../study/values.ts';

/** The rock of a mesh's cells. */
export interface CellRock {
  /** At the rock's reference pressure. */
  readonly poreVolume: Float64Array;
  readonly netToGross: Float64Array;
  /** Six numbers a cell, in the layers' own axes: xx, yy, zz, xy, xz, yz. */
  readonly permeability: Float64Array;
}

const ROWS = [0, 1, 2, 0, 0, 1];
const COLUMNS = [0, 1, 2, 1, 2, 2];

/** Where a tensor keeps its entry (r, c), at index 3 r + c. */
export const TENSOR_ENTRY: readonly number[] = [0, 3, 4, 3, 1, 5, 4, 5, 2];

/** Turns the tensor at `offset` in place, so that its old axis n lies along `axes[3n .. 3n + 2]`. */
export function turnTensor(tensors: Float64Array, offset: number, axes: ArrayLike<number>): void {
  const xx = tensors[offset];
  const yy = tensors[offset + 1];
  const zz = tensors[offset + 2];
  const xy = tensors[offset + 3];
  const xz = tensors[offset + 4];
  const yz = tensors[offset + 5];
  for (let n = 0; n < 6; n++) {
    const r = ROWS[n];
    const c = COLUMNS[n];
    tensors[offset + n] =
      axes[r] * (xx * axes[c] + xy * axes[3 + c] + xz * axes[6 + c]) +
      axes[3 + r] * (xy * axes[c] + yy * axes[3 + c] + yz * axes[6 + c]) +
      axes[6 + r] * (xz * axes[c] + yz * axes[3 + c] + zz * axes[6 + c]);
  }
}

function principalAxes(azimuth: number, dip: number, roll: number): number[] {
  const [ca, sa] = [Math.cos(azimuth), Math.sin(azimuth)];
  const [cd, sd] = [Math.cos(dip), Math.sin(dip)];
  const [cr, sr] = [Math.cos(roll), Math.sin(roll)];
  const across = [-sa, ca, 0];
  const down = [-ca * sd, -sa * sd, cd];
  return [
    ...[ca * cd, sa * cd, sd],
    ...across.map((value, d) => cr * value + sr * down[d]),
    ...down.map((value, d) => cr * value - sr * across[d]),
  ];
}

function writeTensor(field: Permeability, index: number, out: Float64Array, offset: number): void {
  out[offset] = valueAt(field.x, index);
  out[offset + 1] = valueAt(field.y, index);
  out[offset + 2] = valueAt(field.z, index);
  if (field.offDiagonal) {
    out[offset + 3] = valueAt(field.offDiagonal.xy, index);
    out[offset + 4] = valueAt(field.offDiagonal.xz, index);
    out[offset + 5] = valueAt(field.offDiagonal.yz, index);
  }
  if (field.rotation) {
    const { azimuth, dip, roll } = field.rotation;
    const axes = principalAxes(valueAt(azimuth, index), valueAt(dip, index), valueAt(roll, index));
    turnTensor(out, offset, axes);
  }
}

/** The pore volume of one of the study's cells, given its bulk volume. */
export function poreVolumeOf(rock: Rock, index: number, volume: number): number {
  const pores =
    volume *
    valueAt(rock.netToGross, index) *
    valueAt(rock.porosity, index) *
    valueAt(rock.poreVolumeMultiplier, index);
  return rock.poreVolumeEdit ? edited(rock.poreVolumeEdit, index, pores) : pores;
}

/** Six numbers for each of the study's cells, active or not, as in `CellRock`. */
export function cellTensors(field: Permeability, count: number): Float64Array {
  const tensors = new Float64Array(6 * count);
  for (let index = 0; index < count; index++) writeTensor(field, index, tensors, 6 * index);
  return tensors;
}

/** Of one of the study's cells, given its bulk volume. */
export function oneCellRock(rock: Rock, index: number, volume: number): CellRock {
  const permeability = new Float64Array(6);
  writeTensor(rock.permeability, index, permeability, 0);
  return {
    poreVolume: Float64Array.of(poreVolumeOf(rock, index, volume)),
    netToGross: Float64Array.of(valueAt(rock.netToGross, index)),
    permeability,
  };
}

export function cellRock(rock: Rock, cells: MeshCells): CellRock {
  const poreVolume = new Float64Array(cells.count);
  const netToGross = new Float64Array(cells.count);
  const permeability = new Float64Array(6 * cells.count);
  for (let cell = 0; cell < cells.count; cell++) {
    const index = cells.origin[cell];
    netToGross[cell] = valueAt(rock.netToGross, index);
    poreVolume[cell] = poreVolumeOf(rock, index, cells.volume[cell]);
    writeTensor(rock.permeability, index, permeability, 6 * cell);
  }
  return { poreVolume, netToGross, permeability };
}
