import { expect, it } from 'vitest';
import { box, range, study } from '../../engine/testing/studies.ts';
import { flatten, subdivide } from '../grid/slice.ts';
import { commonest, harmonicMean, mean, planOf, splitFor, thickness } from './plan.ts';

/** Columns of 20 m by 20 m. */
function plan([nx, ny, nz], poreVolumes, { octree, layer } = {}) {
  const { grid } = study({ grid: box(nx, ny, nz) });
  const parts = subdivide(flatten(study({ grid }), { axis: 'top' }), splitFor(grid, octree));
  return planOf(grid, parts, { values: Float32Array.from(poreVolumes), octree }, layer);
}
const cells = (...values) => Float32Array.from(values);

it('weighs layers by their pore volume, and leaves out inactive cells', () => {
  const both = plan([2, 1, 2], [100, NaN, 300, NaN]);
  expect([...mean(both, cells(1, NaN, 0, NaN))]).toEqual([0.25, NaN]);
  expect([...thickness(both, cells(1, NaN, 0.5, NaN))]).toEqual([250 / 400, NaN]);
  expect([...harmonicMean(both, cells(10, NaN, Infinity, NaN))]).toEqual([40, NaN]);
});

it('shows one layer alone', () => {
  expect([...mean(plan([1, 1, 2], [100, 300], { layer: 1 }), cells(1, 7))]).toEqual([7]);
});

it('gives a column to the well with the most of it, and not to that of its largest cell', () => {
  expect([...commonest(plan([1, 1, 3], [2, 3, 2]), cells(4, 1, 4))]).toEqual([4]);
});

/** Two columns of two layers: the first is one merged cell, and the second is split in eight and whole. */
const eighths = range(8).flatMap((n) => [2 + (n & 1), (n >> 1) & 1, n >> 2, 1, 1, 1]);
const octree = {
  split: [2, 2, 2],
  boxes: Int32Array.from([0, 0, 0, 2, 2, 4, ...eighths, 2, 0, 2, 2, 2, 2]),
};
const poreVolumes = [1600, ...range(8).map(() => 100), 800];

it("draws an octree's cells where they lie", () => {
  const values = cells(9, ...range(8).map((n) => n % 4), 5);
  expect([...mean(plan([2, 1, 2], poreVolumes, { octree, layer: 0 }), values)]).toEqual([
    9, 9, 0, 1, 9, 9, 2, 3,
  ]);
});

it.each([
  [undefined, 3200],
  [0, 1600],
  [1, 1600],
])('keeps the volume of an octree in layer %s', (layer, volume) => {
  const laid = plan([2, 1, 2], poreVolumes, { octree, layer });
  const heights = thickness(laid, cells(...poreVolumes.map(() => 1)));
  expect(heights.reduce((sum, height, part) => sum + height * laid.areas[part], 0)).toBeCloseTo(
    volume,
    6,
  );
});

it('divides a large map no finer than it can draw', () => {
  expect(splitFor({ nx: 100, ny: 100, nz: 1 }, { split: [16, 16, 1] })).toEqual([2, 2]);
});
