import { randomLattice } from '../meshes/lattices.ts';
import type { PolyhedralMesh } from '../meshes/polyhedral-mesh.ts';
import { hexagonalPrisms, kershawHexahedra } from '../meshes/solid-catalogue.ts';
import { checkerboard, facetedHexahedra, locallyRefinedCubes } from '../meshes/solid-families.ts';
import { randomSixTetrahedra } from '../meshes/tetrahedral-families.ts';
import type { PublishedProblem } from '../problem.ts';
import {
  CURVED_JUMP,
  LINEAR_JUMP,
  MILD_SOLID,
  verticalAnisotropy,
} from '../problems/solid-diffusion.ts';
import type { AcceptanceTest, Column, Figure } from '../verification/acceptance.ts';
import { absoluteErrors, measure, type Norms } from './solid-runs.ts';

const norms: Norms<PolyhedralMesh> = (mesh, problem, solution) => ({
  ...absoluteErrors(mesh, problem, solution),
  'widest stencil': solution.details?.stencils.reduce((a, b) => Math.max(a, b)) ?? NaN,
});

interface Series extends Omit<AcceptanceTest, 'scheme' | 'figures' | 'run'> {
  readonly problem: PublishedProblem;
  readonly build: (n: number) => PolyhedralMesh;
  /** The most cells in one cell's balance. */
  readonly stencil: number;
}

/** One test for each scheme, with that scheme's figures. */
function forEachScheme(
  { problem, build, stencil, ...test }: Series,
  figures: readonly (readonly Figure[])[],
): AcceptanceTest[] {
  return figures.map((own, n) => {
    const scheme = `lps-${n + 1}`;
    return {
      ...test,
      scheme,
      figures: [...own, { kind: 'bound', name: 'widest stencil', atMost: stencil }],
      run: (level) => measure(scheme, build(level), problem, norms),
    };
  });
}

function errors(l2: Column, h1: Column, deviation?: string): Figure[] {
  return [
    { kind: 'error', name: 'L2 error', published: l2, deviation },
    { kind: 'error', name: 'H1 error', published: h1, deviation },
  ];
}

/** Table 4 has the orders, and the extremes on the coarsest mesh. */
function orders([l2, h1, min, max]: readonly number[], deviation?: string): Figure[] {
  return [
    { kind: 'error', name: 'L2 error', order: l2, deviation },
    { kind: 'error', name: 'H1 error', order: h1, deviation },
    { kind: 'indicative', name: 'minimum', published: [min] },
    { kind: 'indicative', name: 'maximum', published: [max] },
  ];
}

const shaken =
  (amplitude: number, flat: number[] = []) =>
  (n: number): PolyhedralMesh =>
    facetedHexahedra(randomLattice(n, { amplitude, flat, roughWalls: true }));

const EXACT: Figure[] = [
  { kind: 'bound', name: 'L2 error', atMost: 1e-11, promise: true },
  { kind: 'bound', name: 'H1 error', atMost: 1e-10, promise: true },
];

const OPEN_CONSTANT =
  'The paper gives only the size of its stabilising constant. Ours is the one that gives the two-point flux on boxes.';

const PATCH = forEachScheme(
  {
    title: 'Patch test across a jump, random hexahedra',
    source: 'Section 6.3',
    problem: LINEAR_JUMP,
    build: shaken(0.2, [1]),
    levels: [4, 8],
    quick: 2,
    stencil: 25,
  },
  [EXACT, EXACT, EXACT],
);

const JUMP = forEachScheme(
  {
    title: 'A tensor jump, random hexahedra',
    source: 'Table 8',
    problem: CURVED_JUMP,
    build: shaken(0.3, [1]),
    levels: [4, 8, 16, 32],
    quick: 2,
    stencil: 25,
    note: 'N = 64 is left out, to save time.',
  },
  [
    errors([6.23e-2, 2.47e-2, 7.42e-3, 1.96e-3], [0.723, 0.405, 0.21, 0.0882]),
    errors([6.54e-2, 2.47e-2, 7.49e-3, 2.05e-3], [0.765, 0.405, 0.214, 0.101]),
    errors([4.73e-2, 2.02e-2, 5.74e-3, 1.64e-3], [0.445, 0.311, 0.165, 0.0893], OPEN_CONSTANT),
  ],
);

const anisotropic = (ratio: number, source: string): Series => ({
  title: `Anisotropy of ${ratio}, random hexahedra`,
  source,
  problem: verticalAnisotropy(ratio),
  build: shaken(0.2),
  levels: [4, 8, 16],
  quick: 2,
  stencil: 25,
  note: 'Shifts of up to 0.2 h put the averaging points as far outside their faces as Table 6 says. N = 32 is left out, to save time.',
});

const ANISOTROPY = [
  ...forEachScheme(anisotropic(100, 'Table 6'), [
    errors([2.21e-2, 6.26e-3, 1.68e-3], [0.257, 0.136, 0.0726]),
    errors([2.41e-2, 6.43e-3, 1.55e-3], [0.29, 0.144, 0.0642]),
    errors([1.84e-2, 4.68e-3, 1.35e-3], [0.191, 0.108, 0.0584]),
  ]),
  ...forEachScheme(anisotropic(1000, 'Table 7'), [
    errors([2.29e-2, 6.94e-3, 2.2e-3], [0.265, 0.151, 0.0971]),
    errors([2.5e-2, 7.07e-3, 1.92e-3], [0.3, 0.158, 0.08]),
    errors([1.93e-2, 4.81e-3, 1.4e-3], [0.195, 0.109, 0.0596]),
  ]),
];

function mild(
  meshes: string,
  series: Pick<Series, 'build' | 'levels' | 'stencil' | 'note'>,
  figures: readonly (readonly Figure[])[],
): AcceptanceTest[] {
  const title = `Mild anisotropy, ${meshes}`;
  return forEachScheme(
    { title, source: 'Table 4', problem: MILD_SOLID, quick: 1, ...series },
    figures,
  );
}

const MILD = [
  ...forEachScheme(
    {
      title: 'Mild anisotropy, random tetrahedra',
      source: 'Table 3',
      problem: MILD_SOLID,
      build: randomSixTetrahedra,
      levels: [2, 3, 7, 9, 11, 14],
      quick: 3,
      stencil: 17,
      note: "Six to a cube, in about the numbers of the paper's unstructured meshes.",
    },
    [
      errors(
        [6.37e-2, 2.92e-2, 8.58e-3, 6.22e-3, 3.7e-3, 2.47e-3],
        [0.564, 0.505, 0.253, 0.205, 0.155, 0.128],
      ),
      errors(
        [6.27e-2, 2.83e-2, 8.43e-3, 6.22e-3, 3.71e-3, 2.45e-3],
        [0.577, 0.473, 0.241, 0.198, 0.15, 0.13],
      ),
      errors(
        [5.96e-2, 2.49e-2, 5.93e-3, 4.03e-3, 2.59e-3, 1.63e-3],
        [0.626, 0.473, 0.227, 0.181, 0.141, 0.113],
      ),
    ],
  ),
  ...mild(
    'locally refined cubes',
    {
      build: locallyRefinedCubes,
      levels: [2, 4, 8, 16],
      stencil: 43,
      note: 'The fifth mesh is left out, to save time.',
    },
    [
      orders([1.77, 1.34, 0.601, 1.8527]),
      orders([1.77, 1.36, 0.6, 1.8511]),
      orders([1.99, 1.43, 0.131, 2.046]),
    ],
  ),
  ...mild(
    'checkerboard',
    {
      build: checkerboard,
      levels: [2, 4, 8, 16],
      stencil: 67,
      note: 'The fifth mesh is left out, to save time.',
    },
    [
      orders([1.48, 0.81, 0.173, 1.8294]),
      orders([1.53, 0.76, 0.178, 1.8242]),
      orders(
        [2.05, 1.13, -0.0334, 1.9953],
        `${OPEN_CONSTANT} Its L2 order reaches 1.9 between the last two meshes.`,
      ),
    ],
  ),
  ...mild(
    'Kershaw hexahedra',
    {
      build: kershawHexahedra,
      levels: [6, 12, 24],
      stencil: 25,
      note: "Our own zigzag stands in for the benchmark's.",
    },
    [
      orders([0.56, 0.3, 0.0983, 1.905]),
      orders([0.55, 0.3, 0.11, 1.9063]),
      orders([1.38, 0.96, -0.252, 2.1922]),
    ],
  ),
  ...mild(
    'hexagonal prisms',
    {
      build: hexagonalPrisms,
      levels: [10, 15, 20],
      stencil: 35,
      note: "Our own hexagons stand in for the benchmark's.",
    },
    [
      orders([1.75, 1.48, 6.91e-3, 1.9889]),
      orders([1.76, 1.42, 7.73e-3, 1.9865]),
      orders([2.06, 1.58, 7.68e-4, 2.0107]),
    ],
  ),
];

export const SUN_WU_ZHANG: readonly AcceptanceTest[] = [...PATCH, ...JUMP, ...ANISOTROPY, ...MILD];
