import { poreVolumeOf } from '../properties/rock.ts';
import { ANY_VOLUME } from '../study/edit.ts';
import { cellCount, cellPosition, describeCell } from '../study/grid.ts';
import { StudyError } from '../study/problem.ts';
import { LEAST_PORE_VOLUME } from '../study/rock.ts';
import type { Study } from '../study/study.ts';
import { valueAt } from '../study/values.ts';
import { isSelfIntersecting, measureCell } from './hexahedron.ts';
import { allocateCells, type MeshCells, OUTSIDE } from './mesh.ts';
import type { Numbering } from './numbering.ts';
import { type GridShape, gridShape } from './shape.ts';

/** Those of a study's cells that take part in the flow. */
export interface ActiveCells {
  readonly cells: MeshCells;
  readonly shape: GridShape;
  /** For each of the study's cells, its place in the mesh, or OUTSIDE. */
  readonly placeOf: Int32Array;
  /** For each of the study's cells, 1 if it is left out only for having too little pore volume. */
  readonly tooSmall: Uint8Array;
  /** 1 if i, j and k are right-handed in x, y and depth, and -1 if not. */
  readonly handedness: number;
  /** 1 if depth grows with k, and -1 if it falls. */
  readonly down: number;
}

function gridError(message: string): StudyError {
  return new StudyError([{ severity: 'error', path: ['grid'], message }]);
}

/** Whether a cell is switched on and would have pores if it had a volume. */
export function isPorous({ rock }: Study, index: number): boolean {
  return valueAt(rock.active, index) !== 0 && poreVolumeOf(rock, index, ANY_VOLUME) > 0;
}

function isCollapsed(corners: Float64Array): boolean {
  for (let z = 2; z < 12; z += 3) if (corners[z] !== corners[z + 12]) return false;
  return true;
}

/** How many cells the mesh will have, found without building it. Overlapping layers are not mended. */
export function countActiveCells(study: Study): number {
  const shape = gridShape(study);
  const [corners, probe] = [new Float64Array(24), allocateCells(1)];
  let count = 0;
  for (let index = 0; index < cellCount(shape); index++) {
    if (!isPorous(study, index)) continue;
    const { i, j, k } = cellPosition(shape, index);
    shape.corners(i, j, k, corners);
    if (isCollapsed(corners)) continue;
    const pores = poreVolumeOf(study.rock, index, Math.abs(measureCell(corners, probe, 0)));
    if (pores > 0 && pores >= valueAt(study.rock.minPoreVolume, index)) count++;
  }
  return count;
}

/** Throws a StudyError that names the cell if the geometry cannot be used. */
export function activeCells(
  study: Study,
  shape: GridShape,
  down: number,
  numbering: Numbering,
): ActiveCells {
  const { nx, ny, nz } = shape;
  const { rock } = study;
  const cells = allocateCells(cellCount(shape));
  const placeOf = new Int32Array(cellCount(shape)).fill(OUTSIDE);
  const tooSmall = new Uint8Array(cellCount(shape));
  const corners = new Float64Array(24);
  const inverted = { right: OUTSIDE, left: OUTSIDE };
  let count = 0;
  let signedTotal = 0;
  numbering([nx, ny, nz], (i, j, k) => {
    const index = i + nx * (j + ny * k);
    if (valueAt(rock.active, index) === 0) return;
    shape.corners(i, j, k, corners);
    if (isCollapsed(corners)) return;
    const volume = measureCell(corners, cells, count);
    const pores = poreVolumeOf(rock, index, Math.abs(volume));
    const least = valueAt(rock.minPoreVolume, index);
    // A twisted cell may have no volume at all, so only a bound that the user set excuses one.
    const excused = study.grid.kind === 'blocks' || (pores < least && least > LEAST_PORE_VOLUME);
    if (!excused && isSelfIntersecting(corners, down) && isPorous(study, index))
      throw gridError(`Cell ${describeCell(shape, index)} passes through itself.`);
    if (pores === 0 || volume === 0) return;
    if (pores < least) {
      tooSmall[index] = 1;
      return;
    }
    inverted[volume > 0 ? 'left' : 'right'] = index;
    signedTotal += volume;
    cells.origin[count] = index;
    placeOf[index] = count++;
  });
  if (count === 0) {
    const enough = tooSmall.includes(1)
      ? 'the least pore volume that is asked for'
      : 'any pore volume';
    throw gridError(`No cell is active and has ${enough}.`);
  }
  const insideOut = inverted[signedTotal > 0 ? 'right' : 'left'];
  if (insideOut !== OUTSIDE) {
    throw gridError(`Cell ${describeCell(shape, insideOut)} is turned inside out.`);
  }
  const handedness = Math.sign(signedTotal);
  return { cells: { ...cells, count }, shape, placeOf, tooSmall, handedness, down };
}
