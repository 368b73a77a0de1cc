import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seededRandom } from '../../grid/random.ts';
import { dot3, minus3, vectorAt } from '../meshes/solid-geometry.ts';
import { Slabs } from './slabs.ts';

/** Dykstra's alternating projections, which are slow and sure. */
function dykstra(start, slabs) {
  let point = start;
  const shifts = slabs.map(() => 0);
  for (let sweep = 0; sweep < 3000; sweep++) {
    slabs.forEach(({ normal, lower, upper }, n) => {
      const value = dot3(normal, point) + shifts[n] * dot3(normal, normal);
      const shift = (value - Math.min(upper, Math.max(lower, value))) / dot3(normal, normal);
      point = point.map((at, d) => at + (shifts[n] - shift) * normal[d]);
      shifts[n] = shift;
    });
  }
  return point;
}

test('slabs find their nearest point', () => {
  const property = fc.property(fc.nat(), fc.integer({ min: 1, max: 8 }), (seed, count) => {
    const random = seededRandom(seed);
    const normals = new Float64Array(3 * count).map(() => 2 * random() - 1);
    const limits = Array.from({ length: count }, (_, n) => ({
      normal: vectorAt(normals, n),
      lower: -random(),
      upper: n % 3 === 0 ? 0 : random(),
    }));
    const start = [0, 1, 2].map(() => 6 * random() - 3);
    const slabs = new Slabs(normals);
    limits.forEach(({ lower, upper }, n) => slabs.add(n, lower, upper));
    slabs.point.set(start);
    slabs.project(1e-14);
    expect(Math.hypot(...minus3(slabs.point, dykstra(start, limits)))).toBeLessThan(1e-5);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});
