import { uniformSixTetrahedra } from '../meshes/tetrahedral-catalogue.ts';
import { randomSixTetrahedra } from '../meshes/tetrahedral-families.ts';
import type { PublishedProblem } from '../problem.ts';
import { GRADED_BUMP, SOURCE_COLUMN } from '../problems/tetrahedral.ts';
import {
  ADVECTIVE_TRANSPORT,
  DIFFUSIVE_TRANSPORT,
  FULL_TENSOR_TRANSPORT,
  SHARP_FRONT,
} from '../problems/transport.ts';
import type { AcceptanceTest, Figure } from '../verification/acceptance.ts';
import { measure } from './solid-runs.ts';
import { ITERATIONS, NOT_NEGATIVE, pointError, splittingErrors } from './tetrahedral-runs.ts';

const [MIXED, MONOTONE] = ['split-dfem-mhfe', 'split-dfem-ntpfa'];

/** `columns` are the errors of the cell values, of the linear field and of the flux. */
function smooth(
  scheme: string,
  problem: PublishedProblem,
  table: number,
  columns: number[][],
): AcceptanceTest {
  const own = scheme === MIXED ? 'error of the means' : 'error at the incentres';
  return {
    scheme,
    title: `${problem.title}, 6 tetrahedra to a cube`,
    source: `Table ${table}`,
    levels: [4, 8, 16, 32],
    quick: 2,
    figures: [own, 'error of the linear field', 'flux error'].map((name, n) => ({
      kind: 'error',
      name,
      published: [null, ...columns[n]],
      order: Math.log2(columns[n][0] / columns[n][2]) / 2,
    })),
    run: (n) => measure(scheme, uniformSixTetrahedra(n), problem, splittingErrors),
  };
}

const LOWEST = 'least mean of any step';

const frontMeasures: typeof pointError = (mesh, problem, solution) => ({
  ...pointError(mesh, problem, solution),
  [LOWEST]: solution.details?.lowest[0] ?? NaN,
});

function front(scheme: string, random: boolean, lowest: Figure): AcceptanceTest {
  return {
    scheme,
    title: `A sharp front, ${random ? 'random' : 'uniform'} tetrahedra`,
    source: 'Table 13',
    levels: [4, 8, 12],
    quick: 1,
    note: 'The mesh and the step are not published, so only the sign of the minimum carries over.',
    figures: [
      lowest,
      { kind: 'indicative', name: 'maximum' },
      { kind: 'indicative', name: 'L2 error' },
    ],
    run: (n) =>
      measure(
        scheme,
        (random ? randomSixTetrahedra : uniformSixTetrahedra)(n),
        SHARP_FRONT,
        frontMeasures,
      ),
  };
}

/** Jaffré's scheme dips below zero. */
function dip(published: number): Figure {
  return {
    kind: 'bound',
    name: LOWEST,
    atLeast: -0.05,
    atMost: -1e-6,
    published: [null, null, published],
  };
}

const ALONE = {
  scheme: 'ntpfa-tet-kapyrin',
  note: 'Its own paper tests it only within the splitting scheme.',
  quick: 1,
};

export const VASSILEVSKI_KAPYRIN: readonly AcceptanceTest[] = [
  smooth(MIXED, DIFFUSIVE_TRANSPORT, 3, [
    [3.3e-4, 8.7e-5, 2.2e-5],
    [5e-3, 1.7e-3, 5.2e-4],
    [1.2e-2, 5.8e-3, 2.8e-3],
  ]),
  smooth(MIXED, ADVECTIVE_TRANSPORT, 7, [
    [2.8e-4, 6.6e-5, 1.5e-5],
    [5.7e-4, 1.4e-4, 3.6e-5],
    [1.8e-7, 8.3e-8, 3.8e-8],
  ]),
  smooth(MIXED, FULL_TENSOR_TRANSPORT, 11, [
    [6.6e-4, 2e-4, 8.3e-5],
    [1e-3, 3e-4, 1e-4],
    [1.4e-3, 7e-4, 3.5e-4],
  ]),
  front(MIXED, false, dip(-1e-2)),
  front(MIXED, true, dip(-6.9e-4)),
  smooth(MONOTONE, DIFFUSIVE_TRANSPORT, 4, [
    [1.4e-3, 4e-4, 1.2e-4],
    [5.3e-3, 1.8e-3, 5.6e-4],
    [2.8e-2, 1.3e-2, 6e-3],
  ]),
  smooth(MONOTONE, ADVECTIVE_TRANSPORT, 8, [
    [4e-4, 1e-4, 2.5e-5],
    [5.7e-4, 1.4e-4, 3.7e-5],
    [3.8e-7, 1.8e-7, 8.3e-8],
  ]),
  smooth(MONOTONE, FULL_TENSOR_TRANSPORT, 12, [
    [1.1e-3, 3.4e-4, 9.7e-5],
    [1.4e-3, 4.5e-4, 1.3e-4],
    [1.8e-3, 8.9e-4, 4.4e-4],
  ]),
  ...[false, true].map((random) =>
    front(MONOTONE, random, { ...NOT_NEGATIVE, name: LOWEST, published: [0, 0, 0] }),
  ),
  {
    ...ALONE,
    title: `${GRADED_BUMP.title}, random tetrahedra`,
    source: 'Section 5.2 of Lai, Sheng and Yuan',
    levels: [8, 16, 24],
    figures: [{ kind: 'error', name: 'L2 error', order: 2 }, ITERATIONS],
    run: (n) => measure(ALONE.scheme, randomSixTetrahedra(n), GRADED_BUMP, pointError),
  },
  {
    ...ALONE,
    title: `${SOURCE_COLUMN.title}, random tetrahedra`,
    source: 'Section 5.1 of Lai, Sheng and Yuan',
    levels: [8, 16],
    figures: [NOT_NEGATIVE, { kind: 'indicative', name: 'maximum' }, ITERATIONS],
    run: (n) => measure(ALONE.scheme, randomSixTetrahedra(n), SOURCE_COLUMN, () => ({})),
  },
];
