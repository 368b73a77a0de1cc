import { rgb } from 'd3-color';
import { interpolateHclLong } from 'd3-interpolate';
import { scaleLinear, scaleLog } from 'd3-scale';
import {
  interpolateCividis,
  interpolateMagma,
  interpolatePlasma,
  interpolateViridis,
} from 'd3-scale-chromatic';
import type { Spread } from './spread.ts';

/** In each, lightness changes steadily from one end to the other. */
export const COLOUR_MAPS = {
  flood: { label: 'Oil to water', at: interpolateHclLong('#f5d98b', '#1a55a8') },
  viridis: { label: 'Viridis', at: interpolateViridis },
  plasma: { label: 'Plasma', at: interpolatePlasma },
  magma: { label: 'Magma', at: interpolateMagma },
  cividis: { label: 'Cividis', at: interpolateCividis },
};

export type ColourMapName = keyof typeof COLOUR_MAPS;

/** Its ends are in SI. */
export interface ColourScale {
  readonly map: ColourMapName;
  readonly min: number;
  readonly max: number;
  readonly logarithmic: boolean;
}

const SHADES = 256;
const NO_VALUE = [150, 156, 164, 255];

/** Ends that the user has fixed, in SI. */
export type Limits = Partial<Record<'min' | 'max', number>>;

/** A free end gives way to a fixed one, and two that are the wrong way round change places. */
export function limited(spread: Omit<Spread, 'mean'>, { min, max }: Limits): Omit<Spread, 'mean'> {
  const ends = [
    min ?? Math.min(spread.min, max ?? Infinity),
    max ?? Math.max(spread.max, min ?? -Infinity),
  ];
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  return { min: low, max: high, minPositive: low > 0 ? low : spread.minPositive };
}

/** A logarithmic scale starts at the least positive value, and is linear where there is none. */
export function colourScale(
  map: ColourMapName,
  spread: Omit<Spread, 'mean'>,
  logarithmic: boolean,
): ColourScale {
  const { min, max, minPositive } = spread;
  return logarithmic && minPositive < max
    ? { map, min: minPositive, max, logarithmic }
    : { map, min, max, logarithmic: false };
}

/** Where a value lies on the scale, from 0 to 1. A scale of one value puts it in the middle. */
export function fractionOf({ min, max, logarithmic }: ColourScale, value: number): number {
  if (!(max > min)) return Number.isNaN(value) ? NaN : 0.5;
  const clamped = Math.min(max, Math.max(min, value));
  return logarithmic
    ? Math.log(clamped / min) / Math.log(max / min)
    : (clamped - min) / (max - min);
}

/** Round values in a unit of `factor`, with the scale's ends where they fit, and where each lies. */
export function ticksOf(scale: ColourScale, factor: number): { value: number; at: number }[] {
  const domain = [scale.min / factor, scale.max / factor];
  let values = scale.max > scale.min ? scaleLinear(domain, [0, 1]).ticks(4) : [domain[0]];
  if (scale.logarithmic && scale.max > 10 * scale.min) {
    const leading = scale.max > 300 * scale.min ? '1' : '125';
    const all = scaleLog(domain, [0, 1]).ticks(8);
    values = all.filter((value) => leading.includes(value.toExponential()[0]));
  }
  const tick = (value: number): { value: number; at: number } => ({
    value,
    at: fractionOf(scale, value * factor),
  });
  const round = values.map(tick);
  const hasRoom = (end: { at: number }): boolean =>
    round.every(({ at }) => Math.abs(at - end.at) > 0.12);
  // An end is named to the digits that the scale can show.
  const grain = (end: number): number =>
    10 ** Math.floor(Math.log10(scale.logarithmic ? end / 10 : (domain[1] - domain[0]) / 30));
  const ends = domain.map(tick).filter(hasRoom);
  return [
    ...round,
    ...ends.map(({ value, at }) => ({
      value: Math.round(value / grain(value)) * grain(value),
      at,
    })),
  ];
}

/** Red, green, blue and alpha for each entry of `indices`. */
export function coloursOf(
  scale: ColourScale,
  values: number | ArrayLike<number>,
  indices: Int32Array,
): Uint8Array {
  const shades = Array.from({ length: SHADES }, (_, shade) => {
    const { r, g, b } = rgb(COLOUR_MAPS[scale.map].at(shade / (SHADES - 1)));
    return [r, g, b, 255];
  });
  const palette = new Uint32Array(Uint8ClampedArray.from([...shades, NO_VALUE].flat()).buffer);
  const colours = new Uint32Array(indices.length);
  for (let n = 0; n < indices.length; n++) {
    const fraction = fractionOf(scale, typeof values === 'number' ? values : values[indices[n]]);
    colours[n] = palette[Number.isNaN(fraction) ? SHADES : Math.round(fraction * (SHADES - 1))];
  }
  return new Uint8Array(colours.buffer);
}
