/** The linear fluxes of Zhao, Bi and Yu (2026), before any correction, and the system they make. */
import { vectorAt } from '../../meshes/solid-geometry.ts';
import { LinearSystem } from '../../solve/linear.ts';
import { fittedVertices } from './fitted-vertices.ts';
import type { Interpolation } from './interpolation.ts';
import { cellSources, isDirichlet, type Medium, type WallData, wallData } from './medium.ts';
import { fluxesToFaces } from './one-sided.ts';
import { pointIn, slotAt } from './tetrahedra.ts';

/** All by slot, except where said. */
export interface DiamondFlux {
  readonly medium: Medium;
  readonly data: WallData;
  /** By cell, less what leaves through flux boundaries. */
  readonly supply: Float64Array;
  readonly interpolation: Interpolation;
  /** τ of (3.4), δ of (3.9) on a Dirichlet face, and 0 on a flux boundary. */
  readonly conductance: Float64Array;
  /** D of (3.4), which is u_L' - u_K', as four weights on the cell's corners. */
  readonly tangent: Float64Array;
  /** g(K') of (3.9), by wall face. */
  readonly outside: Float64Array;
  /** v_KS of (3.10). */
  readonly outflow: Float64Array;
}

/** Where K' misses the face, g goes on linearly from a point of the face. */
function valueOutside(medium: Medium, data: WallData, weights: Float64Array, wall: number): number {
  const slot = medium.walls[wall];
  const exact = weights.subarray(4 * slot, 4 * slot + 4);
  const kept = exact.map((weight) => Math.max(0, weight));
  const total = kept[0] + kept[1] + kept[2] + kept[3];
  let beyond = 0;
  for (let j = 0; j < 4; j++) beyond += (exact[j] - (kept[j] /= total)) * data.corner[4 * wall + j];
  return medium.conditions[wall].value(pointIn(medium, slot >> 2, kept, 0), 0) + beyond;
}

/** By the midpoints of each face's edges, which is exact for a quadratic velocity. */
function outflows(medium: Medium): Float64Array {
  const { across, gradient, volume } = medium;
  const { velocity } = medium.problem;
  const outflow = new Float64Array(across.length);
  const midpoint = new Float64Array(4);
  for (let s = 0; s < across.length && velocity; s++) {
    if (across[s] > s) continue;
    const g = vectorAt(gradient, s);
    for (let step = 1; step < 4; step++) {
      for (let j = 0; j < 4; j++) midpoint[j] = j === (s & 3) || j === ((s ^ step) & 3) ? 0 : 0.5;
      const v = velocity(pointIn(medium, s >> 2, midpoint, 0));
      outflow[s] -= volume[s >> 2] * (v[0] * g[0] + v[1] * g[1] + v[2] * g[2]);
    }
    if (across[s] >= 0) outflow[across[s]] = -outflow[s];
  }
  return outflow;
}

export function diamondFlux(medium: Medium): DiamondFlux {
  const { across, corner } = medium;
  const data = wallData(medium, 0);
  const supply = cellSources(medium, 0);
  const { conductance: delta, weights } = fluxesToFaces(medium);
  const conductance = new Float64Array(across.length);
  const tangent = new Float64Array(weights.length);
  const outside = new Float64Array(medium.walls.length);
  for (let s = 0; s < across.length; s++) {
    const t = across[s];
    if (t >= 0) {
      // (3.3)
      conductance[s] = (delta[s] * delta[t]) / (delta[s] + delta[t]);
      for (let step = 1; step < 4; step++) {
        const here = 4 * s + ((s ^ step) & 3);
        tangent[here] =
          weights[4 * t + (slotAt(medium, t >> 2, corner[s ^ step]) & 3)] - weights[here];
      }
    } else if (isDirichlet(medium, ~t)) {
      conductance[s] = delta[s];
      outside[~t] = valueOutside(medium, data, weights, ~t);
    } else supply[s >> 2] -= data.centre[~t];
  }
  const interpolation = fittedVertices(medium);
  return {
    medium,
    data,
    supply,
    interpolation,
    conductance,
    tangent,
    outside,
    outflow: outflows(medium),
  };
}

/**
 * Adds the sources, the held cells, and the two-point and first-order upwind parts of all fluxes.
 * What flows in through a flux boundary has the cell's own value.
 */
export function addTwoPointParts(system: LinearSystem, flux: DiamondFlux): void {
  const { medium, data, conductance, outside, outflow } = flux;
  const { rhs } = system;
  rhs.set(flux.supply);
  for (let K = 0; K < medium.count; K++) {
    let diagonal = 0;
    for (let s = 4 * K; s < 4 * K + 4; s++) {
      const t = medium.across[s];
      const inflow = Math.max(0, -outflow[s]);
      diagonal += conductance[s] + outflow[s] + inflow;
      if (t >= 0) system.add(K, t >> 2, -conductance[s] - inflow);
      else if (isDirichlet(medium, ~t))
        rhs[K] += conductance[s] * outside[~t] + inflow * data.centre[~t];
      else diagonal -= inflow;
    }
    system.add(K, K, diagonal);
  }
  for (const [cell, value] of medium.held) system.fix(cell, value);
}

/** The terms τ D, and the rows that interpolate the vertex values in them. */
function addTangentialParts(system: LinearSystem, flux: DiamondFlux): void {
  const { medium, data, conductance, tangent } = flux;
  const { count, corner } = medium;
  for (let K = 0, k = 0; K < count; K++, k += 4) {
    for (let j = 0; j < 4; j++) {
      let sum = 0;
      for (let s = k; s < k + 4; s++) sum += conductance[s] * tangent[4 * s + j];
      system.add(K, count + corner[k + j], sum);
    }
  }
  const { start, source, weight } = flux.interpolation;
  for (let vertex = 0, at = count; at < system.size; vertex++, at++) {
    system.add(at, at, 1);
    if (!Number.isNaN(data.vertex[vertex])) system.rhs[at] = data.vertex[vertex];
    for (let n = start[vertex]; n < start[vertex + 1]; n++) {
      if (source[n] >= 0) system.add(at, source[n], -weight[n]);
      else system.rhs[at] += weight[n] * data.centre[~source[n]];
    }
  }
}

/**
 * The weight of corner j in W - u_K of (3.14) for face i, without the limiter. The ray from the
 * face's centre M through K ends at the opposite corner P, so that is (u_M - u_P) / 4.
 */
export function riseWeight(i: number, j: number): number {
  return i === j ? -1 / 4 : 1 / 12;
}

/** The linear scheme. The vertices follow the cells among its unknowns, which keeps the rows short. */
export function solveDiamond(flux: DiamondFlux): Float64Array {
  const { medium, outflow } = flux;
  const { count, corner, across } = medium;
  const system = new LinearSystem(count + medium.vertexCount, 3);
  addTwoPointParts(system, flux);
  addTangentialParts(system, flux);
  for (let s = 0; s < outflow.length; s++) {
    for (let j = 0; j < 4 && outflow[s] > 0; j++) {
      const column = count + corner[(s & ~3) + j];
      system.add(s >> 2, column, outflow[s] * riseWeight(s & 3, j));
      if (across[s] >= 0) system.add(across[s] >> 2, column, -outflow[s] * riseWeight(s & 3, j));
    }
  }
  return system.solve().slice(0, count);
}
