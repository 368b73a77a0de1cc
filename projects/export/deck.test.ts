import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { studySchema } from '../../engine/study/study.ts';
import { BAR, DAY, fromSI } from '../../engine/study/units.ts';
import { run } from '../../engine/testing/studies.ts';
import { WellSchedule } from '../../engine/wells/schedule.ts';
import { EXAMPLES, exampleStudy } from '../examples/index.ts';
import { readDeck } from '../formats/eclipse/read-deck.ts';
import { eclipseUnits } from '../formats/eclipse/write/unit-system.ts';
import { hasFlow, runFlow } from '../testing/outside-tools.ts';
import { scratchFolder } from '../testing/scratch-folder.ts';
import { smallStudy } from '../testing/small-study.ts';
import { exportFiles } from './export-files.ts';
import { renamed } from './testing/renamed.ts';
import { schemaPaths, valuePaths } from './testing/schema-paths.ts';
import { STUDIES } from './testing/studies.ts';

const CASES = join(import.meta.dirname, '../../../shared/cases');
const FLOW = hasFlow();
const STEPS = { maxStep: DAY, firstStep: DAY, tolerance: 1e-4 };
const FLOW_STEPS = ['--solver-max-time-step-in-days=1', '--initial-time-step-in-days=1'];

async function exported(study) {
  const path = join(scratchFolder(), 'OUT.DATA');
  const { notes } = await exportFiles(study, [], [{ format: 'deck', path }]);
  return { path, notes, back: readDeck(path).study };
}

/** Where two values differ by more than rounding. What is null, or left out, is absent. */
function differences(a, b, path = '') {
  if ((a ?? undefined) === (b ?? undefined)) return [];
  if (typeof a === 'number' && typeof b === 'number')
    return Math.abs(a - b) <= 1e-11 * Math.abs(a) || Object.is(a, b) ? [] : [`${path}: ${a}, ${b}`];
  if (ArrayBuffer.isView(a) && a.length === b?.length) {
    const n = a.findIndex(
      (value, cell) => value !== b[cell] && differences(value, b[cell]).length > 0,
    );
    return n < 0 ? [] : differences(a[n], b[n], `${path}.${n}`);
  }
  if (!(a instanceof Object && b instanceof Object)) return [`${path}: ${a}, ${b}`];
  const keys = new Set([...Object.keys(a), ...Object.keys(b)]);
  return [...keys].flatMap((key) => differences(a[key], b[key], `${path}.${key}`));
}

/** A study with its changes as the wells and groups that they give in each report step. */
function comparable(study, ...without) {
  const { wellChanges, groupChanges, ...rest } = study.schedule;
  const schedule = new WellSchedule(study);
  const named = new Set(
    groupChanges.map(({ group }) => group).concat(wellChanges.map(({ group }) => group)),
  );
  const states = [0, ...rest.reportTimes.slice(0, -1)].map((time) => {
    schedule.advanceTo(time);
    const groups = [...schedule.groups].filter(
      ([, { parent = 'FIELD', ...own }]) => parent !== 'FIELD' || Object.keys(own).length > 0,
    );
    return {
      wells: schedule.wells.map((well) => ({
        efficiency: 1,
        closesAs: 'shut',
        ...well,
        group: well.group === 'WELLS' || !named.has(well.group) ? 'FIELD' : (well.group ?? 'FIELD'),
      })),
      groups: Object.fromEntries(
        groups.map(([name, group]) => [name, { parent: 'FIELD', ...group }]),
      ),
    };
  });
  const parts = { ...study, wells: undefined, schedule: { ...rest, states } };
  return Object.fromEntries(Object.entries(parts).filter(([key]) => !without.includes(key)));
}

/** The curves that tell two runs apart, in the deck's units. */
function curves(study, steps = STEPS) {
  const reports = run({ ...study, numerics: { ...study.numerics, ...steps } }).reports.slice(1);
  const curve = (quantity, value) =>
    reports.map((report) => fromSI(value(report), quantity, eclipseUnits(study)));
  const totals = study.wells.flatMap(({ name }, n) => [
    [`WOPT:${name}`, curve('surfaceVolume', ({ wells }) => wells[n].oilTotal)],
    [`WWPT:${name}`, curve('surfaceVolume', ({ wells }) => wells[n].waterTotal)],
    [`WWIT:${name}`, curve('surfaceVolume', ({ wells }) => wells[n].injectionTotal)],
    [`WBHP:${name}`, curve('pressure', ({ wells }) => wells[n].bhp)],
  ]);
  return {
    FOPT: curve('surfaceVolume', ({ field }) => field.oilTotal),
    FPR: curve('pressure', ({ field }) => field.pressure),
    ...Object.fromEntries(totals),
  };
}

/** The largest miss, of a pressure against the field's and of a volume against the field's oil. */
function worstMiss(ours, theirs) {
  const misses = Object.entries(ours).flatMap(([key, values]) => {
    const size = Math.max(...(/^(FPR|WBHP)/.test(key) ? ours.FPR : ours.FOPT));
    return values.map((value, n) => Math.abs(value - theirs[key][n]) / size);
  });
  return Math.max(...misses);
}

test('the studies that are exported below use every field that a study has', () => {
  const used = new Set(Object.values(STUDIES).flatMap(({ study }) => valuePaths(study)));
  const once = (path) => path.replace(/edits\.[xyz]/, 'edits').replace(/.*\.completions\./, '');
  const covered = new Set([...used].map(once));
  expect(schemaPaths(studySchema).filter((path) => !covered.has(once(path)))).toEqual([]);
});

describe.each(Object.entries(STUDIES))(
  'a study with %s',
  (_, { study, reshaped = [], notes = [], flow, tolerance = 1e-5 }) => {
    test('comes back from its deck as it was, and gives the same answer', async () => {
      const written = await exported(study);
      expect(written.notes).toEqual(notes.map((note) => expect.stringMatching(note)));
      expect(
        differences(comparable(study, ...reshaped), comparable(written.back, ...reshaped)),
      ).toEqual([]);
      expect(worstMiss(curves(study), curves(written.back))).toBeLessThan(tolerance);
    });

    if (flow) return;
    test.skipIf(!FLOW)('gives that answer in Flow', async () => {
      const { summary } = runFlow((await exported(study)).path, ['summary'], FLOW_STEPS);
      expect(worstMiss(curves(study), summary)).toBeLessThan(1e-3);
    });
  },
);

describe.each(EXAMPLES.map(({ name }) => name))('the first steps of the example %s', (name) => {
  const example = exampleStudy(name);
  const schedule = { ...example.schedule, reportTimes: [10 * DAY] };
  const study = studySchema.parse({ ...example, schedule, numerics: {} });

  test('are the same from its deck', async () => {
    // A deck's rounding changes Newton's path, so the answers agree only as far as it converges.
    const steps = { ...STEPS, tolerance: 1e-6 };
    const { back } = await exported(study);
    expect(worstMiss(curves(study, steps), curves(back, steps))).toBeLessThan(1e-5);
  });

  test.skipIf(!FLOW)('are the same in Flow', async () => {
    const { summary } = runFlow((await exported(study)).path, ['summary'], FLOW_STEPS);
    expect(worstMiss(curves(study), summary)).toBeLessThan(0.01);
  });
});

const DECKS = (existsSync(CASES) ? readdirSync(CASES, { recursive: true }) : []).filter(
  (file) =>
    /^[^/]+\/[^/]+\.DATA$/.test(file) &&
    !file.startsWith('spe10-3d') &&
    /^RUNSPEC/m.test(readFileSync(join(CASES, file), 'latin1')),
);

test.skipIf(DECKS.length === 0).each(DECKS.length > 0 ? DECKS : ['of the shared cases'])(
  'the deck %s comes back as it was',
  async (file) => {
    const { study } = readDeck(join(CASES, file));
    const { back } = await exported(study);
    expect(differences(comparable(study), comparable(back))).toEqual([]);
  },
);

test
  .skipIf(!FLOW || DECKS.length === 0)
  .each(['ct-aquifer', 'model1-regions', 'mrst-5spot', 'two-well-15'])(
  'Flow gives %s the same answer from our deck as from the original',
  async (folder) => {
    const original = join(
      CASES,
      DECKS.find((file) => file.startsWith(`${folder}/`)),
    );
    const { path } = await exported(readDeck(original).study);
    const [theirs, ours] = [original, path].map((deck) => runFlow(deck).summary);
    const shared = Object.entries(theirs).filter(([key]) =>
      /^(FOPT|FW[PI]T|FPR|WBHP:.*)$/.test(key),
    );
    expect(worstMiss(Object.fromEntries(shared), ours)).toBeLessThan(1e-5);
  },
);

test('the numerics that a deck cannot hold are named, to the user and in the deck', async () => {
  const study = smallStudy();
  Object.assign(study.numerics, { flux: 'dmp', refine: 2, maxStep: 5 * DAY });
  const { notes, path } = await exported(study);
  expect(notes).toEqual([
    expect.stringMatching(/Flux scheme: dmp; Refinement levels: 2; Largest time step: 5 days/),
  ]);
  expect(readFileSync(path, 'utf8')).toMatch(/^-- A deck does not hold the numerics/m);
});

test('a change between two reports gets a report of its own, and one after the last is left out', async () => {
  const study = smallStudy({ reports: 2 });
  const control = { role: 'producer', bhp: 170 * BAR };
  study.schedule.wellChanges.push(
    ...[40.5, 70].map((day) => ({ time: day * DAY, well: 'PROD', control })),
  );
  const { back, notes } = await exported(study);
  expect(back.schedule.reportTimes).toEqual([30, 40.5, 60].map((day) => day * DAY));
  expect(back.schedule.wellChanges.at(-1)).toMatchObject({ time: 40.5 * DAY, control });
  expect(notes).toEqual([expect.stringMatching(/between two/), expect.stringMatching(/left out/)]);
});

test('any title and any names make a sound deck of short lines, in which the wells stay apart', async () => {
  const awkward = fc.constantFrom(
    "O'Neil",
    '34/10-A1',
    'A -- B',
    'P*',
    '*',
    'P?',
    'FIELD',
    'END',
    'p1',
    'P1',
    '1*',
    '/',
    'Producer 1',
    'Producer  1',
    '\nEND\n.',
    'Brønn',
    '井一',
    '井二',
    '"',
    'x'.repeat(300),
  );
  const text = fc
    .oneof(awkward, fc.string({ unit: 'binary', minLength: 1 }))
    .filter((name) => name.trim() !== '');
  await fc.assert(
    fc.asyncProperty(
      text,
      fc.uniqueArray(text, { minLength: 2, maxLength: 2 }),
      text,
      async (title, names, group) => {
        const study = { ...renamed(smallStudy({ n: 2, reports: 1 }), ...names), title };
        study.schedule.wellChanges[0].group = group;
        const { back, path, notes } = await exported(study);
        const schedule = new WellSchedule(back);
        schedule.advanceTo(0);
        expect(schedule.wells.map(({ control }) => control.role)).toEqual(['injector', 'producer']);
        back.wells.forEach(({ name }, n) => {
          if (name !== names[n]) expect(notes.join()).toContain(`"${names[n]}" is called ${name}:`);
        });
        if (/^[ -&(-~]{1,100}$/.test(title))
          expect(back.title).toBe(title.trim().replace(/ +/g, ' '));
        for (const line of readFileSync(path, 'utf8').split('\n'))
          expect([...line].length).toBeLessThanOrEqual(132);
      },
    ),
    { seed: 1, numRuns: 150 },
  );
});

test.skipIf(!FLOW)('Flow takes awkward names and titles too', async () => {
  const study = { ...renamed(smallStudy(), '34/10 A', 'B--1'), title: `END / "O'Neil" -- Brønn` };
  study.schedule.wellChanges[0].group = "Nord's long name";
  const { summary } = runFlow((await exported(study)).path, ['summary'], FLOW_STEPS);
  expect(worstMiss(curves(study), summary)).toBeLessThan(1e-3);
});
