import { decompose, minus, scaled } from '../../meshes/plane-geometry.ts';
import { outwardNormal } from '../../meshes/plane-mesh.ts';
import type { Tensor } from '../../problem.ts';
import { times } from '../small-matrices.ts';
import { midpointCone } from './midpoint-cone.ts';
import type { Nodes } from './nodes.ts';
import { evaluate, type Stencil, stencil, total, weightOf } from './stencil.ts';

/** The diffusive flux from a cell K to the midpoint M of an edge: A1 u_K - A2 u_M (Lan and Dong, (17)). */
export class HalfFlux {
  A1 = 0;
  A2 = 0;
  /** a₁ + a₂ */
  private readonly a12: number;
  /** The one of a₁ and a₂ whose point is M itself, or zero. */
  private readonly aM: number;
  /** a₁ u(P₁) + a₂ u(P₂), less M's term */
  private readonly others: Stencil;
  private readonly a3: number;
  private readonly a4: number;
  private readonly P4: number;

  constructor(nodes: Nodes, κ: Tensor, K: number, e: number) {
    const { cells, edges, vertices } = nodes.mesh;
    const { from, to, midpoint, length } = edges[e];
    const conormal = times(κ, scaled(outwardNormal(edges[e], K), length));
    // (10)-(11)
    const cone = midpointCone(nodes, K, conormal);
    this.a12 = total(cone);
    this.aM = cone.weights[cone.nodes.indexOf(nodes.ofEdge(e))] ?? 0;
    this.others = stencil([1, cone], [-this.aM, nodes.ofEdge(e)]);
    // (12)-(13)
    const [a3, a4] = decompose(
      conormal,
      minus(midpoint, cells[K].centre),
      minus(midpoint, vertices[from]),
    );
    this.a3 = a3;
    this.a4 = Math.abs(a4);
    this.P4 = nodes.ofVertex(a4 > 0 ? from : to);
  }

  /** (16) and (18). With vertex values floored at zero, ω₁ = ω₂ = 0 meets (19). `u` is by node. */
  weigh(u: Float64Array): void {
    const μ1 = weightOf(evaluate(this.others, u), this.a4 * Math.max(0, u[this.P4]));
    this.A1 = μ1 * this.a12 + (1 - μ1) * this.a3;
    this.A2 = μ1 * this.aM + (1 - μ1) * (this.a3 + this.a4);
  }
}
