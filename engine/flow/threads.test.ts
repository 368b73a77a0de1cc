import { syncBuiltinESMExports } from 'node:module';
import threads from 'node:worker_threads';
import { afterEach, expect, test, vi } from 'vitest';
import { BAR, DAY } from '../study/units.ts';
import {
  box,
  injector,
  largestDifference,
  producer,
  randomRock,
  range,
  run,
  study,
  well,
} from '../testing/studies.ts';

/** Large enough for three parts, with a well on rate control in the first and one across a border. */
function flood(flux) {
  const layers = range(4);
  return study({
    grid: { ...box(50, 61, 4), distortion: { amount: 0.3, seed: 1 } },
    rock: randomRock(1, 50 * 61 * 4),
    wells: [
      well('I', 3, 3, layers, injector({ waterRate: 300 / DAY })),
      well('P', 46, 57, layers, producer({ bhp: 150 * BAR })),
      well('Q', 16, 20, layers, producer({ liquidRate: 100 / DAY, bhp: 50 * BAR })),
    ],
    days: [3],
    numerics: { flux, tolerance: 1e-4 },
  });
}

function refuseWorkers() {
  vi.spyOn(threads, 'Worker').mockImplementation(function refuse() {
    throw new Error('No threads here.');
  });
  syncBuiltinESMExports();
}

afterEach(() => {
  vi.restoreAllMocks();
  syncBuiltinESMExports();
});

test.each(['tpfa', 'ntpfa', 'dmp'])(
  'with %s, three threads give the answer of one, and the same bits whoever does the work',
  (flux) => {
    const [one, three] = [1, 3].map((count) => run(flood(flux), { threads: count }));
    expect(largestDifference(one.last.pressure, three.last.pressure)).toBeLessThan(0.01 * BAR);
    expect(largestDifference(one.last.waterSaturation, three.last.waterSaturation)).toBeLessThan(
      1e-3,
    );
    expect(three.last.statistics.massBalanceError).toBeLessThan(1e-6);

    refuseWorkers();
    const unhelped = run(flood(flux), { threads: 3 });
    expect(unhelped.last.summary).toEqual(three.last.summary);
    expect(largestDifference(unhelped.last.pressure, three.last.pressure)).toBe(0);
    if (/in \d threads/.test(three.log.join())) {
      expect(unhelped.log).toContain(
        'No more threads could be started, so the run goes on in one.',
      );
    }
  },
);

test('a small model stays on one thread, and gives the same bits whatever it is offered', () => {
  const small = study({ wells: [well('P', 0, 0, [0], producer({ bhp: 150 * BAR }))] });
  const [one, many] = [1, 8].map((count) => run(small, { threads: count }));
  expect(many.last.summary).toEqual(one.last.summary);
  expect(many.log.join()).not.toContain('threads');
});
