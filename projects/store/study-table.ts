import type { Database } from 'better-sqlite3';
import { studySchema, type Study } from '../../engine/study/study.ts';
import { fromHashedJson, sha256, toHashedJson } from './hashed-json.ts';
import { packArray, unpackArray, type PackedArray } from './packed-array.ts';

/**
 * Studies and their arrays, each stored once under the hash of its content. Both are immutable,
 * so an edit costs only the arrays that it replaces.
 */
export class StudyTable {
  readonly #database: Database;
  /** The arrays of the study last used, which the next one most likely shares. */
  #arraysInUse = new Map<string, Float64Array>();

  constructor(database: Database) {
    this.#database = database;
  }

  /** Returns the study's hash. Call it within a transaction. */
  put(study: Study): string {
    // Parsing puts the keys in the schema's order, so that equal studies give equal text.
    const { json, arrays } = toHashedJson(studySchema.parse(study));
    const hash = sha256(json);
    this.#database.prepare('INSERT OR IGNORE INTO studies VALUES (?, ?)').run(hash, json);
    const link = this.#database.prepare('INSERT OR IGNORE INTO study_arrays VALUES (?, ?)');
    for (const [arrayHash, array] of arrays) {
      this.#putArray(arrayHash, array);
      link.run(hash, arrayHash);
    }
    this.#arraysInUse = arrays;
    return hash;
  }

  get(hash: string): Study {
    const row = this.#database
      .prepare<[string], { json: string }>('SELECT json FROM studies WHERE hash = ?')
      .get(hash);
    try {
      const { data, arrays } = fromHashedJson(row?.json ?? '', (array) => this.#getArray(array));
      this.#arraysInUse = arrays;
      return studySchema.parse(data);
    } catch (cause) {
      throw Object.assign(new Error('A study is damaged.', { cause }), { code: 'SQLITE_CORRUPT' });
    }
  }

  /** Removes what no case, run or ensemble refers to. */
  prune(): void {
    this.#database.exec(`
      DELETE FROM studies WHERE hash NOT IN
        (SELECT study FROM cases UNION SELECT study FROM runs UNION SELECT study FROM ensembles);
      DELETE FROM arrays WHERE hash NOT IN (SELECT array FROM study_arrays);
    `);
  }

  #putArray(hash: string, array: Float64Array): void {
    if (this.#database.prepare('SELECT 1 FROM arrays WHERE hash = ?').get(hash)) return;
    this.#database
      .prepare('INSERT INTO arrays VALUES (:hash, :type, :length, :data)')
      .run({ hash, ...packArray('float64', array) });
  }

  #getArray(hash: string): Float64Array {
    const inUse = this.#arraysInUse.get(hash);
    if (inUse) return inUse;
    const packed = this.#database
      .prepare<[string], PackedArray>('SELECT type, length, data FROM arrays WHERE hash = ?')
      .get(hash);
    if (!packed) throw new Error('an array is missing');
    return unpackArray('float64', packed);
  }
}
