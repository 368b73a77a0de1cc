import type { AquiferFace } from '../aquifers/faces.ts';
import type { Stencils } from '../flux/stencils.ts';
import type { MeshCells, MeshFaces } from '../grid/mesh.ts';
import type { Study } from '../study/study.ts';
import type { WellSites } from '../wells/well-set.ts';

/** A study on one particular grid: all that the flow equations need to know of it. */
export interface Reservoir {
  readonly cells: MeshCells;
  readonly poreVolume: Float64Array;
  readonly stencils: Stencils;
  readonly sites: WellSites;
  /** Where the cells are not the study's own: those along an aquifer's face, and their shares. */
  readonly cellsAlong?: (face: AquiferFace) => { cell: number; share: number }[];
  /** Whether the equations keep each face's flux, which costs memory. */
  readonly recordsFluxes?: boolean;
  /** Kept for tracers alone. */
  readonly faces?: MeshFaces;
}

/** What a reservoir must keep for the study's tracers, if it has any. */
export function keptForTracers({ tracers }: Study, faces: MeshFaces): Pick<Reservoir, 'faces'> {
  return tracers.length > 0 ? { faces } : {};
}
