import { describe, expect, it } from 'vitest';
import { seededRandom } from '../grid/random.ts';
import { studySchema } from '../study/study.ts';
import { BAR, DAY } from '../study/units.ts';
import { studyProblems } from '../study/validate.ts';
import { lineDrive, RATE } from '../testing/line-drives.ts';
import {
  box,
  fluids,
  injector,
  producer,
  randomRock,
  range,
  run,
  study,
  well,
} from '../testing/studies.ts';
import { judge } from './judge.ts';
import { rebalanceOptionsSchema } from './options.ts';
import { rebalance } from './rebalance.ts';
import { shareOut } from './sharing.ts';

function search(input, options = {}) {
  const working = rebalance(input, { ...rebalanceOptionsSchema.parse(options), threads: 1 });
  for (;;) {
    const next = working.next();
    if (next.done) return next.value;
  }
}

function withSchedule(input, parts) {
  return studySchema.parse({ ...input, schedule: { ...input.schedule, ...parts } });
}

/** Runs both studies anew, and holds the second to what a gain promises. */
function confirm(input, found) {
  expect(found.reason).toBeUndefined();
  expect(studyProblems(studySchema.parse(found.study))).toEqual(studyProblems(input));
  const [before, after] = [input, found.study].map((each) => run(each, { threads: 1 }));
  const water = before.last.field.injectionTotal;
  after.reports.forEach(({ field }, step) => {
    const difference = field.injectionTotal - before.reports[step].field.injectionTotal;
    expect(Math.abs(difference) / water).toBeLessThanOrEqual(1e-3);
  });
  expect(after.last.field.oilTotal).toBe(found.gain.after.at(-1).field.oilTotal);
  const gain = after.last.field.oilTotal / before.last.field.oilTotal - 1;
  expect(gain).toBeGreaterThan(1e-3);
  const most = (name, key) =>
    Math.max(...after.reports.map(({ wells }) => wells.find((it) => it.name === name)[key]));
  return { gain, before, after, most };
}

describe('a lopsided line drive', () => {
  it('gains nearly what the best fixed split does', () => {
    const input = lineDrive();
    const found = search(input);
    const { gain, before, after } = confirm(input, found);
    const scanned = range(18, 1).map((n) => {
      const split = lineDrive({
        a: { waterRate: 0.1 * n * RATE },
        b: { waterRate: (2 - 0.1 * n) * RATE },
      });
      return run(split).last.field.oilTotal / before.last.field.oilTotal - 1;
    });
    expect(Math.max(...scanned)).toBeGreaterThan(0.05);
    expect(gain).toBeGreaterThan(0.95 * Math.max(...scanned));
    expect(after.last.field.injectionTotal / (2 * RATE * 960 * DAY)).toBeCloseTo(1, 8);
    expect({ ...found.study, schedule: input.schedule }).toEqual(input);
    expect(found.gain.periods.map(({ end }) => end / DAY)).toEqual([160, 320, 480, 640, 800, 960]);
  });

  it('keeps to the options', () => {
    const input = lineDrive();
    const found = search(input, { periods: 2, largestIncrease: 0.1, simulations: 3 });
    expect(confirm(input, found).most('B', 'injectionRate') / RATE).toBeCloseTo(1.1, 6);
    expect(found.trials.length).toBeLessThanOrEqual(3);
    expect(found.gain.periods).toHaveLength(2);
  });

  it('gives a well no more than it can take at its pressure limit', () => {
    const needed = Math.max(...run(lineDrive()).reports.map(({ wells }) => wells[1].bhp));
    const bhp = needed + 3 * BAR;
    const input = lineDrive({ b: { bhp } });
    const found = search(input);
    expect(confirm(input, found).most('B', 'bhp')).toBeLessThanOrEqual(bhp * (1 + 1e-9));
    expect(found.trials.map(({ verdict }) => verdict)).toContain('other-water');
  });

  it('keeps a limit on the reservoir rate', () => {
    const input = lineDrive({ b: { reservoirRate: 1.2 * RATE } });
    expect(confirm(input, search(input)).most('B', 'injectionRate') / RATE).toBeLessThan(1.21);
  });

  it('moves water between wells whose targets are reservoir rates', () => {
    const target = { waterRate: undefined, reservoirRate: RATE };
    const input = lineDrive({ a: target, b: target });
    expect(confirm(input, search(input)).gain).toBeGreaterThan(0.05);
  });

  it('moves a group’s water, under its wells’ own limits', () => {
    const groupChanges = [{ time: 0, group: 'FIELD', injection: { waterRate: 2 * RATE } }];
    const limit = { waterRate: 1.3 * RATE };
    const input = withSchedule(lineDrive({ a: limit, b: limit }), { groupChanges });
    const { most } = confirm(input, search(input));
    expect(most('B', 'injectionRate') / RATE).toBeCloseTo(1.3, 6);
  });

  it('follows downtime, shut-ins and new targets between reports', () => {
    const input = lineDrive({
      changes: [
        { time: 0, well: 'A', efficiency: 0.8 },
        {
          time: 100 * DAY,
          well: 'B',
          control: injector({ waterRate: 1.5 * RATE, bhp: 550 * BAR }),
        },
        { time: 410 * DAY, well: 'A', status: 'shut' },
        { time: 570 * DAY, well: 'A', status: 'open' },
      ],
    });
    const found = search(input);
    const { after, before } = confirm(input, found);
    expect(after.last.field.injectionTotal / before.last.field.injectionTotal).toBeCloseTo(1, 8);
    expect(after.reports[6].wells.map(({ injectionRate }) => injectionRate / RATE)).toEqual([
      0,
      expect.closeTo(1.5, 8),
      0,
    ]);
    const later = found.study.schedule.wellChanges.filter(
      (it) => it.well === 'B' && it.time >= 100 * DAY,
    );
    expect(new Set(later.map(({ control }) => control.bhp))).toEqual(new Set([550 * BAR]));
  });

  it('counts no run that an economic limit ends at another time', () => {
    const economicLimits = { maxWaterCut: 0.7, endRun: true };
    const input = lineDrive({
      changes: [{ time: 0, well: 'P', economicLimits }],
      days: range(24, 1).map((n) => 80 * n),
    });
    expect(run(input).reports.length).toBeLessThan(25);
    const found = search(input);
    expect(found.trials[1].verdict).toBe('other-water');
    if (found.kind === 'gain') confirm(input, found);
  });
});

it.each(range(6, 1))('keeps its promises on random rock and wells, seed %i', (seed) => {
  const random = seededRandom(seed);
  const place = (from) => from + Math.floor(5 * random());
  const supply = () =>
    injector({ waterRate: (5 + 20 * random()) / DAY, bhp: (230 + 100 * random()) * BAR });
  const input = study({
    grid: box(10, 10, 2),
    rock: randomRock(seed, 200, 30),
    numerics: { flux: seed % 2 ? 'tpfa' : 'ntpfa' },
    wells: [
      well('I1', place(0), place(0), [0, 1], supply()),
      well('I2', place(5), place(0), [0, 1], supply()),
      well('I3', place(0), place(5), [0, 1], supply()),
      well('P', place(5), place(5), [0, 1], producer({ bhp: 180 * BAR })),
    ],
    days: range(8, 1).map((n) => 120 * n),
  });
  confirm(input, search(input, { simulations: 8 }));
});

describe('no gain', () => {
  it('is found in a symmetric five-spot, without a second simulation', () => {
    const corners = [0, 8].flatMap((i) => [0, 8].map((j) => [i, j]));
    const input = study({
      grid: box(9, 9, 1),
      wells: [
        ...corners.map(([i, j], n) => well(`I${n}`, i, j, [0], injector({ waterRate: 5 / DAY }))),
        well('P', 4, 4, [0], producer({ bhp: 190 * BAR })),
      ],
      days: range(12, 1).map((n) => 80 * n),
    });
    const found = search(input);
    expect(found).toMatchObject({ kind: 'no-gain', reason: expect.stringMatching(/in balance/) });
    expect(found.trials).toHaveLength(1);
  });

  it('is found before breakthrough, when all water gains the same oil', () => {
    // Fluids that could be compressed would give more oil for a lower pressure.
    const stiff = fluids({ perBar: 1e-8 });
    const found = search(lineDrive({ at: 12, days: [10, 20, 30], fluids: stiff }));
    expect(found).toMatchObject({ kind: 'no-gain', reason: expect.stringMatching(/proposal/) });
  });

  it('is what more oil for more water counts as', () => {
    const ending = (oilTotal, injectionTotal) => [{ time: 1, field: { oilTotal, injectionTotal } }];
    const verdict = (oil, water) =>
      judge(ending(100, 100), ending(oil, water), { oilGain: 0, waterChange: 0 }).verdict;
    expect([verdict(110, 101), verdict(100.05, 100.09), verdict(101, 100)]).toEqual([
      'other-water',
      'no-better',
      'better',
    ]);
  });
});

describe('a study cannot be rebalanced', () => {
  const onPressure = { waterRate: undefined, bhp: 220 * BAR };
  const apart = ['A', 'B'].map((name) => ({ time: 0, well: name, group: `G${name}` }));
  const limits = apart.map(({ group }) => ({ time: 0, group, injection: { waterRate: RATE / 2 } }));
  it.each([
    [
      /No two injectors are open/,
      0,
      lineDrive({ changes: [{ time: 0, well: 'A', status: 'shut' }] }),
    ],
    [/at its pressure limit/, 1, lineDrive({ a: onPressure, b: onPressure })],
    [/its own group/, 1, withSchedule(lineDrive({ changes: apart }), { groupChanges: limits })],
    [/no oil/, 1, lineDrive({ days: [0.1], changes: [{ time: 0, well: 'P', status: 'shut' }] })],
  ])('if %s', (reason, simulations, input) => {
    const found = search(input);
    expect(found).toMatchObject({ kind: 'impossible', reason: expect.stringMatching(reason) });
    expect(found.trials).toHaveLength(simulations);
  });
});

it('shares out a total within any bounds, in proportion where they allow', () => {
  const random = seededRandom(5);
  for (let round = 0; round < 200; round++) {
    const claims = range(2 + (round % 6)).map(() => {
      const least = random();
      return { wanted: 0.01 + random(), least, most: least + (random() < 0.2 ? 0 : 2 * random()) };
    });
    const [least, most] = ['least', 'most'].map((key) =>
      claims.reduce((sum, it) => sum + it[key], 0),
    );
    expect([shareOut(0.99 * least, claims), shareOut(1.01 * most, claims)]).toEqual([null, null]);
    if (most === least) continue;
    const total = least + random() * (most - least);
    const shares = shareOut(total, claims);
    expect(shares.reduce((a, b) => a + b)).toBeCloseTo(total, 10);
    const free = claims.findIndex((it, n) => shares[n] > it.least && shares[n] < it.most);
    claims.forEach((it, n) => {
      const wanted = (it.wanted * shares[free]) / claims[free].wanted;
      expect(shares[n]).toBeCloseTo(Math.min(it.most, Math.max(it.least, wanted)), 10);
    });
  }
});
