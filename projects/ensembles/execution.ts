import { randomBytes } from 'node:crypto';
import { basename, dirname, join, resolve } from 'node:path';
import type { MemberResult } from '../../engine/ensemble/results.ts';
import type { Emit } from '../api.ts';
import { fileError } from '../files/file-errors.ts';
import type { EngineProcess } from '../runs/messages.ts';
import type { EnsembleRecord } from '../store/ensemble-table.ts';
import type { ProjectFile } from '../store/project-file.ts';
import type { EnsembleId, RunnerChoice } from './api.ts';
import { JobFolder } from './job-folder.ts';
import { localRunner } from './local-runner.ts';
import type { Progress, Runner } from './runner.ts';
import { slurmRunner } from './slurm/slurm-runner.ts';

export interface ExecutionContext {
  /** Asked anew each time, because Save As moves a project while members run. */
  readonly file: () => ProjectFile;
  readonly startEngine: () => EngineProcess;
  readonly emit: Emit;
  readonly changed: () => void;
}

/** A job folder is removed with all that is in it, so no other name is taken from a project. */
const FOLDER_NAME = /^octoflood-ensemble-[0-9a-f]{12}$/;

export function jobFolderOf({ folder }: EnsembleRecord): JobFolder | undefined {
  return folder !== null && FOLDER_NAME.test(basename(folder)) ? new JobFolder(folder) : undefined;
}

function newJobFolder(project: string, runner: RunnerChoice): JobFolder {
  const place = resolve(dirname(project), runner.kind === 'slurm' ? runner.settings.folder : '');
  return new JobFolder(join(place, `octoflood-ensemble-${randomBytes(6).toString('hex')}`));
}

/** One spell of work on an ensemble: it passes members to their runner, and results to the project. */
export class Execution {
  /** The members that are running, each with the share that it has covered if that is known. */
  readonly running = new Map<number, number | null>();
  notice: string | null = null;
  readonly #context: ExecutionContext;
  readonly #id: EnsembleId;
  readonly #detach = new AbortController();
  #isAbandoned = false;

  constructor(context: ExecutionContext, id: EnsembleId) {
    this.#context = context;
    this.#id = id;
  }

  /** Resolves when every member has ended, or on `detach`. */
  async run(): Promise<void> {
    const file = this.#context.file();
    const record = this.#record();
    const folder = jobFolderOf(record) ?? newJobFolder(file.path, record.runner);
    file.ensembles.update(record.id, { folder: folder.path });
    if (
      !folder.prepare({ study: file.studies.get(record.studyHash), definition: record.definition })
    )
      throw fileError(folder.path, 'This folder holds another ensemble.');
    const assignment = { folder: folder.path, members: this.#collect(), ticket: record.ticket };
    await this.#runner().run(assignment, this.#progress(folder), this.#detach.signal);
  }

  /** Local members end, and a cluster's go on. */
  detach(): void {
    this.#detach.abort();
  }

  /** Detaches, and never touches the project again. */
  abandon(): void {
    this.#isAbandoned = true;
    this.detach();
  }

  /** Ends the jobs that a cluster may still have. Their folder is gone only if they are out of reach. */
  async recall(): Promise<void> {
    const record = this.#record();
    const folder = jobFolderOf(record);
    if (record.ticket === null || !folder) return;
    try {
      await this.#runner().cancel({ folder: folder.path, members: [], ticket: record.ticket });
    } catch (error) {
      if (folder.exists) throw error;
    }
  }

  /** Takes in the last results and removes the job folder, once nothing runs in it. */
  clearUp(): void {
    const folder = jobFolderOf(this.#record());
    this.#collect();
    this.#file().ensembles.update(this.#id, { folder: null, ticket: null });
    folder?.remove();
  }

  #file(): ProjectFile {
    if (this.#isAbandoned) throw new Error('The project has been closed.');
    return this.#context.file();
  }

  #record(): EnsembleRecord {
    return this.#file().ensembles.get(this.#id);
  }

  #runner(): Runner {
    const { runner } = this.#record();
    return runner.kind === 'slurm'
      ? slurmRunner(runner.settings)
      : localRunner(this.#context.startEngine, runner.cores);
  }

  /** Saves the results that appeared while nobody was following. Gives the members that have none. */
  #collect(): number[] {
    const [file, record] = [this.#file(), this.#record()];
    const open = new Set(Array.from({ length: record.counts.members }, (_, n) => n + 1));
    for (const { member } of file.members.list(this.#id)) open.delete(member);
    const folder = jobFolderOf(record);
    file.transaction(() => {
      for (const member of folder?.ended() ?? [])
        if (folder && open.delete(member))
          file.members.add(this.#id, member, folder.readResult(member));
    });
    return [...open];
  }

  #progress(folder: JobFolder): Progress {
    const { emit, changed } = this.#context;
    const ensembleId = this.#id;
    const save = (member: number, result: MemberResult): void => {
      this.#file().members.add(ensembleId, member, result);
      this.running.delete(member);
      changed();
    };
    return {
      saveTicket: (ticket) => {
        this.#file().ensembles.update(ensembleId, { ticket });
      },
      waiting: (member) => {
        this.running.delete(member);
        emit('memberProgress', { ensembleId, member, status: 'waiting', progress: null });
      },
      running: (member, share) => {
        this.running.set(member, share ?? null);
        emit('memberProgress', { ensembleId, member, status: 'running', progress: share ?? null });
      },
      ended: (member) => {
        save(member, folder.readResult(member));
      },
      lost: (member, message) => {
        save(member, { status: 'failed', message });
      },
      notice: (text) => {
        this.notice = text;
        changed();
      },
    };
  }
}
