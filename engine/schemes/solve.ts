import { SCHEMES } from './catalogue.ts';
import { ConvergenceError, UnsupportedError } from './errors.ts';
import { extremes, meanByCell, type Mesh, pointsOf } from './mesh.ts';
import { named } from './names.ts';
import type { Problem } from './problem.ts';
import type { Scheme, Solution, SolveOptions } from './scheme.ts';
import { demandsOf, objectionOf, refusalOf } from './support.ts';

export function schemeNamed(name: string): Scheme {
  return named(SCHEMES, name, 'scheme');
}

function checkSupport(scheme: Scheme, mesh: Mesh, problem: Problem): void {
  const demands = demandsOf(mesh, problem);
  const objection = objectionOf(scheme, mesh, problem, demands);
  if (objection !== undefined) {
    const able = SCHEMES.filter(
      (other) => objectionOf(other, mesh, problem, demands) === undefined,
    );
    throw new UnsupportedError(refusalOf(scheme, objection, able));
  }
  const anchors = ['dirichlet', 'robin', 'held', 'transient', 'reaction'] as const;
  if (!anchors.some((anchor) => demands.has(anchor))) {
    throw new RangeError(
      'A steady problem with fluxes on its whole boundary has no single solution: hold a cell at a value.',
    );
  }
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
  checkSupport(scheme, mesh, problem);
  const unknowns = scheme.solve(mesh, problem, options);
  const { values, points = pointsOf(mesh, scheme.unknowns) } = unknowns;
  const [min, max] = extremes(values);
  if (!Number.isFinite(max - min)) {
    throw new ConvergenceError(`${scheme.name} gave values that are not finite.`);
  }
  const cellValues = meanByCell(mesh, scheme.unknowns, values);
  return { ...unknowns, location: scheme.unknowns, points, cellValues, min, max };
}
