import { readdirSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../testing/scratch-folder.ts';
import { smallStudy } from '../testing/small-study.ts';
import { formatVersion, migrate } from './migrations.ts';
import { packCells } from './packed-cells.ts';
import { ProjectFile } from './project-file.ts';

const source = (study = smallStudy()) => ({ name: 'Base', study, warnings: [] });

function closedProject() {
  const path = join(scratchFolder(), 'field.octoflood');
  ProjectFile.create(path, source()).close();
  return path;
}

function opened(path) {
  const file = ProjectFile.open(path);
  onTestFinished(() => file.close());
  return file;
}

function inSqlite(path, action) {
  const database = new Sqlite(path);
  try {
    return action(database);
  } finally {
    database.close();
  }
}

function addStep(file, cells) {
  const [{ id, studyHash }] = file.cases.list();
  const run = file.runs.add(id, studyHash, 1);
  file.runs.addStep(
    run,
    { step: 0, summary: { time: 0 }, statistics: {}, cells: packCells(cells) },
    0,
  );
  return run;
}

test('a closed project is one marked file that gives its study back', () => {
  const path = closedProject();
  expect(readdirSync(dirname(path))).toEqual(['field.octoflood']);
  expect(readFileSync(path).toString('latin1', 68, 72)).toBe('OCTF');
  inSqlite(path, (database) => {
    expect(formatVersion(database)).toBe(1);
    expect(database.pragma('journal_mode', { simple: true })).toBe('delete');
    expect(database.pragma('integrity_check', { simple: true })).toBe('ok');
  });
  const file = opened(path);
  expect(file.studies.get(file.cases.list()[0].studyHash)).toEqual(smallStudy());
});

test('equal arrays and equal studies are stored once, whatever the order of their keys', () => {
  const path = closedProject();
  const file = opened(path);
  const reversed = Object.fromEntries(Object.entries(smallStudy()).reverse());
  expect(file.addCase(source(reversed)).studyHash).toBe(file.cases.list()[0].studyHash);
  file.addCase(source({ ...smallStudy(), title: 'Other' }));
  const count = (table) =>
    inSqlite(path, (db) => db.prepare(`SELECT * FROM ${table}`).all().length);
  expect(['cases', 'studies', 'arrays'].map(count)).toEqual([3, 2, 1]);
  expect(file.cases.list().map(({ name }) => name)).toEqual(['Base', 'Base 2', 'Base 3']);
});

test('an octree is kept with its step', () => {
  const file = opened(closedProject());
  const octree = {
    split: [4, 4, 1],
    boxes: Int32Array.of(0, 0, 0, 4, 4, 1, 4, 0, 0, 8, 8, 1),
    levels: Int8Array.of(0, -1),
  };
  const waterSaturation = Float32Array.of(0.25, NaN);
  const run = addStep(file, { pressure: Float32Array.of(1, 2), waterSaturation, octree });
  expect(file.runs.field(run, 0, 'waterSaturation')).toEqual({ values: waterSaturation, octree });
  expect(() => file.runs.field(run, 1, 'pressure')).toThrow('has not saved step 1');
});

test('deleting a run gives its space back', () => {
  const path = closedProject();
  const empty = statSync(path).size;
  const file = opened(path);
  const noise = Float32Array.from({ length: 100_000 }, (_, i) => Math.sin(i * i));
  const run = addStep(file, { pressure: noise, waterSaturation: noise });
  expect(statSync(path).size).toBeGreaterThan(empty + 400_000);
  file.runs.delete(run);
  expect(statSync(path).size).toBe(empty);
});

test('a damaged field blocks neither the other fields nor the study', () => {
  const path = closedProject();
  const file = opened(path);
  const values = Float32Array.of(1, 2);
  const run = addStep(file, { pressure: values, waterSaturation: values });
  inSqlite(path, (db) => db.exec("UPDATE fields SET data = x'0102' WHERE name = 'pressure'"));
  expect(() => file.runs.field(run, 0, 'pressure')).toThrow('Step 0 of this run is damaged');
  expect(file.runs.field(run, 0, 'waterSaturation').values).toEqual(values);
  expect(file.studies.get(file.runs.get(run).studyHash)).toEqual(smallStudy());
});

test('a project that is open can be read, but not opened again or replaced', () => {
  const path = closedProject();
  opened(path);
  expect(() => ProjectFile.open(path)).toThrow('open in another window');
  expect(() => ProjectFile.create(path, source())).toThrow('open in another window');
  expect(ProjectFile.read(path, ({ cases }) => cases.list())).toHaveLength(1);
});

const sql = (text) => (path) => inSqlite(path, (database) => database.exec(text));

test.each([
  ['text', (path) => writeFileSync(path, 'RUNSPEC\n'.repeat(100)), 'not an Octoflood project'],
  ['an empty file', (path) => truncateSync(path), 'not an Octoflood project'],
  ["another program's database", sql('PRAGMA application_id = 7'), 'not an Octoflood project'],
  ['a newer project', sql('PRAGMA user_version = 99'), 'needs a newer version'],
  ['a truncated project', (path) => truncateSync(path, 10_000), 'damaged'],
  [
    'a project with a trigger',
    sql('CREATE TRIGGER t AFTER UPDATE ON cases BEGIN DELETE FROM runs; END'),
    'triggers or views',
  ],
])('%s is refused by name, and is neither changed nor replaced', (_what, spoil, message) => {
  const path = closedProject();
  spoil(path);
  const before = readFileSync(path);
  expect(() => ProjectFile.open(path)).toThrow(new RegExp(`field.octoflood: .*${message}`));
  expect(() => ProjectFile.create(path, source())).toThrow(message);
  expect(readFileSync(path).equals(before)).toBe(true);
  expect(readdirSync(dirname(path))).toEqual(['field.octoflood']);
});

test('a project that cannot be made leaves nothing behind', () => {
  const folder = scratchFolder();
  expect(() => ProjectFile.create(join(folder, 'a.octoflood'), source({}))).toThrow();
  expect(readdirSync(folder)).toEqual([]);
});

test('migrations run in order from the version of the file, and all or none take effect', () => {
  const database = new Sqlite(':memory:');
  const chain = ['CREATE TABLE a (x)', 'INSERT INTO a VALUES (1)', 'UPDATE a SET x = x + 1'].map(
    (text) => (db) => db.exec(text),
  );
  migrate(database, chain.slice(0, 1));
  expect(() => migrate(database, [...chain, (db) => db.exec('NONSENSE')])).toThrow();
  expect([formatVersion(database), database.prepare('SELECT x FROM a').all()]).toEqual([1, []]);
  migrate(database, chain);
  expect([formatVersion(database), database.prepare('SELECT x FROM a').get().x]).toEqual([3, 2]);
});
