import { ConvergenceError } from '../../errors.ts';
import {
  cyclic,
  decompose,
  minus,
  plus,
  scaled,
  type Vector2,
} from '../../meshes/plane-geometry.ts';
import { isBoundaryVertex, OUTSIDE, outwardNormal } from '../../meshes/plane-mesh.ts';
import type { Tensor } from '../../problem.ts';
import { solveDense } from '../../solve/dense.ts';
import { leastEigenvalue, times, trace } from '../small-matrices.ts';
import { meanValue } from './mean-value.ts';
import type { Nodes } from './nodes.ts';
import { magnitude, type Stencil, stencil, type Term } from './stencil.ts';

interface Site {
  readonly node: number;
  readonly at: Vector2;
}

/** Ω_k, the part of a cell between its centre, a vertex and the midpoints of two edges. */
interface Corner {
  readonly centre: Site;
  readonly vertex: Site;
  /** Anticlockwise about the vertex. */
  readonly midpoints: readonly [Site, Site];
}

/** The two differences, each from one site to another, that fix a corner's gradient. */
export type Support = (corner: Corner) => readonly [Site, Site, Site, Site];

/** Kong et al., (3.1)-(3.2): Green's formula on the whole corner comes down to its diagonals. */
export const FULL_SUPPORT: Support = (k) => [k.centre, k.vertex, ...k.midpoints];

/** The O-method: the triangle of the centre and the two midpoints. */
export const TRIANGULAR_SUPPORT: Support = (k) => [
  k.centre,
  k.midpoints[0],
  k.centre,
  k.midpoints[1],
];

/** v · ∇u in a corner */
function derivative([a, b, c, d]: ReturnType<Support>, v: Vector2): Stencil {
  const [α, β] = decompose(v, minus(b.at, a.at), minus(d.at, c.at));
  return stencil([α, b.node], [-α, a.node], [β, d.node], [-β, c.node]);
}

/** (3.4), whose convex weights the paper only cites. */
function convexClosure(corners: readonly Corner[]): Stencil | undefined {
  const { vertex } = corners[0];
  const ring = corners.flatMap(({ midpoints, centre }) => [midpoints[0], centre]);
  const mean = meanValue(
    vertex.at,
    ring.map(({ at, node }) => ({ at, value: node })),
  );
  return mean && stencil([1, vertex.node], [-1, mean]);
}

/** Beyond this ratio of a tensor's eigenvalues, convex weights keep the iteration from converging. */
const STRONG_ANISOTROPY = 10;

const isMild = (κ: Tensor): boolean => trace(κ) <= (1 + STRONG_ANISOTROPY) * leastEigenvalue(κ);

/**
 * Stands in for (3.4) on the boundary, at a jump, where convex weights are not exact, and in strong
 * anisotropy. A u that is linear in a cell has one value where the diagonals of its corner cross.
 */
function crossingClosure(corners: readonly Corner[], tensors: readonly Tensor[]): Stencil {
  return stencil(
    ...corners.flatMap(({ centre, vertex, midpoints: [a, b] }): Term[] => {
      const [s, t] = decompose(
        minus(a.at, vertex.at),
        minus(centre.at, vertex.at),
        minus(a.at, b.at),
      );
      const w = trace(tensors[centre.node]);
      return [
        [w * (1 - s), vertex.node],
        [w * s, centre.node],
        [w * (t - 1), a.node],
        [-w * t, b.node],
      ];
    }),
  );
}

/** The tensor is sampled this share of the way from a vertex to each centre around it. */
const NEAR = 1e-6;
/** Samples that differ by more than this share show a jump. */
const JUMP = 1e-4;

function jumpsAt({ mesh, problem }: Nodes, vertex: number): boolean {
  const P = mesh.vertices[vertex];
  const [first, ...others] = mesh.vertexCells[vertex].map((cell) =>
    problem.tensor(plus(P, scaled(minus(mesh.cells[cell].centre, P), NEAR)), cell),
  );
  const differs = (κ: Tensor, i: number, j: number): boolean =>
    Math.abs(κ[i][j] - first[i][j]) > JUMP * Math.sqrt(first[i][i] * first[j][j]);
  return others.some((κ) => differs(κ, 0, 0) || differs(κ, 0, 1) || differs(κ, 1, 1));
}

/**
 * Kong et al., (3.3)-(3.5): a continuous flux across each half edge at a vertex gives u there and at
 * the inner midpoints around it, by node, in terms of the cells and the boundary's nodes. It gives
 * nothing if those equations are singular.
 */
function vertexPatch(
  nodes: Nodes,
  tensors: readonly Tensor[],
  support: Support,
  vertex: number,
): Map<number, Stencil> {
  const { mesh } = nodes;
  const [cells, edges] = [mesh.vertexCells[vertex], mesh.vertexEdges[vertex]];
  const P = { node: nodes.ofVertex(vertex), at: mesh.vertices[vertex] };
  const midpoints = edges.map((e) => ({ node: nodes.ofEdge(e), at: mesh.edges[e].midpoint }));
  const corners = cells.map((cell, k): Corner => ({
    centre: { node: cell, at: mesh.cells[cell].centre },
    vertex: P,
    midpoints: [midpoints[k], cyclic(midpoints, k + 1)],
  }));
  const equations = new Map<number, Stencil>();
  edges.forEach((e, k) => {
    const edge = mesh.edges[e];
    if (edge.right === OUTSIDE) return;
    const flux = (corner: Corner): Term => {
      const cell = corner.centre.node;
      return [1, derivative(support(corner), times(tensors[cell], outwardNormal(edge, cell)))];
    };
    equations.set(nodes.ofEdge(e), stencil(flux(cyclic(corners, k - 1)), flux(corners[k])));
  });
  if (!nodes.isDirichletVertex(vertex)) {
    const plain =
      !isBoundaryVertex(mesh, vertex) &&
      cells.every((cell) => isMild(tensors[cell])) &&
      !jumpsAt(nodes, vertex);
    equations.set(
      P.node,
      (plain ? convexClosure(corners) : undefined) ?? crossingClosure(corners, tensors),
    );
  }

  const unknown = [...equations.keys()];
  const given = [...cells, ...midpoints.map(({ node }) => node), P.node].filter(
    (node) => !equations.has(node),
  );
  const columns = [...unknown, ...given];
  const solved = solveDense(
    [...equations.values()].map((equation) =>
      columns.map((node) => equation.weights[equation.nodes.indexOf(node)] ?? 0),
    ),
  );
  return new Map(
    solved?.map((row, i) => [unknown[i], { nodes: given, weights: row.map((w) => -w) }]),
  );
}

/**
 * Stencils for the inner midpoints and for the vertices that have no Dirichlet value, by node. Of
 * those on offer, a node keeps the lightest (Remark 3.1). Where the tensor jumps, full support can
 * magnify errors a hundredfold, so there the triangular one makes an offer too.
 */
export function interpolations(
  nodes: Nodes,
  tensors: readonly Tensor[],
  support: Support,
): (readonly [node: number, from: Stencil])[] {
  const { vertices, edges } = nodes.mesh;
  const chosen = new Map<number, Stencil>();
  for (const vertex of vertices.keys()) {
    const offers = [...vertexPatch(nodes, tensors, support, vertex)];
    if (support === FULL_SUPPORT && (offers.length === 0 || jumpsAt(nodes, vertex))) {
      offers.push(...vertexPatch(nodes, tensors, TRIANGULAR_SUPPORT, vertex));
    }
    for (const [node, offer] of offers) {
      const other = chosen.get(node);
      if (!other || magnitude(offer) < magnitude(other)) chosen.set(node, offer);
    }
  }
  const lacking = [
    ...edges
      .filter((_, e) => !nodes.conditions[e] && !chosen.has(nodes.ofEdge(e)))
      .map((edge) => edge.midpoint),
    ...vertices.filter((_, v) => !nodes.isDirichletVertex(v) && !chosen.has(nodes.ofVertex(v))),
  ].at(0);
  if (lacking) {
    throw new ConvergenceError(`The interpolation at (${lacking.join(', ')}) is singular.`);
  }
  return [...chosen];
}
