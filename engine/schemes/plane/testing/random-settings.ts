import fc from 'fast-check';
import { seededRandom } from '../../../grid/random.ts';
import {
  hexagons,
  kershawQuadrilaterals,
  locallyRefinedSquares,
  randomQuadrilaterals,
  randomTriangles,
} from '../../meshes/plane-families.ts';
import { shaken } from '../../meshes/plane-transforms.ts';
import { rotated } from '../../problems/plane-tensors.ts';

const straight = { x: [0.5] };
const HALVED = {
  quadrilaterals: (seed) => randomQuadrilaterals(6, { amplitude: 0.4, seed, straight }),
  triangles: (seed) => randomTriangles(4, { seed, straight }),
  kershaw: () => kershawQuadrilaterals(6),
  refined: () => locallyRefinedSquares(4),
};
const ALL = { ...HALVED, hexagons: (seed) => shaken(hexagons(4), 0.02, seed) };

function settings(meshes) {
  return fc.tuple(fc.constantFrom(...Object.keys(meshes)), fc.nat()).map(([kind, seed]) => {
    const random = seededRandom(seed);
    const tensor = (anisotropy = 100, contrast = 1e3) => {
      const size = contrast ** random();
      return rotated(Math.PI * random(), size, size * anisotropy ** random());
    };
    return {
      mesh: meshes[kind](seed),
      random,
      tensor,
      [fc.toStringMethod]: () => `${kind} ${seed}`,
    };
  });
}

/** A mesh of the unit square, with seeded sources of numbers and of tensors. */
export const anySetting = settings(ALL);
/** The same, on meshes that follow x = 1/2. */
export const halvedSetting = settings(HALVED);

export function forAll(arbitrary, check, numRuns = 15) {
  fc.assert(fc.property(arbitrary, check), { seed: 11, numRuns });
}
