/** Random fields on a study's grid, with sizes in metres. They follow the grid's rows and layers. */
import { typicalCellSize } from '../../grid/cell-axes.ts';
import type { Study } from '../../study/study.ts';
import { channelField } from './channels.ts';
import { gaussianField } from './correlated-field.ts';

/** Of correlation. */
export interface Lengths {
  readonly lengthX: number;
  readonly lengthY: number;
  readonly lengthZ: number;
}

/** Winding channels along x. */
export interface Belt {
  readonly count: number;
  readonly width: number;
  readonly thickness: number;
  readonly amplitude: number;
  readonly wavelength: number;
}

/** Of the noise that is filtered, which reaches beyond the grid by a few correlation lengths. */
const MOST_SAMPLES = 2e7;

export const TOO_LONG = 'The correlation lengths span too many cells. Shorten them.';

/** Undefined if they are too long. */
export function lengthsInCells(study: Study, field: Lengths): [number, number, number] | undefined {
  const [{ nx, ny, nz }, size] = [study.grid, typicalCellSize(study)];
  const counts = [nx, ny, nz];
  const [x, y, z] = [field.lengthX, field.lengthY, field.lengthZ].map((length, axis) =>
    counts[axis] > 1 ? length / size[axis] : 0,
  );
  const samples = (nx + 3 * x) * (ny + 3 * y) * (nz + 3 * z);
  return samples > MOST_SAMPLES || Math.max(x, y, z) > 200 ? undefined : [x, y, z];
}

/** Mean 0 and variance 1. */
export function correlatedNoise(study: Study, field: Lengths, seed: number): Float64Array {
  const lengths = lengthsInCells(study, field);
  if (!lengths) throw new Error(TOO_LONG);
  return gaussianField(study.grid, { lengths, seed });
}

/** Above 0 inside a channel. */
export function beltSand(study: Study, belt: Belt, seed: number): Float64Array {
  const [dx, dy, dz] = typicalCellSize(study);
  return channelField(study.grid, {
    count: belt.count,
    width: belt.width / dy,
    thickness: belt.thickness / dz,
    amplitude: belt.amplitude / dy,
    wavelength: belt.wavelength / dx,
    seed,
  });
}
