/** How far a case's results can be trusted to be whole, and its own. */
import { describeCounts } from '../../engine/ensemble/results.ts';
import { formatQuantity } from '../display/format.ts';
import { RUN_STATUSES } from '../display/run-status.ts';
import { hasResults, type ReportedCase, type ReportedEnsemble, type Subject } from './subject.ts';

export interface Standing {
  /** A word or two, for a table. */
  readonly label: string;
  /** A sentence that names the case. There is none for a run that reached the end of its schedule. */
  readonly caveat?: string;
}

export function days(time: number): string {
  return formatQuantity(time, 'time', 'metric');
}

export function standingOf(entry: ReportedCase): Standing {
  const { name, study, run, studyAsRun } = entry;
  if (studyAsRun)
    return {
      label: 'Out of date',
      caveat: `“${name}” has changed since it was last run. The results of that run are out of date, and are left out.`,
    };
  if (!run)
    return { label: 'Not run', caveat: `“${name}” has not been run, so it has no results.` };

  const { label } = RUN_STATUSES[run.status];
  const [reached, end] = [run.summaries.at(-1)?.time ?? 0, study.schedule.reportTimes.at(-1) ?? 0];
  const reach = `${days(reached)} of ${days(end)}`;
  if (run.status === 'done') {
    if (run.summaries.length > study.schedule.reportTimes.length) return { label };
    return {
      label: 'Ended early',
      caveat: `A well's economic limit ended the run of “${name}” after ${reach}.`,
    };
  }
  const fate = {
    queued: 'has not started',
    running: 'has not finished',
    failed: 'failed',
    cancelled: 'was cancelled',
    interrupted: 'was interrupted',
  }[run.status];
  const results = hasResults(entry)
    ? `Its results are partial: they cover ${reach}.`
    : 'It has no results.';
  return {
    label: hasResults(entry) ? `${label}: partial` : label,
    caveat: `The run of “${name}” ${fate}. ${results}`,
  };
}

/** For wherever its numbers stand beside another case's. */
export function flaggedName(entry: ReportedCase): string {
  return hasResults(entry) && entry.run.status !== 'done' ? `${entry.name} (partial)` : entry.name;
}

export function ensembleCaveats({ name, caseName, outOfDate, counts }: ReportedEnsemble): string[] {
  return [
    outOfDate &&
      `The ensemble “${name}” is out of date: it is of “${caseName}” as that was before it changed.`,
    counts.done < counts.members &&
      `The ensemble “${name}” is partial. Its statistics rest on ${describeCounts(counts)}.`,
  ].filter((caveat) => caveat !== false);
}

export function caveatsOf({ cases, ensembles }: Subject): string[] {
  return [
    ...cases.flatMap((entry) => standingOf(entry).caveat ?? []),
    ...ensembles.flatMap(ensembleCaveats),
  ];
}
