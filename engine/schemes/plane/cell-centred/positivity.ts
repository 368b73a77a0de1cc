import { ConvergenceError } from '../../errors.ts';
import { extremes } from '../../mesh.ts';
import { isStarShaped } from '../../meshes/plane-geometry.ts';
import { cornersOf, type PlaneMesh } from '../../meshes/plane-mesh.ts';
import type { Problem } from '../../problem.ts';
import { boundaryConditions, heldCells } from '../balances.ts';

/** Whether the least of some values is negative by more than their rounding. */
function goesNegative(values: Float64Array): boolean {
  const [min, max] = extremes(values);
  return min < -1e-12 * Math.abs(max);
}

/** Two-point weights are ratios of the solution's values, and mean nothing where it changes sign. */
export function positiveObjection(mesh: PlaneMesh, problem: Problem): string | undefined {
  const bent = mesh.cells.findIndex(({ centre }, n) => !isStarShaped(cornersOf(mesh, n), centre));
  if (bent >= 0) return `needs cells that are star-shaped about their centres, unlike cell ${bent}`;
  const given = boundaryConditions(mesh, problem).map((condition, edge) =>
    condition?.kind === 'dirichlet' ? condition.value(mesh.edges[edge].midpoint, 0) : 0,
  );
  const held = heldCells(mesh, problem).map(([, value]) => value);
  return goesNegative(Float64Array.from([...given, ...held]))
    ? 'needs boundary and held values that are not negative'
    : undefined;
}

export function checkPositive(values: Float64Array): void {
  if (!goesNegative(values)) return;
  throw new ConvergenceError(
    'The sinks draw the solution below zero, where a positive scheme has no meaning.',
  );
}

/** A constant of the data's size. Where there are none, the weights do not depend on its size. */
export function positiveStart(size: number, data: Float64Array): Float64Array {
  const [, max] = extremes(data);
  return new Float64Array(size).fill(max > 0 ? max : 1);
}

/** Where Anderson mixing has left the positive values, takes the plain iterate instead. */
export function keepPositive(mix: Float64Array, image: Float64Array): void {
  for (let n = 0; n < mix.length; n++) if (mix[n] <= 0) mix[n] = image[n];
}
