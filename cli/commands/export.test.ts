import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DEFAULT_PRICES } from '../../engine/economics/prices.ts';
import { studyToJson } from '../../projects/formats/study-json.ts';
import { chapterOf } from '../../projects/report/testing/read-report.ts';
import { scratchFolder } from '../../projects/testing/scratch-folder.ts';
import { endlessStudy, smallStudy } from '../../projects/testing/small-study.ts';
import { runEnded, studySource, testWorkbench } from '../../projects/testing/test-workbench.ts';
import { octoflood, start } from '../testing/command.ts';

function folderWith(study) {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'study.json'), studyToJson(study));
  return folder;
}

const read = (...path) => readFileSync(join(...path), 'utf8');

test('one run gives every format, and the curves are those of run', async () => {
  const folder = folderWith(smallStudy({ reports: 1 }));
  const outputs = ['csv', 'xlsx', 'pvd', 'EGRID', 'json', 'DATA'].map(
    (extension) => `out/A.${extension}`,
  );
  const { status, stdout } = await octoflood(
    folder,
    'export',
    'study.json',
    ...outputs,
    '--max-step',
    '2',
  );
  expect(status).toBe(0);
  expect(readdirSync(join(folder, 'out')).sort().join(' ')).toBe(
    'A-steps A.DATA A.EGRID A.INIT A.SMSPEC A.UNRST A.UNSMRY A.csv A.json A.pvd A.xlsx',
  );
  expect(stdout.trim().split('\n').filter(existsSync)).toHaveLength(12);
  await octoflood(folder, 'run', 'study.json', '--out', 'run', '--max-step', '2');
  expect(read(folder, 'out/A.csv')).toBe(read(folder, 'run/summary.csv'));
});

test("a project's latest run is exported without running, while the project is open", async () => {
  const { api, home } = testWorkbench();
  const { path, cases } = await api.createProject(studySource());
  expect((await octoflood(home, 'export', path, 'fresh.csv')).stderr).toMatch(/no results yet/);
  await runEnded(api, await api.startRun(cases[0].id));
  const { status, stderr } = await octoflood(home, 'export', path, 'stored.csv');
  expect([status, stderr]).toEqual([0, 'Wrote 1 file.\n']);
  expect(read(home, 'stored.csv')).toBe(read(home, 'fresh.csv'));
});

test.each([
  [['a.txt'], /a.txt: The name must end in one of .csv, /],
  [['study.json'], /would replace its own input/],
  [['a.csv', './a.csv'], /named twice/],
  [['a.csv', '--refine', '8', '--uniform'], /for its solver, which can use/],
])('%j is refused, and nothing is written', async (args, message) => {
  const folder = folderWith(smallStudy({ n: 30 }));
  const { status, stderr } = await octoflood(folder, 'export', 'study.json', ...args);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(readdirSync(folder)).toEqual(['study.json']);
});

test('an export that is interrupted leaves nothing behind', async () => {
  const folder = folderWith(endlessStudy());
  const { child, output, ended } = start(folder, ['export', 'study.json', 'a.pvd']);
  await expect.poll(() => output.stderr).toMatch(/cells/);
  child.kill('SIGINT');
  await ended;
  await expect.poll(() => readdirSync(folder)).toEqual(['study.json']);
});

test('a report comes from the same run as the other files, or alone', async () => {
  const folder = folderWith(smallStudy());
  const both = await octoflood(folder, 'export', 'study.json', 'a.csv', 'out/a.HTML');
  expect([both.status, both.stderr.match(/100%/g)]).toEqual([0, ['100%']]);
  await octoflood(folder, 'export', 'study.json', 'b.html', 'b.DATA');
  const [a, b] = ['out/a.HTML', 'b.html'].map((name) => chapterOf(read(folder, name), 'summary'));
  expect(a).toMatch(/\|study\|Finished\|120\|.*\|2,400\|.*the default prices/);
  expect(b).toBe(a);
});

test("a project's report has its cases as they are, and runs one only for new numerics", async () => {
  const { api, home } = testWorkbench();
  const { path, cases } = await api.createProject(studySource());
  await api.addCase(studySource(smallStudy(), 'Later'));
  await api.setPreferences({ prices: { ...DEFAULT_PRICES, oilPrice: 123 } });
  await runEnded(api, await api.startRun(cases[0].id));
  async function summary(...flags) {
    const { stderr } = await octoflood(home, 'export', path, 'r.html', ...flags);
    return { stderr, text: chapterOf(read(home, 'r.html'), 'summary') };
  }
  expect(await summary()).toEqual({
    stderr: 'warning: “Later” has not been run, so it has no results.\nWrote 1 file.\n',
    text: expect.stringMatching(/\|Base\|Finished\|.*\|Later\|Not run\|/),
  });
  expect((await summary('--case', 'Base')).text).not.toContain('Later');
  expect((await summary('--case', 'Other')).stderr).toMatch(
    /no such case. The cases are "Base", "Later"/,
  );
  expect((await summary('--case', 'Later', '--max-step', '9')).text).toMatch(
    /\|Later\|Finished\|.*oil price 123/,
  );
});
