import { ACUTE_TRIANGLES, LOCALLY_REFINED, SINE } from '../meshes/plane-catalogue.ts';
import { GROWING_GAUSSIAN } from '../problems/plane-parabolic.ts';
import { LINEAR_QUADRANTS, locking, MILD, QUADRANTS, ROTATING } from '../problems/plane-steady.ts';
import type { AcceptanceTest } from '../verification/acceptance.ts';
import { errors, H1, L2, planeTests, randomFamily, rounding, upTo } from './plane-runs.ts';

const RANDOM = randomFamily(0.35);

const test = planeTests({ scheme: 'icd', levels: upTo(5), quick: 3 });

export const MIAO_WU_YAO: readonly AcceptanceTest[] = [
  ...[LOCALLY_REFINED, ACUTE_TRIANGLES, SINE].map((family) =>
    test('Table 1', LINEAR_QUADRANTS, family, [rounding(L2), rounding(H1)], {
      levels: upTo(3),
      quick: 2,
      note: "The paper's coefficients are lost; these are from Liu, Miao and Zhang.",
    }),
  ),
  test(
    'Table 3',
    MILD,
    LOCALLY_REFINED,
    errors(
      [5.19e-3, 1.21e-3, 2.89e-4, 7.04e-5, 1.73e-5],
      [3.14e-2, 1.06e-2, 3.58e-3, 1.23e-3, 4.29e-4],
      3,
    ),
  ),
  test(
    'Table 3',
    MILD,
    ACUTE_TRIANGLES,
    errors(
      [2.53e-3, 6.5e-4, 1.65e-4, 4.14e-5, 1.04e-5],
      [2.04e-2, 8.84e-3, 4.07e-3, 1.94e-3, 9.49e-4],
      3,
    ),
  ),
  test(
    'Table 3',
    MILD,
    SINE,
    errors(
      [3.84e-3, 1.03e-3, 2.63e-4, 6.6e-5, 1.65e-5],
      [3.27e-2, 1.18e-2, 4.07e-3, 1.39e-3, 4.82e-4],
      3,
    ),
  ),
  test(
    'Table 3',
    MILD,
    RANDOM,
    errors(
      [2.68e-3, 6.79e-4, 1.67e-4, 4.71e-5, 1.15e-5],
      [2.82e-2, 1.46e-2, 7.08e-3, 3.47e-3, 1.8e-3],
    ),
  ),
  test(
    'Table 5',
    QUADRANTS,
    LOCALLY_REFINED,
    errors([1.79, 0.525, 0.17, 0.0554, 0.016], [15.57, 7.09, 3.62, 1.75, 0.68], 2),
  ),
  test(
    'Table 5',
    QUADRANTS,
    ACUTE_TRIANGLES,
    errors([1.67, 0.314, 0.091, 0.0195, 0.00416], [24.2, 6.1, 3.44, 1.45, 0.599]),
  ),
  test(
    'Table 5',
    QUADRANTS,
    SINE,
    errors([1.03, 0.306, 0.0904, 0.0245, 0.00628], [12.2, 4.79, 1.68, 0.485, 0.128], 2),
  ),
  test(
    'Table 6',
    ROTATING,
    RANDOM,
    errors([2.26e-2, 6.83e-3, 2.26e-3, 5.99e-4, 1.72e-4], [0.314, 0.154, 0.0698, 0.0359, 0.0175]),
  ),
  test(
    'Table 7',
    locking(1e6),
    ACUTE_TRIANGLES,
    errors([7.8e-2, 2.11e-2, 3.65e-3, 6.81e-4, 1.5e-4], [1.08, 0.371, 0.14, 0.0536, 0.0235], 3),
  ),
  test(
    'Table 8',
    GROWING_GAUSSIAN,
    RANDOM,
    [
      ...errors([1.55e-3, 3.92e-4, 9.57e-5], [2.29e-2, 1.07e-2, 4.91e-3]),
      { kind: 'indicative', name: 'iterations a step', published: [4.01, 4.01, 4.02] },
    ],
    { levels: upTo(3), quick: 1, note: 'The two finest levels are left out.' },
  ),
];
