import { extremes } from '../mesh.ts';
import { quarterTriangles, THIN_TRIANGLES } from '../meshes/fitted-families.ts';
import { randomTriangles, uniformQuadrilaterals } from '../meshes/plane-families.ts';
import type { PlaneMesh } from '../meshes/plane-mesh.ts';
import { triangulated } from '../meshes/plane-transforms.ts';
import { firstIterate } from '../plane/dmp-tri-lepotier.ts';
import type { Problem } from '../problem.ts';
import {
  HELD_WELLS,
  OBLIQUE_FLOW,
  THIN_SOURCE,
  TURNING_ANISOTROPY,
} from '../problems/plane-bounded.ts';
import type { Unknowns } from '../scheme.ts';
import type { AcceptanceTest, Column, Figure } from '../verification/acceptance.ts';
import {
  iterations,
  LOCAL_MINIMA,
  localMinima,
  relativeErrorAtPoints,
} from './cell-centred-measures.ts';
import { planeTests, RELATIVE_L2, tabulated } from './plane-runs.ts';

function measure(mesh: PlaneMesh, found: Unknowns, problem: Problem): Record<string, number> {
  return {
    [RELATIVE_L2]: relativeErrorAtPoints(mesh, found, problem),
    [LOCAL_MINIMA]: localMinima(mesh, found),
  };
}

const SCHEME = 'dmp-tri-lepotier';
const QUARTER = { title: 'Acute triangles', build: quarterTriangles };
const RANDOM = { title: 'Random triangles', build: randomTriangles };

const ACCURACY = {
  levels: [2, 3, 6, 13, 26, 52],
  quick: 4,
  note: "Acute triangles stand in for the paper's unstructured ones, of about 30 to 38000 cells. The paper does not say whether its error is relative; ours is, which makes it four times as great.",
};
const accuracy = planeTests({ scheme: SCHEME, ...ACCURACY, measure });
const bounds = planeTests({ scheme: SCHEME, levels: [1], quick: 1, measure });

const NO_MINIMA: Figure = { kind: 'bound', name: LOCAL_MINIMA, atMost: 0, promise: true };
const above = (published?: Column): Figure => ({
  kind: 'bound',
  name: 'minimum',
  atLeast: 0,
  promise: true,
  published,
});
const below = (published?: Column): Figure => ({
  kind: 'bound',
  name: 'maximum',
  atMost: 1 + 1e-12,
  promise: true,
  published,
});
const UNDERSHOOT: Figure = { kind: 'bound', name: 'minimum', atMost: -1e-3 };

const ONE_ITERATION: AcceptanceTest = {
  scheme: SCHEME,
  title: `${TURNING_ANISOTROPY.title}, after one iteration`,
  source: 'Table 4',
  ...ACCURACY,
  note: `${ACCURACY.note} The first guess is the diamond scheme's solution.`,
  figures: [
    tabulated(RELATIVE_L2, [4.8e-2, 1.05e-2, 2.55e-3, 5.9e-4, 1e-4, 3e-5]),
    { kind: 'bound', name: LOCAL_MINIMA, atMost: 0 },
  ],
  run(n) {
    const mesh = quarterTriangles(n);
    const iterate = firstIterate(mesh, TURNING_ANISOTROPY);
    const [min, max] = extremes(iterate.values);
    return {
      cells: mesh.cells.length,
      min,
      max,
      figures: measure(mesh, iterate, TURNING_ANISOTROPY),
    };
  },
};

const halved = (diagonal: 'rising' | 'falling'): { title: string; build: () => PlaneMesh } => ({
  title: `Squares cut along the ${diagonal} diagonal`,
  build: () => triangulated(uniformQuadrilaterals(11), diagonal),
});
const CONTRAST = { scheme: 'diamond-tri', note: 'The linear scheme must visibly break the bound.' };

export const LE_POTIER: readonly AcceptanceTest[] = [
  accuracy('Table 2', TURNING_ANISOTROPY, QUARTER, [
    tabulated(RELATIVE_L2, [4.6e-2, 1.4e-2, 4.14e-3, 1.13e-3, 4e-4, 1e-4]),
    NO_MINIMA,
    above(),
    iterations([15, 45, 17, 19, 26, 10]),
  ]),
  ONE_ITERATION,
  bounds(
    'Figures 5 and 7',
    OBLIQUE_FLOW,
    RANDOM,
    [above([0.0442, 3.32e-3]), below([0.954, 0.997]), iterations([20, 34])],
    {
      levels: [4, 69],
      note: 'Random triangles stand in for the 34 and the 9500 unstructured ones of the paper.',
    },
  ),
  bounds('Section 3.3', THIN_SOURCE, THIN_TRIANGLES, [above(), NO_MINIMA, iterations([238])]),
  bounds('Section 3.4', HELD_WELLS, halved('rising'), [above([0]), below([1]), iterations([191])]),
  bounds('Section 3.4', HELD_WELLS, halved('falling'), [above([0]), below([1]), iterations([191])]),
  accuracy(
    'Table 3',
    TURNING_ANISOTROPY,
    QUARTER,
    [
      tabulated(RELATIVE_L2, [2.8e-2, 8.6e-3, 1.8e-3, 4.95e-4, 7.7e-5, 2e-5]),
      { kind: 'indicative', name: LOCAL_MINIMA, published: [0, 0, 0.17, 4.2e-2, 1e-2, 2.6e-3] },
    ],
    { scheme: 'diamond-tri' },
  ),
  bounds('Section 3.3', THIN_SOURCE, THIN_TRIANGLES, [UNDERSHOOT], CONTRAST),
  bounds('Section 3.4', HELD_WELLS, halved('rising'), [UNDERSHOOT], CONTRAST),
];
