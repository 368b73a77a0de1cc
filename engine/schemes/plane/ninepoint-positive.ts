import { extremes } from '../mesh.ts';
import { decompose, minus, scaled } from '../meshes/plane-geometry.ts';
import { meshSize, OUTSIDE, outwardNormal, type PlaneMesh } from '../meshes/plane-mesh.ts';
import type { Problem, Tensor } from '../problem.ts';
import type { Scheme, SolveOptions, Unknowns } from '../scheme.ts';
import { LinearSystem } from '../solve/linear.ts';
import { midpointCone } from './cell-centred/midpoint-cone.ts';
import { Nodes } from './cell-centred/nodes.ts';
import { positiveFixedPoint, positiveObjection } from './cell-centred/positivity.ts';
import { evaluate, type Stencil, stencil, total, weightOf } from './cell-centred/stencil.ts';
import {
  FULL_SUPPORT,
  interpolations,
  type Support,
  TRIANGULAR_SUPPORT,
} from './cell-centred/vertex-patch.ts';
import { times } from './small-matrices.ts';

/** A one-sided flux, a u_K - b u_L - c: (2.8) inside, where b = 0, and (2.21)-(2.22) on the boundary. */
interface OneSided {
  readonly a: number;
  readonly b: number;
  readonly c: Stencil;
}

/** Of each edge, out of its left cell and then out of its right one or its boundary midpoint. */
function oneSidedFluxes(nodes: Nodes, tensors: readonly Tensor[]): [OneSided, OneSided][] {
  const { cells, edges, vertices } = nodes.mesh;
  return edges.map((edge, e) => {
    const { from, to, left, right, midpoint, length } = edge;
    const along = minus(vertices[to], vertices[from]);
    const side = (K: number): { τ: number; τD: number; tangential: Stencil } => {
      // (2.4): |σ| κ n = τ (I - K) + τD (to - from)
      const conormal = times(tensors[K], scaled(outwardNormal(edge, K), length));
      const [τ, τD] = decompose(conormal, minus(midpoint, cells[K].centre), along);
      return { τ, τD, tangential: midpointCone(nodes, K, scaled(along, τD)) };
    };
    if (right === OUTSIDE) {
      const { τ, τD, tangential } = side(left);
      const P = nodes.ofVertex(τD > 0 ? from : to);
      return [
        { a: τ + total(tangential), b: τ, c: tangential },
        { a: τ + 2 * Math.abs(τD), b: τ, c: stencil([2 * Math.abs(τD), P]) },
      ];
    }
    const inner = (K: number): OneSided => {
      const { τ, tangential } = side(K);
      return { a: τ + total(tangential), b: 0, c: stencil([τ, nodes.ofEdge(e)], [1, tangential]) };
    };
    return [inner(left), inner(right)];
  });
}

/** sgn(u) ω, with ω = -2c / |u|_δ for a negative c: it meets (2.15) by turning c into |c|. */
function shift(c: number, u: number, δ: number): number {
  return c >= 0 || δ === 0 ? 0 : ((u < 0 ? 2 : -2) * c) / Math.max(Math.abs(u), δ);
}

function solve(
  mesh: PlaneMesh,
  problem: Problem,
  options: SolveOptions,
  support: Support,
): Unknowns {
  const nodes = new Nodes(mesh, problem);
  const { cells, edges } = mesh;
  const tensors = nodes.centreTensors();
  const sides = oneSidedFluxes(nodes, tensors);
  const interpolated = interpolations(nodes, tensors, support);
  const [sources, data] = [nodes.centreSources(), nodes.data()];
  // The unknowns are the cells and then the boundary's midpoints.
  const boundary = [...edges.keys()].filter((e) => edges[e].right === OUTSIDE);
  const beyond = Int32Array.from(edges, ({ right }) => right);
  boundary.forEach((e, n) => (beyond[e] = cells.length + n));
  const system = new LinearSystem(cells.length + boundary.length, 2);
  const h2 = meshSize(mesh) ** 2 / cells.reduce((sum, { area }) => sum + area, 0);

  const all = data.slice();
  const [AK, AL] = [new Float64Array(edges.length), new Float64Array(edges.length)];
  // (2.43)
  const picardStep = (u: Float64Array): Float64Array => {
    system.clear();
    // (2.42)
    all.set(u.subarray(0, cells.length));
    for (const e of boundary) all[nodes.ofEdge(e)] = u[beyond[e]];
    for (const [node, from] of interpolated) all[node] = evaluate(from, all);
    // The paper's δ = C h², freed of units.
    const δ = h2 * extremes(u)[1];
    edges.forEach(({ left: K }, e) => {
      const [L, [k, l]] = [beyond[e], sides[e]];
      const [cK, cL] = [evaluate(k.c, all), evaluate(l.c, all)];
      // (2.14) with (2.16)-(2.17) inside, (2.27) with (2.28)-(2.29) on the boundary
      const μ1 = weightOf(Math.abs(cK), Math.abs(cL));
      const μ2 = weightOf(Math.abs(cL), Math.abs(cK));
      AK[e] = μ1 * (k.a + shift(cK, u[K], δ)) + μ2 * l.b;
      AL[e] = μ2 * (l.a + shift(cL, u[L], δ)) + μ1 * k.b;
      system.add(K, K, AK[e]);
      system.add(K, L, -AL[e]);
      system.add(L, L, AL[e]);
      system.add(L, K, -AK[e]);
    });
    // (2.33)-(2.34)
    for (const e of boundary) {
      if (nodes.conditions[e]?.kind === 'dirichlet') system.fix(beyond[e], data[nodes.ofEdge(e)]);
      else {
        const [β, g] = nodes.exchange(e, data);
        system.add(beyond[e], beyond[e], β);
        system.rhs[beyond[e]] += g;
      }
    }
    nodes.load(system, sources);
    return system.solve(u);
  };
  const { values: u, iterations } = positiveFixedPoint(system.size, data, picardStep, options);
  const fluxes = Float64Array.from(edges, ({ left }, e) => AK[e] * u[left] - AL[e] * u[beyond[e]]);
  return { values: u.slice(0, cells.length), iterations, details: { fluxes } };
}

function ninePoint(name: string, title: string, support: Support): Scheme<PlaneMesh> {
  return {
    name,
    title,
    paper: 'Kong, Hong, Yuan and Sheng 2023',
    dimension: 2,
    unknowns: 'cells',
    linear: false,
    promises: ['positivity', 'conservation', 'linear exactness'],
    cells: 'star-shaped polygons',
    supports: ['flux', 'robin', 'held'],
    objection: positiveObjection,
    solve: (mesh, problem, options) => solve(mesh, problem, options, support),
  };
}

export const NINEPOINT_POSITIVE_FPS = ninePoint(
  'ninepoint-positive-fps',
  'The nine-point flux made a positive two-point one, with midpoint values from full pressure support',
  FULL_SUPPORT,
);

export const NINEPOINT_POSITIVE_MPFA = ninePoint(
  'ninepoint-positive-mpfa',
  "The nine-point flux made a positive two-point one, with the O-method's midpoint values",
  TRIANGULAR_SUPPORT,
);
