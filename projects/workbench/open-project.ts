import { parse } from 'node:path';
import { DEFAULT_PRICES, type Prices } from '../../engine/economics/prices.ts';
import { StudyError } from '../../engine/study/problem.ts';
import type { Study } from '../../engine/study/study.ts';
import { studyProblems } from '../../engine/study/validate.ts';
import type { CaseId, Emit, ProjectInfo, RunId, StudyPatch } from '../api.ts';
import type { NamedStudy } from '../named-study.ts';
import type { Examination } from '../runs/errands.ts';
import type { EngineProcess } from '../runs/messages.ts';
import { RunQueue } from '../runs/run-queue.ts';
import type { CaseRecord } from '../store/case-table.ts';
import type { ProjectFile } from '../store/project-file.ts';
import { Examiner } from './examiner.ts';
import { History } from './history.ts';
import { applyPatches } from './patches.ts';

/** A project being worked on: its file, its history of edits and its runs. */
export class OpenProject {
  #file: ProjectFile;
  readonly #emit: Emit;
  readonly #history = new History();
  readonly #queue: RunQueue;
  readonly #examiner: Examiner;

  constructor(file: ProjectFile, startEngine: () => EngineProcess, emit: Emit) {
    this.#file = file;
    this.#emit = emit;
    this.#examiner = new Examiner(startEngine);
    this.#queue = new RunQueue({
      file: () => this.#file,
      startEngine,
      emit,
      statusChanged: () => {
        this.#announce();
      },
    });
  }

  get file(): ProjectFile {
    return this.#file;
  }

  get prices(): Prices {
    return this.#file.preferences.get().prices ?? DEFAULT_PRICES;
  }

  info(): ProjectInfo {
    const runs = this.#queue.runs();
    return {
      path: this.#file.path,
      name: parse(this.#file.path).name,
      cases: this.#file.cases.list().map(({ id, name, studyHash, importWarnings }) => ({
        id,
        name,
        studyHash,
        importWarnings,
        runs: runs.filter((run) => run.caseId === id),
      })),
      preferences: this.#file.preferences.get(),
      undo: this.#history.undoLabel,
      redo: this.#history.redoLabel,
    };
  }

  saveAs(path: string): void {
    if (this.#file.isAt(path)) return;
    const original = this.#file;
    this.#file = original.copyTo(path);
    original.close();
  }

  close(): void {
    this.#queue.stop();
    this.#examiner.stop();
    this.#file.close();
  }

  study(id: CaseId): Study {
    return this.#file.studies.get(this.#file.cases.get(id).studyHash);
  }

  examine(id: CaseId): Promise<Examination> {
    return this.#examiner.examine(this.#file.cases.get(id).studyHash, () => this.study(id));
  }

  addCase(source: NamedStudy): CaseId {
    return this.#recordNew(this.#file.addCase(source));
  }

  duplicateCase(id: CaseId): CaseId {
    const { name, studyHash, importWarnings } = this.#file.cases.get(id);
    const report = this.#file.cases.importReport(id);
    const copy = this.#file.cases.add(`${name} copy`, studyHash, importWarnings, report);
    return this.#recordNew(copy);
  }

  renameCase(id: CaseId, name: string): void {
    const before = this.#file.cases.get(id);
    if (name === before.name) return;
    if (this.#file.cases.list().some((other) => other.name === name)) {
      throw new Error(`Another case is already named "${name}".`);
    }
    this.#change(`Rename ${before.name}`, before, { ...before, name });
  }

  deleteCase(id: CaseId): void {
    const before = this.#file.cases.get(id);
    this.#change(`Delete ${before.name}`, before, { ...before, deleted: true });
  }

  editCase(id: CaseId, label: string, patches: readonly StudyPatch[]): void {
    const before = this.#file.cases.get(id);
    const study = applyPatches(this.study(id), patches);
    const studyHash = this.#file.transaction(() => this.#file.studies.put(study));
    if (studyHash !== before.studyHash) this.#change(label, before, { ...before, studyHash });
  }

  step(direction: 'undo' | 'redo'): void {
    this.#history[direction]((record) => {
      this.#write(record);
    });
    this.#announce();
  }

  startRun(id: CaseId): RunId {
    const study = this.study(id);
    const errors = studyProblems(study).filter((problem) => problem.severity === 'error');
    if (errors.length > 0) throw new StudyError(errors);
    const endTime = study.schedule.reportTimes.at(-1) ?? 0;
    const runId = this.#file.runs.add(id, this.#file.cases.get(id).studyHash, endTime);
    this.#queue.enqueue(runId);
    return runId;
  }

  cancelRun(id: RunId): void {
    this.#queue.cancel([this.#file.runs.get(id).id]);
  }

  resumeRun(id: RunId): void {
    this.#queue.resume(id);
  }

  deleteRun(id: RunId): void {
    this.cancelRun(id);
    this.#file.runs.delete(id);
    this.#announce();
  }

  #recordNew(after: CaseRecord): CaseId {
    const before = { ...after, deleted: true };
    this.#history.record({ label: `Add ${after.name}`, before, after });
    this.#announce();
    return after.id;
  }

  #change(label: string, before: CaseRecord, after: CaseRecord): void {
    this.#write(after);
    this.#history.record({ label, before, after });
    this.#announce();
  }

  #write(record: CaseRecord): void {
    this.#file.cases.update(record);
    if (!record.deleted) return;
    const runs = this.#queue.runs().filter((run) => run.caseId === record.id);
    this.#queue.cancel(runs.map((run) => run.id));
  }

  #announce(): void {
    this.#emit('projectChanged', this.info());
  }
}
