import type { Emit, LogEntry, RunId, RunInfo, RunStatus } from '../api.ts';
import { explainFileError, messageOf } from '../files/file-errors.ts';
import type { ProjectFile } from '../store/project-file.ts';
import type { RunState, StepRecord } from '../store/run-table.ts';
import type { EngineProcess, FromEngine } from './messages.ts';

export interface QueueContext {
  /** Asked anew each time, because Save As moves a project in the middle of a run. */
  readonly file: () => ProjectFile;
  readonly startEngine: () => EngineProcess;
  readonly emit: Emit;
  readonly statusChanged: () => void;
}

const UNREPEATABLE =
  'This run cannot be resumed, because another version or machine began it and its numbers would not join up. Run the case again.';

interface ActiveRun {
  readonly id: RunId;
  /** As if a resumed run had never stopped. */
  startedAt: number;
  /** What it had saved and logged before it was resumed. */
  earlier?: { readonly steps: number; readonly log: ReadonlySet<string> };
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

  /** Queues a run again. It repeats what came after its checkpoint, and checks that against what it saved. */
  resume(id: RunId): void {
    const { runs } = this.#context.file();
    const { resumable, wallSeconds } = runs.get(id);
    if (!resumable && !this.#unsaved.has(id))
      throw new Error('This run is under way, or has ended for good.');
    runs.setState(id, { status: 'queued', message: null, wallSeconds });
    this.#unsaved.delete(id);
    this.enqueue(id);
  }

  /** Runs that have ended are left as they are. */
  cancel(ids: readonly RunId[]): void {
    for (const id of this.#waiting.filter((waiting) => ids.includes(waiting))) {
      const { wallSeconds } = this.#context.file().runs.get(id);
      this.#saveEnding(id, { status: 'cancelled', message: null, wallSeconds });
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
    const { studyHash, savedSteps, wallSeconds } = runs.get(run.id);
    const study = studies.get(studyHash);
    runs.setState(run.id, { status: 'running', message: null, wallSeconds });
    run.startedAt -= 1000 * wallSeconds;
    run.earlier = {
      steps: savedSteps,
      log: new Set(runs.log(run.id).map(({ message }) => message)),
    };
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
    engine.send({ kind: 'run', study, checkpoint: runs.checkpoint(run.id) });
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
        if (!run.earlier?.log.has(message.message))
          this.#log(run.id, message.level, message.message);
        break;
      case 'step':
        this.#saveStep(run, message);
        break;
      case 'checkpoint':
        runs.setCheckpoint(run.id, message.data);
        break;
      case 'interim':
      case 'answer':
        throw new Error('The engine answered a run as if it were an errand.');
      case 'done':
        this.#conclude(run, 'done');
        break;
      case 'failed':
        this.#conclude(run, 'failed', message.message);
        break;
    }
  }

  #saveStep(run: ActiveRun, record: StepRecord): void {
    const { runs } = this.#context.file();
    const { step, summary } = record;
    if (step >= (run.earlier?.steps ?? 0)) {
      runs.addStep(run.id, record, secondsSince(run.startedAt));
      this.#context.emit('runStepSaved', { run: runs.get(run.id), step, summary });
    } else if (!runs.hasSummary(run.id, record)) {
      this.#conclude(run, 'failed', UNREPEATABLE);
    }
  }

  /** An ending that resuming would only meet again. */
  #conclude(run: ActiveRun, status: RunStatus, message?: string): void {
    this.#context.file().runs.dropCheckpoint(run.id);
    this.#end(run, status, message);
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
