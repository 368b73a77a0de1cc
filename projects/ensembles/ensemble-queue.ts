import { isDeepStrictEqual } from 'node:util';
import { explainFileError, messageOf } from '../files/file-errors.ts';
import type { EnsembleRecord } from '../store/ensemble-table.ts';
import type { EnsembleId, EnsembleInfo, RunnerChoice } from './api.ts';
import { Execution, type ExecutionContext, jobFolderOf } from './execution.ts';

type State = Pick<EnsembleInfo, 'status' | 'message'>;

interface Activity {
  readonly execution: Execution;
  readonly isLocal: boolean;
  /** Never rejects. */
  ended?: Promise<void>;
}

export const isUnderWay = ({ status }: State): boolean =>
  status === 'queued' || status === 'running';
const hasEnded = ({ counts }: EnsembleRecord): boolean =>
  counts.done + counts.failed === counts.members;

/** Runs a project's ensembles: the local ones in turn, and those on Slurm all at once. */
export class EnsembleQueue {
  readonly #context: ExecutionContext;
  readonly #active = new Map<EnsembleId, Activity>();
  /** Those whose jobs are being ended. Nothing else is done to them meanwhile. */
  readonly #recalled = new Map<EnsembleId, Execution>();
  /** States that could not be written, as on a full disk. */
  readonly #unsaved = new Map<EnsembleId, State>();
  #waiting: EnsembleId[] = [];
  #isStopped = false;

  constructor(context: Omit<ExecutionContext, 'changed'>) {
    this.#context = { ...context, changed: this.announce };
  }

  list(): EnsembleInfo[] {
    return this.#context
      .file()
      .ensembles.list()
      .map((saved) => ({
        ...saved,
        message: this.#active.get(saved.id)?.execution.notice ?? saved.message,
        ...this.#unsaved.get(saved.id),
      }));
  }

  running(id: EnsembleId): ReadonlyMap<number, number | null> {
    return this.#active.get(id)?.execution.running ?? new Map<number, null>();
  }

  readonly announce = (): void => {
    if (!this.#isStopped) this.#context.emit('ensemblesChanged', this.list());
  };

  /** Settles what a crash left running on this machine. Gives the ensembles that a cluster still has. */
  recover(): EnsembleRecord[] {
    const { ensembles } = this.#context.file();
    const left = ensembles
      .list()
      .filter(isUnderWay)
      .map(({ id }) => ensembles.get(id));
    for (const { id, runner } of left)
      if (runner.kind === 'local') this.#settle(id, new Execution(this.#context, id), null);
    return left.filter(({ runner }) => runner.kind === 'slurm');
  }

  /** For an ensemble that `recover` gave, and that is not to be followed. */
  interrupt(id: EnsembleId, message: string): void {
    this.#setState(id, { status: 'interrupted', message });
  }

  /** Runs the members that have not ended, and with `retry` the failed ones too. */
  async start(id: EnsembleId, choice?: RunnerChoice, retry = false): Promise<void> {
    const record = this.#context.file().ensembles.get(id);
    const runner = choice ?? record.runner;
    if (this.#active.has(id) || this.#waiting.includes(id) || this.#recalled.has(id))
      throw new Error('This ensemble is running already.');
    const isOnSlurm = isUnderWay(record) && record.runner.kind === 'slurm';
    if (isOnSlurm && runner.kind !== 'slurm')
      throw new Error('This ensemble is on Slurm. Follow it there, or cancel it first.');
    if (!isOnSlurm && record.folder !== null && !isDeepStrictEqual(runner, record.runner))
      await this.#recall(id);
    const { ensembles, members } = this.#context.file();
    if (retry) {
      const folder = jobFolderOf(ensembles.get(id));
      for (const { member, failure } of members.list(id))
        if (failure !== null) folder?.removeResult(member);
      members.forgetFailures(id);
    }
    ensembles.update(id, { runner, status: 'queued', message: null });
    this.#unsaved.delete(id);
    if (runner.kind === 'slurm' || hasEnded(ensembles.get(id))) this.#launch(id, false);
    else this.#waiting.push(id);
    this.#advance();
  }

  /** Keeps the members that have ended. If Slurm cannot be told, this rejects, and the jobs stay known. */
  async cancel(id: EnsembleId): Promise<void> {
    const record = this.#context.file().ensembles.get(id);
    if (this.#recalled.has(id)) throw new Error('This ensemble is being cancelled.');
    if (!isUnderWay(record) && record.folder === null) return;
    this.#waiting = this.#waiting.filter((waiting) => waiting !== id);
    try {
      await this.#recall(id);
      const status = hasEnded(this.#context.file().ensembles.get(id)) ? 'done' : 'cancelled';
      this.#setState(id, { status, message: null });
    } catch (error) {
      if (!this.#isStopped) this.interrupt(id, messageOf(error));
      throw error;
    } finally {
      this.#advance();
    }
  }

  /** Before the project closes. Local ensembles are interrupted, and a cluster's go on. */
  stop(): void {
    this.#isStopped = true;
    for (const [id, { execution, isLocal }] of this.#active) {
      execution.detach();
      if (isLocal) this.#settle(id, execution, null);
      execution.abandon();
    }
    for (const execution of this.#recalled.values()) execution.abandon();
    for (const id of this.#waiting) this.#setState(id, { status: 'interrupted', message: null });
    this.#active.clear();
    this.#waiting = [];
  }

  /** Ends whatever runs for an ensemble, anywhere, and takes in what it left. */
  async #recall(id: EnsembleId): Promise<void> {
    const activity = this.#active.get(id);
    const execution = activity?.execution ?? new Execution(this.#context, id);
    this.#active.delete(id);
    this.#recalled.set(id, execution);
    try {
      execution.detach();
      await activity?.ended;
      await execution.recall();
      execution.clearUp();
    } finally {
      this.#recalled.delete(id);
    }
  }

  #advance(): void {
    const isBusy = [...this.#active.values()].some(({ isLocal }) => isLocal);
    const id = isBusy ? undefined : this.#waiting.shift();
    if (id !== undefined) this.#launch(id, true);
    this.announce();
  }

  #launch(id: EnsembleId, isLocal: boolean): void {
    const activity: Activity = { execution: new Execution(this.#context, id), isLocal };
    this.#active.set(id, activity);
    this.#setState(id, { status: 'running', message: null });
    const end = (fault: string | null): void => {
      if (this.#active.get(id) !== activity) return;
      this.#active.delete(id);
      if (fault !== null && !isLocal) this.interrupt(id, fault);
      else this.#settle(id, activity.execution, fault);
      this.#advance();
    };
    activity.ended = activity.execution.run().then(
      () => {
        end(null);
      },
      (error: unknown) => {
        if (!this.#isStopped) end(this.#explain(error));
      },
    );
  }

  /** For an ensemble of which nothing runs any more. */
  #settle(id: EnsembleId, execution: Execution, fault: string | null): void {
    try {
      execution.clearUp();
      const isDone = hasEnded(this.#context.file().ensembles.get(id));
      this.#setState(
        id,
        isDone ? { status: 'done', message: null } : { status: 'interrupted', message: fault },
      );
    } catch (error) {
      this.interrupt(id, fault ?? this.#explain(error));
    }
  }

  #explain(error: unknown): string {
    return messageOf(explainFileError(this.#context.file().path, error));
  }

  #setState(id: EnsembleId, state: State): void {
    try {
      this.#context.file().ensembles.update(id, state);
      this.#unsaved.delete(id);
    } catch {
      this.#unsaved.set(id, state);
    }
  }
}
