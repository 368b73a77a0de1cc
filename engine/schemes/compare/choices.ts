/** What a comparison can be asked for. */
import { MESH_FAMILIES, PROBLEMS } from '../catalogue.ts';
import { uniformQuadrilaterals, uniformTriangles } from '../meshes/plane-families.ts';
import { SEALED } from '../problem.ts';
import { ableSchemes } from '../support.ts';
import type { ComparisonRequest, ProblemChoice, SchemeChoice } from './comparison.ts';
import { publishedSubject } from './published.ts';
import type { Stage } from './subject.ts';
import { COMPARED_SCHEMES } from './two-point.ts';

export function problemChoices(): ProblemChoice[] {
  return PROBLEMS.map(({ name, title, dimension, meshes }) => ({
    name,
    title,
    dimension,
    meshes: meshes
      .flatMap((mesh) => MESH_FAMILIES.filter((family) => family.name === mesh))
      .map((family) => ({ name: family.name, title: family.title })),
  }));
}

/** Asks of a scheme what any layer does, at no cost. */
function specimenLayer(mesh: string): Stage {
  return {
    mesh: (mesh === 'triangles' ? uniformTriangles : uniformQuadrilaterals)(3),
    problem: {
      tensor: () => [
        [1, 0],
        [0, 1],
      ],
      boundary: () => SEALED,
      held: (_, cell) => (cell === 0 ? 1 : undefined),
    },
  };
}

export function schemeChoices(subject: ComparisonRequest['subject'], mesh: string): SchemeChoice[] {
  const stage =
    typeof subject === 'string' ? publishedSubject(subject, mesh).stage(0) : specimenLayer(mesh);
  const able = ableSchemes(COMPARED_SCHEMES, stage.mesh, stage.problem);
  return COMPARED_SCHEMES.map((scheme) => {
    const { name, title, paper, linear, promises } = scheme;
    return { name, title, paper, linear, promises, able: able.includes(scheme) };
  });
}
