import fc from 'fast-check';
import { expect, it } from 'vitest';
import { logarithmicTicks } from './logarithmic-ticks.ts';

it('steps by 1, 2 and 5 over a short range, and by decades over a long one', () => {
  expect(logarithmicTicks(2491, 9964, 4)).toEqual([2000, 5000, 10_000]);
  expect(logarithmicTicks(0.003, 40, 5)).toEqual([0.001, 0.01, 0.1, 1, 10, 100]);
});

it('encloses any range with a few ticks, even a single value', () => {
  const value = fc.integer({ min: -160, max: 80 }).map((tenths) => 10 ** (tenths / 10));
  fc.assert(
    fc.property(value, value, fc.integer({ min: 2, max: 8 }), (a, b, count) => {
      const ticks = logarithmicTicks(Math.min(a, b), Math.max(a, b), count);
      expect(ticks[0]).toBeLessThanOrEqual(Math.min(a, b));
      expect(ticks.at(-1)).toBeGreaterThanOrEqual(Math.max(a, b));
      expect(ticks.length).toBeGreaterThan(1);
      expect(ticks.length).toBeLessThanOrEqual(count + 2);
    }),
    { seed: 1, numRuns: 500, examples: [[1, 1, 3]] },
  );
});
