import { DETACHED, lengthOf, type Mesh, OUTSIDE } from '../grid/mesh.ts';
import { Arena } from '../kernels/workspace.ts';
import { linkBetween, type Network } from './network.ts';

/** Vectors take four numbers, of which the last is 0. A link with no face, such as a completion's, has zeros. */
export interface LinkShapes {
  /** From the cell's centre to the face's. */
  readonly offset: Float32Array;
  /** What the neighbour's rise adds to the cell's slopes along its own three axes. */
  readonly weight: Float32Array;
  /** For each cell, the gradient of a unit slope along each of them. */
  readonly axes: Float32Array;
}

/** What dispersion needs besides. */
export interface LinkOpenings {
  /** Of unit length, out of the cell. */
  readonly normal: Float32Array;
  /** Less whatever share of the face a multiplier seals. */
  readonly area: Float64Array;
  /** From the cell's centre to the face's plane. */
  readonly distance: Float64Array;
  /** Of each cell. */
  readonly volume: Float64Array;
}

/** A part of a warped side can have the centre in its plane. This share of the cell's reach stands in. */
const LEAST_DISTANCE = 0.05;

/** Calls `visit` for each side of each face that is a link. Several faces may make up one link. */
function forEachSide(
  network: Network,
  { faces }: Mesh,
  visit: (link: number, cell: number, face: number, far: boolean) => void,
): void {
  for (let face = 0; face < faces.count; face++) {
    const a = faces.cells[2 * face];
    const b = faces.cells[2 * face + 1];
    const link = b === OUTSIDE || !(faces.multiplier[face] > 0) ? -1 : linkBetween(network, a, b);
    if (link < 0) continue;
    visit(link, a, face, false);
    visit(network.mirror[link], b, face, true);
  }
}

export function linkShapes(arena: Arena, network: Network, mesh: Mesh): LinkShapes {
  const { cells, faces } = mesh;
  const { links, start, mirror } = network;
  const [offset, weight] = [arena.singles(4 * links).fill(0), arena.singles(4 * links)];
  const axes = arena.singles(12 * cells.count);
  const scratch = new Arena(arena.workspace);
  const joined = scratch.ints(cells.count).fill(0);
  const areas = new Float64Array(links);
  forEachSide(network, mesh, (link, cell, face, far) => {
    const area = lengthOf(faces.normal, 3 * face);
    if (!(area > 0)) return;
    areas[link] += area;
    joined[cell] |= 1 << faces.axis[face];
    const shifted = far && faces.traits[face] & DETACHED;
    for (let d = 0; d < 3; d++) {
      const middle = faces.centre[3 * face + d] + (shifted ? faces.shift[3 * face + d] : 0);
      const reach = middle - cells.centre[3 * cell + d];
      offset[4 * link + d] += (area / areas[link]) * (reach - offset[4 * link + d]);
    }
  });
  const halfSpan = scratch.copyFloats(cells.halfSpan.subarray(0, 9 * cells.count));
  arena.workspace.kernels.fitGradients(
    cells.count,
    start,
    mirror,
    offset,
    halfSpan,
    joined,
    weight,
    axes,
  );
  scratch.release();
  return { offset, weight, axes };
}

export function linkOpenings(
  arena: Arena,
  network: Network,
  mesh: Mesh,
  { offset }: LinkShapes,
): LinkOpenings {
  const { cells, faces } = mesh;
  const { links } = network;
  const normal = arena.singles(4 * links).fill(0);
  const [area, distance] = [arena.zeros(links), arena.zeros(links)];
  forEachSide(network, mesh, (link, _, face, far) => {
    const share = (far ? -1 : 1) * Math.min(1, faces.multiplier[face]);
    for (let d = 0; d < 3; d++) normal[4 * link + d] += share * faces.normal[3 * face + d];
  });
  for (let link = 0; link < links; link++) {
    area[link] = Math.hypot(normal[4 * link], normal[4 * link + 1], normal[4 * link + 2]);
    for (let d = 0; d < 3 && area[link] > 0; d++) normal[4 * link + d] /= area[link];
  }
  forEachSide(network, mesh, (link, cell, face) => {
    let toFace = 0;
    let toSide = 0;
    for (let d = 0; d < 3; d++) {
      toFace += normal[4 * link + d] * offset[4 * link + d];
      toSide += normal[4 * link + d] * cells.halfSpan[9 * cell + 3 * faces.axis[face] + d];
    }
    distance[link] = Math.max(toFace, LEAST_DISTANCE * Math.abs(toSide));
    if (distance[link] === 0) area[link] = 0;
  });
  const volume = arena.copyFloats(cells.volume.subarray(0, cells.count));
  return { normal, area, distance, volume };
}
