import fc from 'fast-check';
import { seededRandom } from '../../../../grid/random.ts';
import {
  hexagons,
  locallyRefinedSquares,
  randomQuadrilaterals,
  randomTriangles,
} from '../../../meshes/plane-families.ts';
import { OUTSIDE } from '../../../meshes/plane-mesh.ts';
import { shaken } from '../../../meshes/plane-transforms.ts';
import { rotated } from '../../../problems/plane-tensors.ts';

export const between = (low, high) =>
  fc.noBias(fc.integer({ min: 0, max: 1000 })).map((n) => low + ((high - low) * n) / 1000);

export const seeds = fc.noBias(fc.integer({ min: 1, max: 1e6 }));
const straight = { x: [0.5] };

/** They follow x = 1/2. */
export const triangles = seeds.map((seed) => randomTriangles(6, { seed, straight }));
export const quadrilaterals = seeds.map((seed) => randomQuadrilaterals(6, { seed, straight }));

export const polygons = fc.oneof(
  triangles,
  quadrilaterals,
  seeds.map((seed) => shaken(hexagons(5), 0.02, seed)),
  fc.constant(locallyRefinedSquares(4)),
);

/** With an anisotropy of up to 10 to the `decades`. */
export const tensors = (decades) =>
  fc
    .tuple(between(0, Math.PI), between(0, decades))
    .map(([angle, power]) => rotated(angle, 10 ** power, 1));

/** A tensor for each cell, in square metres, with contrasts and anisotropies in decades. */
export const rocks = (contrast, anisotropy) =>
  seeds.map((seed) => {
    const random = seededRandom(seed);
    const drawn = Array.from({ length: 200 }, () => {
      const k = 1e-13 * 10 ** (contrast * (random() - 0.5));
      return rotated(Math.PI * random(), k * 10 ** (anisotropy * random()), k);
    });
    return (_, cell) => drawn[cell % drawn.length];
  });

export function check(...parts) {
  fc.assert(fc.property(...parts), { seed: 2009, numRuns: 12, endOnFailure: true });
}

export function largestError({ values, points }, exact) {
  return Math.max(...values.map((u, n) => Math.abs(u - exact([points[2 * n], points[2 * n + 1]]))));
}

/** The worst imbalance of a cell under a uniform source, as a share of the greatest flux. */
export function imbalance(mesh, { details: { fluxes } }, source) {
  const net = mesh.cells.map(({ area }) => -source * area);
  mesh.edges.forEach(({ left, right }, edge) => {
    net[left] += fluxes[edge];
    if (right !== OUTSIDE) net[right] -= fluxes[edge];
  });
  return Math.max(...net.map(Math.abs)) / Math.max(...fluxes.map(Math.abs));
}
