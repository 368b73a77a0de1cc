// Faces with a one-sided flux from each cell,
//   qa = αa Δab + Σ c Δak   and   qb = αb Δab - Σ c Δbk,
// where Δ is a difference of phase potential. Both are exact for linear fields, so every mean of
// the two is too; the rules differ in the mean that they take. The Jacobian's blocks get the
// derivatives as if each k moved with its side's own cell, and `addCrossFluxes` supplies the rest.
import * as at from '../layout';
import { Cells, F32, F64, I32, Pairs, Part, SinglePairs } from './arrays';
import { potentialDifference, potentialSlope } from './assembly';
import { block, Jacobian } from './jacobian';
import { add, both, div, first, mul, neg, sub, total, where } from './pairs';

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

/**
 * Adds `sign` times a flux's slopes to a row. They are given for its `own` cell and the `other`, by
 * each one's phase pressures and by its mobilities.
 */
function addSlopes(
  jacobian: Jacobian,
  row: i32,
  entry: i32,
  sign: v128,
  own: Pairs,
  byOwn: v128,
  ownDrive: v128,
  other: Pairs,
  byOther: v128,
  otherDrive: v128,
): void {
  const ownDp = add(byOwn, mul(ownDrive, own[at.MOBILITY_DP]));
  const ownDs = add(mul(byOwn, own[at.PRESSURE_DS]), mul(ownDrive, own[at.MOBILITY_DS]));
  const otherDp = add(byOther, mul(otherDrive, other[at.MOBILITY_DP]));
  const otherDs = add(mul(byOther, other[at.PRESSURE_DS]), mul(otherDrive, other[at.MOBILITY_DS]));
  const added = block(mul(sign, otherDp), mul(sign, otherDs));
  jacobian.blocks.setQuad(entry, f32x4.add(jacobian.blocks.quad(entry), added));
  jacobian.own.add(row, mul(sign, add(ownDp, otherDp)), mul(sign, ownDs));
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
  recordWater: bool,
  waterFlows: F32,
): void {
  const idle = faces.idle;
  const termCell = faces.termCell;
  const coefficient = faces.coefficient;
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
    const alphaA = faces.direct.splatFirst(f);
    const alphaB = faces.direct.splatSecond(f);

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

    // The flux per unit mobility is τ Δ + H(ra, rb), where r = q - τ Δ, and H changes by
    // wa dra + wb drb. If the face is one-sided, each row sees only its own side's half of that.
    const oneSided = isOneSided(face, picard);
    let tau = zero;
    if (face[at.RULE] == at.BOUNDED_RULE) tau = f64x2.pmin(alphaA, alphaB);
    const ra = add(mul(sub(alphaA, tau), difference), sumA);
    const rb = sub(mul(sub(alphaB, tau), difference), sumB);
    let mean = mul(half, add(ra, rb));
    let wa = half;
    let wb = half;
    let byDA = zero;
    let byDB = zero;
    if (face[at.RULE] == at.POSITIVE_RULE) {
      // Terekhov and Vassilevski (3.10): the other cells' pressures cancel, leaving two points.
      const inverse = div(both(1), add(dA, dB));
      wa = mul(dB, inverse);
      wb = mul(dA, inverse);
      mean = add(mul(wa, ra), mul(wb, rb));
      byDA = mul(mul(sub(rb, ra), inverse), wa);
      byDB = mul(mul(sub(ra, rb), inverse), wb);
    } else if (face[at.RULE] == at.BOUNDED_RULE) {
      // Nikitin, Novikov and Vassilevski (7): the harmonic mean is a positive multiple of either
      // side's flux. Taking τ Δ out first joins the paper's two cases without a jump.
      const alike = f64x2.gt(mul(ra, rb), zero);
      const still = v128.and(f64x2.eq(ra, zero), f64x2.eq(rb, zero));
      const inverse = div(both(1), add(ra, rb));
      const muA = where(still, half, v128.and(mul(rb, inverse), alike));
      const muB = where(still, half, v128.and(mul(ra, inverse), alike));
      mean = mul(add(muA, muA), ra);
      wa = oneSided ? add(muA, muA) : mul(add(muA, muA), muA);
      wb = oneSided ? add(muB, muB) : mul(add(muB, muB), muB);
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
      termsA = writeSlopes(face, 0, mul(mobility, wa), mul(mobility, byDA), cells, depth, faces);
      termsB = writeSlopes(
        face,
        1,
        neg(mul(mobility, wb)),
        mul(mobility, byDB),
        cells,
        depth,
        faces,
      );
    }

    // Each side's share of the flux's slopes by the phase pressures of A and of B.
    const potentialA = mul(mobility, potentialSlope(a, drop));
    const potentialB = neg(mul(mobility, potentialSlope(b, neg(drop))));
    const directA = mul(wa, sub(alphaA, tau));
    const directB = mul(wb, sub(alphaB, tau));
    const sumsA = add(termsA, mul(mobility, mul(wa, slopeA)));
    const sumsB = sub(termsB, mul(mobility, mul(wb, slopeB)));
    const direct = add(tau, oneSided ? directA : add(directA, directB));
    let byA = add(mul(direct, potentialA), sumsA);
    let byB = add(mul(direct, potentialB), oneSided ? zero : sumsB);

    const entry = face[at.ENTRY];
    if (face[at.OWNED] & 1) {
      addSlopes(jacobian, i, entry, both(1), a, byA, driveA, b, byB, driveB);
      residual[i] = add(residual[i], flux);
      flows[entry] += flow;
      if (recordWater && i < j) waterFlows[entry] += f32(first(flux));
      if (record) fluxes[entry] = add(fluxes[entry], flux);
    }
    if (oneSided) {
      byA = mul(add(tau, directB), potentialA);
      byB = add(mul(add(tau, directB), potentialB), sumsB);
    }
    if (face[at.OWNED] & 2) {
      const back = jacobian.mirror[entry];
      addSlopes(jacobian, j, back, both(-1), b, byB, driveB, a, byA, driveA);
      residual[j] = sub(residual[j], flux);
      flows[back] -= flow;
      if (recordWater && j < i) waterFlows[back] -= f32(first(flux));
      if (record) fluxes[back] = sub(fluxes[back], flux);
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
