import { basename, extname } from 'node:path';
import { type Study, studySchema } from '../../../engine/study/study.ts';
import { studyProblems } from '../../../engine/study/validate.ts';
import { InputError } from '../../input-error.ts';
import { buildAquifers } from './build/aquifers.ts';
import { buildConnections } from './build/connections.ts';
import { buildEndPoints } from './build/end-points.ts';
import { buildFluids } from './build/fluids.ts';
import { buildGrid } from './build/grid.ts';
import { buildInitialState } from './build/initial.ts';
import { buildRegions, buildRock } from './build/rock.ts';
import { buildSchedule } from './build/schedule.ts';
import { buildTracers } from './build/tracers.ts';
import { Deck } from './deck.ts';
import { loadText } from './files.ts';
import { Parser } from './parse.ts';
import { FatalDeckError } from './place.ts';
import type { DeckReport } from './report.ts';

function buildStudy(deck: Deck): Study | undefined {
  const { arrays, units } = deck;
  if (!arrays) {
    deck.lacks('RUNSPEC', ['DIMENS'], "the grid's size");
    return undefined;
  }
  for (const phase of ['OIL', 'WATER']) {
    if (!deck.log.placeOf(phase)) deck.lacks('RUNSPEC', [phase], 'one of the two phases');
  }
  const grid = buildGrid(deck, arrays);
  const rock = buildRock(deck, arrays);
  const connections = buildConnections(deck, arrays);
  const regions = buildRegions(deck, arrays);
  const fluids = buildFluids(deck);
  const endPoints = fluids && buildEndPoints(deck, arrays, fluids, regions);
  const initial = buildInitialState(deck, arrays);
  const hasSteps = deck.timeline.reportTimes.length > 0;
  if (!hasSteps) deck.lacks('SCHEDULE', ['TSTEP', 'DATES'], 'report steps');
  if (!grid || !rock || !fluids || !initial || !hasSteps) return undefined;
  const title = deck.title || basename(deck.file, extname(deck.file));
  const parts = {
    title,
    units,
    grid,
    rock,
    connections,
    regions,
    fluids,
    ...(endPoints && { endPoints }),
    initial,
    aquifers: buildAquifers(deck),
    ...buildSchedule(deck, grid),
    tracers: buildTracers(deck, arrays),
  };
  // Compiling a checker takes longer than the one check that it would serve.
  return studySchema.parse(parts, { jitless: true });
}

function parse(path: string): Deck {
  const text = loadText(path);
  if ('reason' in text) {
    throw new InputError([
      { severity: 'error', file: path, message: `The deck cannot be read: ${text.reason}.` },
    ]);
  }
  const deck = new Deck(path);
  try {
    new Parser(deck).readFile(path, text);
  } catch (error) {
    if (!(error instanceof FatalDeckError)) throw error;
    const { place, message } = error;
    // A fault in DIMENS is the cause of whatever then cannot be read without it.
    if (deck.log.failed.has('DIMENS')) throw new InputError(deck.log.errors);
    throw new InputError([{ severity: 'error', file: place.file, line: place.line, message }]);
  }
  return deck;
}

/** Reads an oil-water deck in Eclipse's format. An InputError lists all the faults that were found. */
export function readDeck(path: string): { study: Study; report: DeckReport } {
  const deck = parse(path);
  const { log, origins } = deck;
  const study = buildStudy(deck);
  for (const { severity, path: field, message } of study ? studyProblems(study) : []) {
    const place = origins.find(field) ?? { file: path };
    if (severity === 'error') log.error(place, message);
    else log.warn(place, message);
  }
  const report = log.report();
  if (!study || log.errors.length > 0) throw new InputError([...log.errors, ...report.warnings]);
  return { study, report };
}
