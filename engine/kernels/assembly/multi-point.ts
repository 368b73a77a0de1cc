// Faces with a one-sided flux from each cell,
//   qa = αa Δab + Σ c Δak   and   qb = αb Δab - Σ c Δbk,
// where Δ is a difference of phase potential. Both are exact for linear fields, so every mean of
// the two is too; the rules differ in the mean that they take. The Jacobian's blocks get the
// derivatives as if each k moved with its side's own cell, and `addCrossFluxes` supplies the rest.
import * as at from '../layout';
import { Cells, F32, F64, I32, Pairs, Part, SinglePairs } from './arrays';
import { potentialDifference, potentialSlope } from './assembly';
import { block, Jacobian } from './jacobian';
import { add, both, div, first, mul, neg, second, sub, total, where } from './pairs';

/** The weights need positive pressures, and water's can be negative under a large pc. In Pa. */
const LEAST_PRESSURE: f64 = 1e3;
/** A phase with less than this share of a cell's mobility counts, in proportion, as immobile. */
const MOBILE_SHARE: f64 = 1e-3;

/** See flow/multi-point-faces.ts, which lays it out. */
@unmanaged
export class MultiPoint {
  records!: I32;
  direct!: Pairs;
  idle!: Pairs;
  termCell!: I32;
  coefficient!: F64;
  slope!: SinglePairs;
}

function swapped(a: v128): v128 {
  return v128.shuffle<f64>(a, a, 1, 0);
}

function immobility(cell: Pairs): v128 {
  const share = div(cell[at.MOBILITY], both(MOBILE_SHARE * total(cell[at.MOBILITY]) + 1e-300));
  return f64x2.pmax(both(0), sub(both(1), share));
}

/**
 * A phase has no potential of its own where it cannot move, and at a fluid contact the value that
 * stands in for it would stir a reservoir at rest. So where a term's difference points out of such
 * a cell, only the part that both phases share drives flow. Writes the rest, summed over each
 * side's terms, to be held fixed through a time step.
 */
export function lagImmobilePhases(part: Part, cells: Cells, depth: F64, faces: MultiPoint): void {
  const termCell = faces.termCell;
  const coefficient = faces.coefficient;
  const idle = faces.idle;
  for (let f = part.from, to = part.to; f < to; f++) {
    const face = faces.records.from(at.FACE_SIZE * f);
    for (let side = 0; side < 2; side++) {
      const i = face[at.CELL_A + side];
      let sum = both(0);
      for (let term = face[at.TERMS_A + side]; term < face[at.TERMS_B + side]; term++) {
        const k = termCell[term];
        const difference = potentialDifference(cells[i], cells[k], both(depth[i] - depth[k]));
        const low = f64x2.pmin(difference, swapped(difference));
        const high = f64x2.pmax(difference, swapped(difference));
        const shared = f64x2.pmax(low, f64x2.pmin(high, both(0)));
        const stuck = where(
          f64x2.ge(difference, both(0)),
          immobility(cells[i]),
          immobility(cells[k]),
        );
        sum = add(sum, mul(mul(both(coefficient[term]), stuck), sub(difference, shared)));
      }
      idle[2 * f + side] = sum;
    }
  }
}

/**
 * Writes the flux's slope by the phase pressures of each of one side's other cells, and returns
 * their sum. `bySum` is its slope by Σ c Δ, and `byPressures` that by Σ c p.
 */
function writeSlopes(
  face: I32,
  side: i32,
  bySum: v128,
  byPressures: v128,
  cells: Cells,
  depth: F64,
  faces: MultiPoint,
): v128 {
  const own = depth[face[at.CELL_A + side]];
  let sum = both(0);
  for (let term = face[at.TERMS_A + side], end = face[at.TERMS_B + side]; term < end; term++) {
    const k = faces.termCell[term];
    const cell = cells[k];
    const counted = v128.and(byPressures, f64x2.gt(cell[at.PRESSURE], both(LEAST_PRESSURE)));
    const perUnit = sub(counted, mul(bySum, potentialSlope(cell, both(depth[k] - own))));
    const slope = mul(both(faces.coefficient[term]), perUnit);
    faces.slope.setDouble(term, slope);
    sum = add(sum, slope);
  }
  return sum;
}

/** With its weights held fixed, the positive rule has only two points. */
function hasTwoPoints(face: I32): bool {
  return face[at.FROZEN] != 0 && face[at.RULE] == at.POSITIVE_RULE;
}

/** With its weights held fixed, the bounded rule leaves each row its own side's terms. */
function isOneSided(face: I32, picard: bool): bool {
  return face[at.RULE] == at.BOUNDED_RULE && (picard || face[at.FROZEN] != 0);
}

/** Adds the fluxes of a part's faces to its cells. With `picard`, the bounded rule is frozen. */
export function assembleMultiPoint(
  part: Part,
  picard: bool,
  cells: Cells,
  depth: F64,
  faces: MultiPoint,
  residual: Pairs,
  jacobian: Jacobian,
  flows: F32,
  record: bool,
  fluxes: Pairs,
): void {
  const direct = faces.direct;
  const idle = faces.idle;
  const termCell = faces.termCell;
  const coefficient = faces.coefficient;
  const blocks = jacobian.blocks;
  const zero = both(0);
  const half = both(0.5);
  for (let f = part.from, to = part.to; f < to; f++) {
    const face = faces.records.from(at.FACE_SIZE * f);
    const i = face[at.CELL_A];
    const j = face[at.CELL_B];
    const a = cells[i];
    const b = cells[j];
    const drop = both(depth[i] - depth[j]);
    const difference = potentialDifference(a, b, drop);
    const alphaA = direct.splatFirst(f);
    const alphaB = direct.splatSecond(f);

    // For each side: Σ c Δ, its slope by the side's own pressure, and Σ c p.
    let sumA = neg(idle[2 * f]);
    let slopeA = zero;
    let dA = zero;
    for (let term = face[at.TERMS_A]; term < face[at.TERMS_B]; term++) {
      const k = termCell[term];
      const c = both(coefficient[term]);
      sumA = add(sumA, mul(c, potentialDifference(a, cells[k], both(depth[i] - depth[k]))));
      slopeA = add(slopeA, mul(c, potentialSlope(a, both(depth[i] - depth[k]))));
      dA = add(dA, mul(c, f64x2.pmax(both(LEAST_PRESSURE), cells[k][at.PRESSURE])));
    }
    let sumB = neg(idle[2 * f + 1]);
    let slopeB = zero;
    let dB = zero;
    for (let term = face[at.TERMS_B]; term < face[at.TERMS_END]; term++) {
      const k = termCell[term];
      const c = both(coefficient[term]);
      sumB = add(sumB, mul(c, potentialDifference(b, cells[k], both(depth[j] - depth[k]))));
      slopeB = add(slopeB, mul(c, potentialSlope(b, both(depth[j] - depth[k]))));
      dB = add(dB, mul(c, f64x2.pmax(both(LEAST_PRESSURE), cells[k][at.PRESSURE])));
    }

    // The flux per unit mobility is τ Δ + H(ra, rb), where r = q - τ Δ. Each row of the Jacobian
    // sees H change by wa dra + wb drb, with the row's own (wa, wb).
    const oneSided = isOneSided(face, picard);
    let tau = zero;
    if (face[at.RULE] == at.BOUNDED_RULE) tau = both(min(first(direct[f]), second(direct[f])));
    const ra = add(mul(sub(alphaA, tau), difference), sumA);
    const rb = sub(mul(sub(alphaB, tau), difference), sumB);
    let mean = mul(half, add(ra, rb));
    let waInA = half;
    let wbInA = half;
    let waInB = half;
    let wbInB = half;
    let byDA = zero;
    let byDB = zero;
    if (face[at.RULE] == at.POSITIVE_RULE) {
      // Terekhov and Vassilevski (3.10): the other cells' pressures cancel, leaving two points.
      const inverse = div(both(1), add(dA, dB));
      waInB = waInA = mul(dB, inverse);
      wbInB = wbInA = mul(dA, inverse);
      mean = add(mul(waInA, ra), mul(wbInA, rb));
      byDA = mul(mul(sub(rb, ra), inverse), waInA);
      byDB = mul(mul(sub(ra, rb), inverse), wbInA);
    } else if (face[at.RULE] == at.BOUNDED_RULE) {
      // Nikitin, Novikov and Vassilevski (7): the harmonic mean is a positive multiple of either
      // side's flux. Taking τ Δ out first joins the paper's two cases without a jump.
      const alike = f64x2.gt(mul(ra, rb), zero);
      const still = v128.and(f64x2.eq(ra, zero), f64x2.eq(rb, zero));
      const inverse = div(both(1), add(ra, rb));
      const muA = where(still, half, v128.and(mul(rb, inverse), alike));
      const muB = where(still, half, v128.and(mul(ra, inverse), alike));
      mean = mul(add(muA, muA), ra);
      if (oneSided) {
        waInA = add(muA, muA);
        wbInB = add(muB, muB);
        waInB = wbInA = zero;
      } else {
        waInB = waInA = mul(add(muA, muA), muA);
        wbInB = wbInA = mul(add(muB, muB), muB);
      }
    }
    const drive = add(mul(tau, difference), mean);

    const outwards = f64x2.ge(drive, zero);
    const mobility = where(outwards, a[at.MOBILITY], b[at.MOBILITY]);
    const driveA = v128.and(drive, outwards);
    const driveB = v128.andnot(drive, outwards);
    const flux = mul(mobility, drive);
    const flow = f32(total(mul(flux, jacobian.weights.double(i))));
    let termsA = zero;
    let termsB = zero;
    if (!hasTwoPoints(face)) {
      termsA = writeSlopes(face, 0, mul(mobility, waInA), mul(mobility, byDA), cells, depth, faces);
      termsB = writeSlopes(
        face,
        1,
        neg(mul(mobility, wbInB)),
        mul(mobility, byDB),
        cells,
        depth,
        faces,
      );
    }

    // The slopes of the flux by the two cells' phase pressures, as row A and then as row B sees them.
    const upwindAp = mul(driveA, a[at.MOBILITY_DP]);
    const upwindAs = mul(driveA, a[at.MOBILITY_DS]);
    const upwindBp = mul(driveB, b[at.MOBILITY_DP]);
    const upwindBs = mul(driveB, b[at.MOBILITY_DS]);
    let byDifference = add(tau, add(mul(waInA, sub(alphaA, tau)), mul(wbInA, sub(alphaB, tau))));
    let byA = add(
      termsA,
      mul(mobility, add(mul(byDifference, potentialSlope(a, drop)), mul(waInA, slopeA))),
    );
    let byB = mul(
      mobility,
      add(mul(byDifference, potentialSlope(b, neg(drop))), mul(wbInA, slopeB)),
    );
    byB = oneSided ? neg(byB) : sub(termsB, byB);
    if (face[at.OWNED] & 1) {
      const entry = face[at.ENTRY];
      const byPb = add(byB, upwindBp);
      const bySb = add(mul(byB, b[at.PRESSURE_DS]), upwindBs);
      residual[i] = add(residual[i], flux);
      blocks.setQuad(entry, f32x4.add(blocks.quad(entry), block(byPb, bySb)));
      jacobian.own.add(
        i,
        add(add(byA, upwindAp), byPb),
        add(mul(byA, a[at.PRESSURE_DS]), upwindAs),
      );
      flows[entry] += flow;
      if (record) fluxes[entry] = add(fluxes[entry], flux);
    }
    if (oneSided) {
      byDifference = add(tau, mul(wbInB, sub(alphaB, tau)));
      byA = mul(mobility, mul(byDifference, potentialSlope(a, drop)));
      byB = sub(
        termsB,
        mul(mobility, add(mul(byDifference, potentialSlope(b, neg(drop))), mul(wbInB, slopeB))),
      );
    }
    if (face[at.OWNED] & 2) {
      const entry = jacobian.mirror[face[at.ENTRY]];
      const byPa = add(byA, upwindAp);
      const bySa = add(mul(byA, a[at.PRESSURE_DS]), upwindAs);
      residual[j] = sub(residual[j], flux);
      blocks.setQuad(entry, f32x4.sub(blocks.quad(entry), block(byPa, bySa)));
      jacobian.own.add(
        j,
        neg(add(add(byB, upwindBp), byPa)),
        neg(add(mul(byB, b[at.PRESSURE_DS]), upwindBs)),
      );
      flows[entry] -= flow;
      if (record) fluxes[entry] = sub(fluxes[entry], flux);
    }
  }
}

/** How each cell's phase pressures change when its unknowns change by `z`. */
export function changePhasePressures(part: Part, cells: Cells, z: Pairs, change: Pairs): void {
  for (let i = part.from, to = part.to; i < to; i++) {
    change[i] = add(z.splatFirst(i), mul(cells[i][at.PRESSURE_DS], z.splatSecond(i)));
  }
}

/** Adds to a product of the Jacobian's blocks what the faces' other cells do by moving unlike their own. */
export function addCrossFluxes(
  part: Part,
  picard: bool,
  faces: MultiPoint,
  change: Pairs,
  product: SinglePairs,
): void {
  const termCell = faces.termCell;
  const slope = faces.slope;
  for (let f = part.from, to = part.to; f < to; f++) {
    const face = faces.records.from(at.FACE_SIZE * f);
    if (hasTwoPoints(face)) continue;
    const i = face[at.CELL_A];
    const j = face[at.CELL_B];
    let sideA = both(0);
    let sideB = both(0);
    let term = face[at.TERMS_A];
    for (const end = face[at.TERMS_B]; term < end; term++) {
      sideA = add(sideA, mul(slope.double(term), sub(change[termCell[term]], change[i])));
    }
    for (const end = face[at.TERMS_END]; term < end; term++) {
      sideB = add(sideB, mul(slope.double(term), sub(change[termCell[term]], change[j])));
    }
    if (!isOneSided(face, picard)) sideA = sideB = add(sideA, sideB);
    if (face[at.OWNED] & 1) product[i] = f32x4.add(product[i], f32x4.demote_f64x2_zero(sideA));
    if (face[at.OWNED] & 2) product[j] = f32x4.sub(product[j], f32x4.demote_f64x2_zero(sideB));
  }
}
