/** The linearity-preserving flux of Sun, Wu and Zhang, with the weights of their first scheme. */
import { DETACHED, type Mesh } from '../grid/mesh.ts';
import { MEAN_RULE } from '../kernels/layout.ts';
import type { CellRock } from '../properties/rock.ts';
import type { OneSidedFluxes } from './one-sided.ts';
import { pairedStencils } from './paired.ts';
import type { Stencils } from './stencils.ts';
import { applyTensor } from './tensors.ts';
import { twoPointTransmissibility } from './tpfa.ts';

const conormal = new Float64Array(3);

/** 1 / a of (2.5), over the face's area: between a side's cell and its face. */
export function resistance({ cells, faces }: Mesh, tensors: Float64Array, side: number): number {
  const [face, cell] = [side >> 1, faces.cells[side]];
  const shifted = side & 1 && faces.traits[face] & DETACHED;
  let distance = 0;
  for (let d = 0; d < 3; d++) {
    const centre = cells.centre[3 * cell + d] - (shifted ? faces.shift[3 * face + d] : 0);
    distance += faces.normal[3 * face + d] * (faces.centre[3 * face + d] - centre);
  }
  return Math.abs(distance) / applyTensor(tensors, cell, faces.normal, 3 * face, conormal);
}

/** μ of (3.4), which trusts the side that conducts less. It is also ω of (3.8) for the cell across. */
export function resistanceShare(mesh: Mesh, tensors: Float64Array, side: number): number {
  const own = resistance(mesh, tensors, side);
  return own / (own + resistance(mesh, tensors, side ^ 1));
}

export function lpsStencils(
  fluxes: OneSidedFluxes,
  rock: CellRock,
  tensors: Float64Array,
): Stencils {
  return pairedStencils(fluxes, {
    rule: MEAN_RULE,
    fallback: (face) => twoPointTransmissibility(fluxes.mesh, rock, face),
    weight: (side) => 2 * resistanceShare(fluxes.mesh, tensors, side),
  }).stencils;
}
