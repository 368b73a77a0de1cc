/** A step's flow, as rows of the project file. docs/project-file.md describes them. */
import { type FlowField, type FlowGrid, flowGrid } from '../../engine/diagnostics/flow-field.ts';
import { packArray, unpackArray } from './packed-array.ts';
import { type PackedCells, requiredRow, unpackField } from './packed-cells.ts';

/** The bits of each value's mantissa that are kept: the rest is noise, and would not compress. */
const KEPT_BITS = { flux: 13, poreVolume: 13, mobileOil: 11, oilCut: 11, expansion: 7 };
type Rounded = keyof typeof KEPT_BITS;
const ROUNDED = Object.keys(KEPT_BITS) as Rounded[];

/** Saved only with the steps at which the grid is new. */
export const GRID_ROWS = ['flow.size', 'flow.origin', 'flow.links'];

/** All else that `unpackFlow` reads. The last three are absent but for an octree. */
export const STEP_ROWS = [
  'flow.wells',
  ...ROUNDED.map((name) => `flow.${name}`),
  'waterSaturation',
  'octree.split',
  'octree.boxes',
  'octree.levels',
];

function rounded(values: Float32Array, bits: number): Float32Array {
  const copy = values.slice();
  const words = new Int32Array(copy.buffer);
  const unit = 1 << (23 - bits);
  for (let n = 0; n < words.length; n++) words[n] = (words[n] + (unit >> 1)) & -unit;
  return copy;
}

/** The rows to save beside those of the step's cells. `lastGrid` is that of the step before. */
export function packFlow(field: FlowField, lastGrid?: FlowGrid): PackedCells {
  const { grid, wells, aquifers } = field;
  const text = new TextEncoder().encode(JSON.stringify({ wells, aquifers }));
  return {
    'flow.wells': packArray('int8', new Int8Array(text.buffer)),
    ...Object.fromEntries(
      ROUNDED.map((name) => [
        `flow.${name}`,
        packArray('float32', rounded(field[name], KEPT_BITS[name])),
      ]),
    ),
    ...(grid !== lastGrid && {
      'flow.size': packArray('int32', Int32Array.from(grid.size)),
      'flow.origin': packArray('int32', grid.origin),
      'flow.links': packArray('int32', grid.links),
    }),
  };
}

function flowOf(rows: PackedCells): FlowField {
  const read = (name: string): PackedCells[string] | undefined => rows[name];
  const [[nx, ny, nz], origin, links] = GRID_ROWS.map((name) =>
    unpackArray('int32', requiredRow(read, name)),
  );
  const values = Object.fromEntries(
    ROUNDED.map((name) => [name, unpackArray('float32', requiredRow(read, `flow.${name}`))]),
  ) as Record<Rounded, Float32Array>;
  if (
    ROUNDED.some(
      (name) => values[name].length !== (name === 'flux' ? links.length / 2 : origin.length),
    )
  )
    throw new Error('an array has the wrong length');
  const { values: saturation, octree } = unpackField(read, 'waterSaturation');
  const text = new TextDecoder().decode(unpackArray('int8', requiredRow(read, 'flow.wells')));
  return {
    ...(JSON.parse(text) as Pick<FlowField, 'wells' | 'aquifers'>),
    ...values,
    grid: flowGrid({ size: [nx, ny, nz], origin, links, ...(octree && { octree }) }),
    waterSaturation: octree ? saturation : Float32Array.from(origin, (index) => saturation[index]),
  };
}

export function unpackFlow(rows: PackedCells): FlowField {
  try {
    return flowOf(rows);
  } catch (cause) {
    throw new Error('The flows of this run are damaged. Run the case again.', { cause });
  }
}
