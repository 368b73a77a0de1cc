import type { Database } from 'better-sqlite3';
import { definitionSchema, memberCount } from '../../engine/ensemble/definition.ts';
import type { EnsembleId, EnsembleInfo } from '../ensembles/api.ts';
import { runnerChoiceSchema } from '../ensembles/runner-choice.ts';
import type { Ticket } from '../ensembles/runner.ts';
import type { CaseRecord } from './case-table.ts';
import { freeName } from './free-name.ts';

export interface EnsembleRecord extends EnsembleInfo {
  /** Its job folder, for as long as it has one. */
  readonly folder: string | null;
  readonly ticket: Ticket;
}

type Changes = Partial<
  Pick<EnsembleRecord, 'name' | 'runner' | 'status' | 'message' | 'folder' | 'ticket'>
>;

type Row = Omit<EnsembleInfo, 'definition' | 'runner' | 'outOfDate' | 'counts'> &
  Record<'definition' | 'runner', string> &
  Record<'outOfDate' | 'done' | 'failed', number>;

const SELECT = `
  SELECT e.id, e.name, c.id AS caseId, coalesce(c.name, e.case_name) AS caseName,
    e.study AS studyHash, coalesce(c.study <> e.study, 0) AS outOfDate, e.definition, e.runner,
    e.status, e.message, e.created_at AS createdAt,
    (SELECT count(*) FROM members WHERE ensemble_id = e.id AND failure IS NULL) AS done,
    (SELECT count(failure) FROM members WHERE ensemble_id = e.id) AS failed
  FROM ensembles e LEFT JOIN cases c ON c.id = e.case_id AND NOT c.deleted`;

function infoOf({ done, failed, ...row }: Row): EnsembleInfo {
  try {
    const definition = definitionSchema.parse(JSON.parse(row.definition));
    return {
      ...row,
      definition,
      runner: runnerChoiceSchema.parse(JSON.parse(row.runner)),
      outOfDate: row.outOfDate === 1,
      counts: { members: memberCount(definition), done, failed },
    };
  } catch (cause) {
    throw Object.assign(new Error('An ensemble is damaged.', { cause }), {
      code: 'SQLITE_CORRUPT',
    });
  }
}

export class EnsembleTable {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** Oldest first. */
  list(): EnsembleInfo[] {
    return this.#database.prepare<[], Row>(`${SELECT} ORDER BY e.id`).all().map(infoOf);
  }

  get(id: EnsembleId): EnsembleRecord {
    const row = this.#database.prepare<[EnsembleId], Row>(`${SELECT} WHERE e.id = ?`).get(id);
    const work = this.#database
      .prepare<[EnsembleId], { folder: string | null; ticket: string }>(
        'SELECT folder, ticket FROM ensembles WHERE id = ?',
      )
      .get(id);
    if (!row || !work) throw new Error('This ensemble is no longer in the project.');
    return { ...infoOf(row), folder: work.folder, ticket: JSON.parse(work.ticket) as unknown };
  }

  /** It counts as interrupted until it is started. A name that is taken gets a number. */
  add(
    base: CaseRecord,
    { name, definition, runner }: Pick<EnsembleRecord, 'name' | 'definition' | 'runner'>,
  ): EnsembleId {
    const { lastInsertRowid } = this.#database
      .prepare(
        `INSERT INTO ensembles (name, case_id, case_name, study, definition, runner, status, created_at)
         VALUES (?, ?, ?, ?, ?, ?, 'interrupted', ?)`,
      )
      .run(
        freeName(name, this.list()),
        base.id,
        base.name,
        base.studyHash,
        JSON.stringify(definition),
        JSON.stringify(runner),
        new Date().toISOString(),
      );
    return Number(lastInsertRowid);
  }

  update(id: EnsembleId, changes: Changes): void {
    const { name, runner, status, message, folder, ticket } = { ...this.get(id), ...changes };
    this.#database
      .prepare(
        'UPDATE ensembles SET name = ?, runner = ?, status = ?, message = ?, folder = ?, ticket = ? WHERE id = ?',
      )
      .run(name, JSON.stringify(runner), status, message, folder, JSON.stringify(ticket), id);
  }

  delete(id: EnsembleId): void {
    this.#database.prepare('DELETE FROM ensembles WHERE id = ?').run(id);
  }
}
