import { gridShape } from '../../engine/grid/shape.ts';
import { cellCount, cellPosition } from '../../engine/study/grid.ts';
import type { Study } from '../../engine/study/study.ts';
import { expandValues, type Values } from '../../engine/study/values.ts';

export function totalOf(widths: Values, count: number): number {
  return expandValues(widths, count).reduce((sum, width) => sum + width, 0);
}

export function cellDepths(study: Study): Float64Array {
  const [shape, box] = [gridShape(study), new Float64Array(24)];
  return new Float64Array(cellCount(shape)).map((_, cell) => {
    const { i, j, k } = cellPosition(shape, cell);
    shape.corners(i, j, k, box);
    let sum = 0;
    for (let n = 2; n < 24; n += 3) sum += box[n];
    return sum / 8;
  });
}
