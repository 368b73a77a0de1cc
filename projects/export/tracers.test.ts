import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { simulate } from '../../engine/flow/simulate.ts';
import { studySchema } from '../../engine/study/study.ts';
import { BARREL, DAY } from '../../engine/study/units.ts';
import { run } from '../../engine/testing/studies.ts';
import { readDeck } from '../formats/eclipse/read-deck.ts';
import { hasModule, readWithOpm, readWithVtk, readWorkbook } from '../testing/outside-tools.ts';
import { scratchFolder } from '../testing/scratch-folder.ts';
import { smallStudy } from '../testing/small-study.ts';
import { exportFiles, exportTarget } from './export-files.ts';

const ODD = 'Sea, "salt" <&>';

/** 20 m³ a day go in for 120 days, and the slug is in them from day 30 to day 45. */
function traced(parts = {}) {
  const injections = [{ well: 'INJ', from: 30 * DAY, until: 45 * DAY, concentration: 2 }];
  const tracers = [
    { name: 'T1', unit: 'kg/sm³', injections },
    { name: ODD, unit: 'ppm', initial: { kind: 'cells', concentration: 7 } },
  ];
  return studySchema.parse({ ...smallStudy(), tracers, ...parts });
}

async function exported(study, format) {
  const target = exportTarget(format, join(scratchFolder(), 'CASE'));
  const steps = simulate(study).filter(({ kind }) => kind === 'report');
  const { notes } = await exportFiles(study, steps, [target]);
  return { path: target.path, notes };
}

test("CSV has each tracer's curves after the others, with amounts in the study's volumes", async () => {
  const { path } = await exported(traced({ units: 'field' }), 'csv');
  const [header, ...rows] = readFileSync(path, 'utf8').trim().split('\n');
  expect(header).toContain(
    'FAQT,FTPCT1,FTPRT1,FTPTT1,FTICT1,FTIRT1,FTITT1,FTIPTT1,WTPCT1:INJ,WTPCT1:PROD,',
  );
  expect(header).toMatch(/,"WTITSea, ""salt"" <&>:PROD"$/);
  const last = (name) => Number(rows.at(-1).split(',')[header.split(',').indexOf(name)]);
  expect(last('FTITT1')).toBeCloseTo((2 * 20 * 15) / BARREL, 3);
  expect(last('FTIPTT1') + last('FTPTT1')).toBeCloseTo(last('FTITT1'), 6);
});

test.skipIf(!hasModule('openpyxl'))("a workbook has the tracers' own units", async () => {
  const [names, units] = readWorkbook((await exported(traced(), 'xlsx')).path).Wells;
  const unit = (name) => units[names.findIndex(([, text]) => text === name)][1];
  expect(['WTPCT1', 'WTPRT1', `WTPT${ODD}`].map(unit)).toEqual(['kg/sm³', 'kg/day', 'ppm·sm³']);
});

test.skipIf(!hasModule('vtk'))('ParaView gets each tracer under its name', async () => {
  const study = traced();
  const last = readWithVtk((await exported(study, 'vtk')).path).at(-1);
  const { tracers } = run(study).last;
  expect(last.cells.TRACER_T1).toEqual([...tracers[0]]);
  expect(last.cells[`TRACER_${ODD}`]).toEqual([...tracers[1]]);
});

test.skipIf(!hasModule('opm'))(
  "Eclipse's files have an octree's tracer, conserved, under short names",
  async () => {
    const study = traced({ numerics: { flux: 'ntpfa', refine: 1 } });
    const { path, notes } = await exported(study, 'eclipse');
    const files = readWithOpm(path.replace(/\.\w+$/, ''), 'summary', 'units', 'restart');
    expect(notes.join()).toContain('is called SEA');
    expect(files.units).toMatchObject({ FTITT1: 'KG', WTPCSEA: 'PPM' });
    expect(files.summary.FTITT1.at(-1)).toBeCloseTo(600, 2);
    const { T1F, SWAT } = files.restart.at(-1);
    const share =
      T1F.reduce((sum, c, n) => sum + c * SWAT[n], 0) / SWAT.reduce((sum, sw) => sum + sw);
    expect(share / (files.summary.FTIPTT1.at(-1) / files.summary.FWIP.at(-1))).toBeCloseTo(1, 2);
  },
);

test('a deck gets a report where an injection ends, and distinct names for its tracers', async () => {
  const study = traced();
  study.tracers.push(...['SEA', 'sea', '井'].map((name) => ({ ...study.tracers[0], name })));
  const { study: back } = readDeck((await exported(study, 'deck')).path);
  expect(back.tracers.map(({ name }) => name)).toEqual(['T1', 'SE1', 'SEA', 'SE2', '1']);
  expect(back.tracers[0]).toEqual(study.tracers[0]);
  expect(back.schedule.reportTimes).toContain(45 * DAY);
});
