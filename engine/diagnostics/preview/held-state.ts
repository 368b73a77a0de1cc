import type { CellState } from '../../flow/results.ts';
import { cellCount, type Dimensions } from '../../study/grid.ts';

export type HeldState = Pick<CellState, 'pressure' | 'waterSaturation' | 'octree'>;

/** An octree's values as means over each of the study's cells, with NaN where it has none. */
export function onStudyCells(state: HeldState, grid: Dimensions): Omit<HeldState, 'octree'> {
  if (!state.octree) return state;
  const { boxes, split } = state.octree;
  const [pressure, saturation, covered] = [0, 1, 2].map(() => new Float64Array(cellCount(grid)));
  for (let box = 0; 6 * box < boxes.length; box++) {
    const from = split.map((parts, axis) => boxes[6 * box + axis] / parts);
    const extent = split.map((parts, axis) => boxes[6 * box + 3 + axis] / parts);
    const share = extent.reduce((product, length) => product * Math.min(1, length), 1);
    for (let k = Math.floor(from[2]); k < Math.min(grid.nz, from[2] + extent[2]); k++) {
      for (let j = Math.floor(from[1]); j < Math.min(grid.ny, from[1] + extent[1]); j++) {
        for (let i = Math.floor(from[0]); i < Math.min(grid.nx, from[0] + extent[0]); i++) {
          const cell = i + grid.nx * (j + grid.ny * k);
          pressure[cell] += share * state.pressure[box];
          saturation[cell] += share * state.waterSaturation[box];
          covered[cell] += share;
        }
      }
    }
  }
  const mean = (sums: Float64Array): Float32Array =>
    Float32Array.from(sums, (sum, cell) => sum / covered[cell]);
  return { pressure: mean(pressure), waterSaturation: mean(saturation) };
}
