/** What the acceptance tests on tetrahedra share. */
import { lengthOf } from '../../grid/mesh.ts';
import type { PolyhedralMesh } from '../meshes/polyhedral-mesh.ts';
import { dot3, vectorAt } from '../meshes/solid-geometry.ts';
import { faceMean, solidIntegral } from '../meshes/solid-quadrature.ts';
import type { Point, Problem } from '../problem.ts';
import { pointIn, tetrahedraOf } from '../solid/tetrahedra/tetrahedra.ts';
import type { Figure } from '../verification/acceptance.ts';
import type { Norms } from './solid-runs.ts';

export const ITERATIONS: Figure = { kind: 'indicative', name: 'iterations' };
export const NOT_NEGATIVE = { kind: 'bound', name: 'minimum', atLeast: 0, promise: true } as const;

/** The L2 error of an exact solution, to the iteration's tolerance. */
export const EXACT_SOLUTION = {
  kind: 'bound',
  name: 'L2 error',
  atMost: 1e-6,
  promise: true,
} as const;

function errorAt(
  mesh: PolyhedralMesh,
  { exact, time }: Problem,
  values: Float64Array,
  points: Float64Array,
): number {
  const square = (sum: number, value: number, cell: number): number =>
    sum +
    mesh.cells.volume[cell] *
      (value - (exact?.(vectorAt(points, cell), time?.end ?? 0) ?? NaN)) ** 2;
  return Math.sqrt(values.reduce(square, 0));
}

export const pointError: Norms<PolyhedralMesh> = (mesh, problem, { values, points }) => ({
  'L2 error': errorAt(mesh, problem, values, points),
});

/** The rule of degree 5 with 14 points: barycentric coordinates, and weights that add up to 1. */
const RULE = [
  ...[
    [0.3108859192633, 0.112687925718016],
    [0.092735250310891, 0.073493043116362],
  ].flatMap(([a, weight]) =>
    [0, 1, 2, 3].map((i) => ({
      at: new Float64Array(4).fill(a).fill(1 - 3 * a, i, i + 1),
      weight,
    })),
  ),
  ...[3, 5, 6, 9, 10, 12].map((pair) => ({
    at: new Float64Array(4).map((_, j) => (pair & (1 << j) ? 0.04550370412565 : 0.45449629587435)),
    weight: 0.042546020777081,
  })),
];

/** Section 5.1 of Vassilevski and Kapyrin. */
export const splittingErrors: Norms<PolyhedralMesh> = (mesh, problem, { values, details = {} }) => {
  const { cells, faces } = mesh;
  const tets = tetrahedraOf(mesh);
  const end = problem.time?.end ?? 0;
  const exact = (at: Point): number => problem.exact?.(at, end) ?? NaN;
  const fluxErrors = details.fluxes.map((flux, face) => {
    const normal = vectorAt(faces.normal, face);
    const rows = problem.tensor(vectorAt(faces.centre, face), faces.cells[2 * face]);
    const coNormal = vectorAt(
      rows.map((row) => dot3(vectorAt(row, 0), normal)),
      0,
    );
    const truth = faceMean(
      mesh,
      face,
      (at) => -dot3(coNormal, vectorAt(problem.exactGradient?.(at, end) ?? [], 0)),
    );
    return (flux - truth) / lengthOf(faces.normal, 3 * face);
  });
  let [means, field, flux] = [0, 0, 0];
  cells.volume.forEach((volume, cell) => {
    means += volume * (values[cell] - solidIntegral(mesh, cell, exact) / volume) ** 2;
    for (const { at, weight } of RULE) {
      const value = at.reduce((sum, share, j) => sum + share * details.corners[4 * cell + j], 0);
      field += volume * weight * (value - exact(pointIn(tets, cell, at, 0))) ** 2;
    }
    for (let s = 4 * cell; s < 4 * cell + 4; s++) flux += volume * fluxErrors[tets.face[s]] ** 2;
  });
  return {
    'error of the means': Math.sqrt(means),
    'error of the linear field': Math.sqrt(field),
    'flux error': Math.sqrt(flux),
    ...('incentres' in details && {
      'error at the incentres': errorAt(mesh, problem, details.incentreValues, details.incentres),
    }),
  };
};
