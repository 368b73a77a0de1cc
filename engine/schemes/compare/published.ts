import { MESH_FAMILIES, PROBLEMS } from '../catalogue.ts';
import { cellVolumes, extremes, meanByCell, type Mesh, pointAt } from '../mesh.ts';
import { named } from '../names.ts';
import type { ScalarField } from '../problem.ts';
import type { Solution } from '../scheme.ts';
import { type Errors, type Subject, weightedMean } from './subject.ts';

/** At the scheme's own unknowns, so that none is blamed for an interpolation. */
function errorsOf(mesh: Mesh, solution: Solution, exact: ScalarField, time: number): Errors {
  const { values, points, location } = solution;
  const truth = values.map((_, n) => exact(pointAt(points, mesh.dimension, n), time));
  const errors = values.map((value, n) => value - truth[n]);
  const squares = errors.map((error) => error ** 2);
  const meanSquare = weightedMean(meanByCell(mesh, location, squares), cellVolumes(mesh));
  const [low, high] = extremes(truth);
  return {
    byCell: meanByCell(mesh, location, errors),
    relative: Math.sqrt(meanSquare) / (high - low || 1),
  };
}

export function publishedSubject(name: string, meshName: string): Subject {
  const problem = named(PROBLEMS, name, 'problem');
  const fitting = MESH_FAMILIES.filter((family) => problem.meshes.includes(family.name));
  const family = named(fitting, meshName, 'mesh');
  const { exact, bounds, time } = problem;
  return {
    setup: { quantity: 'dimensionless', bounds, truth: exact && 'the exact solution', wells: [] },
    stage(level) {
      const mesh = family.build(level + 1);
      return {
        mesh,
        problem,
        errorsOf: exact && ((solution) => errorsOf(mesh, solution, exact, time?.end ?? 0)),
      };
    },
  };
}
