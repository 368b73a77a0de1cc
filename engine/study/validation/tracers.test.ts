import { expect, test } from 'vitest';
import { injector, producer, study, well } from '../../testing/studies.ts';
import { DAY } from '../units.ts';
import { studyProblems } from '../validate.ts';

const wells = [
  well('I', 0, 0, [0], injector({ waterRate: 1 })),
  well('P', 4, 4, [0], producer({})),
];
const spell = (from, until, more) => ({
  well: 'I',
  from: from * DAY,
  until: until * DAY,
  concentration: 1,
  ...more,
});
const rows = (...depths) => ({
  kind: 'depth',
  rows: depths.map((depth) => ({ depth, concentration: 1 })),
});

test.each([
  [{ name: ' ' }, ['name'], /no name/],
  [{ name: 'A' }, ['name'], /Two tracers/],
  [{ name: 'A:B' }, ['name'], /colon/],
  [{ diffusivity: -1 / DAY }, ['diffusivity'], /-1 m²\/day/],
  [{ initial: rows(1) }, ['initial', 'rows'], /two or more/],
  [{ initial: rows(2, 2) }, ['initial', 'rows', 1, 'depth'], /not below/],
  [
    { initial: { kind: 'cells', concentration: new Float64Array(3) } },
    ['initial', 'concentration'],
    /needs 25/,
  ],
  [{ injections: [spell(5, 5)] }, ['injections', 0, 'until'], /end after it starts/],
  [{ injections: [spell(4, 6), spell(0, 5)] }, ['injections', 0, 'from'], /overlap at 4 days/],
  [{ injections: [spell(0, 1, { well: 'X' })] }, ['injections', 0, 'well'], /no well/],
  [{ injections: [spell(0, 1, { well: 'P' })] }, ['injections', 0, 'well'], /never injects/],
  [{ aquifers: [{ aquifer: 'Q', concentration: 1 }] }, ['aquifers', 0], /no aquifer/],
])('a tracer with %o has its fault named', (parts, path, message) => {
  const tracers = [
    { name: 'A', injections: [spell(0, 1), spell(1, 2)] },
    { name: 'B', ...parts },
  ];
  expect(studyProblems(study({ wells, tracers }))).toMatchObject([
    { path: ['tracers', 1, ...path], message: expect.stringMatching(message) },
  ]);
});
