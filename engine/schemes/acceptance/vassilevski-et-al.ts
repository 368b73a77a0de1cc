import { uniformLattice } from '../meshes/lattices.ts';
import { randomSixTetrahedra, sixTetrahedra } from '../meshes/tetrahedral-families.ts';
import type { PublishedProblem } from '../problem.ts';
import { ADVECTIVE_TRANSPORT, DIFFUSIVE_TRANSPORT, SHARP_FRONT } from '../problems/transport.ts';
import type { AcceptanceTest, Figure } from '../verification/acceptance.ts';
import { absoluteErrors, measure } from './solid-runs.ts';

const scheme = 'bdf2-ntpfa-advdiff';
const POSITIVE: Figure = { kind: 'bound', name: 'minimum', atLeast: 0, promise: true };

function smooth(
  problem: PublishedProblem,
  errors: readonly number[],
  deviation?: string,
): AcceptanceTest {
  const order = Math.log2(errors[0] / errors[2]) / 2;
  return {
    scheme,
    title: `${problem.title}, 6 tetrahedra to a cube`,
    source: 'Table 2',
    levels: [4, 8, 16, 32],
    quick: 1,
    figures: [
      { kind: 'error', name: 'L2 error', published: [null, ...errors], order, deviation },
      POSITIVE,
      { kind: 'indicative', name: 'iterations' },
    ],
    run: (n) =>
      measure(scheme, sixTetrahedra(uniformLattice(n)), problem, absoluteErrors, {
        tolerance: 1e-6,
      }),
  };
}

export const VASSILEVSKI_ET_AL: readonly AcceptanceTest[] = [
  smooth(
    DIFFUSIVE_TRANSPORT,
    [2.2e-3, 5.7e-4, 1.4e-4],
    "Ours starts at a third of the paper's error, and is still under 0.6 of it on the finest level.",
  ),
  smooth(ADVECTIVE_TRANSPORT, [5.3e-3, 1.5e-3, 4.0e-4]),
  {
    scheme,
    title: 'A sharp front, random tetrahedra',
    source: 'Table 3',
    levels: [4, 6, 8],
    quick: 1,
    figures: [
      { ...POSITIVE, published: [0, 0, 0] },
      { kind: 'indicative', name: 'maximum' },
      { kind: 'indicative', name: 'L2 error' },
    ],
    run: (n) => measure(scheme, randomSixTetrahedra(n), SHARP_FRONT, absoluteErrors),
  },
];
