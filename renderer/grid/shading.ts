import type { Quantity } from '../../engine/study/units.ts';
import type { Values } from '../../engine/study/values.ts';
import type { ColourScale } from '../../projects/display/colour-scale.ts';

/** What colours a slice: a value for each of the study's cells. */
export interface Shading {
  readonly label: string;
  readonly quantity: Quantity;
  readonly values: Values;
  readonly scale: ColourScale;
}

/** A picture that is finer than the study's cells, or is of something other than numbers. */
export interface Painting {
  /** Each tile is divided into this many parts across and down, as by `subdivide`. */
  readonly split: readonly [number, number];
  /** The four bytes of each part's colour. */
  readonly colours: Uint32Array;
  readonly describe: (part: number) => string;
}
