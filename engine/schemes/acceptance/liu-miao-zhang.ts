import {
  ACUTE_TRIANGLES,
  HEXAGONS,
  inCentralHole,
  KERSHAW,
  LOCALLY_REFINED,
  OBLIQUE_BARRIER,
  SINE,
  twoHoleSquares,
} from '../meshes/plane-catalogue.ts';
import { randomQuadrilaterals } from '../meshes/plane-families.ts';
import { ONE_WELL, TWO_WELLS } from '../problems/plane-holes.ts';
import {
  BARRIER,
  BUBBLE,
  CROSSED_QUADRANTS,
  LINEAR,
  LINEAR_QUADRANTS,
  locking,
  MILD_UNSCALED,
  ROTATING,
} from '../problems/plane-steady.ts';
import type { Figure } from '../verification/acceptance.ts';
import {
  planeTests,
  randomFamily,
  RELATIVE_L2,
  RELATIVE_MAX,
  rounding,
  tabulated,
  upTo,
} from './plane-runs.ts';

const RANDOM = randomFamily(0.35);
const HOLED = {
  title: 'Random quadrilaterals',
  build: () => randomQuadrilaterals(54, { inHole: inCentralHole }),
};

const PUBLISHED = {
  'ecs-fv': { l2: 0.99e-3, max: 1.42e-3, overshoot: 0.02917, range: [9.47256, 12.4473] },
  'ecs-mfd': { l2: 1.24e-3, max: 1.29e-3, overshoot: 0.01528, range: [7.88287, 12.0926] },
};

const SECOND_ORDER: Figure = { kind: 'error', name: RELATIVE_L2, order: 2 };

export const LIU_MIAO_ZHANG = Object.entries(PUBLISHED).flatMap(([scheme, published]) => {
  const test = planeTests({ scheme, levels: [1], quick: 1 });
  const patch = [rounding(RELATIVE_L2), rounding(RELATIVE_MAX)];
  const plotted = { levels: [2, 3, 4], quick: 0, note: 'The paper only plots these errors.' };
  const [low, high] = published.range;
  return [
    ...[HEXAGONS, KERSHAW, RANDOM].map((family) => test('Table 1', LINEAR, family, patch)),
    ...[LOCALLY_REFINED, ACUTE_TRIANGLES, SINE].map((family) =>
      test('Table 1', LINEAR_QUADRANTS, family, patch, { levels: [2] }),
    ),
    test('Table 1', BARRIER, OBLIQUE_BARRIER, patch),
    test(
      'Section 5.2',
      MILD_UNSCALED,
      LOCALLY_REFINED,
      [tabulated(RELATIVE_L2, [published.l2], 1), tabulated(RELATIVE_MAX, [published.max], 1)],
      { levels: [2] },
    ),
    test('Section 5.3', BUBBLE, KERSHAW, [SECOND_ORDER], { ...plotted, levels: upTo(3) }),
    test('Section 5.4', locking(1e5), KERSHAW, [SECOND_ORDER], plotted),
    test(
      'Section 5.5, Table 4',
      CROSSED_QUADRANTS,
      ACUTE_TRIANGLES,
      [SECOND_ORDER, { kind: 'value', name: 'unknowns', published: [352, 1376, 5440], exact: 3 }],
      { ...plotted, measure: (_, { values }) => ({ unknowns: values.length }) },
    ),
    test(
      'Section 5.6',
      TWO_WELLS,
      { title: 'Squares', build: () => twoHoleSquares(33) },
      [
        { kind: 'value', name: 'minimum', published: [-published.overshoot], exact: 1 },
        { kind: 'value', name: 'excess over 1', published: [published.overshoot], exact: 1 },
      ],
      {
        measure: (_, { max }) => ({ 'excess over 1': max - 1 }),
        note: 'The tensor is turned by 67.5°, which gives the published figures; the paper states 80°.',
      },
    ),
    test(
      'Section 5.6',
      ONE_WELL,
      HOLED,
      [
        { kind: 'bound', name: 'minimum', atMost: 9.99, published: [low] },
        { kind: 'bound', name: 'maximum', atLeast: 12.01, published: [high] },
      ],
      { note: 'The scheme is not monotone: it must visibly leave [10, 12].' },
    ),
    test('Section 5.7', ROTATING, SINE, [SECOND_ORDER], {
      ...plotted,
      note: `${plotted.note} The γ of ecs-mfd is 0.001 here, which the paper finds to raise the error and keep the order.`,
    }),
  ];
});
