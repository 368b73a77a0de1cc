import { inCentralHole } from '../meshes/plane-catalogue.ts';
import { hexagons, randomQuadrilaterals } from '../meshes/plane-families.ts';
import { FLOW_ACROSS_JUMP, SHARP_LAYERS, SIGNED_HOLE } from '../problems/steady-advection.ts';
import type { AcceptanceTest, Figure } from '../verification/acceptance.ts';
import { layerMeasures, measure, relativeErrors } from './solid-runs.ts';

const scheme = 'dmp-minimal';
/** γ / 2 of (4.1). */
const amplitude = 0.3;
const ROUNDING = 1e-12;

function within(lowest: number, highest: number): Figure[] {
  return [
    { kind: 'bound', name: 'minimum', atLeast: lowest - ROUNDING, promise: true },
    { kind: 'bound', name: 'maximum', atMost: highest + ROUNDING, promise: true },
  ];
}

export const LIPNIKOV_SVYATSKIY_VASSILEVSKI: readonly AcceptanceTest[] = [
  {
    scheme,
    title: 'Flow across a tensor jump, random quadrilaterals',
    source: 'Table 1',
    levels: [16, 32, 64, 128],
    quick: 3,
    note: 'h = 1/256 is left out, to save time.',
    figures: [
      { kind: 'error', name: 'L2 error', published: [1.38e-3, 3.86e-4, 1.05e-4, 2.69e-5] },
      {
        kind: 'error',
        name: 'flux error',
        published: [4.13e-2, 1.56e-2, 6.01e-3, 2.47e-3],
      },
      { kind: 'indicative', name: 'iterations' },
    ],
    run(n) {
      const mesh = randomQuadrilaterals(n, { amplitude, straight: { x: [0.5] } });
      return measure(scheme, mesh, FLOW_ACROSS_JUMP, relativeErrors);
    },
  },
  {
    scheme,
    title: 'A hole at 1000 to 1, random quadrilaterals',
    source: 'Section 4.2',
    levels: [18, 36, 72],
    quick: 2,
    figures: [...within(-1, 1), { kind: 'indicative', name: 'iterations' }],
    run(n) {
      const mesh = randomQuadrilaterals(n, { amplitude, inHole: inCentralHole });
      return measure(scheme, mesh, SIGNED_HOLE, () => ({}));
    },
  },
  {
    scheme,
    title: 'Sharp layers, distorted hexagons',
    source: 'Table 2',
    levels: [63],
    quick: 1,
    note: "The mesh has the paper's 4096 polygons. The published oscillations are rounding.",
    figures: [
      ...within(0, 1),
      { kind: 'bound', name: 'inner oscillation', atMost: ROUNDING, published: [1.91e-15] },
      { kind: 'bound', name: 'boundary oscillation', atMost: ROUNDING, published: [2.99e-15] },
      { kind: 'bound', name: 'inner smearing', atMost: 2 * 1.13e-1, published: [1.13e-1] },
      { kind: 'bound', name: 'boundary smearing', atMost: 2 * 7.05e-5, published: [7.05e-5] },
    ],
    run: (n) => measure(scheme, hexagons(n), SHARP_LAYERS, layerMeasures, { tolerance: 1e-13 }),
  },
];
