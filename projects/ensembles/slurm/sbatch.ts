import { type SlurmSettings, splitWords } from '../../../engine/ensemble/slurm-settings.ts';
import manifest from '../../../package.json' with { type: 'json' };
import { callSlurm } from './client.ts';
import { logPattern, writeScript } from './job-files.ts';
import { nodeCommand } from './node-command.ts';
import type { JobArray } from './ticket.ts';

export interface Submission {
  readonly folder: string;
  readonly array: JobArray;
  /** The ensemble's arrays that are still in the queue. */
  readonly ahead: readonly JobArray[];
}

/** Of two equal options the later counts, so a user's may overrule what comes before them. */
export function sbatchOptions(
  { partition, account, minutes, megabytes, atOnce, options }: SlurmSettings,
  { folder, array, ahead }: Submission,
): string[] {
  const given = (option: string, value: string | number | null | undefined): string[] =>
    value ? [`--${option}=${value}`] : [];
  // A limit on running tasks holds within one array, so the arrays take turns.
  const awaited = atOnce > 0 ? ahead.flatMap(({ id }) => id ?? []) : [];
  return [
    '--requeue',
    ...given('partition', partition),
    ...given('account', account),
    ...given('time', minutes),
    ...given('mem', megabytes),
    ...splitWords(options),
    '--ntasks=1',
    ...given('clusters', ahead.at(0)?.cluster),
    ...given('dependency', awaited.length > 0 ? `afterany:${awaited.join(':')}` : null),
    `--job-name=${array.name}`,
    `--array=0-${array.members.length - 1}${atOnce > 0 ? `%${atOnce}` : ''}`,
    `--chdir=${folder}`,
    `--output=${logPattern(folder, array)}`,
    '--open-mode=append',
    '--parsable',
  ];
}

/** `--parsable` prints ID or ID;CLUSTER, perhaps after a site's greeting. */
export function parseReceipt(text: string): Pick<JobArray, 'id' | 'cluster'> {
  const receipt = [...text.matchAll(/^([1-9]\d*)(?:;(\S+))?\s*$/gm)].at(-1);
  return { id: receipt ? Number(receipt[1]) : null, cluster: receipt?.at(2) ?? null };
}

export async function sbatch(
  settings: SlurmSettings,
  submission: Submission,
  signal: AbortSignal,
): Promise<Pick<JobArray, 'id' | 'cluster'>> {
  const { folder, array } = submission;
  const task = [...nodeCommand(settings), 'slurm-task', folder, manifest.version];
  const args = [...sbatchOptions(settings, submission), writeScript(folder, array), ...task];
  return parseReceipt(await callSlurm('sbatch', args, signal));
}
