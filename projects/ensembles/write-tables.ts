import type { Prices } from '../../engine/economics/prices.ts';
import { CONVENTION, QUANTILE_RULE } from '../../engine/ensemble/statistics.ts';
import { csvText, type Table } from '../display/table-text.ts';
import { explainingFileErrors } from '../files/file-errors.ts';
import { StagedFiles } from '../files/staged-files.ts';
import type { EnsembleInfo, MemberInfo } from './api.ts';
import type { ResultsReader } from './results-reader.ts';
import { bandsTable, curvesTable, membersTable, outcomesTable, tornadoTable } from './tables.ts';

const RECORD = 'ensemble.json';

export interface Findings {
  readonly info: EnsembleInfo;
  readonly reader: ResultsReader;
  readonly members: readonly MemberInfo[];
  readonly prices: Prices;
}

/** All the files are of the same members, or the record is absent. */
export function writeTables(folder: string, { info, reader, members, prices }: Findings): void {
  const { definition, status, message, counts } = info;
  const { units } = reader.study;
  const tables: Record<string, Iterable<Table>> = {
    'members.csv': [membersTable(definition, members, units)],
    'outcomes.csv': [outcomesTable(members, units)],
    'tornado.csv': [tornadoTable(definition, members, units)],
    'bands.csv': bandsTable(reader),
    'curves.csv': curvesTable(reader),
  };
  const failures = members
    .filter((one) => one.status === 'failed')
    .map((one) => ({ member: one.member, message: one.message }));
  const convention = `${CONVENTION} ${QUANTILE_RULE}`;
  const record = { status, message, ...counts, failures, units, convention, prices };
  explainingFileErrors(folder, () => {
    const files = new StagedFiles(folder);
    try {
      for (const [name, parts] of Object.entries(tables))
        for (const part of parts) files.append(name, csvText(part));
      files.append(RECORD, `${JSON.stringify(record, null, 2)}\n`);
      files.commit(RECORD);
    } finally {
      files.discard();
    }
  });
}
