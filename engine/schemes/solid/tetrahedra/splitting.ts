/**
 * What the two splitting schemes share. Their values are cell means. `details.corners` has the
 * linear field, by slot, and `details.fluxes` the diffusive fluxes by face.
 */
import { UnsupportedError } from '../../errors.ts';
import type { PolyhedralMesh } from '../../meshes/polyhedral-mesh.ts';
import type { Problem, TimeStepping } from '../../problem.ts';
import { ON_TETRAHEDRA } from './tetrahedra.ts';

const STEADY = 'needs a transient problem';

export const SPLITTING = {
  ...ON_TETRAHEDRA,
  paper: 'Vassilevski and Kapyrin (2008)',
  linear: false,
  supports: ['flux', 'velocity', 'transient'],
  objection: (mesh: PolyhedralMesh, problem: Problem) =>
    ON_TETRAHEDRA.objection(mesh) ?? (problem.time ? undefined : STEADY),
} as const;

export function steppingOf({ time }: Problem): TimeStepping {
  if (!time) throw new UnsupportedError(`A splitting scheme ${STEADY}.`);
  return time;
}

/** `steps` times as far beyond `now` as that is from `before`. */
export function extrapolated(before: Float64Array, now: Float64Array, steps: number): Float64Array {
  const result = now.slice();
  for (let n = 0; n < now.length; n++) result[n] += steps * (now[n] - before[n]);
  return result;
}
