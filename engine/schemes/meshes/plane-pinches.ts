import { OUTSIDE, planeMesh, type PlaneMesh } from './plane-mesh.ts';

/**
 * Gives each fan of cells its own copy of a vertex at which they merely touch, so that nothing is
 * interpolated across a diagonal of missing cells. Cells and edges keep their numbers.
 */
export function unpinched(mesh: PlaneMesh): PlaneMesh {
  const { vertexCells, vertexEdges, edges } = mesh;
  const isPinched = (vertex: number): boolean =>
    vertexEdges[vertex].length > vertexCells[vertex].length + 1;
  const pinched = [...mesh.vertices.keys()].filter(isPinched);
  if (pinched.length === 0) return mesh;
  const points = [...mesh.vertices];
  const rings = mesh.cells.map((cell) => [...cell.vertices]);
  for (const vertex of pinched) {
    for (const { from, left, right } of vertexEdges[vertex].map((edge) => edges[edge])) {
      const cell = from === vertex ? left : right;
      if (cell === OUTSIDE) continue;
      if (right === OUTSIDE) points.push(points[vertex]);
      rings[cell][rings[cell].indexOf(vertex)] = points.length - 1;
    }
  }
  return planeMesh(points, rings);
}
