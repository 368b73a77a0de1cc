/** The colours of the map, and what they stand for. */
import { rgb } from 'd3-color';
import { scaleLinear } from 'd3-scale';
import { DAY, type Quantity, type UnitSystem } from '../../engine/study/units.ts';
import { formatQuantity } from '../../projects/display/format.ts';
import { logarithmicTicks } from '../common/logarithmic-ticks.ts';
import { type ColourScale, coloursOf } from '../../projects/display/colour-scale.ts';
import type { MapField } from './map-fields.ts';
import type { Party } from './pattern.ts';
import { commonest, harmonicMean, type Plan, thickness } from './plan.ts';
import { NO_WELL_COLOUR } from '../../projects/display/well-colours.ts';

export interface MapPicture {
  /** One for each part of the map. */
  readonly values: Float64Array;
  /** Red, green, blue and alpha for each. */
  readonly bytes: Uint8Array;
  /** None where the colours are those of wells. */
  readonly legend?: { readonly quantity: Quantity; readonly scale: ColourScale };
  describe(value: number, units: UnitSystem): string;
}

/** Regions are paler than the arrows that cross them. */
const REGION_ALPHA = 105;
const NO_WELL_ALPHA = 60;
/** How much of its colour a part keeps outside the region of the selected well. */
const FADED = 0.22;

/** The ends of the positive, finite values, but for the last hundredth at either end. */
function bulkOf(values: Float64Array): [number, number] | undefined {
  const sorted = values.filter((value) => value > 0 && value < Infinity).sort();
  const outliers = Math.floor(sorted.length / 100);
  return sorted.length > 0 ? [sorted[outliers], sorted[sorted.length - 1 - outliers]] : undefined;
}

function shaded(values: Float64Array, scale: ColourScale): Uint8Array {
  const finite = values.map((value) => (value < Infinity ? value : NaN));
  return coloursOf(scale, finite, Int32Array.from(values.keys()));
}

function regions(plan: Plan, cells: Float32Array, parties: readonly Party[]): MapPicture {
  const values = commonest(plan, cells);
  const bytesOf = (colour: string, alpha: number): number[] => {
    const { r, g, b } = rgb(colour);
    return [r, g, b, alpha];
  };
  const palette = parties.map(({ colour }) => bytesOf(colour, REGION_ALPHA));
  const none = bytesOf(NO_WELL_COLOUR, NO_WELL_ALPHA);
  const bytes = new Uint8Array(4 * values.length);
  values.forEach((party, part) => {
    bytes.set(party >= 0 ? palette[party] : none, 4 * part);
  });
  return { values, bytes, describe: (party) => (party >= 0 ? parties[party].name : 'No well') };
}

// The ends of both scales are round, so that they seldom move from one step to the next.

function times(plan: Plan, cells: Float32Array): MapPicture {
  const values = harmonicMean(plan, cells);
  const [least, most] = bulkOf(values) ?? [DAY, DAY];
  const ticks = logarithmicTicks(least / DAY, most / DAY, 30).map((days) => days * DAY);
  const scale = {
    map: 'plasma',
    min: ticks[0],
    max: Math.max(...ticks),
    logarithmic: true,
  } as const;
  return {
    values,
    bytes: shaded(values, scale),
    legend: { quantity: 'time', scale },
    describe: (time, units) => (time < Infinity ? formatQuantity(time, 'time', units) : 'Stagnant'),
  };
}

function oil(plan: Plan, cells: Float32Array): MapPicture {
  const values = thickness(plan, cells);
  const most = bulkOf(values)?.[1];
  const max = most === undefined ? 0 : scaleLinear([0, most], [0, 1]).nice(4).domain()[1];
  const scale = { map: 'viridis', min: 0, max, logarithmic: false } as const;
  return {
    values,
    // Without any oil the map has the colour of none, and not that of the scale's middle.
    bytes: shaded(values, { ...scale, max: max || 1 }),
    legend: { quantity: 'length', scale },
    describe: (height, units) => `${formatQuantity(height, 'length', units)} of oil`,
  };
}

export function mapPicture(
  kind: MapField['kind'],
  plan: Plan,
  cells: Float32Array,
  parties: readonly Party[],
): MapPicture {
  return { wells: regions, time: times, oil }[kind](plan, cells, parties);
}

/** Fades each part as far as it lies outside a well's region. */
export function broughtOut(bytes: Uint8Array, shares: Float64Array): Uint8Array {
  return bytes.map((byte, n) =>
    n % 4 === 3
      ? Math.round(byte * (FADED + (1 - FADED) * Math.min(1, 1.5 * (shares[n >> 2] || 0))))
      : byte,
  );
}
