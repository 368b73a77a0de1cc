import { statSync } from 'node:fs';
import Sqlite, { type Database } from 'better-sqlite3';
import { fileError } from '../files/file-errors.ts';
import { formatVersion, migrate, MIGRATIONS } from './migrations.ts';

/** "OCTF" in ASCII. */
const APPLICATION_ID = 0x4f435446;

function configure(database: Database): void {
  database.pragma('journal_mode = DELETE');
  database.pragma('synchronous = FULL');
  database.pragma('foreign_keys = ON');
}

function checkIsProject(database: Database, file: string): void {
  if (database.pragma('application_id', { simple: true }) !== APPLICATION_ID) {
    throw fileError(file, 'This is not an Octoflood project.');
  }
  if (formatVersion(database) > MIGRATIONS.length) {
    throw fileError(file, 'This project needs a newer version of Octoflood.');
  }
  // These are the only ways in which a file can bring SQL of its own to be run.
  if (database.prepare("SELECT 1 FROM sqlite_schema WHERE type IN ('trigger', 'view')").get()) {
    throw fileError(file, 'This project has triggers or views, which Octoflood never writes.');
  }
}

function connect(
  path: string,
  mustExist: boolean,
  prepare: (database: Database) => void,
): Database {
  const database = new Sqlite(path, { fileMustExist: mustExist });
  try {
    database.pragma('trusted_schema = OFF');
    database.pragma('cell_size_check = ON');
    prepare(database);
    configure(database);
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}

export function createDatabase(path: string): Database {
  const created = connect(path, false, (database) => {
    // Deleted runs then give their space back.
    database.pragma('auto_vacuum = FULL');
    database.pragma(`application_id = ${APPLICATION_ID}`);
  });
  migrate(created);
  return created;
}

/** Writes nothing: a file of an earlier version stays so, until whoever holds its lock migrates it. */
export function openDatabase(path: string): Database {
  if (statSync(path).isDirectory()) {
    throw fileError(path, 'This is a folder, not a project.');
  }
  return connect(path, true, (database) => {
    checkIsProject(database, path);
  });
}
