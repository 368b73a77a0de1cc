import { cyclic, decompose, minus, type Vector2 } from '../../meshes/plane-geometry.ts';
import type { Nodes } from './nodes.ts';
import type { Stencil } from './stencil.ts';

/**
 * Writes v as ω₁ (M₁ - K) + ω₂ (M₂ - K) with ω ≥ 0, for two neighbouring midpoints of the cell K,
 * so that v · ∇u = ω₁ (u(M₁) - u(K)) + ω₂ (u(M₂) - u(K)). Kong et al., (2.7); Lan and Dong, (8).
 */
export function midpointCone(nodes: Nodes, cell: number, v: Vector2): Stencil {
  const { edges, centre } = nodes.mesh.cells[cell];
  const rays = edges.map((edge) => minus(nodes.mesh.edges[edge].midpoint, centre));
  const splits = rays.map((ray, i) => decompose(v, ray, cyclic(rays, i + 1)));
  const margins = splits.map((ω) => Math.min(...ω));
  const i = margins.indexOf(Math.max(...margins));
  return {
    nodes: [nodes.ofEdge(edges[i]), nodes.ofEdge(cyclic(edges, i + 1))],
    weights: splits[i].map((ω) => Math.max(0, ω)),
  };
}
