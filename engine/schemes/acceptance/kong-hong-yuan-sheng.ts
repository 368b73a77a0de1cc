import { aroundSquare, layeredQuadrilaterals } from '../meshes/fitted-families.ts';
import {
  kershawQuadrilaterals,
  kershawTriangles,
  randomQuadrilaterals,
} from '../meshes/plane-families.ts';
import {
  POINT_SOURCE,
  SOURCE_IN_QUADRANTS,
  VARYING_TENSOR,
  VERTICAL_FAULT,
} from '../problems/plane-positive.ts';
import type { AcceptanceTest, Column, Figure } from '../verification/acceptance.ts';
import { FLUX, fluxError, iterations } from './cell-centred-measures.ts';
import { L2, planeTests, tabulated } from './plane-runs.ts';

const [FPS, MPFA] = ['ninepoint-positive-fps', 'ninepoint-positive-mpfa'];
const QUADRILATERALS = { title: 'Kershaw quadrilaterals', build: kershawQuadrilaterals };
const TRIANGLES = { title: 'Kershaw triangles', build: kershawTriangles };
const LINES = [7 / 18, 1 / 2, 11 / 18];
const QUARTERED = {
  title: 'Random quadrilaterals',
  build: (n: number) => randomQuadrilaterals(n, { straight: { x: LINES, y: LINES } }),
};
const LAYERED = { title: 'Random quadrilaterals', build: layeredQuadrilaterals };
const AROUND_POINT = {
  title: 'Random quadrilaterals',
  build: (n: number) => aroundSquare(n, 1 / 101),
};

const POSITIVE: Figure = { kind: 'bound', name: 'minimum', atLeast: 0, promise: true };

const NOTE =
  "The paper's Kershaw mesh is only a figure. Our iterations are accelerated, and the paper's are not.";
const accuracy = planeTests({
  scheme: FPS,
  levels: [12, 24, 48, 96, 192],
  quick: 3,
  measure: fluxError,
  note: NOTE,
});
const FOUR_LEVELS = { levels: [12, 24, 48, 96], note: `${NOTE} The finest level is left out.` };

function table(l2: Column, flux: Column, counts: Column): Figure[] {
  return [tabulated(L2, l2), tabulated(FLUX, flux), POSITIVE, iterations(counts)];
}

function bounds(scheme: string, quick: number): AcceptanceTest[] {
  const test = planeTests({ scheme, levels: [60], quick });
  return [
    test('Section 4.3', VERTICAL_FAULT, LAYERED, [
      POSITIVE,
      { kind: 'value', name: 'minimum', published: [5.3e-3] },
      { kind: 'value', name: 'maximum', published: [0.995], within: 0.005 },
    ]),
    test('Section 4.4', SOURCE_IN_QUADRANTS, QUARTERED, [POSITIVE], {
      levels: [36, 72],
      note: "The paper's mesh is the finer one, on which its linear scheme falls to -0.59.",
    }),
  ];
}

export const KONG_HONG_YUAN_SHENG: readonly AcceptanceTest[] = [
  accuracy(
    'Table 4.1',
    VARYING_TENSOR,
    QUADRILATERALS,
    table(
      [2.5e-2, 8.58e-3, 1.71e-3, 3.48e-4, 7.99e-5],
      [7.15e-1, 2.73e-1, 8.8e-2, 2.88e-2, 1.02e-2],
      [64, 122, 171, 211, 242],
    ),
  ),
  accuracy(
    'Table 4.2',
    VARYING_TENSOR,
    TRIANGLES,
    table(
      [3.29e-2, 1.18e-2, 2.91e-3, 7.03e-4, 1.75e-4],
      [1.34, 5.33e-1, 1.87e-1, 6.17e-2, 1.97e-2],
      [107, 235, 397, 517, 690],
    ),
    { quick: 2, ...FOUR_LEVELS },
  ),
  ...bounds(FPS, 1),
  planeTests({ scheme: FPS, levels: [101], quick: 0 })('Section 4.2', POINT_SOURCE, AROUND_POINT, [
    POSITIVE,
  ]),
  accuracy(
    'Table 4.1',
    VARYING_TENSOR,
    QUADRILATERALS,
    table(
      [1.9e-2, 5.91e-3, 1.27e-3, 3.56e-4, 9.72e-5],
      [6.51e-1, 2.64e-1, 1.04e-1, 3.86e-2, 1.4e-2],
      [64, 133, 186, 230, 262],
    ),
    { scheme: MPFA, quick: 2, ...FOUR_LEVELS },
  ),
  ...bounds(MPFA, 0),
];
