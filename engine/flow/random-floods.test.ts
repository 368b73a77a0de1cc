import { expect, test } from 'vitest';
import { randomFlood } from '../testing/random-floods.ts';
import { range, run } from '../testing/studies.ts';

/** In these, a crossflowing well at the edge of flowing made Newton leap between two states. */
const ONCE_CYCLED = [282, 328, 472, 658, 816];

test.each([...range(60), ...ONCE_CYCLED])(
  'random flood %s converges, conserves mass and never runs a well backwards',
  (seed) => {
    const { reports, last } = run(randomFlood(seed));
    expect(last.statistics.cutSteps).toBeLessThan(8);
    expect(last.statistics.massBalanceError).toBeLessThan(1e-6);
    const rates = reports.flatMap(({ wells }) =>
      wells.flatMap((well) => [well.oilRate, well.waterRate, well.injectionRate]),
    );
    expect(Math.min(...rates)).toBeGreaterThan(-1e-15);
  },
);

test.each(range(12))('random flood %s converges and conserves mass with lps too', (seed) => {
  const flood = randomFlood(seed);
  const { statistics } = run({ ...flood, numerics: { ...flood.numerics, flux: 'lps' } }).last;
  expect(statistics.cutSteps).toBeLessThan(8);
  expect(statistics.massBalanceError).toBeLessThan(1e-6);
});
