/** For fields that are linear in each cell, with one value a slot. */
import { rangesAround, type Tetrahedra } from './tetrahedra.ts';

export function cellMeans(C: Float64Array): Float64Array {
  const means = new Float64Array(C.length / 4);
  for (let k = 0; k < C.length; k += 4) means[k >> 2] = (C[k] + C[k + 1] + C[k + 2] + C[k + 3]) / 4;
  return means;
}

/**
 * Vassilevski and Kapyrin, (3d) to (5): the nearest corner values with the same mean that lie within
 * the means around each vertex, or the boundary value `given` there. They are clamp(C + μ), whose
 * excess over the mean is piecewise linear in μ and bends where a corner meets a bound.
 */
export function limitSlopes(tets: Tetrahedra, C: Float64Array, given: Float64Array): void {
  const { corner } = tets;
  const { low, high } = rangesAround(tets, cellMeans(C), given);
  const clamped = (s: number, mu: number): number =>
    Math.min(Math.max(C[s] + mu, low[corner[s]]), high[corner[s]]);
  for (let k = 0; k < C.length; k += 4) {
    let within = true;
    for (let s = k; s < k + 4; s++) within &&= C[s] >= low[corner[s]] && C[s] <= high[corner[s]];
    if (within) continue;
    let below = -Infinity;
    let above = Infinity;
    let lack = 0;
    let surplus = 0;
    for (let n = 0; n < 8; n++) {
      const mu = (n & 4 ? high : low)[corner[k + (n & 3)]] - C[k + (n & 3)];
      if (mu <= below || mu >= above) continue;
      let excess = 0;
      for (let s = k; s < k + 4; s++) excess += clamped(s, mu) - C[s];
      if (excess < 0) {
        below = mu;
        lack = -excess;
      } else {
        above = mu;
        surplus = excess;
      }
    }
    const bracketed = lack > 0 && above < Infinity;
    const end = lack > 0 ? below : above;
    const mu = bracketed ? below + ((above - below) * lack) / (lack + surplus) : end;
    for (let s = k; s < k + 4; s++) C[s] = clamped(s, mu);
  }
}
