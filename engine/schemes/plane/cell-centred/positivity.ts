import { ConvergenceError } from '../../errors.ts';
import { extremes } from '../../mesh.ts';
import type { PlaneMesh } from '../../meshes/plane-mesh.ts';
import type { Problem } from '../../problem.ts';
import type { SolveOptions } from '../../scheme.ts';
import { andersonMixer } from '../../solve/anderson.ts';
import { norm } from '../../solve/sparse.ts';
import { boundaryConditions, heldCells } from '../balances.ts';
import { starObjection } from '../dual-objection.ts';
import { barrierObjection } from './nodes.ts';

/** Whether the least of some values is negative by more than their rounding. */
function goesNegative(values: Float64Array): boolean {
  const [min, max] = extremes(values);
  return min < -1e-12 * Math.abs(max);
}

/** Two-point weights are ratios of the solution's values, and mean nothing where it changes sign. */
export function positiveObjection(mesh: PlaneMesh, problem: Problem): string | undefined {
  const unfit = starObjection(mesh) ?? barrierObjection(mesh, problem);
  if (unfit !== undefined) return unfit;
  const given = boundaryConditions(mesh, problem).map((condition, edge) =>
    condition?.kind === 'dirichlet' ? condition.value(mesh.edges[edge].midpoint, 0) : 0,
  );
  const held = heldCells(mesh, problem).map(([, value]) => value);
  return goesNegative(Float64Array.from([...given, ...held]))
    ? 'needs boundary and held values that are not negative'
    : undefined;
}

/** Iterations without a halving of the change, after which acceleration is switched off, or on again. */
const PATIENCE = 30;

/**
 * The fixed point of `picardStep`, from a constant of the size of `data`. It is always a step's own
 * result, and so keeps its sign. Anderson mixing can stall at a kink of the weights, where plain
 * steps go on, so the two take turns.
 */
export function positiveFixedPoint(
  size: number,
  data: Float64Array,
  picardStep: (u: Float64Array) => Float64Array,
  { tolerance = 1e-8, maxIterations = 2000, depth = 10 }: SolveOptions,
): { values: Float64Array; iterations: number } {
  const [, max] = extremes(data);
  // Where the data are all zero, the weights do not depend on the constant.
  let u: Float64Array = new Float64Array(size).fill(max > 0 ? max : 1);
  const fresh = (): ReturnType<typeof andersonMixer> | undefined =>
    depth > 0 ? andersonMixer(depth) : undefined;
  let [mixer, change, best, idle] = [fresh(), Infinity, Infinity, 0];
  for (let iterations = 1; iterations <= maxIterations; iterations++) {
    const [last, image] = [u, picardStep(u)];
    change =
      norm(image.map((value, n) => value - last[n])) / Math.max(norm(image), Number.MIN_VALUE);
    if (change <= tolerance) {
      if (!goesNegative(image)) return { values: image, iterations };
      throw new ConvergenceError(
        'The sinks draw the solution below zero, where a positive scheme has no meaning.',
      );
    }
    if (change < best / 2) [best, idle] = [change, 0];
    else if (++idle === PATIENCE) [mixer, best, idle] = [mixer ? undefined : fresh(), change, 0];
    u = mixer?.(last, image).map((mixed, n) => (mixed > 0 ? mixed : image[n])) ?? image;
  }
  throw new ConvergenceError(
    `The nonlinear iteration did not converge: after ${maxIterations} iterations its relative ` +
      `change is ${change.toExponential(1)}, and the tolerance is ${tolerance.toExponential(0)}.`,
  );
}
