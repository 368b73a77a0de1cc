import { SCHEMES } from './catalogue.ts';
import { ConvergenceError } from './errors.ts';
import { extremes, meanByCell, type Mesh, pointsOf } from './mesh.ts';
import { named } from './names.ts';
import type { Problem } from './problem.ts';
import type { Scheme, Solution, SolveOptions } from './scheme.ts';
import { checkSupport } from './support.ts';
import { checkTensors } from './tensor-check.ts';

export function schemeNamed(name: string): Scheme {
  return named(SCHEMES, name, 'scheme');
}

/**
 * Throws an UnsupportedError if the scheme cannot take the mesh or the problem, and a
 * ConvergenceError if it finds no solution.
 */
export function solve(
  choice: Scheme | string,
  mesh: Mesh,
  problem: Problem,
  options: SolveOptions = {},
): Solution {
  const scheme = typeof choice === 'string' ? schemeNamed(choice) : choice;
  checkSupport(scheme, mesh, problem, SCHEMES);
  checkTensors(mesh, problem);
  const unknowns = scheme.solve(mesh, problem, options);
  const { values, points = pointsOf(mesh, scheme.unknowns) } = unknowns;
  const [min, max] = extremes(values);
  if (!Number.isFinite(max - min)) {
    throw new ConvergenceError(`${scheme.name} gave values that are not finite.`);
  }
  const cellValues = meanByCell(mesh, scheme.unknowns, values);
  return { ...unknowns, location: scheme.unknowns, points, cellValues, min, max };
}
