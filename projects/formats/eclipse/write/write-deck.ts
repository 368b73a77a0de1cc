/** A study as one file in Eclipse's format. docs/export.md lists what a deck cannot hold. */
import { cellCount } from '../../../../engine/study/grid.ts';
import { type Numerics, numericsSchema, optionHelp } from '../../../../engine/study/numerics.ts';
import { StudyError } from '../../../../engine/study/problem.ts';
import type { Study } from '../../../../engine/study/study.ts';
import { describeValue } from '../../../../engine/study/units.ts';
import { studyProblems } from '../../../../engine/study/validate.ts';
import { REGION_NAMES } from '../../../export/rock-fields.ts';
import type { StartWriter } from '../../../export/writer.ts';
import { summaryColumns } from '../../summary-csv.ts';
import { writeAquifers, writeInfluenceTables } from './aquifers.ts';
import { regionNumbers, writeConnections } from './connections.ts';
import { DeckText } from './deck-text.ts';
import { writeEdits } from './edits.ts';
import { writeGrid } from './grid.ts';
import { DeckGroups } from './groups.ts';
import { writeInitialState, writeProps } from './props.ts';
import { writeRunspec } from './runspec.ts';
import { writeSchedule } from './schedule.ts';
import { DeckTracers } from './tracers.ts';
import { eclipseUnits } from './unit-system.ts';

const USUAL_NUMERICS = numericsSchema.parse({});

function noteNumerics({ numerics, units }: Study, deck: DeckText): void {
  const keys = Object.keys(numerics) as (keyof Numerics)[];
  const changed = keys.flatMap((key) => {
    const value = numerics[key];
    if (value === USUAL_NUMERICS[key]) return [];
    const { label = key, quantity = 'dimensionless' } =
      optionHelp.get(numericsSchema.shape[key]) ?? {};
    return [
      `${label}: ${typeof value === 'number' ? describeValue(value, quantity, units) : String(value)}`,
    ];
  });
  if (changed.length > 0) {
    deck.note(
      `A deck does not hold the numerics (${changed.join('; ')}). It runs with two-point fluxes on the study's own cells, in the simulator's own time steps.`,
    );
  }
}

function writeRegions({ grid, regions, fluids, initial }: Study, deck: DeckText): void {
  const counts: Record<keyof typeof regions, number> = {
    saturation: fluids.saturation.length,
    pvt: fluids.pvt.length,
    equilibration: initial.kind === 'equilibrium' ? initial.regions.length : 1,
    report: Infinity,
  };
  deck.section('REGIONS');
  for (const kind of Object.keys(counts) as (keyof typeof counts)[])
    deck.array(REGION_NAMES[kind], regionNumbers(regions[kind], counts[kind]), cellCount(grid));
}

function writeSummary({ aquifers }: Study, tracers: DeckTracers, deck: DeckText): void {
  deck.section('SUMMARY');
  for (const { keyword, well } of summaryColumns(1, tracers.names)) {
    if (keyword.startsWith('FAQ') && aquifers.length === 0) continue;
    deck.line(well === undefined ? keyword : `${keyword}\n/`);
  }
}

export const startDeck: StartWriter = (study, { files, name, note }) => {
  const errors = studyProblems(study).filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new StudyError(errors);
  const write = (text: string): void => {
    files.append(name, text);
  };
  const deck = new DeckText(eclipseUnits(study), write, note);
  deck.comment('Written by Octoflood.');
  noteNumerics(study, deck);
  const groups = new DeckGroups(study, deck.note);
  const tracers = new DeckTracers(study, deck);

  deck.section('RUNSPEC');
  writeRunspec(study, groups.count, deck);
  deck.section('GRID');
  deck.keyword('INIT');
  writeGrid(study, deck);
  writeConnections(study, deck);
  writeEdits(study, deck);
  deck.section('PROPS');
  writeProps(study, deck);
  writeInfluenceTables(study.aquifers, deck);
  tracers.define();
  writeRegions(study, deck);
  deck.section('SOLUTION');
  writeInitialState(study, deck);
  writeAquifers(study.aquifers, deck);
  tracers.writeInitialState();
  deck.keyword('RPTRST', ['BASIC=2']);
  writeSummary(study, tracers, deck);
  deck.section('SCHEDULE');
  writeSchedule(study, groups, tracers, deck);
  deck.keyword('END');
  deck.flush();
  return {};
};
