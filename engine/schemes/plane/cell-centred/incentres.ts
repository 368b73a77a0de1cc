import {
  average,
  clockwise,
  cyclic,
  dot,
  minus,
  plus,
  scaled,
  type Vector2,
} from '../../meshes/plane-geometry.ts';
import { cornersOf, type PlaneMesh } from '../../meshes/plane-mesh.ts';
import type { Problem } from '../../problem.ts';
import { times } from '../small-matrices.ts';

/** M_a, where a triangle's inscribed circle touches an edge. M_a - X_T is parallel to D n. */
export interface Contact {
  /** The flux out of the triangle is τ (C_T - C(M_a)). */
  readonly tau: number;
  /** How far M_a lies from the edge's `from` and from its `to`, as shares of its length. */
  readonly shares: readonly [number, number];
}

export interface Incentres {
  /** X_T */
  readonly centres: readonly Vector2[];
  /** By edge: of its left triangle and, unless it is on the boundary, of its right one. */
  readonly contacts: readonly (readonly Contact[])[];
}

/**
 * Le Potier, Proposition 3: each triangle's inscribed circle, in the metric in which a side with
 * the normal n, as long as itself, measures √(n · D n). D is the tensor's mean over the triangle.
 */
export function incentres(mesh: PlaneMesh, problem: Problem): Incentres {
  const contacts = mesh.edges.map((): Contact[] => []);
  const centres = mesh.cells.map(({ edges, area, centre }, cell) => {
    const corners = cornersOf(mesh, cell);
    const samples = corners.map((corner) => problem.tensor(average([centre, corner]), cell));
    const sides = corners.map((corner, i) => {
      const n = clockwise(minus(cyclic(corners, i + 1), corner));
      return Math.sqrt(dot(n, average(samples.map((D) => times(D, n)))));
    });
    const perimeter = sides[0] + sides[1] + sides[2];
    sides.forEach((side, i) => {
      const shareAt = (corner: number): number =>
        (perimeter / 2 - cyclic(sides, corner + 1)) / side;
      const tau = (side * perimeter) / (2 * area);
      if (mesh.edges[edges[i]].left === cell) {
        contacts[edges[i]][0] = { tau, shares: [shareAt(i), shareAt(i + 1)] };
      } else contacts[edges[i]][1] = { tau, shares: [shareAt(i + 1), shareAt(i)] };
    });
    return corners.map((O, i) => scaled(O, cyclic(sides, i + 1) / perimeter)).reduce(plus);
  });
  return { centres, contacts };
}
