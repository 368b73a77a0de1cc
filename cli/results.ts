/** Where a command's results come from: a project's latest run, or one that is made now. */
import { constants } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import type { Report, SimulationEvent } from '../engine/flow/results.ts';
import type { Study } from '../engine/study/study.ts';
import type { RunId } from '../projects/api.ts';
import type { ProjectAccess } from '../projects/export/stored-run.ts';
import { printNote, printWarning, progressBar } from './terminal.ts';

/** The reports among a simulation's events. Its progress and its log go to the terminal. */
export async function* shownReports(
  study: Study,
  events: Iterable<SimulationEvent>,
): AsyncGenerator<Report> {
  const showProgress = progressBar(study.schedule.reportTimes.at(-1) ?? 0);
  for (const event of events) {
    if (event.kind === 'report') yield event;
    else if (event.kind === 'progress') showProgress(event.time);
    else (event.level === 'warning' ? printWarning : printNote)(event.message);
    // Lets the process notice a signal.
    await setImmediate();
  }
}

/** The case's latest run that has results. */
export function latestRun(access: ProjectAccess, caseName: string): RunId | undefined {
  return access(({ cases, runs }) => {
    const id = cases.list().find(({ name }) => name === caseName)?.id;
    return runs.list().findLast((run) => run.caseId === id && run.savedSteps > 0)?.id;
  });
}

/** Left to itself a signal ends the process at once, with the unfinished files still on the disk. */
export function tidyUpOnSignals(): void {
  for (const signal of ['SIGINT', 'SIGTERM'] as const)
    process.once(signal, () => process.exit(128 + constants.signals[signal]));
}
