import { callSlurm, unlessUnavailable } from './client.ts';

export interface Cluster {
  /** Null if the controller did not say. */
  readonly name: string | null;
  /** The most tasks that one job array may have. */
  readonly arraySize: number;
}

const DEFAULT_MAX_ARRAY_SIZE = 1001;

/** Tasks are numbered from 0, so MaxArraySize, which bounds their numbers, is also their count. */
export function parseCluster(config: string): Cluster {
  const size = /^MaxArraySize\s*=\s*(\d+)/m.exec(config)?.[1] ?? DEFAULT_MAX_ARRAY_SIZE;
  const tasks = /^SchedulerParameters\s*=.*\bmax_array_tasks=(\d+)/m.exec(config)?.[1] ?? size;
  return {
    name: /^ClusterName\s*=\s*(\S+)/m.exec(config)?.[1] ?? null,
    // Where arrays are disabled, it is for sbatch to say so.
    arraySize: Math.max(1, Math.min(Number(size), Number(tasks))),
  };
}

/** The cluster that this machine's clients talk to. */
export async function askCluster(signal?: AbortSignal): Promise<Cluster> {
  return parseCluster(await unlessUnavailable(callSlurm('scontrol', ['show', 'config'], signal)));
}
