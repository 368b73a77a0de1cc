import { randomBytes } from 'node:crypto';
import type { SlurmSettings } from '../../../engine/ensemble/slurm-settings.ts';
import { SlurmError } from './client.ts';
import { sbatch } from './sbatch.ts';
import { type JobArray, type SlurmTicket, tasksOf } from './ticket.ts';

/** The refusals that a smaller array may escape. A limit on submitted jobs counts each task. */
const TOO_LARGE = /job array specification|MaxSubmit|GrpSubmit|submit limit/i;

export interface Submitting {
  readonly settings: SlurmSettings;
  readonly folder: string;
  readonly ticket: SlurmTicket;
  readonly saveTicket: () => void;
  readonly signal: AbortSignal;
}

/** Puts members in the queue, in arrays as large as the cluster takes, and as fast as it takes them. */
export class Submitter {
  readonly #work: Submitting;
  /** After a refusal, the next try waits until no more than this many tasks are left. */
  #room = Infinity;
  /** Why some members are not in the queue. */
  obstacle: SlurmError | null = null;

  constructor(work: Submitting) {
    this.#work = work;
  }

  /** Rejects only if Slurm refuses while it has none of the ensemble's jobs, whose ending could help. */
  async submit(members: readonly number[], arraySize: number): Promise<void> {
    const { ticket } = this.#work;
    const unconfirmed = (): boolean => ticket.arrays.some(({ id }) => id === null);
    if (members.length > 0 && tasksOf(ticket).length > this.#room) return;
    if (unconfirmed()) return;
    this.obstacle = null;
    this.#room = Infinity;
    let size = arraySize;
    for (let next = 0; next < members.length && !unconfirmed();) {
      const batch = members.slice(next, next + size);
      const error = await this.#submitArray(batch);
      if (error === null) {
        next += batch.length;
      } else if (batch.length > 1 && TOO_LARGE.test(error.message)) {
        size = Math.floor(batch.length / 2);
      } else {
        if (ticket.arrays.length === 0) throw error;
        this.obstacle = error;
        if (error.kind !== 'unanswered') this.#room = Math.floor(tasksOf(ticket).length / 2);
        return;
      }
    }
  }

  async #submitArray(members: number[]): Promise<SlurmError | null> {
    const { settings, folder, ticket, saveTicket, signal } = this.#work;
    const ahead = ticket.arrays;
    const name = `octoflood-${randomBytes(6).toString('hex')}`;
    const user = process.getuid?.() ?? 0;
    const array: JobArray = {
      name,
      id: null,
      user,
      cluster: ahead.at(0)?.cluster ?? null,
      members,
    };
    ticket.arrays = [...ahead, array];
    saveTicket();
    try {
      Object.assign(array, await sbatch(settings, { folder, array, ahead }, signal));
      return null;
    } catch (error) {
      // An array that Slurm may have taken stays, until the queue shows whether it did.
      if (!(error instanceof SlurmError && error.kind === 'unanswered')) ticket.arrays = ahead;
      if (error instanceof SlurmError) return error;
      throw error;
    } finally {
      saveTicket();
    }
  }
}
