import type { Database } from 'better-sqlite3';
import type { Curves, FieldCurve, MemberResult, WellCurve } from '../../engine/ensemble/results.ts';
import type { EnsembleId } from '../ensembles/api.ts';
import { packArray, type PackedArray, unpackArray } from './packed-array.ts';

/** A member that has ended. */
export interface MemberRecord {
  readonly member: number;
  /** Null if it is done. */
  readonly failure: string | null;
  readonly warnings: readonly string[];
}

/** The order in which a packed array holds the curves. It is part of the file's format. */
const FLOWS = [
  'oilRate',
  'waterRate',
  'injectionRate',
  'oilTotal',
  'waterTotal',
  'injectionTotal',
] as const;
const OF_FIELD = [...FLOWS, 'pressure', 'oilInPlace'] as const;
const OF_WELL = [...FLOWS, 'bhp'] as const;

export class MemberTable {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** Rising. */
  list(id: EnsembleId): MemberRecord[] {
    return this.#database
      .prepare<[EnsembleId], Omit<MemberRecord, 'warnings'> & { warnings: string }>(
        'SELECT member, failure, warnings FROM members WHERE ensemble_id = ? ORDER BY member',
      )
      .all(id)
      .map((row) => ({ ...row, warnings: JSON.parse(row.warnings) as string[] }));
  }

  add(id: EnsembleId, member: number, result: MemberResult): void {
    const [failure, warnings] =
      result.status === 'done' ? [null, result.warnings] : [result.message, []];
    const insert = this.#database.prepare(
      'INSERT INTO member_curves VALUES (:id, :member, :source, :type, :length, :data)',
    );
    this.#database.transaction(() => {
      this.#database
        .prepare('INSERT INTO members VALUES (?, ?, ?, ?)')
        .run(id, member, failure, JSON.stringify(warnings));
      if (result.status !== 'done') return;
      const sources = [
        OF_FIELD.flatMap((name) => result.field[name]),
        ...result.wells.map((well) => OF_WELL.flatMap((name) => well[name])),
      ];
      sources.forEach((values, source) =>
        insert.run({ id, member, source, ...packArray('float64', Float64Array.from(values)) }),
      );
    })();
  }

  fieldCurves(id: EnsembleId, member: number): Curves<FieldCurve> {
    return this.#curves([id, member, 0], OF_FIELD);
  }

  /** `well` is a place among the study's. */
  wellCurves(id: EnsembleId, member: number, well: number): Curves<WellCurve> {
    return this.#curves([id, member, well + 1], OF_WELL);
  }

  forgetFailures(id: EnsembleId): void {
    this.#database
      .prepare('DELETE FROM members WHERE ensemble_id = ? AND failure IS NOT NULL')
      .run(id);
  }

  #curves<Name extends string>(key: number[], names: readonly Name[]): Record<Name, number[]> {
    const packed = this.#database
      .prepare<number[], PackedArray>(
        'SELECT type, length, data FROM member_curves WHERE ensemble_id = ? AND member = ? AND source = ?',
      )
      .get(...key);
    try {
      if (!packed) throw new Error('an array is missing');
      const values = Array.from(unpackArray('float64', packed));
      const steps = values.length / names.length;
      const curves = names.map((name, n) => [name, values.slice(n * steps, (n + 1) * steps)]);
      return Object.fromEntries(curves) as Record<Name, number[]>;
    } catch (cause) {
      throw Object.assign(new Error('A member is damaged.', { cause }), { code: 'SQLITE_CORRUPT' });
    }
  }
}
