import { boundaryCentres, cellCount, type Mesh, pointAt, pointsOf } from './mesh.ts';
import type { Problem } from './problem.ts';
import { type Feature, FEATURES, type Scheme } from './scheme.ts';

/** What a problem asks for on this mesh; 'dirichlet' is the one thing that every scheme takes. */
export function demandsOf(mesh: Mesh, problem: Problem): Set<Feature | 'dirichlet'> {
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
export function objectionOf(
  scheme: Scheme,
  mesh: Mesh,
  problem: Problem,
  demands = demandsOf(mesh, problem),
): string | undefined {
  if (!takesDimension(scheme, mesh.dimension)) return `needs a ${scheme.dimension}D mesh`;
  const lacking = [...demands]
    .filter((demand) => demand !== 'dirichlet')
    .filter((feature) => !scheme.supports.includes(feature))
    .map((feature) => FEATURES[feature]);
  if (lacking.length > 0) return `does not support ${lacking.join(' or ')}`;
  return scheme.objection?.(mesh, problem);
}

export function refusalOf(scheme: Scheme, objection: string, able: readonly Scheme[]): string {
  const advice =
    able.length > 0
      ? `Schemes that take this mesh and problem: ${able.map(({ name }) => name).join(', ')}.`
      : 'No scheme takes this mesh and problem.';
  return `${scheme.name} ${objection}. ${advice}`;
}
