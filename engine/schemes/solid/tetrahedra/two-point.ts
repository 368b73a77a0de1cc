/** The nonlinear two-point flux into which two one-sided fluxes merge, given the vertex values. */
import { ConvergenceError } from '../../errors.ts';
import type { LinearSystem } from '../../solve/linear.ts';
import { picard, type PicardSettings } from '../../solve/picard.ts';
import { isDirichlet, type Medium, type WallData } from './medium.ts';
import type { OneSidedFluxes } from './one-sided.ts';
import { byFace, cornerSum } from './tetrahedra.ts';

/** The least value at K', as a share of the greatest: no cell is cut off, and nothing is 0/0. */
const FLOOR = 1e-14;

/** A_K, A_L and r of the flux A_K u_K - A_L u_L - r out of a slot. On a wall, A_L is 0. */
type Visitor = (slot: number, own: number, other: number, rest: number) => void;

/**
 * The weights μ_K = α_L / (α_K + α_L) cancel the vertex terms α = δ u_K' (Lai, Sheng and Yuan, (2.4)
 * to (2.6)). Where a solution changes sign they cannot, and what is left stays in the flux.
 */
function eachFlux(
  medium: Medium,
  { conductance, weights, known }: OneSidedFluxes,
  data: WallData,
  vertices: Float64Array,
  visit: Visitor,
): void {
  const { across } = medium;
  const floor = FLOOR * (vertices.reduce((most, u) => Math.max(most, Math.abs(u)), 0) || 1);
  for (let s = 0; s < across.length; s++) {
    const t = across[s];
    if (t > s) continue;
    const alphaK = conductance[s] * cornerSum(medium, weights, s, vertices);
    if (t < 0) {
      const given = conductance[s] * (known?.[~t] ?? NaN);
      if (!isDirichlet(medium, ~t)) visit(s, 0, 0, -data.centre[~t]);
      else visit(s, conductance[s], 0, Number.isNaN(given) ? alphaK : given);
      continue;
    }
    const alphaL = conductance[t] * cornerSum(medium, weights, t, vertices);
    const sizeK = Math.abs(alphaK) + floor * conductance[s];
    const sizeL = Math.abs(alphaL) + floor * conductance[t];
    const muK = sizeL / (sizeK + sizeL);
    const muL = sizeK / (sizeK + sizeL);
    const rest = alphaK * alphaL < 0 ? muK * alphaK - muL * alphaL : 0;
    visit(s, muK * conductance[s], muL * conductance[t], rest);
  }
}

/** Adds each cell's net outflow to its row, and fixes the held cells. */
export function addTwoPointFluxes(
  system: LinearSystem,
  medium: Medium,
  fluxes: OneSidedFluxes,
  data: WallData,
  vertices: Float64Array,
): void {
  eachFlux(medium, fluxes, data, vertices, (slot, own, other, rest) => {
    const K = slot >> 2;
    const L = medium.across[slot] >> 2;
    system.add(K, K, own);
    system.rhs[K] += rest;
    if (L < 0) return;
    system.add(K, L, -other);
    system.add(L, L, other);
    system.add(L, K, -own);
    system.rhs[L] -= rest;
  });
  for (const [cell, value] of medium.held) system.fix(cell, value);
}

/** Anderson mixing usually needs far fewer iterations than this. */
const PATIENCE = 200;

/** Picard iteration with Anderson mixing or, should that stall, without it and damped. */
export function iterate(
  system: LinearSystem,
  start: Float64Array,
  assemble: (u: Float64Array) => void,
  options: PicardSettings,
): { values: Float64Array; iterations: number } {
  const settings = { tolerance: 1e-7, reduction: 0.1, ...options };
  try {
    return picard(system, start, assemble, { depth: 10, maxIterations: PATIENCE, ...settings });
  } catch (error) {
    const chosen = options.depth ?? options.maxIterations;
    if (!(error instanceof ConvergenceError) || chosen !== undefined) throw error;
    const { values, iterations } = picard(system, start, assemble, { damping: 0.7, ...settings });
    return { values, iterations: PATIENCE + iterations };
  }
}

/** By face. */
export function twoPointFluxes(
  medium: Medium,
  fluxes: OneSidedFluxes,
  data: WallData,
  vertices: Float64Array,
  u: Float64Array,
): Float64Array {
  const out = new Float64Array(4 * medium.count);
  eachFlux(medium, fluxes, data, vertices, (s, own, other, rest) => {
    const t = medium.across[s];
    out[s] = own * u[s >> 2] - rest;
    if (t >= 0) out[t] = -(out[s] -= other * u[t >> 2]);
  });
  return byFace(medium, (slot) => out[slot]);
}
