/** A picture of a grid with its axes, wells and colour bar. */
import { rgb } from 'd3-color';
import { scaleLinear } from 'd3-scale';
import { type Quantity, unitOf, type UnitSystem } from '../../../engine/study/units.ts';
import {
  COLOUR_MAPS,
  type ColourMapName,
  type ColourScale,
  colourScale,
  fractionOf,
  ticksOf,
} from '../../display/colour-scale.ts';
import { formatCount, formatTick, withUnit } from '../../display/format.ts';
import { type Spread, spreadOf } from '../../display/spread.ts';
import { wellSettingsAt } from '../../display/well-settings.ts';
import { axes, drawing, label, MARGIN, WIDTH } from '../html/axes.ts';
import { figure, note } from '../html/blocks.ts';
import { legend, lineSwatch, swatch } from '../html/chart.ts';
import { type Content, h, type Markup, type Point } from '../html/markup.ts';
import type { ReportedCase, Subject } from '../subject.ts';
import { pngAddress } from './png.ts';
import type { MapField, Picture } from './survey.ts';
import { symbol, wellSymbols } from './well-symbols.ts';

export const OUTLOOKS = ['plan', 'section'] as const;
type Outlook = (typeof OUTLOOKS)[number];

const FIELDS: Record<MapField, readonly [label: string, quantity: Quantity, map: ColourMapName]> = {
  permeability: ['Permeability X', 'permeability', 'viridis'],
  porosity: ['Porosity', 'dimensionless', 'viridis'],
  startSaturation: ['Water saturation', 'dimensionless', 'flood'],
  saturation: ['Water saturation', 'dimensionless', 'flood'],
  pressure: ['Pressure', 'pressure', 'plasma'],
  level: ['Refinement level', 'dimensionless', 'cividis'],
  bypassedOil: ['Thickness of bypassed oil', 'length', 'magma'],
};

/** The eye tells no more apart, and a noisy field would pay for them in bytes. */
const SHADES = 64;
const [CLEAR, FAULT, FIRST_SHADE] = [0, 1, 2];
const FAULT_COLOUR = '#111111';
const GROUND = '#eceff3';
const TALLEST = 330;

/** Means of one value differ in their last digit. */
function isFlat({ min, max }: Pick<Spread, 'min' | 'max'>): boolean {
  return max - min <= 1e-5 * Math.abs(max);
}

/** One for a field throughout the report, so that a colour means the same in every case. */
function scaleOf({ cases }: Subject, outlook: Outlook, field: MapField): ColourScale {
  const [label, , map] = FIELDS[field];
  const alike = (Object.keys(FIELDS) as MapField[]).filter((other) => FIELDS[other][0] === label);
  // A mean through the layers spans far less of the rock's range than a section does.
  const outlooks = map === 'flood' ? OUTLOOKS : [outlook];
  const spreads = cases
    .flatMap(({ survey }) => outlooks.map((each) => survey[each]))
    .flatMap((picture) => alike.flatMap((name) => picture?.fields[name] ?? []))
    .map((values) => spreadOf(values));
  const max = Math.max(...spreads.map((spread) => spread.max));
  const [min, minPositive] = (['min', 'minPositive'] as const).map((key) => {
    const least = Math.min(...spreads.map((spread) => spread[key]));
    return isFlat({ min: least, max }) ? max : least;
  });
  return colourScale(map, { min, max, minPositive }, field === 'permeability');
}

function image(
  box: readonly number[],
  width: number,
  pixels: Uint8Array,
  shades: readonly string[],
): Markup {
  const colours = [GROUND, FAULT_COLOUR, ...shades]
    .map((name) => rgb(name).clamp())
    .map(({ r, g, b }) => [r, g, b]);
  const [x, y, across, down] = box;
  const href = pngAddress(width, pixels, colours);
  return h('image', { x, y, width: across, height: down, preserveAspectRatio: 'none', href });
}

function shadesOf({ map }: ColourScale): string[] {
  // Most of a swept field has no oil left, which would make magma's page black.
  const at = (share: number): string =>
    COLOUR_MAPS[map].at(map === 'magma' ? 0.97 - 0.85 * share : share);
  return Array.from({ length: SHADES }, (_, shade) => at(shade / (SHADES - 1)));
}

function shadeOf(scale: ColourScale, value: number): number {
  return FIRST_SHADE + Math.round((SHADES - 1) * fractionOf(scale, value));
}

function colourBar(scale: ColourScale, factor: number, top: number): Content {
  const isLevel = !(scale.max > scale.min);
  const [left, width] = isLevel
    ? [WIDTH / 2, 40]
    : [MARGIN.left + 30, WIDTH - MARGIN.left - MARGIN.right - 60];
  const pixels = isLevel
    ? Uint8Array.of(shadeOf(scale, scale.max))
    : Uint8Array.from({ length: SHADES }, (_, n) => FIRST_SHADE + n);
  const ticks = isLevel ? [{ value: scale.max / factor, at: 0.5 }] : ticksOf(scale, factor);
  return [
    image([left, top, width, 7], pixels.length, pixels, shadesOf(scale)),
    ticks.map(({ value, at }) => label(left + at * width, top + 18, formatTick(value), 'middle')),
  ];
}

interface Layout {
  readonly box: readonly [left: number, top: number, width: number, height: number];
  readonly axes: Content;
  readonly place: (point: Point) => Point;
}

function layOut({ frame }: Picture, units: UnitSystem): Layout {
  const { label: unit, factor } = unitOf('length', units);
  const room = WIDTH - MARGIN.left - MARGIN.right;
  const zoom = Math.min(room / frame.width, TALLEST / frame.height);
  const [width, height] = [zoom * frame.width, zoom * frame.height].map(Math.round);
  const [left, top] = [MARGIN.left + Math.round((room - width) / 2), MARGIN.top + 6];
  const x = scaleLinear([frame.left / factor, frame.right / factor], [left, left + width]);
  const y = scaleLinear([frame.bottom / factor, frame.top / factor], [top + height, top]);
  const names = frame.section ? 'Distance across, and depth down' : 'X across, and Y up';
  return {
    box: [left, top, width, height],
    axes: axes(x, y, withUnit(names, unit), false),
    place: ([across, up]) => [x(across / factor), y(up / factor)],
  };
}

export interface MapRequest {
  readonly outlook: Outlook;
  /** Without one, the grid is a plain ground. */
  readonly field?: MapField;
  readonly title?: string;
  /** Such as "after 30 days". */
  readonly when?: string;
  /** Wells are shown in the roles that they have then. */
  readonly time: number;
  /** Draws under the wells, given where each stands. */
  readonly overlay?: (places: readonly (Point | undefined)[]) => Content;
  readonly remark?: string;
  /** Leaves the picture out if it would be all of one colour. */
  readonly ifVaried?: boolean;
}

/** Nothing if the case has no such picture. */
export function mapFigure(
  subject: Subject,
  { study, survey }: ReportedCase,
  request: MapRequest,
): Content {
  const { outlook, field, when, time, overlay, remark } = request;
  const picture = survey[outlook];
  const values = picture?.fields[field ?? 'permeability'];
  if (!picture || !values || (request.ifVaried && isFlat(spreadOf(values)))) return undefined;
  const { frame, faults } = picture;
  const { box, axes: rulers, place } = layOut(picture, subject.units);
  const scale = field && scaleOf(subject, outlook, field);
  const pixels = new Uint8Array(values.length).map((_, pixel) => {
    if (faults?.[pixel]) return FAULT;
    if (Number.isNaN(values[pixel])) return CLEAR;
    return scale ? shadeOf(scale, values[pixel]) : FIRST_SHADE;
  });

  const paths = picture.wells.map((path) => path.map(place));
  const wells = study.wells
    .map(({ name }, n) => ({ name, role: wellSettingsAt(study, name, time).role, path: paths[n] }))
    .filter(({ path }) => path.length > 0);
  const bottom = box[1] + box[3];
  const { marks, unnamed } = wellSymbols(wells, [box[0], 0, WIDTH, bottom]);
  const keys = (['producer', 'injector'] as const)
    .filter((role) => wells.some((well) => well.role === role))
    .map((role): [Markup, string] => [
      swatch(symbol(role, [18, 4.5], 3.6)),
      role === 'producer' ? 'Producer' : 'Injector',
    ]);
  if (faults?.includes(1)) keys.push([lineSwatch({ name: '', colour: FAULT_COLOUR }), 'Fault']);

  const [name, quantity] = field ? FIELDS[field] : [request.title ?? '', 'dimensionless' as const];
  const unit = unitOf(quantity, subject.units);
  const cut =
    frame.section && `at ${frame.section.axis.toUpperCase()} = ${frame.section.index + 1}`;
  const title = [withUnit(name, unit.label), cut, when].filter(Boolean).join(' ');
  const remarks = [
    remark,
    unnamed > 0 && `There is no room to name ${formatCount(unnamed, 'well')}.`,
  ].filter(Boolean);
  return figure(
    title,
    drawing(
      title,
      bottom + MARGIN.bottom + (scale ? 24 : 0),
      image(box, frame.width, pixels, scale ? shadesOf(scale) : [GROUND]),
      rulers,
      overlay?.(paths.map((path) => path.at(0))),
      marks,
      scale && colourBar(scale, unit.factor, bottom + MARGIN.bottom + 2),
    ),
    legend(keys),
    remarks.length > 0 && note(remarks.join(' ')),
  );
}
