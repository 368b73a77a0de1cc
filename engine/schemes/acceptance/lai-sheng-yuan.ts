import { randomLattice } from '../meshes/lattices.ts';
import { kershawTetrahedra, uniformTwentyFourTetrahedra } from '../meshes/tetrahedral-catalogue.ts';
import { twentyFourTetrahedra } from '../meshes/tetrahedral-families.ts';
import type { PublishedProblem } from '../problem.ts';
import {
  GRADED_BUMP,
  KINKED_PLANE,
  SOURCE_COLUMN,
  UPRIGHT_ANISOTROPY,
  WAVES_AT_JUMP,
} from '../problems/tetrahedral.ts';
import type { AcceptanceTest, Column } from '../verification/acceptance.ts';
import { measure } from './solid-runs.ts';
import { EXACT_SOLUTION, ITERATIONS, NOT_NEGATIVE, pointError } from './tetrahedral-runs.ts';

const scheme = 'ntpfa-tet-lai';
const MESHES = {
  uniform: uniformTwentyFourTetrahedra,
  // With the centres left in line, the error of Table 5 stalls near 2e-3.
  random: (n: number) => twentyFourTetrahedra(randomLattice(n, { flat: [0] })),
  Kershaw: kershawTetrahedra,
};
type Kind = keyof typeof MESHES;

function on(
  problem: PublishedProblem,
  kind: Kind,
  tolerance = 1e-6,
): Pick<AcceptanceTest, 'scheme' | 'title' | 'run'> {
  return {
    scheme,
    title: `${problem.title}, ${kind} tetrahedra`,
    run: (n) => measure(scheme, MESHES[kind](n), problem, pointError, { tolerance }),
  };
}

function positivity(
  kind: Kind,
  table: number,
  [least, most, iterations]: Column[],
): AcceptanceTest {
  return {
    ...on(SOURCE_COLUMN, kind),
    source: `Table ${table}`,
    levels: [8],
    quick: kind === 'random' ? 1 : 0,
    note: 'The finer meshes, of 98,304 to 6.3 million cells, are left out. The paper does not say how it keeps vertex values from going negative, and the maximum depends on that.',
    figures: [
      { ...NOT_NEGATIVE, published: least },
      { kind: 'value', name: 'maximum', published: most },
      { kind: 'indicative', name: 'iterations', published: iterations },
    ],
  };
}

const COARSER = {
  levels: [4, 6, 12, 18],
  note: 'Random hexahedra are cut at their own centres. The finest mesh, of 331,776 cells, is left out.',
};
/** The zigzag has six bands, so there is no coarser mesh. */
const ZIGZAG = {
  levels: [6, 12, 18],
  note: "The paper's Kershaw mesh is only a figure; this one has slopes of up to 1.8, and a steeper one gives greater errors. The finest, of 331,776 cells, is left out.",
};

function accuracy(
  problem: PublishedProblem,
  kind: Kind,
  table: number,
  errors: Column,
): AcceptanceTest {
  return {
    ...on(problem, kind),
    source: `Table ${table}`,
    ...(kind === 'Kershaw' ? ZIGZAG : COARSER),
    quick: 1,
    figures: [
      {
        kind: 'error',
        name: 'L2 error',
        published: kind === 'Kershaw' ? errors : [null, ...errors],
      },
      ITERATIONS,
    ],
  };
}

export const LAI_SHENG_YUAN: readonly AcceptanceTest[] = [
  positivity('uniform', 1, [
    [2.16e-13, 1.13e-16],
    [5.25e-2, 5.69e-2],
    [13, 25],
  ]),
  positivity('random', 2, [
    [7.18e-15, 1.8e-15],
    [4.99e-2, 5.59e-2],
    [16, 31],
  ]),
  accuracy(GRADED_BUMP, 'random', 3, [2.8e-3, 6.62e-4, 3.05e-4]),
  accuracy(GRADED_BUMP, 'Kershaw', 4, [6.94e-3, 2.6e-3, 1.3e-3]),
  accuracy(UPRIGHT_ANISOTROPY, 'random', 5, [1.61e-3, 4.63e-4, 2.25e-4]),
  accuracy(UPRIGHT_ANISOTROPY, 'Kershaw', 6, [1.69e-3, 4.13e-4, 1.86e-4]),
  accuracy(WAVES_AT_JUMP, 'random', 7, [6.89e-2, 1.38e-2, 6.13e-3]),
  accuracy(WAVES_AT_JUMP, 'Kershaw', 8, [5.98e-2, 1.27e-2, 5.6e-3]),
  ...(['random', 'Kershaw'] as const).map((kind) => ({
    ...on(KINKED_PLANE, kind, 1e-9),
    source: 'Section 5.5',
    levels: [6],
    quick: 1,
    figures: [EXACT_SOLUTION, ITERATIONS],
  })),
];
