import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BAR, BARREL, DAY } from '../../engine/study/units.ts';
import { injector, producer, study, well } from '../../engine/testing/studies.ts';
import { studyToJson } from '../../projects/formats/study-json.ts';
import { scratchFolder } from '../../projects/testing/scratch-folder.ts';
import { runEnded, studySource, testWorkbench } from '../../projects/testing/test-workbench.ts';
import { octoflood } from '../testing/command.ts';

/** The producers take 3 and 5 of the 10 that are injected, until the second is shut. */
function flood(more, second = 'P2') {
  const taking = (rate) => producer({ bhp: 50 * BAR, liquidRate: rate / DAY });
  return study({
    wells: [
      well('I', 2, 2, [0], injector({ waterRate: 10 / DAY })),
      well('P1', 0, 0, [0], taking(3)),
      well(second, 4, 4, [0], taking(5)),
    ],
    changes: [{ time: 5 * DAY, well: second, status: 'shut' }],
    days: [5, 7],
    ...more,
  });
}

async function diagnosed(input, out = 'out') {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'study.json'), studyToJson(input));
  return { folder, ...(await octoflood(folder, 'diagnose', 'study.json', '--out', out)) };
}

const text = (folder, name) => readFileSync(join(folder, 'out', name), 'utf8');
const rows = (folder, name) =>
  text(folder, name)
    .trim()
    .split('\n')
    .map((line) => line.split(','));

function expectAllocation(folder) {
  const [heading, ...lines] = rows(folder, 'allocation.csv');
  expect(heading).toEqual(['TIME', 'INJECTOR', 'PRODUCER', 'FRACTION']);
  expect(lines.map(([time, from, to, share]) => [time, from, to, Number(share)])).toEqual(
    [
      ['5', 'P1', 0.3],
      ['5', 'P2', 0.5],
      ['5', '', 0.2],
      ['7', 'P1', 0.3],
      ['7', '', 0.7],
    ].map(([time, to, share]) => [time, 'I', to, expect.closeTo(share, 2)]),
  );
  expect(lines.reduce((sum, line) => sum + Number(line[3]), 0)).toBeCloseTo(2, 8);
}

test('a study is run, and every table is written in its units', async () => {
  const { folder, status, stdout, stderr } = await diagnosed(flood({ units: 'field' }));
  expect(status, stderr).toBe(0);
  expectAllocation(folder);
  const names = readdirSync(join(folder, 'out'));
  expect(stdout.trim().split('\n').sort()).toEqual(names.map((name) => join('out', name)).sort());
  for (const name of names)
    expect(new Set(rows(folder, name).map((row) => row.length)).size).toBe(1);
  const [heading, first, ...others] = rows(folder, 'wells.csv');
  expect(Number(first[heading.indexOf('WATER_RATE')])).toBeCloseTo(10 / BARREL, 5);
  expect(others.at(-1).slice(0, 3)).toEqual(['7', 'P2', 'idle']);
  expect(rows(folder, 'field.csv')[2].slice(0, 2)).toEqual(['7', '2000-01-08']);
  expect(rows(folder, 'oil-map.csv').at(-1).slice(0, 3)).toEqual(['7', '5', '5']);
});

test('a name stays text, in its own column', async () => {
  const { folder } = await diagnosed(flood({}, '=1,"2"'));
  expect(text(folder, 'allocation.csv')).toContain(`5,I,"'=1,""2""",0.`);
});

test('a project is run only if it has no results', async () => {
  const { api, home } = testWorkbench();
  const { cases, path } = await api.createProject(studySource(flood()));
  expect((await octoflood(home, 'diagnose', path, '--out', 'out')).stderr).toContain('is run now');
  expectAllocation(home);
  await runEnded(api, await api.startRun(cases[0].id));
  await api.editCase(cases[0].id, 'Shorten', [
    { op: 'remove', path: ['schedule', 'reportTimes', 1] },
  ]);
  const { stderr } = await octoflood(home, 'diagnose', path, '--out', 'out');
  expect(stderr).not.toContain('is run now');
  expect(stderr).toContain('The case has changed since this run');
  expectAllocation(home);
});

test('a study that cannot run, or a folder that is a file, is refused and nothing is written', async () => {
  const huge = await diagnosed(
    flood({ numerics: { refine: 8, uniform: true, refineAxes: 'xyz' } }),
  );
  expect(huge.status, huge.stderr).toBe(2);
  expect(existsSync(join(huge.folder, 'out'))).toBe(false);
  const blocked = await diagnosed(flood(), 'study.json');
  expect(blocked.status, blocked.stderr).toBe(2);
  expect(readdirSync(blocked.folder)).toEqual(['study.json']);
});
