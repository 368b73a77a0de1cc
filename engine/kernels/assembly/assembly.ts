// The residual of Terekhov and Vassilevski (2.2), divided by the time step, and its Jacobian.
import * as at from '../layout';
import { Cells, F32, F64, Pairs, Part } from './arrays';
import { block, Jacobian } from './jacobian';
import { add, both, div, first, mul, neg, pair, second, sub, total, where } from './pairs';

/**
 * Per pascal, and in the Jacobian alone. Incompressible fluids that no well holds at a pressure
 * would otherwise leave the level of pressure undefined, and the matrix singular.
 */
const LEAST_COMPRESSIBILITY: f64 = 1e-13;

/** Starts each cell's residual and own block with its storage term, and sets its weights. */
export function assembleStorage(
  part: Part,
  step: f64,
  state: Pairs,
  cells: Cells,
  amount: Pairs,
  previous: Pairs,
  residual: Pairs,
  jacobian: Jacobian,
): void {
  const perStep = both(1 / step);
  const own = jacobian.own;
  const weights = jacobian.weights;
  for (let i = part.from, to = part.to; i < to; i++) {
    const cell = cells[i];
    const sw = second(state[i]);
    const saturation = pair(sw, 1 - sw);
    const pores = both(first(cell[at.PORES]));
    const poresDp = f64x2.pmax(
      both(second(cell[at.PORES])),
      mul(both(LEAST_COMPRESSIBILITY), pores),
    );
    const b = cell[at.SHRINKAGE];
    const expansion = mul(mul(pores, saturation), cell[at.SHRINKAGE_DP]);
    const byPressure = add(expansion, mul(mul(poresDp, saturation), b));
    const bySaturation = add(
      mul(mul(pores, b), f64x2(1, -1)),
      mul(expansion, cell[at.PRESSURE_DS]),
    );
    residual[i] = mul(perStep, sub(amount[i], previous[i]));
    own.set(i, mul(perStep, byPressure), mul(perStep, bySaturation));
    weights.setDouble(i, div(both(1), b));
  }
}

/** Each phase's potential in `a` less that in `b`, where `a` is `drop` deeper. */
export function potentialDifference(a: Pairs, b: Pairs, drop: v128): v128 {
  const weight = add(a[at.HALF_WEIGHT], b[at.HALF_WEIGHT]);
  return sub(sub(a[at.PRESSURE], b[at.PRESSURE]), mul(weight, drop));
}

/** How `potentialDifference(cell, other, drop)` changes with the cell's phase pressures. */
export function potentialSlope(cell: Pairs, drop: v128): v128 {
  return sub(both(1), mul(cell[at.HALF_WEIGHT_DP], drop));
}

/**
 * Adds the two-point fluxes, each phase upwinded on its own potential, and sets every block
 * between two cells. Only the part's rows are written: a face that leaves it is computed again
 * from the other side. With `record`, `fluxes` gets what leaves each row for each entry's cell.
 * With `recordWater`, `waterFlows` gets the water's, above the diagonal.
 */
export function assembleTwoPoint(
  part: Part,
  cells: Cells,
  depth: F64,
  transmissibility: F64,
  residual: Pairs,
  jacobian: Jacobian,
  flows: F32,
  record: bool,
  fluxes: Pairs,
  recordWater: bool,
  waterFlows: F32,
): void {
  const from = part.from;
  const to = part.to;
  const count = jacobian.cells;
  const start = jacobian.start;
  const column = jacobian.column;
  const diagonal = jacobian.diagonal;
  const mirror = jacobian.mirror;
  const blocks = jacobian.blocks;
  const own = jacobian.own;
  for (let i = from; i < to; i++) {
    const a = cells[i];
    let outflow = residual[i];
    let outflowDp = own.byPressure(i);
    let outflowDs = own.bySaturation(i);
    const expansion = jacobian.weights.double(i);
    const upper = diagonal[i] + 1;
    const end = start[i + 1];
    for (let entry = column[start[i]] < from ? start[i] : upper; entry < end; entry++) {
      const j = column[entry];
      if (j >= count) break;
      if (u32(j - from) <= u32(i - from)) continue;
      const mine = j > i && j < to;
      const t = both(transmissibility[entry]);
      if (first(t) == 0) {
        blocks.setQuad(entry, both(0));
        flows[entry] = 0;
        if (mine) blocks.setQuad(mirror[entry], both(0));
        if (mine) flows[mirror[entry]] = 0;
        if (recordWater) waterFlows[entry] = 0;
        if (record) fluxes[entry] = both(0);
        if (record && mine) fluxes[mirror[entry]] = both(0);
        continue;
      }
      const b = cells[j];
      const drop = both(depth[i] - depth[j]);
      const difference = potentialDifference(a, b, drop);
      const outwards = i < j ? f64x2.ge(difference, both(0)) : f64x2.gt(difference, both(0));
      const conductance = mul(t, where(outwards, a[at.MOBILITY], b[at.MOBILITY]));
      const drive = mul(t, difference);
      const driveA = v128.and(drive, outwards);
      const driveB = v128.andnot(drive, outwards);
      const slopeA = mul(conductance, potentialSlope(a, drop));
      const slopeB = mul(conductance, potentialSlope(b, neg(drop)));

      const flux = mul(conductance, difference);
      const byPa = add(mul(driveA, a[at.MOBILITY_DP]), slopeA);
      const bySa = add(mul(driveA, a[at.MOBILITY_DS]), mul(slopeA, a[at.PRESSURE_DS]));
      const byPb = sub(mul(driveB, b[at.MOBILITY_DP]), slopeB);
      const bySb = sub(mul(driveB, b[at.MOBILITY_DS]), mul(slopeB, b[at.PRESSURE_DS]));
      const byLevel = add(byPa, byPb);

      outflow = add(outflow, flux);
      outflowDp = add(outflowDp, byLevel);
      outflowDs = add(outflowDs, bySa);
      blocks.setQuad(entry, block(byPb, bySb));
      const flow = f32(total(mul(flux, expansion)));
      flows[entry] = flow;
      if (recordWater) waterFlows[entry] = f32(first(flux));
      if (record) fluxes[entry] = flux;
      if (mine) {
        flows[mirror[entry]] = -flow;
        if (record) fluxes[mirror[entry]] = neg(flux);
        residual[j] = sub(residual[j], flux);
        blocks.setQuad(mirror[entry], f32x4.neg(block(byPa, bySa)));
        own.set(j, sub(own.byPressure(j), byLevel), sub(own.bySaturation(j), bySb));
      }
    }
    residual[i] = outflow;
    own.set(i, outflowDp, outflowDs);
  }
}
