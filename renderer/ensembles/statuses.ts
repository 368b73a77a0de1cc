import type { MemberCounts } from '../../engine/ensemble/results.ts';
import type { EnsembleInfo, MemberInfo, MemberStatus, RunnerChoice } from '../../projects/api.ts';
import { formatNumber } from '../../projects/display/format.ts';
import type { Palette } from '../../projects/display/palette.ts';
import { RUN_STATUSES } from '../../projects/display/run-status.ts';

interface Look {
  readonly label: string;
  readonly colour: keyof Palette;
}

export const MEMBER_STATUSES: Record<MemberStatus, Look> = {
  waiting: { label: 'Not run', colour: 'muted' },
  running: RUN_STATUSES.running,
  done: RUN_STATUSES.done,
  failed: RUN_STATUSES.failed,
};

export function isUnderWay({ status }: EnsembleInfo): boolean {
  return status === 'queued' || status === 'running';
}

/** What a runner would run or pass to `sbatch` as it is written. */
export function ownWords(runner: RunnerChoice): string[] {
  return runner.kind === 'slurm'
    ? [runner.settings.command, runner.settings.options].filter(Boolean)
    : [];
}

/** An ensemble with a failed member never reads as simply finished. */
export function lookOf({ status, counts: { members, done, failed } }: EnsembleInfo): Look {
  const { label, colour } = RUN_STATUSES[status];
  const parts = [
    status === 'done' ? label : `${label}, ${formatNumber(done)} of ${formatNumber(members)}`,
    ...(failed > 0 ? [`${formatNumber(failed)} failed`] : []),
  ];
  return { label: parts.join(', '), colour: status === 'done' && failed > 0 ? 'danger' : colour };
}

/** Of the members as they were read, so that the counts are those of the figures beside them. */
export function countsOf(members: readonly MemberInfo[]): MemberCounts {
  const count = (wanted: MemberStatus): number =>
    members.filter(({ status }) => status === wanted).length;
  return { members: members.length, done: count('done'), failed: count('failed') };
}

export function describeStatus({ status, progress }: MemberInfo): string {
  const { label } = MEMBER_STATUSES[status];
  return status === 'running' && progress !== null
    ? `${label}, ${(100 * progress).toFixed(0)}%`
    : label;
}
