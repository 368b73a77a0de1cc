import { caseDeck, caseFolder, REFERENCE_CASES } from './cases.ts';
import {
  type Entry,
  printRace,
  printRaceHeading,
  printStages,
  race,
  runEntry,
  type Session,
  timesFaster,
} from './race.ts';
import { formatNumber } from './table.ts';

const FIELDS = ['egg', 'brugge', 'reek-ow'];
const ALL = [...FIELDS, 'spe9-ow', 'spe10-tarbert', 'spe10-upper-ness'];

export function referenceEntry(name: string): Entry {
  return { name, deck: caseDeck(name), folder: caseFolder(name) };
}

/** Returns the ratios if the targets apply to them, which is for the usual cases alone. */
function raceAll(
  session: Session,
  title: string,
  usual: readonly string[],
  threads: number,
): number[] | undefined {
  printRaceHeading(title);
  const races = (session.cases.length > 0 ? session.cases : usual).map((name) => {
    const result = race(session, referenceEntry(name), threads);
    printRace(result);
    return result;
  });
  printStages(races);
  if (!session.withFlow) return undefined;
  const ratios = races.map(timesFaster);
  if (session.cases.length === 0) return ratios;
  console.log(`\nGeometric mean of these cases: ${formatNumber(geometricMean(ratios))}`);
  return undefined;
}

function geometricMean(values: readonly number[]): number {
  return values.reduce((product, value) => product * value, 1) ** (1 / values.length);
}

export function oneCore(session: Session): void {
  const { scorecard } = session;
  const ratios = raceAll(session, 'Against OPM Flow, one core each', ALL, 1);
  if (!ratios) return;
  scorecard.judge('One core: times Flow, geometric mean', geometricMean(ratios), { atLeast: 5 });
  scorecard.judge('One core: times Flow, worst case', Math.min(...ratios), { atLeast: 3 });
}

export function twoThreads(session: Session): void {
  const title = "Two threads against Flow on two MPI ranks (its MB are one rank's)";
  const ratios = raceAll(session, title, FIELDS, 2);
  if (!ratios) return;
  const name = 'Two threads: times Flow on two ranks, geometric mean';
  session.scorecard.judge(name, geometricMean(ratios), { atLeast: 5 });
}

/** Runs each reference case that no other part has, for its agreement and its mass balance. */
export function otherCases(session: Session): void {
  printRaceHeading('The other reference cases');
  const names = session.cases.length > 0 ? session.cases : REFERENCE_CASES.map(({ name }) => name);
  for (const entry of names.map(referenceEntry)) {
    if (session.scorecard.hasCompared(entry.folder)) continue;
    printRace({ name: entry.name, ours: runEntry(session, entry, 1) });
  }
}
