import { readLog } from './job-files.ts';
import { type Ending, endingOf, forgottenEnding, stateInLog } from './job-states.ts';
import { askAccounting, type Listing } from './queue.ts';
import type { Task } from './ticket.ts';

export interface Verdict extends Ending {
  readonly task: Task;
}

interface Suspicion {
  /** When the task was first seen to be over, in milliseconds. */
  readonly since: number;
  /** Undefined if nothing tells how it ended. */
  readonly state: string | undefined;
}

const keyOf = ({ array, index }: Task): string => `${array.name}_${index}`;

/**
 * Decides when a task that has no result will never have one, and why. A task must be over in two
 * listings running, because one that is requeued can show as failed or preempted for a moment.
 */
export class Coroner {
  readonly #folder: string;
  readonly #lateFilesMs: number;
  #suspicions = new Map<string, Suspicion>();

  constructor(folder: string, lateFilesMs: number) {
    this.#folder = folder;
    this.#lateFilesMs = lateFilesMs;
  }

  async examine(tasks: readonly Task[], queue: Listing, signal: AbortSignal): Promise<Verdict[]> {
    const stateIn = (listing: Listing, { array, index }: Task): string | undefined =>
      listing.get(array.name)?.get(index)?.state;
    const over = tasks.filter((task) => {
      const state = stateIn(queue, task);
      return state === undefined || endingOf(state) !== undefined;
    });
    const earlier = this.#suspicions;
    const vanished = over.filter((task) => !stateIn(queue, task) && !earlier.has(keyOf(task)));
    const arrays = new Set(vanished.map(({ array }) => array));
    const accounts = await askAccounting([...arrays], signal);

    const now = performance.now();
    this.#suspicions = new Map();
    return over.flatMap((task) => {
      const before = earlier.get(keyOf(task));
      const state =
        stateIn(queue, task) ?? before?.state ?? this.#trace(task, stateIn(accounts, task));
      this.#suspicions.set(keyOf(task), { since: before?.since ?? now, state });
      if (!before) return [];
      // The result of a job that went well can take a while to show on a network file system.
      const mayHaveResult = task.array.id !== null && (state ?? 'COMPLETED') === 'COMPLETED';
      if (mayHaveResult && now - before.since < this.#lateFilesMs) return [];
      return this.#verdict(task, state);
    });
  }

  /** Accounting can lag behind the queue, and then knows no ending. */
  #trace(task: Task, accounted: string | undefined): string | undefined {
    if (accounted !== undefined && endingOf(accounted)) return accounted;
    return stateInLog(readLog(this.#folder, task) ?? '');
  }

  #verdict(task: Task, state: string | undefined): Verdict {
    const log = readLog(this.#folder, task);
    const { reason, retry } = endingOf(state ?? '') ?? forgottenEnding(log !== undefined);
    const job = `Slurm job ${String(task.array.id)}_${task.index}${state ? `, ${state}` : ''}`;
    const unseen = retry || !state ? ` It left no log. Do the nodes see ${this.#folder}?` : '';
    return { task, retry, reason: `${reason} (${job}.)${log ? ` Its log ends:\n${log}` : unseen}` };
  }
}
