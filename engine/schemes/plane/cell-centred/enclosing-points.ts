import {
  cross,
  distance,
  dot,
  minus,
  STRAIGHT,
  type Vector2,
} from '../../meshes/plane-geometry.ts';
import { isBoundaryVertex, OUTSIDE } from '../../meshes/plane-mesh.ts';
import type { Incentres } from './incentres.ts';
import { meanValue, type Sample } from './mean-value.ts';
import type { Nodes } from './nodes.ts';
import { type Stencil, stencil } from './stencil.ts';

/** A weight this little below zero is that of a point on a side of the triangle. */
const ROUNDING = 1e-13;

/**
 * Le Potier, 2.1: C at each vertex as a convex combination that is exact for a linear C. It takes
 * all the centres around the vertex if they surround it (Remarks 2 and 3), and else the three
 * nearest points that do (Remark 1). The paper has no flux boundary. There the given flux fixes C
 * at each edge's point of contact, and a vertex lies between two of those.
 */
export function vertexValues(nodes: Nodes, { centres, contacts }: Incentres): Stencil[] {
  const { cells, edges, vertices, vertexCells, vertexEdges } = nodes.mesh;

  const onEdge = (edge: number): Sample => {
    const { from, to, left, length, midpoint } = edges[edge];
    const given = nodes.ofEdge(edge);
    if (nodes.conditions[edge]?.kind === 'dirichlet') return { at: midpoint, value: given };
    const [{ tau, shares }] = contacts[edge];
    const along = (k: 0 | 1): number => shares[1] * vertices[from][k] + shares[0] * vertices[to][k];
    return { at: [along(0), along(1)], value: stencil([1, left], [-length / tau, given]) };
  };

  const onBoundary = (vertex: number): Stencil => {
    if (nodes.isDirichletVertex(vertex)) return stencil([1, nodes.ofVertex(vertex)]);
    const [a, b] = vertexEdges[vertex].filter((e) => edges[e].right === OUTSIDE).map(onEdge);
    const [da, db] = [a, b].map(({ at }) => distance(at, vertices[vertex]));
    return stencil([db / (da + db), a.value], [da / (da + db), b.value]);
  };

  const inside = (vertex: number): Stencil => {
    const ring = vertexCells[vertex].map((cell) => ({ at: centres[cell], value: cell }));
    const mean = meanValue(vertices[vertex], ring);
    if (mean) return mean;
    for (let patch = vertexCells[vertex]; ;) {
      const sides = patch.flatMap((cell) => cells[cell].edges);
      const corners = [...new Set(patch.flatMap((cell) => cells[cell].vertices))];
      const samples: Sample[] = [
        ...patch.map((cell) => ({ at: centres[cell], value: cell })),
        ...sides.filter((edge) => edges[edge].right === OUTSIDE).map(onEdge),
      ];
      // The boundary's vertices enclose every point, so that the search ends.
      for (const corner of corners) {
        if (isBoundaryVertex(nodes.mesh, corner)) {
          samples.push({ at: vertices[corner], value: onBoundary(corner) });
        }
      }
      const found = nearestEnclosing(vertices[vertex], samples);
      if (found) return found;
      patch = [...new Set(corners.flatMap((corner) => vertexCells[corner]))];
    }
  };

  return vertices.map((_, v) => (isBoundaryVertex(nodes.mesh, v) ? onBoundary(v) : inside(v)));
}

/** Of the triangles of samples that hold O, that with the least Σ λ |OX|², which bounds the error. */
function nearestEnclosing(O: Vector2, samples: readonly Sample[]): Stencil | undefined {
  const offsets = samples.map(({ at }) => minus(at, O));
  const squares = offsets.map((offset) => dot(offset, offset));
  let best: Stencil | undefined;
  let least = Infinity;
  for (let i = 2; i < samples.length; i++) {
    for (let j = 1; j < i; j++) {
      for (let k = 0; k < j; k++) {
        const a = cross(offsets[j], offsets[k]);
        const b = cross(offsets[k], offsets[i]);
        const c = cross(offsets[i], offsets[j]);
        const area = a + b + c;
        if (!(Math.min(a / area, b / area, c / area) >= -ROUNDING)) continue;
        const spread = (a * squares[i] + b * squares[j] + c * squares[k]) / area;
        if (spread >= least || Math.abs(area) <= STRAIGHT * spread) continue;
        least = spread;
        best = stencil(
          [Math.max(0, a / area), samples[i].value],
          [Math.max(0, b / area), samples[j].value],
          [Math.max(0, c / area), samples[k].value],
        );
      }
    }
  }
  return best;
}
