import { existsSync, realpathSync, rmSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Database } from 'better-sqlite3';
import { replaceFile } from '../files/replace-file.ts';
import { explainingFileErrors, fileError } from '../files/file-errors.ts';
import type { NamedStudy } from '../named-study.ts';
import { CaseTable, type CaseRecord } from './case-table.ts';
import { createDatabase, openDatabase } from './database.ts';
import { EnsembleTable } from './ensemble-table.ts';
import { lockProject, type ProjectLock } from './lock.ts';
import { MemberTable } from './member-table.ts';
import { migrate } from './migrations.ts';
import { PreferenceTable } from './preference-table.ts';
import { RunTable } from './run-table.ts';
import { StudyTable } from './study-table.ts';

/** An open `.octoflood` file. docs/project-file.md describes the format. */
export class ProjectFile {
  readonly path: string;
  readonly studies: StudyTable;
  readonly cases: CaseTable;
  readonly runs: RunTable;
  readonly ensembles: EnsembleTable;
  readonly members: MemberTable;
  readonly preferences: PreferenceTable;
  readonly #database: Database;
  readonly #lock: ProjectLock | undefined;

  private constructor(path: string, database: Database, lock?: ProjectLock) {
    this.path = path;
    this.studies = new StudyTable(database);
    this.cases = new CaseTable(database);
    this.runs = new RunTable(database);
    this.ensembles = new EnsembleTable(database);
    this.members = new MemberTable(database);
    this.preferences = new PreferenceTable(database);
    this.#database = database;
    this.#lock = lock;
  }

  /** Makes a project of one case. The file appears complete or not at all. */
  static create(path: string, first: NamedStudy): ProjectFile {
    return ProjectFile.#write(path, (temporary) => {
      const file = new ProjectFile(temporary, createDatabase(temporary));
      try {
        file.addCase(first);
      } finally {
        file.close();
      }
    });
  }

  /** Opens a project to change it, and settles whatever a crash left unfinished. */
  static open(path: string): ProjectFile {
    return explainingFileErrors(path, () => {
      // Looking first keeps a lock file from appearing beside something that is not a project.
      openDatabase(path).close();
      return ProjectFile.#openLocked(path, (file) => {
        file.#tidy();
      });
    });
  }

  /** Reads a project, which may be open elsewhere. */
  static read<Result>(path: string, read: (file: ProjectFile) => Result): Result {
    return explainingFileErrors(path, () => {
      const file = new ProjectFile(path, openDatabase(path));
      try {
        return read(file);
      } finally {
        file.close();
      }
    });
  }

  static #openLocked(
    path: string,
    prepare?: (file: ProjectFile) => void,
    lock = lockProject(path),
  ): ProjectFile {
    let database: Database | undefined;
    try {
      database = openDatabase(path);
      migrate(database);
      const file = new ProjectFile(path, database, lock);
      prepare?.(file);
      return file;
    } catch (error) {
      database?.close();
      lock.release();
      throw error;
    }
  }

  static #write(path: string, fill: (temporary: string) => void): ProjectFile {
    return explainingFileErrors(path, () => {
      if (!statSync(dirname(path), { throwIfNoEntry: false })?.isDirectory()) {
        throw fileError(dirname(path), 'There is no such folder.');
      }
      // Only a project may be replaced. Opening it also rolls back a journal left by a crash.
      if (existsSync(path)) openDatabase(path).close();
      const lock = lockProject(path);
      try {
        // SQLite would play a journal whose project is gone into the new file.
        rmSync(`${path}-journal`, { force: true });
        replaceFile(path, fill);
      } catch (error) {
        lock.release();
        throw error;
      }
      return ProjectFile.#openLocked(path, undefined, lock);
    });
  }

  isAt(path: string): boolean {
    return [path, this.path].every(existsSync) && realpathSync(path) === realpathSync(this.path);
  }

  /** Copies the project as it is, and opens the copy. */
  copyTo(path: string): ProjectFile {
    return ProjectFile.#write(path, (temporary) => {
      this.#database.prepare('VACUUM INTO ?').run(temporary);
    });
  }

  transaction<Result>(change: () => Result): Result {
    return this.#database.transaction(change)();
  }

  addCase({ name, study, warnings, report }: NamedStudy): CaseRecord {
    return this.transaction(() => this.cases.add(name, this.studies.put(study), warnings, report));
  }

  close(): void {
    try {
      if (this.#lock) this.#tidy();
    } catch {
      // On a full disk tidying can fail. It loses nothing, and the next opening tries again.
    }
    this.#database.close();
    this.#lock?.release();
  }

  #tidy(): void {
    this.transaction(() => {
      this.runs.markInterrupted();
      this.cases.prune();
      this.studies.prune();
    });
  }
}
