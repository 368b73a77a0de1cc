import type { Database } from 'better-sqlite3';
import type { CaseId } from '../api.ts';
import type { DeckReport } from '../formats/eclipse/report.ts';
import { freeName } from './free-name.ts';

export interface CaseRecord {
  readonly id: CaseId;
  readonly name: string;
  readonly studyHash: string;
  readonly importWarnings: readonly string[];
  /** A deleted case stays, with its runs, for as long as undo can bring it back. */
  readonly deleted: boolean;
}

interface CaseRow {
  id: number;
  name: string;
  study: string;
  import_warnings: string;
}

export class CaseTable {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** The cases that are not deleted, oldest first. */
  list(): CaseRecord[] {
    return this.#database
      .prepare<[], CaseRow>(
        'SELECT id, name, study, import_warnings FROM cases WHERE NOT deleted ORDER BY id',
      )
      .all()
      .map((row) => ({
        id: row.id,
        name: row.name,
        studyHash: row.study,
        importWarnings: JSON.parse(row.import_warnings) as string[],
        deleted: false,
      }));
  }

  get(id: CaseId): CaseRecord {
    const record = this.list().find((candidate) => candidate.id === id);
    if (!record) throw new Error('This case is no longer in the project.');
    return record;
  }

  importReport(id: CaseId): DeckReport | null {
    const json = this.#database
      .prepare<[CaseId], string | null>('SELECT import_report FROM cases WHERE id = ?')
      .pluck()
      .get(this.get(id).id);
    return json ? (JSON.parse(json) as DeckReport) : null;
  }

  /** A name that is taken gets a number. */
  add(
    name: string,
    studyHash: string,
    importWarnings: readonly string[],
    report?: DeckReport | null,
  ): CaseRecord {
    const free = freeName(name, this.list());
    const { lastInsertRowid } = this.#database
      .prepare(
        'INSERT INTO cases (name, study, import_warnings, import_report) VALUES (?, ?, ?, ?)',
      )
      .run(free, studyHash, JSON.stringify(importWarnings), report ? JSON.stringify(report) : null);
    return this.get(Number(lastInsertRowid));
  }

  update({ id, name, studyHash, deleted }: CaseRecord): void {
    this.#database
      .prepare('UPDATE cases SET name = ?, study = ?, deleted = ? WHERE id = ?')
      .run(name, studyHash, Number(deleted), id);
  }

  /** Removes the deleted cases and their runs for good. */
  prune(): void {
    this.#database.exec('DELETE FROM cases WHERE deleted');
  }
}
