import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_PRICES } from '../../engine/economics/prices.ts';
import { studySchema } from '../../engine/study/study.ts';
import { BARREL, DAY } from '../../engine/study/units.ts';
import { renamed } from '../export/testing/renamed.ts';
import { STUDIES } from '../export/testing/studies.ts';
import { ProjectFile } from '../store/project-file.ts';
import { scratchFolder } from '../testing/scratch-folder.ts';
import { endlessStudy, smallStudy } from '../testing/small-study.ts';
import { runEnded, stepsSaved, studySource, testWorkbench } from '../testing/test-workbench.ts';
import { projectReport } from './project-report.ts';
import { chapterOf, reportOfRun, textOf, vocabularyOf } from './testing/read-report.ts';

const RATE = ['schedule', 'wellChanges', 0, 'control', 'waterRate'];
const whole = (value) => Math.round(value).toLocaleString('en');

function expectWhole(html) {
  const bare = html.replace(/"data:image\/png;base64,[\w+/=]+"/g, '"#"');
  expect(bare).not.toMatch(/NaN|Infinity|undefined|\[object|<script|url\(|@import|src=|href="[^#]/);
}

async function written(api, home, units = 'metric') {
  const ids = (await api.project()).cases.map(({ id }) => id);
  const { files, notes } = await api.writeReport(ids, units, join(home, 'report.html'));
  return { html: readFileSync(files[0], 'utf8'), notes };
}

test('two cases are compared by their own numbers, at the prices and in the units asked for', async () => {
  const { api, home } = testWorkbench();
  const [base] = (await api.createProject(studySource())).cases;
  const fast = await api.duplicateCase(base.id);
  await api.renameCase(fast, 'Fast');
  await api.editCase(fast, 'Rate', [{ op: 'replace', path: RATE, value: 40 / DAY }]);
  const free = { injectedWaterCost: 0, producedWaterCost: 0, discountRate: 0 };
  await api.setPreferences({ prices: { ...DEFAULT_PRICES, ...free, oilPrice: 1000 } });
  const oil = [];
  for (const id of [base.id, fast]) {
    const run = await runEnded(api, await api.startRun(id));
    oil.push((await api.runSummaries(run.id)).at(-1).field.oilTotal);
  }
  const { html, notes } = await written(api, home, 'field');
  expect(notes).toEqual([]);
  const millions = (volume) => `$${Number((volume / 1000).toPrecision(4))}M`;
  expect(chapterOf(html, 'summary')).toContain(`“Fast” has the highest NPV: ${millions(oil[1])}`);
  expect(chapterOf(html, 'summary')).toContain(`|Base|Finished|120|${whole(oil[0] / BARREL)}|`);
  const comparison = chapterOf(html, 'comparison');
  expect(comparison).toContain(
    `|Water injected|${whole(2400 / BARREL)} stb|${whole(4800 / BARREL)} stb|+100.0%|`,
  );
  expect(comparison).toContain(`|NPV|${millions(oil[0])}|${millions(oil[1])}|+$`);
  expect(comparison).toContain('|Well INJ, water rate|125.8 stb/day|251.6 stb/day|');
  expect(chapterOf(html, 'case-1')).toMatch(/Grid and rock.*\|INJ\|.*\|PROD 100%\|/s);
  expect(chapterOf(html, 'case-2')).toContain('water rate 251.6 stb/day');
  expect(chapterOf(html, 'case-2')).not.toContain('Grid and rock');

  // The fast case earns the same sooner, and then loses it on water.
  await api.setPreferences({
    prices: { ...DEFAULT_PRICES, producedWaterCost: 1500, runningCost: 1000 / DAY },
  });
  expect(chapterOf((await written(api, home)).html, 'summary')).toMatch(
    /“Base” has the highest NPV.*economic limit, “Fast” would be worth the most/,
  );
});

test('results that are out of date are left out, and partial ones are marked and not ranked', async () => {
  const { api, home } = testWorkbench();
  const [stale] = (await api.createProject(studySource(smallStudy(), 'Stale'))).cases;
  await runEnded(api, await api.startRun(stale.id));
  await api.editCase(stale.id, 'Rate', [{ op: 'replace', path: RATE, value: 30 / DAY }]);
  const cut = await api.startRun(await api.addCase(studySource(endlessStudy(), 'Cut')));
  await stepsSaved(api, cut, 3);
  expect((await written(api, home)).notes[1]).toMatch(
    /“Cut” has not finished. Its results are partial/,
  );
  await api.cancelRun(cut);
  const broken = await api.addCase(studySource(smallStudy(), 'Broken'));
  await api.editCase(broken, 'Porosity', [{ op: 'replace', path: ['rock', 'porosity'], value: 7 }]);

  const { html, notes } = await written(api, home);
  expect(notes).toEqual([
    expect.stringMatching(/“Stale” has changed .* out of date/),
    expect.stringMatching(/“Cut” was cancelled. Its results are partial: .* of 100,000 days/),
    expect.stringMatching(/“Broken” has not been run/),
  ]);
  const summary = chapterOf(html, 'summary');
  notes.forEach((note, n) => {
    expect(summary).toContain(note);
    expect(chapterOf(html, `case-${n + 1}`)).toContain(note);
  });
  expect(summary).toMatch(/\|Stale\|Out of date\|No results\|Cut\|Cancelled: partial\|/);
  expect(summary).not.toMatch(/produces/);
  expect(chapterOf(html, 'case-1')).toContain('|Well INJ, water rate|20 sm³/day|30 sm³/day|');
  expect(chapterOf(html, 'case-1')).not.toContain('Oil produced');
  expect(chapterOf(html, 'case-2')).toContain('|Field (partial)|');
  expect(chapterOf(html, 'case-3')).toMatch(/Errors that keep it from running\|[^|]*orosity/);

  await api.undo();
  await api.undo();
  await api.undo();
  await api.undo();
  expect((await written(api, home)).notes).toEqual([]);
});

test('an ensemble has its percentiles, and says which members and which study they rest on', async () => {
  const { api, home } = testWorkbench();
  const [{ id }] = (await api.createProject(studySource())).cases;
  const sweeps = [{ parameter: 'oilViscosityMultiplier', values: [1, 4, 16] }];
  const ensemble = await api.startEnsemble(id, '<b>Oil</b>', { sweeps }, { kind: 'local' });
  await expect.poll(async () => (await api.ensembles())[0].status).toBe('done');
  const [high, middle, low] = (await api.ensembleMembers(ensemble)).map(
    ({ outcomes }) => outcomes.oilTotal,
  );
  const percentiles = [low + 0.2 * (middle - low), middle, high - 0.2 * (high - middle)];
  const { html } = await written(api, home);
  expect(chapterOf(html, 'ensemble-1')).toContain(
    `|Oil produced|${percentiles.map((oil) => `${whole(oil)} sm³`).join('|')}|`,
  );
  expect(chapterOf(html, 'ensemble-1')).toMatch(
    /^\|<b>Oil<\/b>\|.*P90 is the low value.*\|1 to 16\|/,
  );
  expectWhole(html);

  await api.editCase(id, 'Rate', [{ op: 'replace', path: RATE, value: 30 / DAY }]);
  const { path } = await api.project();
  await api.closeProject();
  const file = ProjectFile.open(path);
  const failing = file.ensembles.add(file.cases.get(id), {
    ...file.ensembles.get(ensemble),
    name: 'Failing',
  });
  file.members.add(failing, 2, { status: 'failed', message: 'It did not converge.' });
  file.close();
  const later = projectReport({ path });
  expect(later.notes.slice(1)).toEqual([
    expect.stringContaining('“<b>Oil</b>” is out of date'),
    expect.stringContaining('0 of 3 members; 1 failed, 2 not finished'),
  ]);
  expect(chapterOf(later.html, 'ensemble-2')).toContain('|Member 2: It did not converge.|');
});

test('a report that cannot be made leaves the earlier one, and nothing else', async () => {
  const { api } = testWorkbench();
  const [{ id }] = (await api.createProject(studySource())).cases;
  const folder = scratchFolder();
  const path = join(folder, 'a.html');
  writeFileSync(path, 'earlier');
  mkdirSync(join(folder, 'b.html'));
  await expect(api.writeReport([], 'metric', path)).rejects.toThrow('at least one case');
  await expect(api.writeReport([id + 1], 'metric', path)).rejects.toThrow('no such case');
  await expect(api.writeReport([id], 'metric', join(folder, 'a'))).rejects.toThrow(
    'This file exists',
  );
  await expect(api.writeReport([id], 'metric', join(folder, 'b.html'))).rejects.toThrow(
    'not a file',
  );
  const abandoned = expect(api.writeReport([id], 'metric', path)).rejects.toThrow('abandoned');
  await api.closeProject();
  await abandoned;
  expect([readdirSync(folder), readFileSync(path, 'utf8')]).toEqual([
    ['a.html', 'b.html'],
    'earlier',
  ]);
});

test("users' names stay text, wherever they stand", () => {
  function named(name) {
    const study = renamed(smallStudy({ n: 3, reports: 2 }), `i${name}`, `p${name}`);
    const tracer = {
      name: `t${name}`,
      unit: `u${name}`,
      injections: [{ well: `i${name}`, from: 0, concentration: 1 }],
    };
    return reportOfRun(
      studySchema.parse({ ...study, title: `s${name}`, tracers: [tracer] }),
      `c${name}`,
    ).html;
  }
  const plain = vocabularyOf(named(''));
  const pieces = [
    '<script>',
    '</title>',
    '</style>',
    '</svg>',
    '<img src=x>',
    '<!--',
    ']]>',
    '" onload="',
    "'",
    '&amp;',
    '$&',
    'é油',
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 4 }), (chosen) => {
      const name = chosen.join('');
      const html = named(name);
      expect(vocabularyOf(html)).toEqual(plain);
      for (const start of 'iptusc') expect(textOf(html)).toContain(`|${start}${name}|`);
    }),
    { seed: 1, numRuns: 6 },
  );
});

const adaptive = () => {
  const study = smallStudy({ n: 8 });
  return { ...study, numerics: { ...study.numerics, refine: 1, coarsen: 1 } };
};

const studies = Object.entries(STUDIES).map(([name, { study }]) => [name, study]);

test.each([...studies, ['adaptive', adaptive()]])(
  '%s has a whole report, which needs no other file',
  (_, study) => {
    const { html } = reportOfRun(study);
    expectWhole(html);
    expect(textOf(html)).toMatch(/Grid and rock.*Water saturation after.*Economics/s);
  },
);
