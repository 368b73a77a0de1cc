import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { studyToJson } from '../../projects/formats/study-json.ts';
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
