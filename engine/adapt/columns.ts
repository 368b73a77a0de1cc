import type { Geology } from '../flow/geology.ts';
import { lengthOf, OUTSIDE } from '../grid/mesh.ts';
import type { Lattice } from './lattice.ts';

/** A cell is flat if it conducts this many times better across its layer than along it. */
const FLAT = 4;

/** Tells whether the node at a place in the lattice is flat. */
export type Flatness = (depth: number, i: number, j: number, k: number) => boolean;

/**
 * Flat cells that lie on each other split and merge together. A hanging face between them would
 * find its small flux as the difference of two large ones: that across the layers to a centre far
 * to one side, and its correction along them.
 */
export function flatness({ mesh, rock }: Geology, lattice: Lattice): Flatness {
  const { cells, placeOf } = mesh;
  const [nx, ny] = lattice.studySize;
  const ratios = new Float32Array(cells.count).map((_, cell) => {
    const [alongI, alongJ, across] = [0, 1, 2].map(
      (axis) =>
        rock.permeability[6 * cell + axis] / lengthOf(cells.halfSpan, 9 * cell + 3 * axis) ** 2,
    );
    return across / (rock.netToGross[cell] * Math.max(alongI, alongJ));
  });
  return (depth, i, j, k) => {
    const [width, height] = [lattice.span(depth, 0), lattice.span(depth, 2)];
    const index =
      Math.floor(i * width) + nx * (Math.floor(j * width) + ny * Math.floor(k * height));
    const cell = placeOf[index];
    return cell !== OUTSIDE && ratios[cell] * (width / height) ** 2 > FLAT;
  };
}
