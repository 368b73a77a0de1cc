import type { Database } from 'better-sqlite3';
import { z } from 'zod';
import { pricesSchema } from '../../engine/economics/prices.ts';
import { UNIT_SYSTEMS } from '../../engine/study/units.ts';
import type { Preferences } from '../api.ts';

const caseId = z.int().positive();

export const preferencesSchema = z
  .object({
    currentCase: caseId,
    referenceCase: caseId.nullable(),
    unchartedCases: z.array(caseId),
    units: z.enum(UNIT_SYSTEMS),
    prices: pricesSchema,
  })
  .partial();

/** How the project was last looked at. None of it bears on a result, so what is unreadable is dropped. */
export class PreferenceTable {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  get(): Preferences {
    const json = this.#database
      .prepare<[], string>(
        'SELECT json_group_object(name, json(value)) FROM preferences WHERE json_valid(value)',
      )
      .pluck()
      .get();
    return preferencesSchema.safeParse(JSON.parse(json ?? '{}')).data ?? {};
  }

  /** Call it within a transaction. */
  change(changes: Preferences): void {
    const put = this.#database.prepare('INSERT OR REPLACE INTO preferences VALUES (?, ?)');
    for (const [name, value] of Object.entries(changes)) put.run(name, JSON.stringify(value));
  }
}
