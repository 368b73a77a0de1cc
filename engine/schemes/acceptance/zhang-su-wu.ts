import { ACUTE_TRIANGLES, inCentralHole, LOCALLY_REFINED } from '../meshes/plane-catalogue.ts';
import { randomQuadrilaterals, sineQuadrilaterals } from '../meshes/plane-families.ts';
import { isBoundaryVertex, type PlaneMesh } from '../meshes/plane-mesh.ts';
import { HOLE } from '../problems/plane-holes.ts';
import { POINT_RELEASE } from '../problems/plane-parabolic.ts';
import { MILD, TENSOR_JUMP } from '../problems/plane-steady.ts';
import type { Problem } from '../problem.ts';
import type { Solution } from '../scheme.ts';
import { solve } from '../solve.ts';
import type { AcceptanceTest, Column, Figure } from '../verification/acceptance.ts';
import {
  IMPLIED_AMPLITUDE,
  IMPLIED_NOTE,
  planeTests,
  randomFamily,
  RELATIVE_L2,
  tabulated,
  upTo,
} from './plane-runs.ts';

const PICARD = 'iterations without acceleration';

function picardIterations(mesh: PlaneMesh, _: Solution, problem: Problem): Record<string, number> {
  return { [PICARD]: solve('vpps', mesh, problem, { depth: 0 }).iterations };
}

const test = planeTests({ scheme: 'vpps', levels: upTo(5), quick: 3, measure: picardIterations });

const counts = (picard: Column, anderson: Column): Figure[] => [
  { kind: 'indicative', name: PICARD, published: picard },
  { kind: 'indicative', name: 'iterations', published: anderson },
];
const finest = (count: number): Column => [null, null, null, null, count];

const POSITIVE: Figure = { kind: 'bound', name: 'minimum', atLeast: 0, promise: true };

const amplitude = IMPLIED_AMPLITUDE;
const SINE = {
  title: 'Wavy quadrilaterals',
  build: (level: number) => sineQuadrilaterals(4 * 2 ** level, 0.12),
};
const HOLED = {
  title: 'Random quadrilaterals',
  build: (n: number) => randomQuadrilaterals(n, { amplitude, inHole: inCentralHole }),
};
const RANDOM = {
  title: 'Random quadrilaterals',
  build: (n: number) => randomQuadrilaterals(n, { amplitude }),
};

export const ZHANG_SU_WU: readonly AcceptanceTest[] = [
  test('Tables 2 and 3', MILD, LOCALLY_REFINED, [
    tabulated(RELATIVE_L2, [2.495e-3, 3.781e-4, 6.339e-5, 1.318e-5, 3.155e-6], 3),
    ...counts(finest(12), finest(12)),
  ]),
  test('Tables 2 and 3', MILD, ACUTE_TRIANGLES, [
    tabulated(RELATIVE_L2, [9.59e-3, 2.547e-3, 6.471e-4, 1.626e-4, 4.071e-5], 3),
    ...counts(finest(10), finest(9)),
  ]),
  test('Tables 2 and 3', MILD, SINE, [
    tabulated(RELATIVE_L2, [3.553e-3, 8.419e-4, 2.07e-4, 5.341e-5, 1.35e-5], 1),
    ...counts(finest(110), finest(26)),
  ]),
  test(
    'Table 2',
    MILD,
    randomFamily(amplitude),
    [tabulated(RELATIVE_L2, [1.931e-3, 4.882e-4, 1.52e-4, 3.624e-5])],
    { levels: upTo(4), measure: undefined, note: IMPLIED_NOTE },
  ),
  test(
    'Tables 4 and 5',
    TENSOR_JUMP,
    randomFamily(amplitude, { x: [0.5] }),
    [
      tabulated(RELATIVE_L2, [1.042e-3, 2.968e-4, 9.499e-5, 2.788e-5, 7.692e-6]),
      ...counts([29, 47, 69, 96, 130], [14, 21, 29, 35, 44]),
    ],
    { note: IMPLIED_NOTE },
  ),
  test(
    'Section 6.4, Table 7',
    HOLE,
    HOLED,
    [
      POSITIVE,
      { kind: 'value', name: 'greatest inner value', published: [null, null, 1.98], within: 0.05 },
      { kind: 'indicative', name: 'iterations', published: [138, 201, 462] },
    ],
    {
      levels: [18, 36, 72],
      quick: 1,
      measure: (mesh, solution) => ({
        'greatest inner value': solution.values.reduce(
          (most, value, vertex) => (isBoundaryVertex(mesh, vertex) ? most : Math.max(most, value)),
          0,
        ),
      }),
      note: IMPLIED_NOTE,
    },
  ),
  test(
    'Table 7',
    { ...HOLE, title: `${HOLE.title}, without acceleration` },
    HOLED,
    [POSITIVE, { kind: 'indicative', name: 'iterations', published: [699, 705] }],
    { levels: [18, 36], quick: 0, options: { depth: 0 }, measure: undefined, note: IMPLIED_NOTE },
  ),
  test(
    'Section 6.5',
    POINT_RELEASE,
    RANDOM,
    [{ kind: 'error', name: RELATIVE_L2, order: 1.3 }, POSITIVE],
    { levels: [10, 20, 40], quick: 1, measure: undefined, note: IMPLIED_NOTE },
  ),
];
