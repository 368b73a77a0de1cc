/** Lays the cells of a run, which may be an octree's, onto a map of one layer or of them all. */
import type { OctreeCells } from '../../engine/flow/results.ts';
import type { Dimensions } from '../../engine/study/grid.ts';
import type { FlatSlice } from '../grid/slice.ts';

/** A map shows no finer parts than this many. */
const MOST_PARTS = 80_000;

export interface Plan {
  readonly partCount: number;
  /** Calls `visit` for each part that each cell covers, with the pore volume that it has there. */
  cover(cell: number, visit: (part: number, poreVolume: number) => void): void;
  readonly cellCount: number;
  readonly areas: Float64Array;
}

/** Into how many parts a map divides each of the study's columns. */
export function splitFor({ nx, ny }: Dimensions, octree?: OctreeCells): [number, number] {
  let [across, down] = octree?.split ?? [1, 1];
  while (nx * across * ny * down > MOST_PARTS && across * down > 1)
    [across, down] = [Math.ceil(across / 2), Math.ceil(down / 2)];
  return [across, down];
}

function areasOf({ cells, corners: c }: FlatSlice): Float64Array {
  return new Float64Array(cells.length).map((_, part) => {
    const n = 8 * part;
    const cross =
      (c[n + 4] - c[n]) * (c[n + 7] - c[n + 3]) - (c[n + 6] - c[n + 2]) * (c[n + 5] - c[n + 1]);
    return Math.abs(cross) / 2;
  });
}

/** `parts` is the map, divided by `splitFor`. A cell's pore volume is spread evenly over its area and its layers. */
export function planOf(
  { nx, ny }: Dimensions,
  parts: FlatSlice,
  { values: poreVolumes, octree }: { values: Float32Array; octree?: OctreeCells },
  layer?: number,
): Plan {
  const areas = areasOf(parts);
  const [sx, sy, sz] = octree?.split ?? [1, 1, 1];
  const [scaleX, scaleY] = [parts.columns / (nx * sx), parts.rows / (ny * sy)];

  function cover(cell: number, visit: (part: number, poreVolume: number) => void): void {
    if (!(poreVolumes[cell] > 0)) return;
    if (!octree) {
      if (layer === undefined || Math.floor(cell / (nx * ny)) === layer)
        visit(cell % (nx * ny), poreVolumes[cell]);
      return;
    }
    const [i, j, k, width, length, height] = octree.boxes.subarray(6 * cell, 6 * cell + 6);
    const within =
      layer === undefined
        ? height
        : Math.min(k + height, sz * (layer + 1)) - Math.max(k, sz * layer);
    if (within <= 0) return;
    const covered: number[] = [];
    for (let row = Math.floor(j * scaleY); row < (j + length) * scaleY; row++) {
      for (let column = Math.floor(i * scaleX); column < (i + width) * scaleX; column++)
        covered.push(column + parts.columns * row);
    }
    const area = covered.reduce((sum, part) => sum + areas[part], 0);
    const volume = (poreVolumes[cell] * within) / height;
    for (const part of covered)
      visit(part, volume * (area > 0 ? areas[part] / area : 1 / covered.length));
  }

  return { partCount: areas.length, cellCount: poreVolumes.length, areas, cover };
}

/** Of a value times the pore volume, and of the pore volume. */
function sums(plan: Plan, valueOf: (cell: number) => number): [Float64Array, Float64Array] {
  const [totals, volumes] = [new Float64Array(plan.partCount), new Float64Array(plan.partCount)];
  let value = 0;
  function add(part: number, volume: number): void {
    totals[part] += value * volume;
    volumes[part] += volume;
  }
  for (let cell = 0; cell < plan.cellCount; cell++) {
    value = valueOf(cell);
    plan.cover(cell, add);
  }
  return [totals, volumes];
}

// Each of these gives NaN for a part that has no pores.

export function mean(plan: Plan, values: Float32Array): Float64Array {
  const [totals, volumes] = sums(plan, (cell) => values[cell]);
  return totals.map((total, part) => total / volumes[part]);
}

/** For times: a layer that stands still adds its volume and no flow. */
export function harmonicMean(plan: Plan, values: Float32Array): Float64Array {
  const [totals, volumes] = sums(plan, (cell) => 1 / values[cell]);
  return totals.map((total, part) => volumes[part] / total);
}

/** Of an amount per pore volume: the amount under each unit of area. */
export function thickness(plan: Plan, values: Float32Array): Float64Array {
  const [totals, volumes] = sums(plan, (cell) => values[cell]);
  return totals.map((total, part) => (volumes[part] > 0 ? total / plan.areas[part] : NaN));
}

/** The value that has the most pore volume. */
export function commonest(plan: Plan, values: Float32Array): Float64Array {
  const winners = new Float64Array(plan.partCount).fill(NaN);
  const [most, volumes] = [new Float64Array(plan.partCount), new Float64Array(plan.partCount)];
  for (const [value, cells] of Map.groupBy(values.keys(), (cell) => values[cell])) {
    const add = (part: number, volume: number): void => {
      volumes[part] += volume;
      if (volumes[part] > most[part]) [most[part], winners[part]] = [volumes[part], value];
    };
    volumes.fill(0);
    for (const cell of cells) plan.cover(cell, add);
  }
  return winners;
}
