import { aroundSquare } from '../meshes/fitted-families.ts';
import { inCentralHole } from '../meshes/plane-catalogue.ts';
import {
  randomQuadrilaterals,
  randomTriangles,
  uniformQuadrilaterals,
} from '../meshes/plane-families.ts';
import { triangulated } from '../meshes/plane-transforms.ts';
import {
  CONVECTED_HOLE,
  CONVECTED_SOURCE,
  convectionAcrossJump,
  smoothConvection,
} from '../problems/plane-convection.ts';
import type { AcceptanceTest, Column, Figure } from '../verification/acceptance.ts';
import { FLUX, fluxError, iterations } from './cell-centred-measures.ts';
import { L2, planeTests, tabulated } from './plane-runs.ts';

const [PLAIN, CAPPED] = ['ld-positive-cd', 'ld-positive-cd-capped'];
const straight = { x: [0.5] };
const QUADRILATERALS = { title: 'Random quadrilaterals', build: randomQuadrilaterals };
const HALVED = { ...QUADRILATERALS, build: (n: number) => randomQuadrilaterals(n, { straight }) };
const HOLED = {
  ...QUADRILATERALS,
  build: (n: number) => randomQuadrilaterals(n, { inHole: inCentralHole }),
};
const AROUND_SOURCE = { ...QUADRILATERALS, build: (n: number) => aroundSquare(n, 1 / 4) };
const SQUARES = { title: 'Squares', build: uniformQuadrilaterals };
const TRIANGLES = {
  title: 'Random triangles',
  build: (n: number) => randomTriangles(n, { straight }),
};
const TRIANGLES_AROUND_SOURCE = {
  ...TRIANGLES,
  build: (n: number) => triangulated(aroundSquare(n, 1 / 4)),
};

const POSITIVE: Figure = { kind: 'bound', name: 'minimum', atLeast: 0, promise: true };

const accuracy = planeTests({
  scheme: PLAIN,
  levels: [12, 24, 48, 96],
  quick: 2,
  measure: fluxError,
  note: 'The finest level of the table is left out. The paper gives neither its random amplitude nor its flux norm.',
});
const bounds = planeTests({ scheme: PLAIN, levels: [128], quick: 0 });

function table(l2: Column, flux: Column, counts: Column): Figure[] {
  return [tabulated(L2, l2), tabulated(FLUX, flux), POSITIVE, iterations(counts)];
}

const DIFFUSIVE = table(
  [3.11e-3, 7.5e-4, 2.09e-4, 5.46e-5],
  [1.06, 3.94e-1, 1.76e-1, 8.28e-2],
  [55, 85, 116, 126],
);
const DIFFUSIVE_JUMP = table(
  [4.87e-4, 1.39e-4, 3.82e-5, 8.68e-6],
  [7.83e-2, 3.04e-2, 1.39e-2, 5.51e-3],
  [23, 24, 26, 26],
);
const TABLE_3 = { levels: [16, 32, 64, 128], note: undefined };

function source(family: typeof AROUND_SOURCE, peak: number): AcceptanceTest {
  const figures: Figure[] = [
    POSITIVE,
    { kind: 'value', name: 'maximum', published: [null, peak], within: 0.01 },
  ];
  return bounds('Section 4.3', CONVECTED_SOURCE, family, figures, {
    levels: [24, 128],
    quick: 1,
  });
}

function hole(scheme: string, min: number, max: number): AcceptanceTest {
  const figures: Figure[] = [
    { ...POSITIVE, published: [null, min] },
    { kind: 'bound', name: 'maximum', atMost: 2 },
    { kind: 'value', name: 'maximum', published: [null, max], within: 0.05 },
  ];
  return bounds('Section 4.4', CONVECTED_HOLE, HOLED, figures, {
    scheme,
    levels: [36, 72],
    quick: 1,
  });
}

const THREE_LEVELS = {
  scheme: CAPPED,
  levels: [12, 24, 48],
  note: 'The two finest levels of the table are left out.',
};

export const LAN_DONG: readonly AcceptanceTest[] = [
  accuracy('Table 1', smoothConvection(1), QUADRILATERALS, DIFFUSIVE),
  accuracy(
    'Table 1',
    smoothConvection(1e-6),
    QUADRILATERALS,
    table(
      [5.28e-3, 1.24e-3, 3.18e-4, 8.06e-5],
      [7.93e-3, 1.99e-3, 5.31e-4, 1.34e-4],
      [36, 40, 36, 33],
    ),
  ),
  accuracy('Table 2', convectionAcrossJump(1), TRIANGLES, DIFFUSIVE_JUMP),
  accuracy(
    'Table 2',
    convectionAcrossJump(1e-6),
    TRIANGLES,
    table(
      [4.54e-4, 1.18e-4, 3.13e-5, 7.93e-6],
      [6.6e-4, 1.63e-4, 4.15e-5, 1.04e-5],
      [23, 24, 23, 23],
    ),
  ),
  accuracy(
    'Table 3',
    convectionAcrossJump(1e-5),
    SQUARES,
    [tabulated(L2, [9.34e-4, 1.82e-4, 3.63e-5, 8.43e-6], 3)],
    TABLE_3,
  ),
  accuracy(
    'Table 3',
    convectionAcrossJump(1e-5),
    HALVED,
    [tabulated(L2, [9.16e-4, 1.89e-4, 4.04e-5, 9.85e-6])],
    TABLE_3,
  ),
  source(AROUND_SOURCE, 6.7603e-4),
  source(TRIANGLES_AROUND_SOURCE, 6.7582e-4),
  hole(PLAIN, 3.87e-6, 1.91),
  accuracy('Table 1', smoothConvection(1), QUADRILATERALS, DIFFUSIVE, THREE_LEVELS),
  accuracy('Table 2', convectionAcrossJump(1), TRIANGLES, DIFFUSIVE_JUMP, THREE_LEVELS),
  bounds(
    'Section 4.3',
    CONVECTED_SOURCE,
    AROUND_SOURCE,
    [POSITIVE, { kind: 'value', name: 'maximum', published: [6.7603e-4], within: 0.02 }],
    {
      scheme: CAPPED,
      levels: [64],
      note: "The paper's mesh has 128 cells a side. Its resets would flatten this true maximum, so ours spare the source.",
    },
  ),
  hole(CAPPED, 6.94e-13, 1.98),
];
