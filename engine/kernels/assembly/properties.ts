// Fluid and rock properties of each cell, with their derivatives.
import * as at from '../layout';
import { Cells, F64, I32, Pairs, Part } from './arrays';
import { add, both, div, first, mul, pair, second } from './pairs';

const HALF_GRAVITY: f64 = 9.80665 / 2;
/** A far extrapolation may reach zero, and a Newton iterate may go there. It stops at this share. */
const LEAST_SHARE: f64 = 1e-3;

/** See flow/fluid-state.ts, which lays it out. `scaling` is read only if `scaled`. */
@unmanaged
export class Fluid {
  state!: Pairs;
  poreVolume!: F64;
  curves!: F64;
  segments!: I32;
  scaled!: i32;
  scaling!: F64;
  cells!: Cells;
  amount!: Pairs;
}

function findSegment(curves: F64, start: i32, x: f64): i32 {
  let segment = start;
  while (x < curves[segment + at.LOW]) segment -= at.SEGMENT_SIZE;
  while (x >= curves[segment + at.HIGH]) segment += at.SEGMENT_SIZE;
  return segment;
}

function segmentOf(curves: F64, segments: I32, cell: i32, curve: i32, x: f64): F64 {
  const found = findSegment(curves, segments[at.CURVES * cell + curve], x);
  segments[at.CURVES * cell + curve] = found;
  return curves.from(found);
}

/** The value and the slope of a segment's quadratic, whose coefficients start at `place`. */
function quadratic(segment: F64, place: i32, argument: f64): v128 {
  const x = argument - segment[at.ORIGIN];
  const c = segment.from(at.COEFFICIENTS + place);
  const value = c[0] + x * (c[1] + x * c[2]);
  return value > LEAST_SHARE * c[0]
    ? pair(value, c[1] + 2 * x * c[2])
    : pair(LEAST_SHARE * c[0], 0);
}

/**
 * The value and the slope of a saturation table's column (0 for krw, 1 for kro and 2 for pc), when it
 * is stretched along both axes. The search starts at segment `near`.
 */
function stretchedLine(
  curves: F64,
  near: i32,
  column: i32,
  sw: f64,
  stretch: f64,
  factor: f64,
): v128 {
  const segment = curves.from(findSegment(curves, near, sw));
  const c = segment.from(at.COEFFICIENTS + 2 * column);
  return mul(both(factor), pair(c[0] + (sw - segment[at.ORIGIN]) * c[1], stretch * c[1]));
}

/** `direction` is 1 if the phase's saturation rises with the water's, and -1 if it falls. */
function scaledKr(curves: F64, near: i32, column: i32, direction: f64, own: F64, sw: f64): v128 {
  const offset = sw - own[at.KNOT];
  const outer = direction * offset > 0;
  const level = direction * offset > own[at.OUTER_WIDTH];
  const d = level ? direction * own[at.OUTER_WIDTH] : offset;
  const stretch = own[outer ? at.OUTER_STRETCH : at.INNER_STRETCH];
  const factor = own[outer ? at.OUTER_FACTOR : at.INNER_FACTOR];
  const tabled = stretchedLine(
    curves,
    near,
    column,
    own[at.TABLE_KNOT] + stretch * d,
    stretch,
    factor,
  );
  if (!outer) return tabled;
  const kr = add(tabled, pair(own[at.OUTER_BASE] + own[at.OUTER_RAMP] * d, own[at.OUTER_RAMP]));
  return level ? pair(first(kr), 0) : kr;
}

/** The value and the slope of a cell's krw (column 0) or kro (column 1), at any saturation. */
export function relativePermeability(fluid: Fluid, i: i32, column: i32, sw: f64): v128 {
  const near = fluid.segments[at.CURVES * i + at.SATURATION_CURVE];
  if (!fluid.scaled) return stretchedLine(fluid.curves, near, column, sw, 1, 1);
  const own = fluid.scaling.from(
    at.SCALING_SIZE * i + (column ? at.OIL_SCALING : at.WATER_SCALING),
  );
  return scaledKr(fluid.curves, near, column, column ? -1 : 1, own, sw);
}

function values(water: v128, oil: v128): v128 {
  return v128.shuffle<f64>(water, oil, 0, 2);
}

function slopes(water: v128, oil: v128): v128 {
  return v128.shuffle<f64>(water, oil, 1, 3);
}

/** Each phase's 1 / μ in a cell, as last evaluated. */
export function fluidities(fluid: Fluid, i: i32): v128 {
  const water = fluid.curves.from(fluid.segments[at.CURVES * i + at.WATER_CURVE]);
  const oil = fluid.curves.from(fluid.segments[at.CURVES * i + at.OIL_CURVE]);
  const cell = fluid.cells[i];
  const pressure = cell[at.PRESSURE];
  const perSurface = values(
    quadratic(water, 3, first(pressure)),
    quadratic(oil, 3, second(pressure)),
  );
  return div(perSurface, cell[at.SHRINKAGE]);
}

/** The density of the liquid whose curve includes `segment`. */
export function liquidDensity(curves: F64, segment: i32, pressure: f64): f64 {
  const found = curves.from(findSegment(curves, segment, pressure));
  return found[at.COEFFICIENTS + 6] * first(quadratic(found, 0, pressure));
}

/** Fills the cells' records, and the surface volumes that they hold, from (po, Sw). */
export function evaluateProperties(part: Part, fluid: Fluid): void {
  const state = fluid.state;
  const poreVolume = fluid.poreVolume;
  const curves = fluid.curves;
  const segments = fluid.segments;
  const cells = fluid.cells;
  const amount = fluid.amount;
  for (let i = part.from, to = part.to; i < to; i++) {
    const po = first(state[i]);
    const sw = second(state[i]);

    const table = segmentOf(curves, segments, i, at.SATURATION_CURVE, sw);
    let kr: v128, krDs: v128, pc: f64, pcDs: f64;
    if (fluid.scaled) {
      const near = segments[at.CURVES * i + at.SATURATION_CURVE];
      const own = fluid.scaling.from(at.SCALING_SIZE * i);
      const krw = relativePermeability(fluid, i, 0, sw);
      const kro = relativePermeability(fluid, i, 1, sw);
      const stretch = own[at.PC_STRETCH];
      const tableSw = own[at.PC_SHIFT] + stretch * sw;
      const capillary = stretchedLine(curves, near, 2, tableSw, stretch, own[at.PC_FACTOR]);
      kr = values(krw, kro);
      krDs = slopes(krw, kro);
      pc = first(capillary);
      pcDs = second(capillary);
    } else {
      const c = table.from(at.COEFFICIENTS);
      const ds = sw - table[at.ORIGIN];
      kr = pair(c[0] + ds * c[1], c[2] + ds * c[3]);
      krDs = pair(c[1], c[3]);
      pc = c[4] + ds * c[5];
      pcDs = c[5];
    }
    const pw = po - pc;
    const pressureDs = pair(-pcDs, 0);

    const water = segmentOf(curves, segments, i, at.WATER_CURVE, pw);
    const oil = segmentOf(curves, segments, i, at.OIL_CURVE, po);
    const bw = quadratic(water, 0, pw);
    const bo = quadratic(oil, 0, po);
    const fluidityW = quadratic(water, 3, pw);
    const fluidityO = quadratic(oil, 3, po);
    const b = values(bw, bo);
    const fluidity = values(fluidityW, fluidityO);
    const mobilityDp = mul(kr, slopes(fluidityW, fluidityO));
    const weight = mul(
      both(HALF_GRAVITY),
      pair(water[at.COEFFICIENTS + 6], oil[at.COEFFICIENTS + 6]),
    );

    const rock = curves.from(segments[at.CURVES * i + at.ROCK_CURVE]);
    const pores = mul(both(poreVolume[i]), quadratic(rock, 0, po));

    const cell = cells[i];
    cell[at.PRESSURE] = pair(pw, po);
    cell[at.PRESSURE_DS] = pressureDs;
    cell[at.HALF_WEIGHT] = mul(weight, b);
    cell[at.HALF_WEIGHT_DP] = mul(weight, slopes(bw, bo));
    cell[at.MOBILITY] = mul(kr, fluidity);
    cell[at.MOBILITY_DP] = mobilityDp;
    cell[at.MOBILITY_DS] = add(mul(krDs, fluidity), mul(mobilityDp, pressureDs));
    cell[at.SHRINKAGE] = b;
    cell[at.SHRINKAGE_DP] = slopes(bw, bo);
    cell[at.PORES] = pores;
    amount[i] = mul(mul(both(first(pores)), b), pair(sw, 1 - sw));
  }
}
