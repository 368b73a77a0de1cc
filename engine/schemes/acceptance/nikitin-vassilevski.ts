import { twoHoleSquares } from '../meshes/plane-catalogue.ts';
import { acuteTriangles, uniformQuadrilaterals } from '../meshes/plane-families.ts';
import type { PlaneMesh } from '../meshes/plane-mesh.ts';
import { triangulated } from '../meshes/plane-transforms.ts';
import { flatFacedHexahedra, triangularPrisms } from '../meshes/solid-catalogue.ts';
import { randomTwentyFourTetrahedra } from '../meshes/tetrahedral-families.ts';
import type { PublishedProblem } from '../problem.ts';
import {
  ADVECTIVE_FLOW,
  DIFFUSIVE_FLOW,
  DRIFTING_WELLS,
  REFRACTED_FLOW,
  SHARP_LAYERS,
} from '../problems/steady-advection.ts';
import type { AcceptanceTest, Column, Figure } from '../verification/acceptance.ts';
import { layerMeasures, measure, relativeErrors } from './solid-runs.ts';

const scheme = 'ntpfa-advdiff';
const POSITIVE: Figure = { kind: 'bound', name: 'minimum', atLeast: 0, promise: true };

/** A level is 1/h. */
const MESHES = [
  { title: 'random hexahedra', levels: [10, 20, 40], build: flatFacedHexahedra },
  {
    title: 'tilted prisms',
    levels: [5, 10, 20, 40],
    build: triangularPrisms,
    note: "A tile of acute triangles stands in for the paper's unstructured base.",
  },
  {
    title: 'random tetrahedra',
    levels: [5, 10, 20, 40],
    build: (level: number) => randomTwentyFourTetrahedra(0.8 * level),
    note: "24 to a cube, with edges of about h, stand in for the paper's unstructured ones.",
  },
];

/** Errors for h = 1/10, 1/20 and 1/40, and then their rate. */
type Row = readonly [number, number, number, number];

function convergence(
  problem: PublishedProblem,
  source: string,
  table: readonly (readonly [values: Row, fluxes: Row])[],
  deviations: Partial<Record<string, string>> = {},
): AcceptanceTest[] {
  return MESHES.map(({ title, levels, build, note }, n) => {
    const column = (row: Row): Column => levels.map((level) => row[Math.log2(level / 10)] ?? null);
    return {
      scheme,
      title: `${problem.title}, ${title}`,
      source,
      levels,
      quick: levels.indexOf(10) + 1,
      note,
      figures: [
        ...['L2 error', 'flux error'].map((name, m): Figure => {
          const [row, deviation] = [table[n][m], deviations[`${title}, ${name}`]];
          return { kind: 'error', name, published: column(row), order: row[3], deviation };
        }),
        POSITIVE,
        { kind: 'indicative', name: 'iterations' },
      ],
      run: (level) => measure(scheme, build(level), problem, relativeErrors),
    };
  });
}

const OVERSHOOT =
  'The nonlinear two-point flux has no upper bound. Its overshoot is of the size of the diffusive flux, and depends on the triplets.';

const FINEST_PRISMS =
  "The paper's mesh is not printed. On ours the error is within a factor of 2 but for the finest level, where it falls more slowly, also with a tighter iteration.";

function layers(
  title: string,
  source: string,
  quick: number,
  build: () => PlaneMesh,
  [inner, boundary, innerSmearing, boundarySmearing]: readonly number[],
): AcceptanceTest {
  const atMostTwice = (name: string, published: number, deviation?: string): Figure => {
    return { kind: 'bound', name, atMost: 2 * published, published: [published], deviation };
  };
  return {
    scheme,
    title: `Sharp layers, ${title}`,
    source,
    levels: [64],
    quick,
    note: 'Nothing depends on z, so one layer of prisms stands for all.',
    figures: [
      POSITIVE,
      atMostTwice('inner oscillation', inner, OVERSHOOT),
      atMostTwice('boundary oscillation', boundary, OVERSHOOT),
      atMostTwice('inner smearing', innerSmearing),
      atMostTwice('boundary smearing', boundarySmearing),
    ],
    run: () => measure(scheme, build(), SHARP_LAYERS, layerMeasures, { tolerance: 1e-10 }),
  };
}

export const NIKITIN_VASSILEVSKI: readonly AcceptanceTest[] = [
  ...convergence(
    DIFFUSIVE_FLOW,
    'Table 1',
    [
      [
        [4.54e-4, 1.13e-4, 2.86e-5, 1.99],
        [3.64e-3, 1.24e-3, 4.15e-4, 1.57],
      ],
      [
        [1.68e-4, 4.17e-5, 1.02e-5, 2.02],
        [2.01e-3, 8.09e-4, 2.51e-4, 1.5],
      ],
      [
        [3.69e-4, 1.04e-4, 2.48e-5, 1.95],
        [8.59e-3, 3.88e-3, 1.89e-3, 1.09],
      ],
    ],
    {
      'tilted prisms, flux error':
        "The paper's mesh is not printed. On ours the error is about twice as large, and falls as fast.",
    },
  ),
  ...convergence(
    ADVECTIVE_FLOW,
    'Table 2',
    [
      [
        [8.14e-4, 1.9e-4, 4.5e-5, 2.09],
        [8.53e-4, 2.08e-4, 4.97e-5, 2.05],
      ],
      [
        [7.76e-4, 1.24e-4, 2.0e-5, 2.64],
        [4.8e-4, 9.9e-5, 2.38e-5, 2.17],
      ],
      [
        [2.04e-3, 3.65e-4, 7.02e-5, 2.43],
        [1.88e-3, 3.38e-4, 7.51e-5, 2.32],
      ],
    ],
    {
      'tilted prisms, L2 error': FINEST_PRISMS,
      'tilted prisms, flux error': FINEST_PRISMS,
      'random tetrahedra, flux error':
        "Ours is of second order, and under half the paper's on every level. The paper's falls faster than that.",
    },
  ),
  ...convergence(
    REFRACTED_FLOW,
    'Table 3',
    [
      [
        [1.46e-3, 3.76e-4, 9.58e-5, 1.96],
        [2.7e-3, 9.23e-4, 3.16e-4, 1.55],
      ],
      [
        [6.78e-4, 1.9e-4, 5.08e-5, 1.87],
        [2.38e-3, 7.93e-4, 3.05e-4, 1.48],
      ],
      [
        [8.42e-4, 2.36e-4, 5.96e-5, 1.91],
        [5.65e-3, 2.72e-3, 1.35e-3, 1.03],
      ],
    ],
    {
      'tilted prisms, flux error':
        "The paper's mesh is not printed. On ours the flux tends to first order, as it does on both our tetrahedra and theirs.",
    },
  ),
  layers(
    'north-west triangles',
    'Table 4',
    0,
    () => triangulated(uniformQuadrilaterals(64), 'falling'),
    [7.8e-8, 1.6e-6, 4.7e-2, 1.7e-5],
  ),
  layers(
    'north-east triangles',
    'Table 5',
    1,
    () => triangulated(uniformQuadrilaterals(64), 'rising'),
    [2.1e-11, 1.7e-7, 1.1e-1, 1.8e-5],
  ),
  layers(
    'acute triangles',
    'Table 6',
    0,
    () => acuteTriangles(26),
    [3.5e-6, 5.0e-7, 5.9e-2, 2.2e-5],
  ),
  {
    scheme,
    title: 'Two wells with a slow drift, cubes',
    source: 'Table 7',
    levels: [11, 22, 44, 88],
    quick: 2,
    note: 'The scheme has no upper bound, and its overshoot depends on the choice of triplets.',
    figures: [
      POSITIVE,
      { kind: 'value', name: 'maximum', published: [1.882, 1.219, 1.041, 1.02] },
      { kind: 'indicative', name: 'iterations' },
    ],
    run: (n) => measure(scheme, twoHoleSquares(n), DRIFTING_WELLS, () => ({})),
  },
];
