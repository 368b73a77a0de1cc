/** The nonlinear parts of the fluxes of Zhao, Bi and Yu (2026), for the values u of an iterate. */
import type { LinearSystem } from '../../solve/linear.ts';
import { type DiamondFlux, riseWeight } from './diamond-flux.ts';
import { cornerSum, rangesAround } from './tetrahedra.ts';

interface Extremes {
  /** K_min, or K_max: another cell, or ~v for the Dirichlet vertex v. */
  readonly at: Int32Array;
  /** How far the cell is above K_min, or below K_max. It is negative in a local extremum. */
  readonly gap: Float64Array;
}

/**
 * K_min of each cell or, with a `sign` of -1, K_max. Boundary values count among the neighbours, as
 * in Theorem 4.1. With cells alone the least value of Table 1 would be 0.23, not 0.16.
 */
function extremeNeighbours({ medium, data }: DiamondFlux, u: Float64Array, sign: number): Extremes {
  const { start, slot } = medium.around;
  const at = new Int32Array(medium.count);
  const gap = new Float64Array(medium.count).fill(-Infinity);
  for (let vertex = 0; vertex < medium.vertexCount; vertex++) {
    let lowest = Number.isNaN(data.vertex[vertex]) ? Infinity : sign * data.vertex[vertex];
    let lowestAt = ~vertex;
    let second = Infinity;
    let secondAt = 0;
    for (let n = start[vertex]; n < start[vertex + 1]; n++) {
      const K = slot[n] >> 2;
      const value = sign * u[K];
      if (value >= second) continue;
      second = Math.max(lowest, value);
      secondAt = value < lowest ? lowestAt : K;
      if (value < lowest) lowestAt = K;
      lowest = Math.min(lowest, value);
    }
    for (let n = start[vertex]; n < start[vertex + 1]; n++) {
      const K = slot[n] >> 2;
      const above = sign * u[K] - (K === lowestAt ? second : lowest);
      if (above <= gap[K]) continue;
      gap[K] = above;
      at[K] = K === lowestAt ? secondAt : lowestAt;
    }
  }
  return { at, gap };
}

/** How much of g holds back a local extremum. */
const BRAKE = 0.5;

/**
 * (3.4) to (3.8): the tangential terms, as h (u_K - u_Km) with h ≥ 0. A local extremum has none,
 * and in the next iterate would leap past its neighbours. If `braked`, it gets a term of the same
 * form for the change of its gap, which vanishes as the iteration converges.
 */
export function addCorrections(
  system: LinearSystem,
  flux: DiamondFlux,
  u: Float64Array,
  vertices: Float64Array,
  epsilon: number,
  braked: boolean,
): void {
  const { medium, data, conductance, tangent } = flux;
  const [lows, highs] = [1, -1].map((sign) => ({
    sign,
    ...extremeNeighbours(flux, u, sign),
    h: new Float64Array(medium.count),
  }));
  const brake = braked ? BRAKE : 0;
  for (let s = 0; s < conductance.length; s++) {
    const t = medium.across[s];
    if (t < s) continue;
    const D = conductance[s] * cornerSum(medium, tangent, s, vertices);
    const ofK = D >= 0 ? lows : highs;
    const ofL = D >= 0 ? highs : lows;
    const gapK = ofK.gap[s >> 2];
    const gapL = ofL.gap[t >> 2];
    const gK = Math.abs(D) / (Math.abs(gapK) + epsilon);
    const gL = Math.abs(D) / (Math.abs(gapL) + epsilon);
    const eK = gK * Math.max(0, gapK);
    const eL = gL * Math.max(0, gapL);
    const twice = 2 / (eK + eL || 1);
    ofK.h[s >> 2] += gK * (gapK > 0 ? twice * eL : brake);
    ofL.h[t >> 2] += gL * (gapL > 0 ? twice * eK : brake);
  }
  for (const { sign, at, gap, h } of [lows, highs]) {
    for (let K = 0; K < medium.count; K++) {
      system.add(K, K, h[K]);
      if (at[K] >= 0) system.add(K, at[K], -h[K]);
      else system.rhs[K] += h[K] * data.vertex[~at[K]];
      if (gap[K] < 0 && h[K] > 0) system.rhs[K] += h[K] * sign * gap[K];
    }
  }
}

/**
 * The second-order part of (3.14), on the right-hand side. Remark 2 keeps W within the cell's vertex
 * values, which are here clipped to the cells around them, since they may overshoot. Remark 1 has W
 * fall back to u_K in a local extremum: it does so gradually, as half of the way to the other bound,
 * of which a linear function needs a third.
 */
export function addLimitedRises(
  system: LinearSystem,
  { medium, data, outflow }: DiamondFlux,
  u: Float64Array,
  vertices: Float64Array,
): void {
  const { corner, across } = medium;
  const { low, high } = rangesAround(medium, u, data.vertex);
  const bounds = vertices.map((value, v) => Math.min(Math.max(value, low[v]), high[v]));
  for (let K = 0, k = 0; K < medium.count; K++, k += 4) {
    let up = 0;
    let down = 0;
    for (let s = k; s < k + 4; s++) {
      up = Math.max(up, bounds[corner[s]] - u[K]);
      down = Math.max(down, u[K] - bounds[corner[s]]);
    }
    for (let i = 0, s = k; i < 4; i++, s++) {
      if (outflow[s] <= 0) continue;
      let rise = 0;
      for (let j = 0; j < 4; j++) rise += riseWeight(i, j) * vertices[corner[k + j]];
      const limited = rise > 0 ? Math.min(rise, up, down / 2) : -Math.min(-rise, down, up / 2);
      system.rhs[K] -= outflow[s] * limited;
      if (across[s] >= 0) system.rhs[across[s] >> 2] += outflow[s] * limited;
    }
  }
}
