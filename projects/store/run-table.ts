import type { Database } from 'better-sqlite3';
import type { FlowField } from '../../engine/diagnostics/flow-field.ts';
import type { RunStatistics, Summary } from '../../engine/flow/results.ts';
import type {
  CaseId,
  CellField,
  FieldValues,
  LogEntry,
  RunId,
  RunInfo,
  RunStatus,
} from '../api.ts';
import type { PackedArray } from './packed-array.ts';
import { unpackField, type PackedCells, type RowReader } from './packed-cells.ts';
import { GRID_ROWS, STEP_ROWS, unpackFlow } from './packed-flow.ts';

export interface StepRecord {
  readonly step: number;
  readonly summary: Summary;
  readonly statistics: RunStatistics;
  readonly cells: PackedCells;
}

export interface RunState {
  readonly status: RunStatus;
  readonly message: string | null;
  readonly wallSeconds: number;
}

type RunRow = Omit<RunInfo, 'outOfDate' | 'resumable' | 'statistics'> & {
  outOfDate: number;
  resumable: number;
  statistics: string | null;
};

const SELECT_RUNS = `
  SELECT runs.id, case_id AS caseId, status, message, runs.study AS studyHash,
    runs.study != cases.study AS outOfDate, coalesce(step + 1, 0) AS savedSteps,
    coalesce(time, 0) AS time, end_time AS endTime, created_at AS createdAt,
    wall_seconds AS wallSeconds, statistics,
    status IN ('cancelled', 'interrupted')
      OR status = 'failed' AND runs.id IN (SELECT run_id FROM checkpoints) AS resumable
  FROM runs
  JOIN cases ON cases.id = case_id
  LEFT JOIN steps ON run_id = runs.id AND step = (SELECT max(step) FROM steps WHERE run_id = runs.id)`;

function toRunInfo(row: RunRow): RunInfo {
  const statistics = row.statistics === null ? null : (JSON.parse(row.statistics) as RunStatistics);
  return { ...row, outOfDate: row.outOfDate !== 0, resumable: row.resumable !== 0, statistics };
}

/** Runs, with their report steps, fields and logs. */
export class RunTable {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  list(): RunInfo[] {
    return this.#database
      .prepare<[], RunRow>(`${SELECT_RUNS} ORDER BY runs.id`)
      .all()
      .map(toRunInfo);
  }

  get(id: RunId): RunInfo {
    const row = this.#database.prepare<[RunId], RunRow>(`${SELECT_RUNS} WHERE runs.id = ?`).get(id);
    if (!row) throw new Error('This run is no longer in the project.');
    return toRunInfo(row);
  }

  add(caseId: CaseId, studyHash: string, endTime: number): RunId {
    const { lastInsertRowid } = this.#database
      .prepare(
        "INSERT INTO runs (case_id, study, status, created_at, end_time) VALUES (?, ?, 'queued', ?, ?)",
      )
      .run(caseId, studyHash, new Date().toISOString(), endTime);
    return Number(lastInsertRowid);
  }

  setState(id: RunId, { status, message, wallSeconds }: RunState): void {
    this.#database
      .prepare('UPDATE runs SET status = ?, message = ?, wall_seconds = ? WHERE id = ?')
      .run(status, message, wallSeconds, id);
  }

  /** For runs that no workbench is attending to any longer. */
  markInterrupted(): void {
    this.#database.exec(
      "UPDATE runs SET status = 'interrupted' WHERE status IN ('queued', 'running')",
    );
  }

  delete(id: RunId): void {
    this.#database.prepare('DELETE FROM runs WHERE id = ?').run(id);
  }

  /** A step is saved whole or not at all. */
  addStep(id: RunId, { step, summary, statistics, cells }: StepRecord, wallSeconds: number): void {
    const addField = this.#database.prepare(
      'INSERT INTO fields VALUES (:id, :step, :name, :type, :length, :data)',
    );
    this.#database.transaction(() => {
      this.#database
        .prepare('INSERT INTO steps VALUES (?, ?, ?, ?, ?)')
        .run(id, step, summary.time, JSON.stringify(statistics), JSON.stringify(summary));
      for (const [name, packed] of Object.entries(cells))
        addField.run({ id, step, name, ...packed });
      this.#database.prepare('UPDATE runs SET wall_seconds = ? WHERE id = ?').run(wallSeconds, id);
    })();
  }

  /** Whether a step's curves are saved just as they are given. */
  hasSummary(id: RunId, { step, summary }: StepRecord): boolean {
    const select = this.#database.prepare(
      'SELECT summary FROM steps WHERE run_id = ? AND step = ?',
    );
    return select.pluck().get(id, step) === JSON.stringify(summary);
  }

  checkpoint(id: RunId): Uint8Array | undefined {
    const select = this.#database.prepare('SELECT data FROM checkpoints WHERE run_id = ?');
    return select.pluck().get(id) as Uint8Array | undefined;
  }

  setCheckpoint(id: RunId, data: Uint8Array): void {
    this.#database.prepare('REPLACE INTO checkpoints VALUES (?, ?)').run(id, data);
  }

  dropCheckpoint(id: RunId): void {
    this.#database.prepare('DELETE FROM checkpoints WHERE run_id = ?').run(id);
  }

  summaries(id: RunId): Summary[] {
    return this.#database
      .prepare<[RunId], { summary: string }>(
        'SELECT summary FROM steps WHERE run_id = ? ORDER BY step',
      )
      .all(id)
      .map((row) => JSON.parse(row.summary) as Summary);
  }

  field(id: RunId, step: number, field: CellField): FieldValues {
    const read = this.#rowsOf(id, step);
    try {
      return unpackField(read, field);
    } catch (cause) {
      throw new Error(`Step ${step} of this run is damaged. Run the case again.`, { cause });
    }
  }

  stepTime(id: RunId, step: number): number {
    const time = this.#database
      .prepare<[RunId, number], number>('SELECT time FROM steps WHERE run_id = ? AND step = ?')
      .pluck()
      .get(id, step);
    if (time !== undefined) return time;
    this.get(id);
    throw new Error(`This run has not saved step ${step}.`);
  }

  /** False for a run that an earlier version made. */
  hasFlows(id: RunId): boolean {
    return this.#gridStep(id, 0) !== undefined;
  }

  /** What `unpackFlow` takes: small enough to send to another process. */
  packedFlow(id: RunId, step: number): PackedCells {
    const read = this.#rowsOf(id, step);
    const gridStep = this.#gridStep(id, step);
    if (gridStep === undefined)
      throw new Error(
        'This run was made by a version that did not save its flows. Run the case again.',
      );
    const readGrid = this.#rowsOf(id, gridStep);
    const rows: Record<string, PackedArray> = {};
    for (const name of [...GRID_ROWS, ...STEP_ROWS]) {
      const row = (GRID_ROWS.includes(name) ? readGrid : read)(name);
      if (row) rows[name] = row;
    }
    return rows;
  }

  flow(id: RunId, step: number): FlowField {
    return unpackFlow(this.packedFlow(id, step));
  }

  addLogEntry(id: RunId, level: LogEntry['level'], message: string): LogEntry {
    const index = this.#database
      .prepare('SELECT coalesce(max(position) + 1, 0) FROM log WHERE run_id = ?')
      .pluck()
      .get(id) as number;
    this.#database.prepare('INSERT INTO log VALUES (?, ?, ?, ?)').run(id, index, level, message);
    return { index, level, message };
  }

  log(id: RunId): LogEntry[] {
    return this.#database
      .prepare<[RunId], LogEntry>(
        'SELECT position AS "index", level, message FROM log WHERE run_id = ? ORDER BY position',
      )
      .all(id);
  }

  /** Throws if the step is not saved. */
  #rowsOf(id: RunId, step: number): RowReader {
    this.stepTime(id, step);
    const select = this.#database.prepare<[RunId, number, string], PackedArray>(
      'SELECT type, length, data FROM fields WHERE run_id = ? AND step = ? AND name = ?',
    );
    return (name) => select.get(id, step, name);
  }

  /** The step with which the grid of this one's flow was saved. */
  #gridStep(id: RunId, step: number): number | undefined {
    return this.#database
      .prepare<[RunId, number, string], number>(
        'SELECT step FROM fields WHERE run_id = ? AND step <= ? AND name = ? ORDER BY step DESC LIMIT 1',
      )
      .pluck()
      .get(id, step, GRID_ROWS[0]);
  }
}
