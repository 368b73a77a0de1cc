/** The linear two-point flux, by the conventions of Eclipse's NEWTRAN and of OPM Flow. */
import { type Mesh, type MeshCells, OUTSIDE } from '../grid/mesh.ts';
import { FRESH } from '../grid/supply.ts';
import type { CellRock } from '../properties/rock.ts';
import type { Stencils } from './stencils.ts';

/**
 * K |A·D| / (D·D), with D from the cell's centre to the middle of its whole side, and the area
 * vector A at `normal[at]`.
 */
export function halfTransmissibility(
  { halfSpan }: MeshCells,
  rock: CellRock,
  cell: number,
  axis: number,
  normal: Float64Array,
  at: number,
): number {
  let projection = 0;
  let square = 0;
  for (let d = 0; d < 3; d++) {
    const reach = halfSpan[9 * cell + 3 * axis + d];
    projection += reach * normal[at + d];
    square += reach * reach;
  }
  const net = axis === 2 ? 1 : rock.netToGross[cell];
  return (net * rock.permeability[6 * cell + axis] * Math.abs(projection)) / square;
}

export function inSeries(first: number, second: number): number {
  return first > 0 && second > 0 ? (first * second) / (first + second) : 0;
}

/** What the shapes and the rock give a face, before its multiplier. */
export function shapeTransmissibility(
  { cells, faces }: Mesh,
  rock: CellRock,
  face: number,
): number {
  const axis = faces.axis[face];
  return inSeries(
    halfTransmissibility(cells, rock, faces.cells[2 * face], axis, faces.normal, 3 * face),
    halfTransmissibility(cells, rock, faces.cells[2 * face + 1], axis, faces.normal, 3 * face),
  );
}

export function twoPointTransmissibility(mesh: Mesh, rock: CellRock, face: number): number {
  return mesh.faces.multiplier[face] * shapeTransmissibility(mesh, rock, face);
}

/** A mesh's links, with room for all of its faces after them. */
export function startTwoPointFaces(mesh: Mesh): {
  count: number;
  cells: Int32Array;
  transmissibility: Float64Array;
} {
  const { count, links } = mesh.faces;
  const { supply = FRESH } = mesh.cells;
  const cells = supply.ints(2 * count + links.cells.length);
  const transmissibility = supply.floats(cells.length / 2);
  cells.set(links.cells);
  transmissibility.set(links.transmissibility);
  return { count: links.transmissibility.length, cells, transmissibility };
}

export function tpfaStencils(mesh: Mesh, rock: CellRock): Stencils {
  const { faces } = mesh;
  const twoPoint = startTwoPointFaces(mesh);
  const { cells, transmissibility } = twoPoint;
  for (let face = 0; face < faces.count; face++) {
    if (faces.cells[2 * face + 1] === OUTSIDE) continue;
    const n = twoPoint.count;
    transmissibility[n] = twoPointTransmissibility(mesh, rock, face);
    cells[2 * n] = faces.cells[2 * face];
    cells[2 * n + 1] = faces.cells[2 * face + 1];
    if (transmissibility[n] > 0) twoPoint.count++;
  }
  return { twoPoint };
}
