import { expect, test } from 'vitest';
import { BAR, DAY } from '../../engine/study/units.ts';
import { studyProblems } from '../../engine/study/validate.ts';
import { box, injector, producer, study, well } from '../../engine/testing/studies.ts';
import { withGridFile } from '../grid/replace-grid.ts';
import { recount } from '../grid/resize.ts';
import { deleteWell, renameWell } from '../wells/well-edits.ts';
import { addTracer, nextInjection, otherStart } from './tracer-edits.ts';

const BARE = study({
  wells: [
    well('I1', 0, 0, [0], injector({ waterRate: 1 / DAY })),
    well('I2', 4, 0, [0], injector({ waterRate: 1 / DAY })),
    well('P', 4, 4, [0], producer({ bhp: 150 * BAR })),
  ],
  days: [10, 20, 30],
});
const TRACED = ['salinity', 'slug', 'slug'].reduce(addTracer, BARE);
const wellsOf = ({ tracers }) =>
  tracers.map(({ injections }) => injections.map((each) => each.well));

test('new slugs mark one injector each, and seawater all of them', () => {
  expect(TRACED.tracers.map(({ name }) => name)).toEqual(['SAL', 'T1', 'T2']);
  expect(wellsOf(TRACED)).toEqual([['I1', 'I2'], ['I1'], ['I2']]);
  expect(studyProblems(TRACED)).toEqual([]);
});

test('new injections never overlap those that end', () => {
  const injections = [];
  for (let n = 0; n < 4; n++) injections.push(nextInjection(BARE, injections));
  expect(studyProblems({ ...BARE, tracers: [{ ...TRACED.tracers[1], injections }] })).toEqual([]);
});

test('injections follow a well that is renamed, and go with one that is deleted', () => {
  expect(wellsOf(deleteWell(renameWell(TRACED, 0, 'West'), 1))).toEqual([['West'], ['West'], []]);
});

test('tracers outlast a new grid, and either kind of start', () => {
  const initial = { kind: 'cells', concentration: new Float64Array(25).fill(5, 0, 10) };
  const varied = { ...BARE, tracers: [{ ...TRACED.tracers[0], initial }] };
  const byDepth = {
    ...BARE,
    tracers: [{ ...TRACED.tracers[0], initial: otherStart(varied, varied.tracers[0]) }],
  };
  const file = { grid: box(3, 3, 2), connections: BARE.connections, arrays: {} };
  const results = [recount(varied, 'i', 10, 'reservoir'), withGridFile(varied, file), byDepth];
  expect(results.map(studyProblems)).toEqual([[], [], []]);
  expect(results[1].tracers[0].initial.concentration).toBe(2);
  expect(otherStart(byDepth, byDepth.tracers[0]).concentration).toBe(2);
});
