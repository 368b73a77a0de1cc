/** Lai, Sheng and Yuan (2017), Monotone finite volume scheme on tetrahedral meshes. */
import type { PolyhedralMesh } from '../meshes/polyhedral-mesh.ts';
import { vectorAt } from '../meshes/solid-geometry.ts';
import type { Scheme } from '../scheme.ts';
import { LinearSystem } from '../solve/linear.ts';
import {
  cellSources,
  isDirichlet,
  keepsPositive,
  meanGiven,
  type Medium,
  mediumOf,
  ownStiffness,
  type WallData,
  wallData,
} from './tetrahedra/medium.ts';
import { alongCoNormals, type OneSidedFluxes } from './tetrahedra/one-sided.ts';
import { cornerSum, ON_TETRAHEDRA, pointIn } from './tetrahedra/tetrahedra.ts';
import { addTwoPointFluxes, iterate, twoPointFluxes } from './tetrahedra/two-point.ts';

/** The paper makes one an iteration. They cost little beside a linear solve. */
const SWEEPS = 3;

/**
 * Section 2.2: the co-normal ends at O₁, on whichever face of the cell it meets first. If that is
 * its own face, on the boundary, the value there is known.
 */
function fluxesWithinCells(medium: Medium): OneSidedFluxes {
  const S = medium.stiffness;
  const conductance = new Float64Array(4 * medium.count).map(
    (_, s) => 12 * Math.max(S[4 * s], S[4 * s + 1], S[4 * s + 2], S[4 * s + 3]),
  );
  const { weights } = alongCoNormals(medium, conductance);
  const known = Float64Array.from(medium.walls, (s, wall) =>
    isDirichlet(medium, wall) && weights[4 * s + (s & 3)] === 0
      ? medium.conditions[wall].value(pointIn(medium, s >> 2, weights, 4 * s), 0)
      : NaN,
  );
  return { conductance, weights, known };
}

/** f(Q) m(Q) of (3.7), less what leaves Q* through a flux boundary: a quarter of each face. */
function vertexSupply(medium: Medium, data: WallData): Float64Array {
  const { mesh, corner, volume, problem } = medium;
  const supply = new Float64Array(medium.vertexCount);
  corner.forEach((Q, s) => {
    supply[Q] +=
      (volume[s >> 2] / 8) * (problem.source?.(vectorAt(mesh.vertices, Q), 0, s >> 2) ?? 0);
  });
  medium.walls.forEach((s, wall) => {
    if (isDirichlet(medium, wall)) return;
    for (let step = 1; step < 4; step++) supply[corner[s ^ step]] -= data.centre[wall] / 4;
  });
  return supply;
}

/**
 * (3.8) and (3.9), in place. For the corner Q of cell L, the flux (3.6) through the midpoints of its
 * edges comes to S_QQ (mean uⱼ - u_L) + 3/4 Σⱼ S_Qj uⱼ, over all four corners j.
 *
 * Theorem 4.1 assumes vertex values that are not negative, which this does not ensure. In a
 * `positive` problem they are kept to half of the lowest cell around them, or more: a floor of zero
 * would close faces, and the iteration would not settle.
 */
function sweep(
  medium: Medium,
  data: WallData,
  supply: Float64Array,
  u: Float64Array,
  V: Float64Array,
  positive: boolean,
): void {
  const { around, corner, stiffness } = medium;
  for (let Q = 0; Q < V.length; Q++) {
    if (!Number.isNaN(data.vertex[Q])) continue;
    let surplus = supply[Q];
    let diagonal = 0;
    let lowest = Infinity;
    for (let n = around.start[Q]; n < around.start[Q + 1]; n++) {
      const s = around.slot[n];
      const own = ownStiffness(medium, s);
      const mean = (V[Q] + V[corner[s ^ 1]] + V[corner[s ^ 2]] + V[corner[s ^ 3]]) / 4;
      surplus -= own * (mean - u[s >> 2]) + 0.75 * cornerSum(medium, stiffness, s, V);
      diagonal += own;
      lowest = Math.min(lowest, u[s >> 2]);
    }
    if (diagonal === 0) continue;
    V[Q] += surplus / diagonal;
    if (positive) V[Q] = Math.max(V[Q], lowest / 2, 0);
  }
}

/** Keeps an Anderson mix positive. */
function lift(mix: Float64Array, image: Float64Array): void {
  for (let n = 0; n < mix.length; n++) mix[n] = Math.max(mix[n], image[n] / 2);
}

export const NTPFA_TET_LAI: Scheme<PolyhedralMesh> = {
  ...ON_TETRAHEDRA,
  name: 'ntpfa-tet-lai',
  title: 'Nonlinear two-point flux between centroids, with vertex values from a flux balance',
  paper: 'Lai, Sheng and Yuan (2017)',
  linear: false,
  promises: ['linear exactness', 'conservation', 'positivity'],
  supports: ['flux', 'held'],
  solve(mesh, problem, options) {
    const medium = mediumOf(mesh, problem);
    const { count } = medium;
    const oneSided = fluxesWithinCells(medium);
    const data = wallData(medium, 0);
    const sources = cellSources(medium, 0);
    const supply = vertexSupply(medium, data);
    const positive = keepsPositive(medium, data, sources);

    // The vertices follow the cells among the unknowns, so that Anderson mixing takes in both.
    const system = new LinearSystem(count + medium.vertexCount, 3);
    let V = data.vertex;
    const assemble = (state: Float64Array): void => {
      V = data.vertex.map((given, Q) => (Number.isNaN(given) ? state[count + Q] : given));
      for (let n = 0; n < SWEEPS; n++) sweep(medium, data, supply, state, V, positive);
      system.rhs.set(sources);
      addTwoPointFluxes(system, medium, oneSided, data, V);
      V.forEach((value, Q) => {
        system.add(count + Q, count + Q, 1);
        system.rhs[count + Q] = value;
      });
    };
    const start = new Float64Array(system.size).fill(meanGiven(medium, data));
    const result = iterate(system, start, assemble, {
      ...options,
      admit: positive ? lift : undefined,
    });
    const values = result.values.slice(0, count);
    const fluxes = twoPointFluxes(medium, oneSided, data, V, values);
    return { values, iterations: result.iterations, details: { fluxes } };
  },
};
