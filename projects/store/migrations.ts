import type { Database } from 'better-sqlite3';

export type Migration = (database: Database) => void;

/** Entry n takes a file from version n to n + 1. A released entry is never changed. */
export const MIGRATIONS: readonly Migration[] = [
  (database) =>
    database.exec(`
      CREATE TABLE arrays (
        hash TEXT PRIMARY KEY,
        type TEXT NOT NULL,
        length INTEGER NOT NULL,
        data BLOB NOT NULL
      ) STRICT;

      CREATE TABLE studies (
        hash TEXT PRIMARY KEY,
        json TEXT NOT NULL
      ) STRICT;

      CREATE TABLE study_arrays (
        study TEXT NOT NULL REFERENCES studies ON DELETE CASCADE,
        array TEXT NOT NULL REFERENCES arrays,
        PRIMARY KEY (study, array)
      ) STRICT, WITHOUT ROWID;

      CREATE TABLE cases (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        name TEXT NOT NULL,
        study TEXT NOT NULL REFERENCES studies,
        import_warnings TEXT NOT NULL,
        import_report TEXT,
        deleted INTEGER NOT NULL DEFAULT 0
      ) STRICT;

      CREATE TABLE preferences (
        name TEXT PRIMARY KEY,
        value TEXT NOT NULL
      ) STRICT;

      CREATE TABLE runs (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        case_id INTEGER NOT NULL REFERENCES cases ON DELETE CASCADE,
        study TEXT NOT NULL REFERENCES studies,
        status TEXT NOT NULL,
        message TEXT,
        created_at TEXT NOT NULL,
        end_time REAL NOT NULL,
        wall_seconds REAL NOT NULL DEFAULT 0
      ) STRICT;

      CREATE TABLE steps (
        run_id INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
        step INTEGER NOT NULL,
        time REAL NOT NULL,
        statistics TEXT NOT NULL,
        summary TEXT NOT NULL,
        PRIMARY KEY (run_id, step)
      ) STRICT;

      CREATE TABLE fields (
        run_id INTEGER NOT NULL,
        step INTEGER NOT NULL,
        name TEXT NOT NULL,
        type TEXT NOT NULL,
        length INTEGER NOT NULL,
        data BLOB NOT NULL,
        PRIMARY KEY (run_id, step, name),
        FOREIGN KEY (run_id, step) REFERENCES steps ON DELETE CASCADE
      ) STRICT;

      CREATE TABLE checkpoints (
        run_id INTEGER PRIMARY KEY REFERENCES runs ON DELETE CASCADE,
        data BLOB NOT NULL
      ) STRICT;

      CREATE TABLE log (
        run_id INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
        position INTEGER NOT NULL,
        level TEXT NOT NULL,
        message TEXT NOT NULL,
        PRIMARY KEY (run_id, position)
      ) STRICT;

      CREATE TABLE ensembles (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        name TEXT NOT NULL,
        case_id INTEGER REFERENCES cases ON DELETE SET NULL,
        case_name TEXT NOT NULL,
        study TEXT NOT NULL REFERENCES studies,
        definition TEXT NOT NULL,
        runner TEXT NOT NULL,
        status TEXT NOT NULL,
        message TEXT,
        folder TEXT,
        ticket TEXT NOT NULL DEFAULT 'null',
        created_at TEXT NOT NULL
      ) STRICT;

      CREATE TABLE members (
        ensemble_id INTEGER NOT NULL REFERENCES ensembles ON DELETE CASCADE,
        member INTEGER NOT NULL,
        failure TEXT,
        warnings TEXT NOT NULL,
        PRIMARY KEY (ensemble_id, member)
      ) STRICT;

      CREATE TABLE member_curves (
        ensemble_id INTEGER NOT NULL,
        member INTEGER NOT NULL,
        source INTEGER NOT NULL,
        type TEXT NOT NULL,
        length INTEGER NOT NULL,
        data BLOB NOT NULL,
        PRIMARY KEY (ensemble_id, member, source),
        FOREIGN KEY (ensemble_id, member) REFERENCES members ON DELETE CASCADE
      ) STRICT;
    `),
];

export function formatVersion(database: Database): number {
  return database.pragma('user_version', { simple: true }) as number;
}

/** Brings a file to the latest version, wholly or not at all. */
export function migrate(database: Database, migrations = MIGRATIONS): void {
  const pending = migrations.slice(formatVersion(database));
  if (pending.length === 0) return;
  database.transaction(() => {
    for (const migration of pending) migration(database);
    database.pragma(`user_version = ${migrations.length}`);
  })();
}
