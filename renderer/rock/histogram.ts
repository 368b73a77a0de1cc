import { valueAt, type Values } from '../../engine/study/values.ts';
import { type ColourScale, fractionOf } from '../../projects/display/colour-scale.ts';

/** How many of the kept cells fall into each of `bins` equal parts of a scale. */
export function histogram(
  values: Values,
  mask: Uint8Array,
  scale: ColourScale,
  bins: number,
): number[] {
  const counts = new Array<number>(bins).fill(0);
  mask.forEach((kept, cell) => {
    const bin = Math.min(bins - 1, Math.floor(bins * fractionOf(scale, valueAt(values, cell))));
    if (kept && bin >= 0) counts[bin]++;
  });
  return counts;
}
