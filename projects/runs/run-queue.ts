import type { Emit, LogEntry, RunId, RunInfo, RunStatus } from '../api.ts';
import { explainFileError, messageOf } from '../files/file-errors.ts';
import type { ProjectFile } from '../store/project-file.ts';
import type { RunState } from '../store/run-table.ts';
import type { EngineProcess, FromEngine } from './messages.ts';

export interface QueueContext {
  /** Asked anew each time, because Save As moves a project in the middle of a run. */
  readonly file: () => ProjectFile;
  readonly startEngine: () => EngineProcess;
  readonly emit: Emit;
  readonly statusChanged: () => void;
}

interface ActiveRun {
  readonly id: RunId;
  readonly startedAt: number;
  engine?: EngineProcess;
}

/**
 * Makes a project's runs one at a time, each in a process of its own, and saves what they report.
 * To cancel is to kill that process, which is prompt however long a time step takes.
 */
export class RunQueue {
  readonly #context: QueueContext;
  #waiting: RunId[] = [];
  #active: ActiveRun | undefined;
  /** Endings that could not be written, as on a full disk. */
  readonly #unsaved = new Map<RunId, RunState>();

  constructor(context: QueueContext) {
    this.#context = context;
  }

  runs(): RunInfo[] {
    const saved = this.#context.file().runs.list();
    return saved.map((run) => ({ ...run, ...this.#unsaved.get(run.id) }));
  }

  enqueue(id: RunId): void {
    this.#waiting.push(id);
    this.#advance();
  }

  /** Runs that have ended are left as they are. */
  cancel(ids: readonly RunId[]): void {
    for (const id of this.#waiting.filter((waiting) => ids.includes(waiting))) {
      this.#saveEnding(id, { status: 'cancelled', message: null, wallSeconds: 0 });
    }
    this.#waiting = this.#waiting.filter((waiting) => !ids.includes(waiting));
    if (this.#active && ids.includes(this.#active.id)) this.#end(this.#active, 'cancelled');
    else this.#context.statusChanged();
  }

  /** Abandons every run. The file marks them as interrupted when it closes. */
  stop(): void {
    this.#waiting = [];
    const engine = this.#active?.engine;
    this.#active = undefined;
    engine?.kill();
  }

  #advance(): void {
    const id = this.#active ? undefined : this.#waiting.shift();
    if (id !== undefined) {
      const run: ActiveRun = { id, startedAt: performance.now() };
      this.#active = run;
      this.#attend(run, () => {
        this.#start(run);
      });
    }
    this.#context.statusChanged();
  }

  #start(run: ActiveRun): void {
    const { runs, studies } = this.#context.file();
    const study = studies.get(runs.get(run.id).studyHash);
    runs.setState(run.id, { status: 'running', message: null, wallSeconds: 0 });
    const engine = this.#context.startEngine();
    run.engine = engine;
    engine.onMessage((message) => {
      this.#attend(run, () => {
        // Answering first lets the engine compute the next step while this one is being saved.
        engine.send({ kind: 'received' });
        this.#receive(run, message);
      });
    });
    engine.onExit((cause) => {
      this.#attend(run, () => {
        const message = `The engine stopped unexpectedly (${cause}). It may have run out of memory.`;
        this.#end(run, 'failed', message);
      });
    });
    engine.send({ kind: 'run', study });
  }

  /** Acts for a run unless it has ended. Whatever goes wrong fails that run alone. */
  #attend(run: ActiveRun, action: () => void): void {
    if (this.#active !== run) return;
    try {
      action();
    } catch (error) {
      if (this.#active !== run) return;
      this.#end(run, 'failed', messageOf(explainFileError(this.#context.file().path, error)));
    }
  }

  #receive(run: ActiveRun, message: FromEngine): void {
    const { runs } = this.#context.file();
    switch (message.kind) {
      case 'progress':
        this.#context.emit('runProgress', { runId: run.id, time: message.time });
        break;
      case 'log':
        this.#log(run.id, message.level, message.message);
        break;
      case 'step': {
        const { step, summary } = message;
        runs.addStep(run.id, message, secondsSince(run.startedAt));
        this.#context.emit('runStepSaved', { run: runs.get(run.id), step, summary });
        break;
      }
      case 'interim':
      case 'answer':
        throw new Error('The engine answered a run as if it were an errand.');
      case 'done':
        this.#end(run, 'done');
        break;
      case 'failed':
        this.#end(run, 'failed', message.message);
        break;
    }
  }

  #log(runId: RunId, level: LogEntry['level'], message: string): void {
    const entry = this.#context.file().runs.addLogEntry(runId, level, message);
    this.#context.emit('runLogged', { runId, entry });
  }

  #end(run: ActiveRun, status: RunStatus, message: string | null = null): void {
    this.#active = undefined;
    run.engine?.kill();
    this.#saveEnding(run.id, { status, message, wallSeconds: secondsSince(run.startedAt) });
    this.#advance();
  }

  #saveEnding(id: RunId, state: RunState): void {
    try {
      this.#context.file().runs.setState(id, state);
      if (state.message !== null) this.#log(id, 'error', state.message);
    } catch {
      this.#unsaved.set(id, state);
    }
  }
}

function secondsSince(start: number): number {
  return (performance.now() - start) / 1000;
}
