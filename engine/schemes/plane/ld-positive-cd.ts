import { dot } from '../meshes/plane-geometry.ts';
import { OUTSIDE, type PlaneMesh } from '../meshes/plane-mesh.ts';
import type { Problem } from '../problem.ts';
import type { Scheme, SolveOptions, Unknowns } from '../scheme.ts';
import { LinearSystem } from '../solve/linear.ts';
import { HalfFlux } from './cell-centred/half-fluxes.ts';
import { Nodes } from './cell-centred/nodes.ts';
import { positiveFixedPoint, positiveObjection } from './cell-centred/positivity.ts';
import { evaluate } from './cell-centred/stencil.ts';
import { FULL_SUPPORT, interpolations } from './cell-centred/vertex-patch.ts';

function solve(
  mesh: PlaneMesh,
  problem: Problem,
  options: SolveOptions,
  capped: boolean,
): Unknowns {
  const nodes = new Nodes(mesh, problem);
  const { cells, edges } = nodes.mesh;
  const [tensors, sources, data] = [nodes.centreTensors(), nodes.centreSources(), nodes.data()];
  const halves = edges.map(({ left, right }, e) =>
    (right === OUTSIDE ? [left] : [left, right]).map((K) => new HalfFlux(nodes, tensors[K], K, e)),
  );
  const firstVertex = nodes.ofVertex(0);
  // The paper only cites its vertex values. These keep the flux continuous, as those do.
  const vertices = interpolations(nodes, tensors, FULL_SUPPORT).filter(([n]) => n >= firstVertex);
  // (25)
  const v = edges.map(({ midpoint, normal, length }) => {
    const [x, y] = problem.velocity?.(midpoint) ?? [0, 0];
    return length * dot([x, y], normal);
  });
  const system = new LinearSystem(cells.length, 2);
  /** By node. */
  const u = data.slice();
  const mean = new Float64Array(cells.length);
  /** The flux out of each edge's left cell is AK u_K - AL u_L inside, and AK u_K - AL on the boundary. */
  const [AK, AL] = [new Float64Array(edges.length), new Float64Array(edges.length)];

  const interpolate = (): void => {
    for (const [node, from] of vertices) u[node] = evaluate(from, u);
  };

  /** (30), (32) */
  const B = (K: number, outflow: number, uM: number): number =>
    outflow > 0 ? outflow * (mean[K] > 0 ? uM / mean[K] : 1) : 0;

  const assemble = (): void => {
    // (27). Its weights are equal on triangles and quadrilaterals,
    // and on other polygons only equal ones are exact.
    cells.forEach(({ edges: own }, K) => {
      mean[K] = own.reduce((sum, e) => sum + u[nodes.ofEdge(e)], 0) / own.length;
    });
    system.clear();
    nodes.load(system, sources);
    edges.forEach(({ left: K, right: L }, e) => {
      for (const half of halves[e]) half.weigh(u);
      const [k, l] = halves[e];
      const uM = u[nodes.ofEdge(e)];
      if (L !== OUTSIDE) {
        // (23), (29)
        AK[e] = (k.A1 * l.A2) / (k.A2 + l.A2) + B(K, v[e], uM);
        AL[e] = (l.A1 * k.A2) / (k.A2 + l.A2) + B(L, -v[e], uM);
        system.add(K, L, -AL[e]);
        system.add(L, L, AL[e]);
        system.add(L, K, -AK[e]);
      } else {
        // (17), (31). The paper has only Dirichlet edges; on others the condition eliminates u_M.
        const [β, g] = nodes.exchange(e, data);
        const given = nodes.conditions[e]?.kind === 'dirichlet';
        AK[e] = (given ? k.A1 : (k.A1 * β) / (k.A2 + β)) + B(K, v[e], uM);
        AL[e] = k.A2 * (given ? uM : g / (k.A2 + β)) + Math.max(0, -v[e]) * uM;
        system.rhs[K] += AL[e];
      }
      system.add(K, K, AK[e]);
    });
  };

  /** (22), (34) */
  const midpointValue = (e: number): number => {
    const [{ left, right }, [k, l]] = [edges[e], halves[e]];
    if (right !== OUTSIDE) return (k.A1 * u[left] + l.A1 * u[right]) / (k.A2 + l.A2);
    if (nodes.conditions[e]?.kind === 'dirichlet') return data[nodes.ofEdge(e)];
    const [β, g] = nodes.exchange(e, data);
    return (k.A1 * u[left] + g) / (k.A2 + β);
  };

  // Remarks 1 and 2 put an older value in the place of one that is too high, so that the answer
  // depends on the first guess, or the iteration cycles. Here it is cut down to the same limit.
  /** The greatest u_K that does not exceed the value which it gives the edge's midpoint. */
  const ceiling = (K: number, e: number): number => {
    const { left, right } = edges[e];
    if (right === OUTSIDE) {
      if (nodes.conditions[e]?.kind === 'dirichlet') return data[nodes.ofEdge(e)];
      const [β, g] = nodes.exchange(e, data);
      return g > 0 ? g / β : 0;
    }
    const [k, l] = K === left ? halves[e] : halves[e].toReversed();
    const slack = k.A2 + l.A2 - k.A1;
    return slack > 0 ? (l.A1 * u[K === left ? right : left]) / slack : Infinity;
  };
  const capCells = (): void => {
    const ceilings = cells.map(({ edges: own }, K) => {
      // A true maximum may stand in a source, in a held cell, or where the stream converges.
      const outflows = own.map((e) => (edges[e].left === K ? v[e] : -v[e]));
      const converges = outflows.reduce((a, b) => a + b) < -1e-9 * Math.max(...outflows);
      if (sources[K] > 0 || nodes.held.has(K) || converges) return Infinity;
      return Math.max(...own.map((e) => ceiling(K, e)));
    });
    ceilings.forEach((limit, K) => (u[K] = Math.min(u[K], limit)));
  };
  const capMidpoints = (): void => {
    interpolate();
    edges.forEach(({ left, right, from, to }, e) => {
      if (right === OUTSIDE) return;
      const limit = Math.max(u[left], u[right], u[nodes.ofVertex(from)], u[nodes.ofVertex(to)]);
      u[nodes.ofEdge(e)] = Math.min(u[nodes.ofEdge(e)], limit);
    });
  };

  // 3.4. The midpoints' values feed their own weights, so they are iterated along with the cells'.
  const picardStep = (state: Float64Array): Float64Array => {
    for (let n = 0; n < state.length; n++) u[n] = Math.max(0, state[n]);
    edges.forEach((_, e) => {
      if (nodes.conditions[e]?.kind === 'dirichlet') u[nodes.ofEdge(e)] = midpointValue(e);
    });
    interpolate();
    assemble();
    u.set(system.solve(state.subarray(0, cells.length)));
    if (capped) capCells();
    for (let e = 0; e < edges.length; e++) u[nodes.ofEdge(e)] = midpointValue(e);
    if (capped) capMidpoints();
    return u.slice(0, firstVertex);
  };
  const { values, iterations } = positiveFixedPoint(firstVertex, data, picardStep, options);
  const fluxes = Float64Array.from(
    edges,
    ({ left, right }, e) => AK[e] * values[left] - AL[e] * (right === OUTSIDE ? 1 : values[right]),
  );
  return { values: values.slice(0, cells.length), iterations, details: { fluxes } };
}

export const LD_POSITIVE_CD: Scheme<PlaneMesh> = {
  name: 'ld-positive-cd',
  title: 'Positive two-point fluxes for diffusion and convection, of second order with no limiter',
  paper: 'Lan and Dong 2020',
  dimension: 2,
  unknowns: 'cells',
  linear: false,
  promises: ['positivity', 'conservation', 'linear exactness'],
  cells: 'star-shaped polygons',
  supports: ['velocity', 'flux', 'robin', 'held'],
  objection: positiveObjection,
  solve: (mesh, problem, options) => solve(mesh, problem, options, false),
};

export const LD_POSITIVE_CD_CAPPED: Scheme<PlaneMesh> = {
  ...LD_POSITIVE_CD,
  name: 'ld-positive-cd-capped',
  title:
    'Positive convection-diffusion with local peaks outside sources cut down: a heuristic, which is not conservative where it cuts',
  promises: ['positivity'],
  solve: (mesh, problem, options) => solve(mesh, problem, options, true),
};
