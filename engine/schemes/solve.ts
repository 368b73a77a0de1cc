import { SCHEMES } from './catalogue.ts';
import { ConvergenceError, UnsupportedError } from './errors.ts';
import { cellCount, type Mesh, pointsOf, unknownsOf } from './mesh.ts';
import type { Problem } from './problem.ts';
import type { Scheme, Solution, SolveOptions } from './scheme.ts';
import { demandsOf, objectionOf } from './support.ts';

export function schemeNamed(name: string): Scheme {
  const scheme = SCHEMES.find((each) => each.name === name);
  if (scheme) return scheme;
  const names = SCHEMES.map((each) => each.name).join(', ');
  throw new RangeError(`There is no scheme "${name}". The schemes are: ${names}.`);
}

function checkSupport(scheme: Scheme, mesh: Mesh, problem: Problem): void {
  const demands = demandsOf(mesh, problem);
  const objection = objectionOf(scheme, mesh, problem, demands);
  if (objection !== undefined) {
    const able = SCHEMES.filter(
      (other) => objectionOf(other, mesh, problem, demands) === undefined,
    );
    const advice =
      able.length > 0
        ? `Schemes that take this mesh and problem: ${able.map(({ name }) => name).join(', ')}.`
        : 'No scheme takes this mesh and problem.';
    throw new UnsupportedError(`${scheme.name} ${objection}. ${advice}`);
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
  const min = values.reduce((least, value) => Math.min(least, value), Infinity);
  const max = values.reduce((most, value) => Math.max(most, value), -Infinity);
  if (!Number.isFinite(max - min)) {
    throw new ConvergenceError(`${scheme.name} gave values that are not finite.`);
  }
  const cellValues = new Float64Array(cellCount(mesh)).map((_, cell) => {
    const own = unknownsOf(mesh, scheme.unknowns, cell);
    return own.reduce((sum, unknown) => sum + values[unknown], 0) / own.length;
  });
  return { ...unknowns, location: scheme.unknowns, points, cellValues, min, max };
}
