import { type Mesh, OUTSIDE } from './mesh.ts';
import { FRESH } from './supply.ts';

/**
 * Each cell's sides, in compressed rows. Side s belongs to face s >> 1 and to the cell
 * `faces.cells[s]`, and the cell across it is `faces.cells[s ^ 1]`.
 */
export interface CellSides {
  readonly start: Int32Array;
  readonly side: Int32Array;
}

export function cellSides({ cells, faces }: Mesh): CellSides {
  const { supply = FRESH } = cells;
  const start = supply.ints(cells.count + 1);
  for (let s = 0; s < 2 * faces.count; s++) if (faces.cells[s] !== OUTSIDE) start[faces.cells[s]]++;
  for (let cell = 1; cell <= cells.count; cell++) start[cell] += start[cell - 1];
  const side = supply.ints(start[cells.count]);
  for (let s = 2 * faces.count - 1; s >= 0; s--) {
    if (faces.cells[s] !== OUTSIDE) side[--start[faces.cells[s]]] = s;
  }
  return { start, side };
}
