import { isStarShaped } from '../meshes/plane-geometry.ts';
import { cornersOf, type PlaneMesh } from '../meshes/plane-mesh.ts';
import type { Problem } from '../problem.ts';
import { heldCells } from './balances.ts';

export function starObjection(mesh: PlaneMesh): string | undefined {
  const bent = mesh.cells.findIndex(({ centre }, n) => !isStarShaped(cornersOf(mesh, n), centre));
  return bent < 0
    ? undefined
    : `needs cells that are star-shaped about their centres, unlike cell ${bent}`;
}

/** Why control volumes around the edges or the vertices do not suit this mesh or problem. */
export function dualObjection(
  mesh: PlaneMesh,
  problem: Problem,
  location: 'edges' | 'vertices',
): string | undefined {
  const bent = starObjection(mesh);
  if (bent !== undefined) return bent;
  if (location === 'vertices') {
    const { vertexEdges, vertexCells, vertices } = mesh;
    const pinch = vertices.find((_, n) => vertexEdges[n].length > vertexCells[n].length + 1);
    if (pinch) return `would leak between the cells that only touch at (${pinch.join(', ')})`;
  }
  const holders = new Map<number, { cell: number; value: number }>();
  for (const [cell, value] of heldCells(mesh, problem)) {
    for (const unknown of mesh.cells[cell][location]) {
      const other = holders.get(unknown);
      if (other && other.value !== value) {
        return `holds a cell by its ${location}, so cells ${other.cell} and ${cell}, which touch, cannot be held at different values`;
      }
      holders.set(unknown, { cell, value });
    }
  }
  return undefined;
}
