/** Colours for the fields whose values are wells. */
import { rgb } from 'd3-color';
import { NO_WELL } from '../../engine/diagnostics/results.ts';
import type { Study } from '../../engine/study/study.ts';
import { aquiferColour, NO_WELL_COLOUR, wellColours } from '../../projects/display/well-colours.ts';

export interface Swatch {
  readonly name: string;
  readonly colour: string;
}

const NONE: Swatch = { name: 'No well', colour: NO_WELL_COLOUR };

/** The study's wells, and then its aquifers. */
export function swatchesOf(study: Study): Swatch[] {
  const colours = wellColours(study);
  return [
    ...study.wells.map(({ name }, n) => ({ name, colour: colours[n] })),
    ...study.aquifers.map(({ name }, n) => ({ name: `Aquifer ${name}`, colour: aquiferColour(n) })),
  ];
}

/** Those that occur among the values. */
export function swatchesIn(study: Study, values: ArrayLike<number>): Swatch[] {
  const found = new Set(Float32Array.from(values));
  return [
    ...swatchesOf(study).filter((_, n) => found.has(n)),
    ...(found.has(NO_WELL) ? [NONE] : []),
  ];
}

/** The four bytes of a colour, as one number. */
export function packedColour(colour: string): number {
  const { r, g, b } = rgb(colour);
  return new Uint32Array(Uint8Array.of(r, g, b, 255).buffer)[0];
}

/** Red, green, blue and alpha for each entry of `indices`. */
export function wellShades(
  study: Study,
  values: ArrayLike<number>,
  indices: Int32Array,
): Uint8Array {
  const [none, ...own] = [NONE, ...swatchesOf(study)].map(({ colour }) => packedColour(colour));
  const colours = Uint32Array.from(indices, (n) => (values[n] >= 0 ? own[values[n]] : none));
  return new Uint8Array(colours.buffer);
}
