import { type Medium, ownStiffness } from './medium.ts';

/**
 * The flux out of a slot's face as its own cell sees it: δ (u_K - u_K'). K' lies along the co-normal
 * from the cell's point, and its value comes from the cell's corners.
 */
export interface OneSidedFluxes {
  /** δ */
  readonly conductance: Float64Array;
  /** The barycentric coordinates of K', four a slot. */
  readonly weights: Float64Array;
  /** By wall face: u_K' itself, or NaN. */
  readonly known?: Float64Array;
}

/**
 * Along the co-normal of face i, λⱼ falls at the rate 3 Sᵢⱼ. So `conductance`, one over the way gone
 * from the point with the coordinates `start` (by slot; the centroid if absent), decides K'.
 */
export function alongCoNormals(
  { stiffness }: Medium,
  conductance: Float64Array,
  start?: Float64Array,
): OneSidedFluxes {
  const weights = new Float64Array(stiffness.length);
  for (let s = 0; s < conductance.length; s++) {
    for (let j = 0; j < 4; j++) {
      const from = start ? start[(s & ~3) + j] : 1 / 4;
      const weight = from - (3 * stiffness[4 * s + j]) / conductance[s];
      // Rounding must not give a sign to a point on a face or an edge.
      weights[4 * s + j] = Math.abs(weight) < 1e-14 ? 0 : weight;
    }
  }
  return { conductance, weights };
}

/** With K' in the plane of the face. */
export function fluxesToFaces(medium: Medium, start?: Float64Array): OneSidedFluxes {
  const conductance = new Float64Array(4 * medium.count);
  for (let s = 0; s < conductance.length; s++) {
    conductance[s] = (3 * ownStiffness(medium, s)) / (start ? start[s] : 1 / 4);
  }
  return alongCoNormals(medium, conductance, start);
}
