/**
 * Boundaries that are not sealed. Such a face gets a cell of no volume, which the one-sided fluxes
 * reach like any other neighbour (Nikitin and Vassilevski, section 2.3).
 */
import { allocateCells, type Mesh } from '../grid/mesh.ts';
import { applyTensor } from './tensors.ts';

export interface OpenFace {
  readonly face: number;
  /** Whether its value is known, or else its flux. */
  readonly held: boolean;
}

export interface OpenMesh extends Mesh {
  /** How many of the last cells are points on the boundary. */
  readonly boundaryPoints: number;
}

/**
 * Adds a point for each open face, in order. A held one is at the face's centre. The others are
 * where the co-normal from the cell meets the face's plane, so that their flux has two points.
 */
export function withBoundaryPoints(
  { cells, faces }: Mesh,
  cellTensors: Float64Array,
  open: readonly OpenFace[],
): { mesh: OpenMesh; tensors: Float64Array } {
  const all = allocateCells(cells.count + open.length);
  for (const field of ['volume', 'centre', 'depth', 'halfSpan', 'origin'] as const)
    all[field].set(cells[field]);
  const tensors = new Float64Array(6 * all.count);
  tensors.set(cellTensors);
  const joined = faces.cells.slice();
  const conormal = new Float64Array(3);
  open.forEach(({ face, held }, n) => {
    const [cell, point] = [joined[2 * face], cells.count + n];
    joined[2 * face + 1] = point;
    tensors.copyWithin(6 * point, 6 * cell, 6 * cell + 6);
    const conductance = applyTensor(tensors, cell, faces.normal, 3 * face, conormal);
    let distance = 0;
    for (let d = 0; d < 3; d++)
      distance +=
        faces.normal[3 * face + d] * (faces.centre[3 * face + d] - cells.centre[3 * cell + d]);
    for (let d = 0; d < 3; d++) {
      all.centre[3 * point + d] = held
        ? faces.centre[3 * face + d]
        : cells.centre[3 * cell + d] + (distance / conductance) * conormal[d];
    }
  });
  const mesh = { cells: all, faces: { ...faces, cells: joined }, boundaryPoints: open.length };
  return { mesh, tensors };
}
