/** End-point scaling: how a cell's saturation is taken to its table's, and the table's values back. */
import * as at from '../kernels/layout.ts';
import {
  cellEndPoints,
  END_POINTS,
  type EndPointValues,
  tableEndPoints,
  tableValue,
} from '../study/end-points.ts';
import type { SaturationTable } from '../study/fluids.ts';
import { cellCount } from '../study/grid.ts';
import type { Study } from '../study/study.ts';
import { valueAt, type Values } from '../study/values.ts';

/** Where end points that coincide would make a relative permeability jump, it climbs over this width. */
const LEAST_WIDTH = 1e-3;
const SAME = 1e-9;

/** A cell's table, and the end points of both. */
export interface CellCurves {
  readonly table: SaturationTable;
  readonly from: EndPointValues;
  readonly to: EndPointValues;
}

/** The curves of the study's cells, by index. */
export function cellCurves({ fluids, regions, endPoints }: Study): (index: number) => CellCurves {
  const unscaled = fluids.saturation.map((table) => {
    const from = tableEndPoints(table);
    return { table, from, to: from };
  });
  return (index) => {
    const curves = unscaled[valueAt(regions.saturation, index)];
    if (!endPoints) return curves;
    const { table, from } = curves;
    return { table, from, to: cellEndPoints(endPoints, from, index) };
  };
}

/** The water saturation that an equilibrium is made to have, if it is given one. */
export function imposedSaturation({ initial }: Study): Values | undefined {
  return initial.kind === 'equilibrium' ? initial.waterSaturation : undefined;
}

function ratio(wanted: number, found: number): number {
  return found === 0 ? 1 : wanted / found;
}

/** The change of the table's saturation with the cell's, for the capillary pressure. */
export function capillaryStretch({ from, to }: CellCurves): number {
  return (from.maximumWater - from.connateWater) / (to.maximumWater - to.connateWater);
}

export function capillaryFactor({ from, to }: CellCurves): number {
  return ratio(to.maximumPc, from.maximumPc);
}

/** A relative permeability's three points, as water saturations, and its values at the last two. */
interface Course {
  /** Where the phase starts to flow. */
  readonly start: number;
  /** Where the other phase stops. */
  readonly middle: number;
  readonly end: number;
  readonly atMiddle: number;
  readonly atEnd: number;
}

const PHASES = [
  {
    column: 'krw',
    middleValue: 'krwAtCriticalOil',
    place: at.WATER_SCALING,
    direction: 1,
    course: (p: EndPointValues): Course => ({
      start: p.criticalWater,
      middle: 1 - p.criticalOil,
      end: p.maximumWater,
      atMiddle: p.krwAtCriticalOil,
      atEnd: p.maximumKrw,
    }),
  },
  {
    column: 'kro',
    middleValue: 'kroAtCriticalWater',
    place: at.OIL_SCALING,
    direction: -1,
    course: (p: EndPointValues): Course => ({
      start: 1 - p.criticalOil,
      middle: p.criticalWater,
      end: p.connateWater,
      atMiddle: p.kroAtCriticalWater,
      atEnd: p.maximumKro,
    }),
  },
] as const;

/** The outer piece starts from where the inner one ends, so that no choice of end points gives a jump. */
function writePhase(
  { endPoints }: Study,
  curves: CellCurves,
  { column, middleValue, place, direction, course }: (typeof PHASES)[number],
  records: Float64Array,
  offset: number,
): void {
  const [from, to] = [course(curves.from), course(curves.to)];
  const through = endPoints?.threePoint ? 'middle' : 'end';
  const stretch = ratio(from[through] - from.start, to[through] - to.start);
  const room = (points: Course): number => direction * (points.end - points.middle);
  const span = direction * (to.end - to.start);
  const width = Math.min(span, Math.max(room(to), Math.min(LEAST_WIDTH, span / 2)));
  const knot = to.end - direction * width;
  const tableKnot = from.start + stretch * (knot - to.start);

  const hasMiddle = endPoints?.[middleValue] !== undefined;
  const factor = hasMiddle ? ratio(to.atMiddle, from.atMiddle) : ratio(to.atEnd, from.atEnd);
  // If the middle is the end in both table and cell, its value is the one that a flood approaches.
  const atEnd = room(from) < SAME && room(to) < SAME ? factor * from.atEnd : to.atEnd;
  const tabled = tableValue(curves.table, column, tableKnot);
  const climb = atEnd - factor * tabled;
  const isLevel = from.atEnd - tabled < SAME;
  const outerFactor = isLevel ? 0 : climb / (from.atEnd - tabled);

  const record = offset + place;
  records[record + at.KNOT] = knot;
  records[record + at.TABLE_KNOT] = tableKnot;
  records[record + at.INNER_STRETCH] = stretch;
  records[record + at.INNER_FACTOR] = factor;
  records[record + at.OUTER_WIDTH] = width;
  records[record + at.OUTER_STRETCH] = (direction * (from.end - tableKnot)) / width;
  records[record + at.OUTER_BASE] = (factor - outerFactor) * tabled;
  records[record + at.OUTER_FACTOR] = outerFactor;
  records[record + at.OUTER_RAMP] = isLevel ? (direction * climb) / width : 0;
}

/** Fills the kernels' record for each of `origin`. `factors` replaces the capillary pressure's own. */
export function writeScaling(
  study: Study,
  origin: Int32Array,
  factors: Float64Array | undefined,
  records: Float64Array,
): void {
  const curvesOf = cellCurves(study);
  for (let cell = 0; cell < records.length / at.SCALING_SIZE; cell++) {
    const record = at.SCALING_SIZE * cell;
    // The leaves of one of the study's cells follow one another.
    if (cell > 0 && origin[cell] === origin[cell - 1]) {
      records.copyWithin(record, record - at.SCALING_SIZE, record);
      if (factors) records[record + at.PC_FACTOR] = factors[cell];
      continue;
    }
    const curves = curvesOf(origin[cell]);
    for (const phase of PHASES) writePhase(study, curves, phase, records, record);
    const stretch = capillaryStretch(curves);
    records[record + at.PC_SHIFT] = curves.from.connateWater - stretch * curves.to.connateWater;
    records[record + at.PC_STRETCH] = stretch;
    records[record + at.PC_FACTOR] = factors?.[cell] ?? capillaryFactor(curves);
  }
}

function classify(count: number, arrays: readonly Float64Array[]): Float64Array {
  const compare = (a: number, b: number): number => {
    for (const values of arrays) if (values[a] !== values[b]) return values[a] < values[b] ? -1 : 1;
    return 0;
  };
  const order = Array.from({ length: count }, (_, cell) => cell).sort(compare);
  const classes = new Float64Array(count);
  for (let n = 1; n < count; n++) {
    classes[order[n]] = classes[order[n - 1]] + Math.abs(compare(order[n], order[n - 1]));
  }
  return classes;
}

const classesOf = new WeakMap<Study, Values>();

/**
 * A number for each of the study's cells, equal where table, end points and imposed saturation all
 * are. Cells that differ in it differ in saturation even at rest, and cannot merge.
 */
export function saturationClasses(study: Study): Values {
  const own = [imposedSaturation(study), ...END_POINTS.map((name) => study.endPoints?.[name])];
  if (!own.some((values) => values instanceof Float64Array)) return study.regions.saturation;
  const arrays = [study.regions.saturation, ...own].filter((v) => v instanceof Float64Array);
  // An inactive cell may hold NaN, which has no place in an order.
  const classes =
    classesOf.get(study) ??
    classify(
      cellCount(study.grid),
      arrays.map((values) => values.map((value) => value || 0)),
    );
  classesOf.set(study, classes);
  return classes;
}
