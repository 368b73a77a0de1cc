import type { SlurmSettings } from '../../../engine/ensemble/slurm-settings.ts';
import { JobFolder } from '../job-folder.ts';
import { MOST_ATTEMPTS, type Progress } from '../runner.ts';
import { SlurmError } from './client.ts';
import { Coroner, type Verdict } from './coroner.ts';
import { endingOf, isRunning } from './job-states.ts';
import { askQueue, type Listing } from './queue.ts';
import { Submitter } from './submitter.ts';
import { release, type SlurmTicket, tasksOf } from './ticket.ts';

/** The reasons for which any job waits its turn. */
const ORDINARY_WAIT = /^(None|Priority|Resources|Dependency|JobArrayTaskLimit|BeginTime|Prolog|)$/;

export interface Following {
  readonly settings: SlurmSettings;
  readonly folder: string;
  readonly members: readonly number[];
  readonly ticket: SlurmTicket;
  readonly progress: Progress;
  readonly signal: AbortSignal;
  readonly lateFilesMs: number;
}

/** Keeps an ensemble in step with its files and with Slurm's queue. Only a file makes a member end. */
export class Follower {
  readonly #work: Following;
  readonly #submitter: Submitter;
  readonly #coroner: Coroner;
  /** The members that have not ended, with what was last told of each. */
  readonly #open: Map<number, 'waiting' | 'running' | null>;
  #saved: string;
  #notice: string | null = null;

  constructor(work: Following) {
    const { folder, members, ticket } = work;
    this.#work = work;
    this.#submitter = new Submitter({ ...work, saveTicket: this.#saveTicket });
    this.#coroner = new Coroner(folder, work.lateFilesMs);
    this.#open = new Map(members.map((member) => [member, null]));
    this.#saved = JSON.stringify(ticket);
  }

  isFinished(): boolean {
    return this.#open.size === 0;
  }

  /** Takes in the results that have appeared. This costs the controller nothing. */
  collect(): void {
    const { folder, ticket, progress, signal } = this.#work;
    for (const member of new JobFolder(folder).ended()) {
      signal.throwIfAborted();
      if (this.#open.delete(member)) progress.ended(member);
    }
    release(
      ticket,
      tasksOf(ticket).filter(({ member }) => !this.#open.has(member)),
    );
    if (this.isFinished()) this.#tellNotice(null);
    this.#saveTicket();
  }

  /** Asks for the queue, settles the tasks that are over, and submits whatever is not in it. */
  async review(arraySize: number): Promise<void> {
    const { ticket, signal } = this.#work;
    const queue = await this.#askQueue();
    if (!queue) return;
    for (const array of ticket.arrays)
      array.id ??= queue.get(array.name)?.values().next().value?.id ?? null;
    // After the queue, so that a task that has just ended well is not suspected.
    this.collect();
    const verdicts = await this.#coroner.examine(tasksOf(ticket), queue, signal);
    this.collect();
    for (const verdict of verdicts) this.#settle(verdict);
    this.#saveTicket();

    const placed = new Set(tasksOf(ticket).map(({ member }) => member));
    const unplaced = [...this.#open.keys()].filter((member) => !placed.has(member));
    await this.#submitter.submit(unplaced, arraySize);
    this.#tellNotice(this.#holdUp(queue));
    this.#tellStates(queue);
  }

  /** Undefined if there is no answer, which says nothing about any job. */
  async #askQueue(): Promise<Listing | undefined> {
    try {
      return await askQueue(this.#work.ticket.arrays, this.#work.signal);
    } catch (error) {
      if (!(error instanceof SlurmError) || error.kind === 'missing') throw error;
      this.#tellNotice(`Slurm does not answer, and will be asked again. ${error.message}`);
      return undefined;
    }
  }

  #settle({ task, reason, retry }: Verdict): void {
    const { ticket, progress, signal } = this.#work;
    const { array, member } = task;
    signal.throwIfAborted();
    if (!this.#open.has(member)) return;
    release(ticket, [task]);
    // Slurm never had this array, so it was no attempt.
    if (array.id === null) return;
    const misses = (member in ticket.misses ? ticket.misses[member] : 0) + 1;
    const again = retry && misses < MOST_ATTEMPTS;
    ticket.misses[member] = again ? misses : 0;
    if (again) return;
    this.#open.delete(member);
    progress.lost(member, misses > 1 ? `It was started ${misses} times. ${reason}` : reason);
  }

  #holdUp(queue: Listing): string | null {
    const { ticket } = this.#work;
    const { obstacle } = this.#submitter;
    if (obstacle?.kind === 'unanswered')
      return `Slurm has not confirmed the jobs, and will be asked again. ${obstacle.message}`;
    if (obstacle) {
      return `Slurm takes no more members for now. The rest are submitted as others end, while Octoflood is running. ${obstacle.message}`;
    }
    const states = tasksOf(ticket).flatMap(
      ({ array, index }) => queue.get(array.name)?.get(index) ?? [],
    );
    if (states.some(({ state }) => isRunning(state))) return null;
    const unusual = states.find(
      ({ state, reason }) => !endingOf(state) && !ORDINARY_WAIT.test(reason),
    );
    return unusual ? `Slurm job ${unusual.id} is ${unusual.state}: ${unusual.reason}` : null;
  }

  #tellStates(queue: Listing): void {
    const { ticket, progress, signal } = this.#work;
    // A host may detach at the first word of a member, so none comes while a submission is in doubt.
    if (ticket.arrays.some(({ id }) => id === null)) return;
    const running = new Set(
      tasksOf(ticket)
        .filter(({ array, index }) => isRunning(queue.get(array.name)?.get(index)?.state ?? ''))
        .map(({ member }) => member),
    );
    for (const [member, told] of this.#open) {
      const state = running.has(member) ? 'running' : 'waiting';
      if (state === told) continue;
      signal.throwIfAborted();
      this.#open.set(member, state);
      progress[state](member);
    }
  }

  #tellNotice(notice: string | null): void {
    this.#work.signal.throwIfAborted();
    if (notice !== this.#notice) this.#work.progress.notice(notice);
    this.#notice = notice;
  }

  readonly #saveTicket = (): void => {
    const { ticket, progress, signal } = this.#work;
    const text = JSON.stringify(ticket);
    signal.throwIfAborted();
    if (text === this.#saved) return;
    progress.saveTicket(ticket.arrays.length > 0 ? JSON.parse(text) : null);
    this.#saved = text;
  };
}
