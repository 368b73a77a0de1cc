/**
 * What the two splitting schemes share. Their values are cell means. `details.corners` has the
 * linear field by slot, `details.fluxes` the diffusive fluxes by face, and `details.lowest` the least
 * mean of any step.
 */
import { UnsupportedError } from '../../errors.ts';
import { extremes } from '../../mesh.ts';
import type { PolyhedralMesh } from '../../meshes/polyhedral-mesh.ts';
import type { Problem, TimeStepping } from '../../problem.ts';
import type { Unknowns } from '../../scheme.ts';
import { march } from '../../solve/march.ts';
import { cellMeans } from './slope-limiter.ts';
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

/** As `march`, for a field with one value a slot. */
export function marchField(
  ...[mesh, stepping, initial, advance]: Parameters<typeof march>
): Unknowns & { details: { corners: Float64Array; lowest: Float64Array } } {
  let lowest = Infinity;
  const { values, ...counts } = march(mesh, stepping, initial, (step) => {
    const result = advance(step);
    lowest = Math.min(lowest, extremes(cellMeans(result.values))[0]);
    return result;
  });
  const details = { corners: values, lowest: Float64Array.of(lowest) };
  return { values: cellMeans(values), ...counts, details };
}

/** `steps` times as far beyond `now` as that is from `before`. */
export function extrapolated(before: Float64Array, now: Float64Array, steps: number): Float64Array {
  const result = now.slice();
  for (let n = 0; n < now.length; n++) result[n] += steps * (now[n] - before[n]);
  return result;
}
