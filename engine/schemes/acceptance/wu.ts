import { ACUTE_TRIANGLES, LOCALLY_REFINED, randomStrip } from '../meshes/plane-catalogue.ts';
import { uniformQuadrilaterals } from '../meshes/plane-families.ts';
import { DECAYING_WAVE, PLANE_FRONT, POINT_RELEASE } from '../problems/plane-parabolic.ts';
import { SCALAR_JUMP } from '../problems/plane-steady.ts';
import type { Figure } from '../verification/acceptance.ts';
import {
  errors,
  H1,
  IMPLIED_AMPLITUDE,
  IMPLIED_NOTE,
  L2,
  planeTests,
  randomFamily,
  tabulated,
  upTo,
} from './plane-runs.ts';

const PUBLISHED = {
  'vlps-d': {
    refined: errors(
      [1.98e-2, 3.96e-3, 7.48e-4, 1.45e-4, 3e-5],
      [0.376, 0.163, 0.0611, 0.0216, 0.00753],
      2,
    ),
    wave: errors([2.46e-3, 7.35e-4, 1.86e-4], [5.42e-2, 3.64e-2, 1.89e-2]),
    front: [4.78e-2, 2.5e-2, 1.51e-2],
  },
  'vlps-i': {
    refined: errors(
      [5.23e-3, 1.26e-3, 3.04e-4, 7.47e-5, 1.86e-5],
      [0.0634, 0.0229, 0.00785, 0.00269, 0.000927],
      2,
    ),
    wave: errors([1.32e-3, 3.41e-4, 8.58e-5], [1.99e-2, 1.12e-2, 5.06e-3]),
    front: [4.61e-2, 2.4e-2, 1.46e-2],
  },
};

/** On triangles the two schemes are one. */
const ON_TRIANGLES = errors(
  [8.69e-3, 2.7e-3, 7.4e-4, 1.93e-4, 4.91e-5],
  [0.138, 0.0831, 0.0456, 0.0238, 0.0122],
  2,
);

const STRIP = {
  title: 'Random quadrilaterals',
  build: (n: number) => randomStrip(n, IMPLIED_AMPLITUDE),
};
const SQUARES = { title: 'Squares', build: (n: number) => uniformQuadrilaterals(n) };

const CUT: Figure = { kind: 'indicative', name: 'heat added by cutting' };

export const WU = Object.entries(PUBLISHED).flatMap(([scheme, { refined, wave, front }]) => {
  const test = planeTests({
    scheme,
    levels: upTo(5),
    quick: 3,
    measure: (_, { details }) => ({ [CUT.name]: details?.cut.reduce((a, b) => a + b) ?? 0 }),
  });
  return [
    test('Table 1', SCALAR_JUMP, ACUTE_TRIANGLES, ON_TRIANGLES),
    test('Table 3', SCALAR_JUMP, LOCALLY_REFINED, refined),
    test('Table 4', DECAYING_WAVE, randomFamily(IMPLIED_AMPLITUDE), wave, {
      levels: upTo(3),
      quick: 1,
      note: `${IMPLIED_NOTE} The two finest levels are left out.`,
    }),
    test('Table 7', PLANE_FRONT, STRIP, [tabulated(L2, front), CUT], {
      levels: [10, 20, 40],
      quick: 1,
      options: { tolerance: 1e-4 },
      note: `${IMPLIED_NOTE} To save time, the finest level is left out and each step is iterated to 1e-4, not 1e-10.`,
    }),
    test(
      'Section 5.4',
      POINT_RELEASE,
      SQUARES,
      [{ kind: 'error', name: L2, order: 1.48 }, { kind: 'error', name: H1, order: 0.56 }, CUT],
      { levels: [10, 20, 40], quick: 1 },
    ),
  ];
});
