import { UnsupportedError } from './errors.ts';
import { boundaryCentres, cellCount, type Mesh, pointAt, pointsOf } from './mesh.ts';
import type { Problem } from './problem.ts';
import { type Feature, FEATURES, type Scheme } from './scheme.ts';

/** What a problem asks for on this mesh; 'dirichlet' is the one thing that every scheme takes. */
function demandsOf(mesh: Mesh, problem: Problem): Set<Feature | 'dirichlet'> {
  const demands = new Set<Feature | 'dirichlet'>(
    boundaryCentres(mesh).map((centre) => problem.boundary(centre).kind),
  );
  for (const term of ['velocity', 'reaction', 'conductivity'] as const) {
    if (problem[term]) demands.add(term);
  }
  if (problem.time) demands.add('transient');
  if (problem.held) {
    const centres = pointsOf(mesh, 'cells');
    for (let cell = 0; cell < cellCount(mesh); cell++) {
      if (problem.held(pointAt(centres, mesh.dimension, cell), cell) !== undefined)
        demands.add('held');
    }
  }
  return demands;
}

export function takesDimension(scheme: Pick<Scheme, 'dimension'>, dimension: 2 | 3): boolean {
  return scheme.dimension === 'both' || scheme.dimension === dimension;
}

/** Why the scheme cannot take the mesh or the problem, as the end of a sentence about it. */
function objectionOf(
  scheme: Scheme,
  mesh: Mesh,
  problem: Problem,
  demands: ReturnType<typeof demandsOf>,
): string | undefined {
  if (!takesDimension(scheme, mesh.dimension)) return `needs a ${scheme.dimension}D mesh`;
  const lacking = [...demands]
    .filter((demand) => demand !== 'dirichlet')
    .filter((feature) => !scheme.supports.includes(feature))
    .map((feature) => FEATURES[feature]);
  if (lacking.length > 0) return `does not support ${lacking.join(' or ')}`;
  return scheme.objection?.(mesh, problem);
}

/** Those of `schemes` that take the mesh and the problem. */
export function ableSchemes(schemes: readonly Scheme[], mesh: Mesh, problem: Problem): Scheme[] {
  const demands = demandsOf(mesh, problem);
  return schemes.filter((scheme) => objectionOf(scheme, mesh, problem, demands) === undefined);
}

/** Throws unless the scheme can solve the problem on the mesh, naming those of `others` that can. */
export function checkSupport(
  scheme: Scheme,
  mesh: Mesh,
  problem: Problem,
  others: readonly Scheme[],
): void {
  const demands = demandsOf(mesh, problem);
  const objection = objectionOf(scheme, mesh, problem, demands);
  if (objection !== undefined) {
    const able = ableSchemes(others, mesh, problem).map(({ name }) => name);
    const advice =
      able.length > 0
        ? `Schemes that take this mesh and problem: ${able.join(', ')}.`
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
