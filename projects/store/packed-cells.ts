import type { CellState, OctreeCells } from '../../engine/flow/results.ts';
import type { CellField, FieldValues } from '../api.ts';
import { packArray, unpackArray, type PackedArray } from './packed-array.ts';

export const CELL_FIELDS = ['pressure', 'waterSaturation'] as const satisfies CellField[];

/** The cells of one report step, as the rows that the project file keeps, by name. */
export type PackedCells = Readonly<Record<string, PackedArray>>;

export function packCells(cells: CellState): PackedCells {
  const packed: Record<string, PackedArray> = {};
  for (const field of CELL_FIELDS) packed[field] = packArray('float32', cells[field]);
  cells.tracers?.forEach((values, n) => (packed[`tracer.${n}`] = packArray('float32', values)));
  if (cells.octree) {
    packed['octree.split'] = packArray('int32', Int32Array.from(cells.octree.split));
    packed['octree.boxes'] = packArray('int32', cells.octree.boxes);
    packed['octree.levels'] = packArray('int8', cells.octree.levels);
  }
  return packed;
}

export type RowReader = (name: string) => PackedArray | undefined;

export function requiredRow(read: RowReader, name: string): PackedArray {
  const row = read(name);
  if (!row) throw new Error(`${name} is missing`);
  return row;
}

function unpackOctree(read: RowReader): OctreeCells | undefined {
  const split = read('octree.split');
  if (!split) return undefined;
  const [i, j, k] = unpackArray('int32', split);
  return {
    split: [i, j, k],
    boxes: unpackArray('int32', requiredRow(read, 'octree.boxes')),
    levels: unpackArray('int8', requiredRow(read, 'octree.levels')),
  };
}

export function unpackField(read: RowReader, field: CellField): FieldValues {
  const values = unpackArray('float32', requiredRow(read, field));
  const octree = unpackOctree(read);
  return octree ? { values, octree } : { values };
}
