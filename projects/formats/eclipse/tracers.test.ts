import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DAY, FOOT } from '../../../engine/study/units.ts';
import { hasFlow, runFlow } from '../../testing/outside-tools.ts';
import { scratchFolder } from '../../testing/scratch-folder.ts';
import { simulatedCurves } from './testing/curves.ts';
import { deckText, errorsOf, PARTS, readText, studyOf } from './testing/decks.ts';
import { tracerDeck } from './testing/tracer-deck.ts';

const props = "TRACER\n'SEA' 'WAT' 'KG' /\n/";
const solution = (more) => `${PARTS.solution}\n${more}`;
const step = 'TSTEP\n10 /';

test('WTRACER records become spells, in which the last word at a time counts', () => {
  const set = (...records) => `WTRACER\n${records.map((record) => `${record} /\n`).join('')}/`;
  const schedule = [
    ...[set('I1 SEA 9', "'I*' sea 1"), step, set('I1 SEA 1'), step],
    ...[set('I1 SEA 2'), step, set('I1 SEA 0'), step, set('I1 SEA 4'), step],
  ].join('\n');
  const [tracer] = studyOf({ props, schedule }).tracers;
  expect(tracer).toMatchObject({ name: 'SEA', unit: 'KG/sm³', initial: { concentration: 0 } });
  expect(tracer.injections).toEqual([
    { well: 'I1', from: 0, until: 20 * DAY, concentration: 1 },
    { well: 'I1', from: 20 * DAY, until: 30 * DAY, concentration: 2 },
    { well: 'I1', from: 40 * DAY, concentration: 4 },
  ]);
});

test('TBLK takes a box, and a long name by its first three letters', () => {
  const { tracers } = studyOf({
    props: 'TRACER\nSeawater WAT /\n/',
    solution: solution('BOX\n1 3 1 2 2 2 /\nTBLKFSEA\n6*0.5 /\nENDBOX'),
  });
  expect(tracers[0].name).toBe('SEAWATER');
  expect([...tracers[0].initial.concentration]).toEqual([
    ...Array(6).fill(0),
    ...Array(6).fill(0.5),
  ]);
});

test('the operations on arrays reach TBLK', () => {
  const edits = 'EQUALS\nTBLKFSEA 2 1 3 1 2 1 1 /\n/\nMULTIPLY\nTBLKFSEA 3 1 1 1 1 1 1 /\n/';
  const { initial } = studyOf({ props, solution: solution(edits) }).tracers[0];
  expect([...initial.concentration]).toEqual([6, 2, 2, 2, 2, 2, 0, 0, 0, 0, 0, 0]);
});

test('TVDP has depths in the units of the deck, and concentrations as they are', () => {
  const { study, report } = readText(
    deckText({
      runspec: `${PARTS.runspec}\nFIELD`,
      props,
      solution: solution('TVDPFSEA\n1000 3\n1100 4 /\n1000 0\n1100 0 /'),
    }),
  );
  expect(study.tracers[0].initial.rows).toEqual([
    { depth: 1000 * FOOT, concentration: 3 },
    { depth: 1100 * FOOT, concentration: 4 },
  ]);
  expect(report.warnings.map(({ message }) => message)).toContain(
    'Every cell takes the first table of TVDPFSEA.',
  );
});

test('a tracer in oil is left out with all that is said of it, and a warning', () => {
  const { study, report } = readText(
    deckText({
      props: 'TRACER\nOT OIL /\nW WAT /\n/',
      solution: solution('TBLKFOT\n12*1 /\nTBLKSOT\n12*1 /'),
      schedule: `WTRACER\nI1 OT 1 /\n/\n${step}`,
    }),
  );
  expect(study.tracers).toMatchObject([{ name: 'W', injections: [] }]);
  expect(report.warnings.map(({ message }) => message)).toContainEqual(
    expect.stringMatching(/OT is left out/),
  );
});

test.each([
  [{ props: 'TRACER\nA WAT /\na WAT /\n/' }, 'a WAT /', /defines "A" twice/],
  [{ props: 'TRACER\nA STEAM /\n/' }, 'A STEAM /', /item 2 \(phase\)/],
  [{ props: 'TRACER\nA WAT 1* OIL /\n/' }, 'A WAT 1* OIL /', /solution phase.*not supported/],
  [{ solution: solution('TBLKFSAE\n12*0 /') }, 'TBLKFSAE', /no TRACER before it/],
  [{ solution: solution('TBLKSSEA\n12*0 /') }, 'TBLKSSEA', /must be TBLKFSEA/],
  [{ solution: solution('TBLKFSEA\n11*0 /') }, 'TBLKFSEA', /11 values/],
  [{ solution: solution('TBLKFSEA\n11*0 -1 /') }, 'TBLKFSEA', /of cell \(3, 2, 2\) is -1/],
  [{ solution: solution('TVDPFSEA\n1 1\n2 -1 /') }, '2 -1 /', /row 2 of the depth table/],
  [
    { solution: solution('TBLKFSEA\n12*0 /\nTVDPFSEA\n1 1\n2 1 /') },
    '1 1',
    /both from TBLK and TVDP/,
  ],
  [{ solution: solution('AQANTRC\n4 SEA 1 /\n/') }, '4 SEA 1 /', /4, which is no aquifer/],
  [{ schedule: `WTRACER\nI9 SEA 1 /\n/\n${step}` }, 'I9 SEA 1 /', /no WELSPECS/],
  [{ schedule: `WTRACER\nI1 SEA -1 /\n/\n${step}` }, 'I1 SEA -1 /', /SEA in well I1 is -1/],
  [{ schedule: `WTRACER\nI1 SEA 1 1* G /\n/\n${step}` }, 'I1 SEA 1 1* G /', /recycling group/],
  [{ regions: 'TNUMFSEA\n12*1 /' }, 'TNUMFSEA', /not supported/],
  [
    { props: 'TRACER\nSEA1 WAT /\nSEA2 WAT /\n/', solution: solution('TBLKFSEA\n12*0 /') },
    'TBLKFSEA',
    /start alike/,
  ],
])('%o is refused at its line', (parts, text, message) => {
  expect(errorsOf({ props, ...parts })).toMatchObject([
    { text, message: expect.stringMatching(message) },
  ]);
});

// Flow solves its tracers loosely: exactly in a row of cells, but in the block it makes 0.06% of TOP.
test.skipIf(!hasFlow()).each([
  ['a row', [12, 1, 1], 1e-4],
  ['a block', [9, 7, 3], 0.015],
])("in %s of cells, the first-order scheme gives Flow's tracer curves", (_, size, tolerance) => {
  const path = join(scratchFolder(), 'CASE.DATA');
  writeFileSync(path, tracerDeck(...size));
  const flags = ['--initial-time-step-in-days=5', '--full-time-step-initially=true'];
  const { summary } = runFlow(path, ['summary'], flags);
  const { study } = readText(tracerDeck(...size));
  Object.assign(study.numerics, {
    firstStep: 5 * DAY,
    tolerance: 1e-5,
    tracerScheme: 'first-order',
  });
  const ours = simulatedCurves(study).curves;
  const compared = Object.entries(summary).filter(([key]) =>
    /^(FT[PI]T\w+|WTP[CRT]\w+:P.)$/.test(key),
  );
  expect(compared).toHaveLength(24);
  for (const [key, theirs] of compared) {
    // Until water breaks through, the trickle that comes is within the solvers' tolerances.
    const wet = (n) => key.startsWith('F') || summary[`WWPR:${key.slice(-2)}`][n] > 0.5;
    const misses = theirs.map((value, n) => (wet(n) ? Math.abs(value - ours[key][n]) : 0));
    expect(Math.max(...misses), key).toBeLessThanOrEqual(tolerance * Math.max(...theirs));
  }
});
