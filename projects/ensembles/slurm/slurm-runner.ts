/** Runs an ensemble's members as the tasks of Slurm job arrays. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { SlurmSettings } from '../../../engine/ensemble/slurm-settings.ts';
import type { Assignment, Progress, Runner } from '../runner.ts';
import { callSlurm } from './client.ts';
import { askCluster, type Cluster } from './cluster.ts';
import { Follower } from './follower.ts';
import { endingOf } from './job-states.ts';
import { askQueue, scopeOf } from './queue.ts';
import { readTicket, type SlurmTicket } from './ticket.ts';

/** In milliseconds. */
export interface Pace {
  /** Between looks at the folder. */
  readonly folder: number;
  /** The least and the most between questions to the controller, which all of a cluster's users share. */
  readonly queue: readonly [number, number];
  /** How long a finished job's result may take to appear. NFS keeps a listing for up to a minute. */
  readonly lateFiles: number;
}

const PACE: Pace = { folder: 1000, queue: [2000, 30_000], lateFiles: 90_000 };
const CANCEL_ROUNDS = 3;

/** Clusters often share their files. Another's queue would show every job as gone. */
function checkCluster({ home, arrays }: SlurmTicket, { name }: Cluster): void {
  if (arrays.length > 0 && home !== null && name !== null && name !== home) {
    throw new Error(
      `The members were submitted on the cluster ${home}, and this machine belongs to ${name}. Open the ensemble there.`,
    );
  }
}

async function follow(
  settings: SlurmSettings,
  pace: Pace,
  { folder, members, ticket: saved }: Assignment,
  progress: Progress,
  signal: AbortSignal,
): Promise<void> {
  const ticket = readTicket(saved);
  const work = { settings, folder, members, ticket, progress, signal };
  const follower = new Follower({ ...work, lateFilesMs: pace.lateFiles });
  // Results that are all there need no Slurm.
  follower.collect();
  if (follower.isFinished()) return;
  const cluster = await askCluster(signal);
  checkCluster(ticket, cluster);
  ticket.home = cluster.name ?? ticket.home;

  const start = performance.now();
  const [least, most] = pace.queue;
  let due = start;
  while (!follower.isFinished()) {
    if (performance.now() >= due) {
      await follower.review(cluster.arraySize);
      // The longer an ensemble has taken, the less a late word matters.
      const now = performance.now();
      due = now + Math.min(most, Math.max(least, (now - start) / 10));
    }
    await sleep(pace.folder, undefined, { signal });
    follower.collect();
  }
}

/** `scancel` can report success for jobs that it has not ended, so the queue has the last word. */
async function cancel({ ticket: saved }: Assignment): Promise<void> {
  const ticket = readTicket(saved);
  if (ticket.arrays.length === 0) return;
  checkCluster(ticket, await askCluster());
  for (let round = 0; ; round++) {
    const queue = await askQueue(ticket.arrays);
    const left = ticket.arrays.filter(({ name }) =>
      [...(queue.get(name)?.values() ?? [])].some(
        ({ state }) => state !== 'COMPLETING' && !endingOf(state),
      ),
    );
    if (left.length === 0) return;
    if (round === CANCEL_ROUNDS)
      throw new Error(`Slurm has not cancelled ${left.map(({ name }) => name).join(', ')}.`);
    await sleep(1000 * round);
    // The last first, or it would start as the one that it waits for ends.
    for (const array of left.toReversed())
      await callSlurm('scancel', [`--name=${array.name}`, ...scopeOf([array])]);
  }
}

export function slurmRunner(settings: SlurmSettings, pace = PACE): Runner {
  return {
    async run(assignment, progress, detach) {
      try {
        await follow(settings, pace, assignment, progress, detach);
      } catch (error) {
        if (!detach.aborted) throw error;
      }
    },
    cancel,
  };
}
