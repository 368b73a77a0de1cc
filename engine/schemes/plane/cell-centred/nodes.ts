import type { PlaneMesh } from '../../meshes/plane-mesh.ts';
import { unpinched } from '../../meshes/plane-pinches.ts';
import type { BoundaryCondition, Problem, Tensor } from '../../problem.ts';
import type { LinearSystem } from '../../solve/linear.ts';
import { boundaryConditions, heldCells } from '../balances.ts';
import { leastEigenvalue, trace } from '../small-matrices.ts';

/** Half-edge conductances and inscribed circles exist only where the tensor is definite. */
export function barrierObjection({ cells }: PlaneMesh, { tensor }: Problem): string | undefined {
  const closed = cells.findIndex(({ centre }, cell) => {
    const Λ = tensor(centre, cell);
    return trace(Λ) === 0 || leastEigenvalue(Λ) === 0;
  });
  return closed < 0
    ? undefined
    : `needs cells that conduct in every direction, unlike cell ${closed}`;
}

/**
 * A problem laid on a mesh. Whatever can carry a value is a node, and has one number: the cells
 * come first, then the edges, then the vertices.
 */
export class Nodes {
  readonly mesh: PlaneMesh;
  readonly problem: Problem;
  /** By edge; undefined inside. */
  readonly conditions: readonly (BoundaryCondition | undefined)[];
  /** The value of each cell that is held. */
  readonly held: ReadonlyMap<number, number>;

  constructor(mesh: PlaneMesh, problem: Problem) {
    this.mesh = unpinched(mesh);
    this.problem = problem;
    this.conditions = boundaryConditions(mesh, problem);
    this.held = new Map(heldCells(mesh, problem));
  }

  ofEdge(edge: number): number {
    return this.mesh.cells.length + edge;
  }

  ofVertex(vertex: number): number {
    return this.ofEdge(this.mesh.edges.length) + vertex;
  }

  isDirichletVertex(vertex: number): boolean {
    return this.mesh.vertexEdges[vertex].some((e) => this.conditions[e]?.kind === 'dirichlet');
  }

  /**
   * By node: the `value` of the condition at each boundary midpoint, that at each Dirichlet vertex
   * (the mean of its two edges' conditions), the held values, and zero elsewhere.
   */
  data(time = 0): Float64Array {
    const { edges, vertices, vertexEdges } = this.mesh;
    const data = new Float64Array(this.ofVertex(vertices.length));
    for (const [cell, value] of this.held) data[cell] = value;
    this.conditions.forEach((condition, edge) => {
      if (condition) data[this.ofEdge(edge)] = condition.value(edges[edge].midpoint, time);
    });
    vertices.forEach((point, vertex) => {
      if (!this.isDirichletVertex(vertex)) return;
      const given = vertexEdges[vertex]
        .map((edge) => this.conditions[edge])
        .filter((condition) => condition?.kind === 'dirichlet');
      for (const { value } of given)
        data[this.ofVertex(vertex)] += value(point, time) / given.length;
    });
    return data;
  }

  /** β and g of an outflow β u - g through the whole of a flux edge or a Robin one. */
  exchange(edge: number, data: Float64Array): [β: number, g: number] {
    const condition = this.conditions[edge];
    const { length } = this.mesh.edges[edge];
    const given = length * data[this.ofEdge(edge)];
    return condition?.kind === 'robin' ? [length * condition.transfer, given] : [0, -given];
  }

  /** Puts the cells' sources on the right-hand side, and holds the held ones. */
  load(system: LinearSystem, sources: Float64Array): void {
    for (let cell = 0; cell < sources.length; cell++) system.rhs[cell] += sources[cell];
    for (const [cell, value] of this.held) system.fix(cell, value);
  }

  /** |K| f(K) */
  centreSources(): Float64Array {
    const { source = () => 0 } = this.problem;
    return Float64Array.from(this.mesh.cells, (c, cell) => c.area * source(c.centre, 0, cell));
  }

  /** κ(K) */
  centreTensors(): Tensor[] {
    return this.mesh.cells.map(({ centre }, cell) => this.problem.tensor(centre, cell));
  }
}
