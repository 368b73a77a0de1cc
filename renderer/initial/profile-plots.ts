import type { DepthBand } from '../../engine/properties/depth-profile.ts';
import type { InitialState } from '../../engine/study/initial.ts';
import { type UnitSystem, unitOf } from '../../engine/study/units.ts';
import { withUnit } from '../../projects/display/format.ts';
import { type Plot, type PlotLine, type Point, rowMarks } from '../fluids/plot.ts';

/** One region's saturation and pressure against depth, with its contact and datum if they are near. */
export function profilePlots(
  profile: readonly DepthBand[],
  initial: InitialState,
  region: number,
  units: UnitSystem,
): Plot[] {
  const bands = profile.filter((band) => band.region === region);
  const [length, pressure] = [unitOf('length', units), unitOf('pressure', units)];
  const at = (x: number, depth: number): Point => [x, depth / length.factor];
  const [top, bottom] = [bands.at(0)?.depth ?? NaN, bands.at(-1)?.depth ?? NaN];
  const reach = Math.max(10, (bottom - top) / 2);
  const isNear = (depth: number): boolean => depth > top - reach && depth < bottom + reach;

  const equilibrium = initial.kind === 'equilibrium' ? initial.regions.at(region) : undefined;
  const { contactDepth = NaN, datumDepth = NaN, datumPressure = NaN } = equilibrium ?? {};
  const contact: PlotLine = {
    name: 'Contact',
    colour: 'text',
    dashed: true,
    points: [at(0, contactDepth), at(1, contactDepth)],
  };
  const datum = at(datumPressure / pressure.factor, datumDepth);
  const frame = {
    y: {
      label: withUnit('by depth', length.label),
      includes: [contactDepth, datumDepth].filter(isNear).map((depth) => depth / length.factor),
    },
    downwards: true,
    empty: bands.length === 0 ? 'This region has no cells.' : undefined,
  };
  return [
    {
      ...frame,
      title: 'Water saturation',
      x: { label: 'Water saturation', includes: [0, 1] },
      lines: [
        { colour: 'water', ...rowMarks(bands.map((band) => at(band.waterSaturation, band.depth))) },
        ...(isNear(contactDepth) ? [contact] : []),
      ],
    },
    {
      ...frame,
      title: 'Oil pressure',
      x: { label: withUnit('Pressure', pressure.label) },
      lines: [
        {
          colour: 'oil',
          ...rowMarks(bands.map((band) => at(band.pressure / pressure.factor, band.depth))),
        },
        ...(isNear(datumDepth)
          ? [{ name: 'Datum', colour: 'text', points: [datum], ring: datum } as const]
          : []),
      ],
    },
  ];
}
