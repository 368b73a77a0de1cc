/** Our runs and Flow's on one deck, and the tables that tell of them. */
import { FLOW_SETTINGS, type FlowRun, type FlowSetting, runFlow } from './flow.ts';
import { median } from './process.ts';
import { type ProductRun, runOnThreads } from './product.ts';
import type { Scorecard } from './scorecard.ts';
import { percent, printHeading, printRow } from './table.ts';

/** What the command line asked for, and where the figures go. */
export interface Session {
  readonly scorecard: Scorecard;
  /** The reference cases that were named, to be run in place of the usual ones. */
  readonly cases: readonly string[];
  readonly withFlow: boolean;
}

export interface Entry {
  readonly name: string;
  readonly deck: string;
  /** The folder of its reference. */
  readonly folder: string;
}

export interface Race {
  readonly name: string;
  readonly ours: ProductRun;
  readonly flow?: FlowRun;
}

export function runEntry({ scorecard }: Session, entry: Entry, threads: number): ProductRun {
  const run = runOnThreads(threads, `${entry.name} ${threads}`, entry.deck);
  return scorecard.compared(entry.folder, run);
}

/** The middle of several runs of one case, unless one of them does not count. */
export function typical(runs: readonly ProductRun[]): ProductRun {
  return runs.find(({ seconds }) => Number.isNaN(seconds)) ?? median(runs);
}

/** Three runs of ours, each followed by one of Flow's settings, which is stopped once it cannot win. */
export function race(session: Session, entry: Entry, threads: number): Race {
  const { name, deck } = entry;
  const ours: ProductRun[] = [];
  let flow: FlowRun | undefined;
  for (const setting of Object.keys(FLOW_SETTINGS) as FlowSetting[]) {
    ours.push(runEntry(session, entry, threads));
    if (!session.withFlow) continue;
    const run = runFlow(name, deck, setting, threads, flow?.seconds);
    if (run.seconds < (flow?.seconds ?? Infinity)) flow = run;
  }
  return { name, ours: typical(ours), flow };
}

export function timesFaster({ ours, flow }: Race): number {
  return (flow?.seconds ?? NaN) / ours.seconds;
}

export function printRaceHeading(title: string): void {
  printHeading(title, [
    ...['Case', 'Octoflood, s', "Flow's best, s", 'Its setting', 'Times faster'],
    ...['Our MB', "Flow's MB", 'Steps (cut)', 'Newton', "Flow's", 'Linear', "Flow's"],
    'Mass balance',
  ]);
}

export function printRace(race: Race): void {
  const { name, ours, flow } = race;
  const { statistics } = ours;
  printRow([
    ...[
      name,
      ours.seconds,
      flow?.seconds ?? '',
      flow?.setting ?? '',
      flow ? timesFaster(race) : '',
    ],
    ...[ours.megabytes, flow?.megabytes ?? '', `${statistics.timeSteps} (${statistics.cutSteps})`],
    ...[statistics.newtonIterations, flow?.newtonIterations ?? ''],
    ...[statistics.linearIterations, flow?.linearIterations ?? ''],
    statistics.massBalanceError,
  ]);
}

/** Shares of each whole process. Start-up is all that comes before the first step, but for the set-up. */
export function printStages(races: readonly Race[]): void {
  const counted = races.filter(({ ours }) => ours.seconds > 0);
  const stages = [...new Set(counted.flatMap(({ ours }) => Object.keys(ours.statistics.seconds)))];
  printHeading('Where our time went', ['Case', 'start-up and reading', ...stages, 'the rest']);
  for (const { name, ours } of counted) {
    const { seconds, secondsToFirstStep } = ours.statistics;
    const parts = [
      secondsToFirstStep - seconds['set-up'],
      ...stages.map((stage) => (stage in seconds ? seconds[stage] : 0)),
    ];
    const rest = parts.reduce((left, part) => left - part, ours.seconds);
    printRow([name, ...[...parts, rest].map((part) => percent(part / ours.seconds))]);
  }
}
