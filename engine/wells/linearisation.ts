/**
 * A well is one more block row of the Jacobian, with its bottom-hole pressure and its water share
 * as the unknowns. Both are solved for exactly before each assembly, so its residuals are zero.
 */
import * as at from '../kernels/layout.ts';
import { addSlope, type BlockMatrix } from '../linear/block-matrix.ts';
import { entryAt } from '../linear/pattern.ts';
import type { Phases } from './measures.ts';
import type { OpenWell } from './open-well.ts';
import { type Inflow, pairOf, type Wellbore } from './wellbore.ts';

const IDENTITY = [1, 0, 0, 1];

function differentiateProducing(bore: Wellbore, inflow: Inflow, cells: Float64Array): void {
  const { cell, factor, slopes } = inflow;
  const drawdown = bore.balancePressure(inflow) - bore.bhp;
  for (let phase = 0; phase < 2; phase++) {
    const conductance = factor * cells[pairOf(cell, at.MOBILITY) + phase];
    slopes[phase] = conductance + factor * drawdown * cells[pairOf(cell, at.MOBILITY_DP) + phase];
    slopes[2 + phase] = factor * drawdown * cells[pairOf(cell, at.MOBILITY_DS) + phase];
    slopes[4 + phase] = -conductance;
    slopes[6 + phase] = 0;
  }
}

/** The rates are the contents' shares of u = factor λ drawdown / B. */
function differentiateInjecting(bore: Wellbore, inflow: Inflow, cells: Float64Array): void {
  const { cell, factor, slopes } = inflow;
  const mobility = bore.totalMobility(cell);
  const volumeFactor = bore.volumeFactor(cell);
  const perMobility = (factor * (bore.balancePressure(inflow) - bore.bhp)) / volumeFactor;
  const u = perMobility * mobility;
  const conductance = (factor * mobility) / volumeFactor;
  let byPressure = conductance;
  let bySaturation = 0;
  let byShare = 0;
  for (let phase = 0; phase < 2; phase++) {
    const share = phase === 0 ? bore.waterShare : 1 - bore.waterShare;
    const b = cells[pairOf(cell, at.SHRINKAGE) + phase];
    const byB = (u * share) / volumeFactor - perMobility * cells[pairOf(cell, at.MOBILITY) + phase];
    const throughB = (byB * cells[pairOf(cell, at.SHRINKAGE_DP) + phase]) / (b * b);
    byPressure += (perMobility * cells[pairOf(cell, at.MOBILITY_DP) + phase]) / b + throughB;
    bySaturation +=
      (perMobility * cells[pairOf(cell, at.MOBILITY_DS) + phase]) / b +
      throughB * cells[pairOf(cell, at.PRESSURE_DS) + phase];
    byShare += (phase === 0 ? -u : u) / (volumeFactor * b);
  }
  [byPressure, bySaturation, -conductance, byShare].forEach((slope, unknown) => {
    slopes[2 * unknown] = bore.waterShare * slope;
    slopes[2 * unknown + 1] = (1 - bore.waterShare) * slope;
  });
  slopes[6] += u;
  slopes[7] -= u;
}

/** Empties a well's row and column, and leaves it an identity that nothing depends on. */
export function clearWell({ start, mirror, blocks, own }: BlockMatrix, row: number): void {
  for (let entry = start[row]; entry < start[row + 1]; entry++) {
    for (let n = 0; n < 4; n++) blocks[4 * entry + n] = blocks[4 * mirror[entry] + n] = 0;
  }
  own.set(IDENTITY, 4 * row);
}

/**
 * Adds a well to a cleared row, and returns the factor of its limit's equation. Without a rate limit
 * its pressure is fixed. The cells feel only the share of the time for which it flows.
 */
export function addWell(
  { bore, limit }: OpenWell,
  efficiency: number,
  cells: Float64Array,
  matrix: BlockMatrix,
  row: number,
  residual: Float64Array,
): number {
  const { start, diagonal, mirror, blocks, own } = matrix;
  const flowing = bore.inflows.filter((inflow) => inflow.direction !== 'blocked');
  const mixed =
    bore.intake > 0 &&
    flowing.some((inflow) => inflow.direction === 'injecting' && inflow.water + inflow.oil < 0);
  const fedFromSurface = bore.injector && limit?.mode !== 'stopped';
  own.set([0, 0, 0, mixed && !fedFromSurface ? bore.intake : 0], 4 * row);
  let conductance = 0;
  let limitSlope = 0;

  for (const inflow of flowing) {
    const { slopes } = inflow;
    const producing = inflow.direction === 'producing';
    (producing ? differentiateProducing : differentiateInjecting)(bore, inflow, cells);
    if (!limit) slopes.fill(0, 4, 6);
    if (!mixed) slopes.fill(0, 6, 8);
    conductance += efficiency * inflow.factor * bore.totalMobility(inflow.cell);
    residual[2 * inflow.cell] += efficiency * inflow.water;
    residual[2 * inflow.cell + 1] += efficiency * inflow.oil;

    // The first equation is the limit. The second is an injector's oil, which must all leave again,
    // or else the balance of water among what enters.
    const share = producing && mixed ? [bore.waterShare - 1, bore.waterShare] : [0, 0];
    const equations = [
      [-(limit?.water ?? 0), -(limit?.oil ?? 0)],
      mixed && fedFromSurface ? [0, 1] : share,
    ];
    const { cell } = inflow;
    const toCell = entryAt(matrix, row, cell);
    for (let n = 0; n < 4; n++) {
      const equation = n & 1;
      const unknown = n >> 1;
      const [water, oil] = equations[equation];
      const byCell = water * slopes[n & 2] + oil * slopes[(n & 2) + 1];
      const byWell = water * slopes[4 + (n & 2)] + oil * slopes[5 + (n & 2)];
      addSlope(matrix, cell, diagonal[cell], equation, unknown, efficiency * slopes[n]);
      addSlope(matrix, cell, mirror[toCell], equation, unknown, efficiency * slopes[4 + n]);
      addSlope(matrix, row, toCell, equation, unknown, byCell);
      addSlope(matrix, row, diagonal[row], equation, unknown, byWell);
      if (n === 0) limitSlope += byWell;
    }
  }

  // Scaled to reservoir volumes, the limit's equation sits in the pressure system like a cell's.
  const scale = limitSlope > 0 ? conductance / limitSlope : 0;
  for (let n = 4 * start[row]; n < 4 * start[row + 1]; n++) if (!(n & 2)) blocks[n] *= scale;
  own[4 * row] = scale === 0 ? 1 : scale * own[4 * row];
  own[4 * row + 2] *= scale;
  if (!mixed) own[4 * row + 3] = 1;
  return scale;
}

/** How an added well's net rates change when all the unknowns change by `vector`. */
export function rateChange(bore: Wellbore, vector: Float64Array, row: number): Phases {
  let water = 0;
  let oil = 0;
  for (const { cell, direction, slopes } of bore.inflows) {
    if (direction === 'blocked') continue;
    for (let n = 0; n < 4; n++) {
      const change = vector[2 * (n < 2 ? cell : row) + (n & 1)];
      water += slopes[2 * n] * change;
      oil += slopes[2 * n + 1] * change;
    }
  }
  return { water, oil };
}
