import type { CaseInfo, RunInfo, RunStatus } from '../api.ts';
import type { Palette } from './palette.ts';

export const RUN_STATUSES: Record<RunStatus, { label: string; colour: keyof Palette }> = {
  queued: { label: 'Queued', colour: 'muted' },
  running: { label: 'Running', colour: 'accent' },
  done: { label: 'Finished', colour: 'success' },
  failed: { label: 'Failed', colour: 'danger' },
  cancelled: { label: 'Cancelled', colour: 'warning' },
  interrupted: { label: 'Interrupted', colour: 'warning' },
};

export function isActive(run: RunInfo | undefined): boolean {
  return run?.status === 'running' || run?.status === 'queued';
}

/** The run that a case would go on with, in place of starting anew. */
export function runToResume(entry: CaseInfo | undefined): RunInfo | undefined {
  const run = runOf(entry);
  return run?.resumable && !run.outOfDate && run.savedSteps > 1 ? run : undefined;
}

/** The run that speaks for a case. An edit that is undone brings back the results from before it. */
export function runOf(entry: CaseInfo | undefined): RunInfo | undefined {
  const runs = entry?.runs ?? [];
  return runs.findLast(isActive) ?? runs.findLast(({ outOfDate }) => !outOfDate) ?? runs.at(-1);
}

/** Of the runs of the study as it is now, the latest that finished, or else the one that got furthest. */
export function reportedRun(runs: readonly RunInfo[]): RunInfo | undefined {
  const current = runs.filter(({ outOfDate }) => !outOfDate);
  return (
    current.findLast(({ status }) => status === 'done') ??
    current.toSorted((a, b) => a.savedSteps - b.savedSteps).at(-1)
  );
}
