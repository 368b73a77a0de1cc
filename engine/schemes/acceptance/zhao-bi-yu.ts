import { uniformTwentyFourTetrahedra } from '../meshes/tetrahedral-catalogue.ts';
import { randomTwentyFourTetrahedra } from '../meshes/tetrahedral-families.ts';
import type { PublishedProblem } from '../problem.ts';
import {
  anisotropicDrift,
  BOUNDED_DRIFT,
  CORNER_PLUME,
  driftOverJump,
  KINKED_PLANE,
  linearDrift,
} from '../problems/tetrahedral.ts';
import type { AcceptanceTest, Column, Figure } from '../verification/acceptance.ts';
import { measure } from './solid-runs.ts';
import { EXACT_SOLUTION, ITERATIONS, NOT_NEGATIVE, pointError } from './tetrahedral-runs.ts';

const [CORRECTED, LINEAR] = ['dmp-correction-tet', 'diamond-tet'];
const LEVELS = [4, 8, 12, 16, 24];
const MESHES = { uniform: uniformTwentyFourTetrahedra, random: randomTwentyFourTetrahedra };
type Kind = keyof typeof MESHES;

function test(
  problem: PublishedProblem,
  kind: Kind,
  source: string,
  figures: readonly Figure[],
  scheme = CORRECTED,
): AcceptanceTest {
  return {
    scheme,
    title: `${problem.title}, ${kind} tetrahedra`,
    source,
    levels: LEVELS.slice(0, 3),
    quick: 1,
    note: 'The two finest meshes, of 98,304 and 331,776 cells, are left out.',
    figures,
    run: (n) => measure(scheme, MESHES[kind](n), problem, pointError),
  };
}

/** With a source and with a sink. The extreme cells' centroids are 7/(8n) from the bounds. */
function linear(kind: Kind): AcceptanceTest {
  const margins = LEVELS.map((n) => 7 / (8 * n));
  const exact = LEVELS.length;
  return {
    scheme: CORRECTED,
    title: `${linearDrift(1).title}, ${kind} tetrahedra`,
    source: 'Tables 3 and 4',
    levels: LEVELS,
    quick: 1,
    figures: [
      { kind: 'value', name: 'minimum', published: margins, exact },
      { kind: 'value', name: 'maximum', published: margins.map((margin) => 3 - margin), exact },
      EXACT_SOLUTION,
    ],
    run(n) {
      const mesh = MESHES[kind](n);
      const [source, sink] = [1, -1].map((speed) =>
        measure(CORRECTED, mesh, linearDrift(speed), pointError),
      );
      const error = Math.max(source.figures['L2 error'], sink.figures['L2 error']);
      return { ...source, max: sink.max, figures: { 'L2 error': error } };
    },
  };
}

function bounded(
  problem: PublishedProblem,
  kind: Kind,
  source: string,
  published: Record<string, Column>,
): AcceptanceTest {
  return test(problem, kind, source, [
    NOT_NEGATIVE,
    { kind: 'bound', name: 'maximum', atMost: problem.bounds?.[1], promise: true },
    ...Object.entries(published).map(([name, column]): Figure => ({
      kind: 'value',
      name,
      published: column,
      within: 0.01,
    })),
    ITERATIONS,
  ]);
}

function accuracy(
  family: (a: number) => PublishedProblem,
  a: number,
  kind: Kind,
  table: number,
  published: Column,
): AcceptanceTest {
  const problem = { ...family(a), title: `${family(a).title}, a = ${a}` };
  return test(problem, kind, `Table ${table}`, [
    { kind: 'error', name: 'L2 error', published },
    ITERATIONS,
  ]);
}

export const ZHAO_BI_YU: readonly AcceptanceTest[] = [
  linear('uniform'),
  linear('random'),
  bounded(BOUNDED_DRIFT, 'uniform', 'Table 1', {
    minimum: [0.1564985, 0.067534, 0.04248],
    maximum: [2.868769, 2.936138, 2.957734],
  }),
  bounded(BOUNDED_DRIFT, 'random', 'Table 1', {
    minimum: [0.1567168, 0.0675561, 0.0425023],
    maximum: [2.868572, 2.936152, 2.957694],
  }),
  bounded(CORNER_PLUME, 'random', 'Table 2', { maximum: [0.9569165, 0.977257, 0.9843944] }),
  accuracy(driftOverJump, 1, 'uniform', 7, [1.754e-3, 4.419e-4, 1.9696e-4]),
  accuracy(driftOverJump, 1e-4, 'uniform', 7, [3.4141e-3, 8.1871e-4, 3.6025e-4]),
  accuracy(driftOverJump, 1, 'random', 8, [3.5704e-3, 1.1715e-3, 5.3357e-4]),
  accuracy(anisotropicDrift, 1, 'uniform', 9, [3.3914e-3, 1.0155e-3, 4.7981e-4]),
  accuracy(anisotropicDrift, 1e-4, 'uniform', 9, [4.4153e-3, 1.1264e-3, 5.0312e-4]),
  accuracy(anisotropicDrift, 1, 'random', 10, [5.3086e-3, 1.9767e-3, 9.9107e-4]),
  {
    ...test(
      anisotropicDrift(1),
      'random',
      'Table 10',
      [{ kind: 'error', name: 'L2 error', published: [5.3086e-3, 1.9767e-3, 9.9107e-4] }],
      LINEAR,
    ),
    note: "The published errors are the corrected scheme's; the paper has none for this one.",
  },
  {
    ...test(KINKED_PLANE, 'random', 'Section 5.5 of Lai, Sheng and Yuan', [EXACT_SOLUTION], LINEAR),
    levels: [4, 8],
    note: undefined,
  },
];
