import { DETACHED, type Mesh, OUTSIDE } from '../grid/mesh.ts';
import type { Study } from '../study/study.ts';
import { applyTensor } from './tensors.ts';

/** Angles, in radians, by which a grid's faces miss K-orthogonality. */
export interface Skew {
  readonly mean: number;
  readonly worst: number;
}

/** Whether a study is K-orthogonal by its very kind: a level box whose rock follows its axes. */
export function isPlainlyOrthogonal({ grid, rock: { permeability } }: Study): boolean {
  if (grid.kind !== 'box') return false;
  const { dip, distortion } = grid;
  const turns = Object.values({ ...permeability.rotation, ...permeability.offDiagonal });
  return [dip?.x, dip?.y, distortion?.amount, ...turns].every((value) => (value ?? 0) === 0);
}

/**
 * Linear TPFA is consistent where K n is parallel to the line d from a cell's centre to its face's.
 * The angle between them is taken in the space in which the rock is isotropic, where its tangent
 * is the share of a crosswise gradient that the flux misses: cos² = (n·d)² / (n·Kn  d·K⁻¹d).
 */
export function measureSkew({ cells, faces }: Mesh, tensors: Float64Array): Skew {
  const adjugate = new Float64Array(6);
  const d = new Float64Array(3);
  const product = new Float64Array(3);
  let sum = 0;
  let count = 0;
  let worst = 0;
  for (let side = 0; side < 2 * faces.count; side++) {
    if (faces.cells[side | 1] === OUTSIDE) continue;
    const cell = faces.cells[side];
    const face = side >> 1;
    const k = 6 * cell;
    // A barrier's zero would make the tensor singular.
    const least = 1e-9 * (tensors[k] + tensors[k + 1] + tensors[k + 2]);
    const xx = tensors[k] + least;
    const yy = tensors[k + 1] + least;
    const zz = tensors[k + 2] + least;
    const xy = tensors[k + 3];
    const xz = tensors[k + 4];
    const yz = tensors[k + 5];
    adjugate[0] = yy * zz - yz * yz;
    adjugate[1] = xx * zz - xz * xz;
    adjugate[2] = xx * yy - xy * xy;
    adjugate[3] = xz * yz - xy * zz;
    adjugate[4] = xy * yz - xz * yy;
    adjugate[5] = xy * xz - xx * yz;
    const determinant = xx * adjugate[0] + xy * adjugate[3] + xz * adjugate[4];

    let reach = 0;
    let area = 0;
    for (let n = 0; n < 3; n++) {
      d[n] = faces.centre[3 * face + n] - cells.centre[3 * cell + n];
      if (side & 1 && faces.traits[face] & DETACHED) d[n] += faces.shift[3 * face + n];
      reach += d[n] * faces.normal[3 * face + n];
      area += faces.normal[3 * face + n] ** 2;
    }
    const across = applyTensor(tensors, cell, faces.normal, 3 * face, product);
    if (!(across > least * area)) continue;
    const square =
      (reach * reach * determinant) /
      ((across + least * area) * applyTensor(adjugate, 0, d, 0, product));
    const angle = square > 1 - 1e-12 ? 0 : Math.acos(Math.sqrt(square));
    sum += angle;
    count++;
    worst = Math.max(worst, angle);
  }
  return { mean: sum / Math.max(1, count), worst };
}
