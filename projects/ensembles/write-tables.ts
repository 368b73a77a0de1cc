import { DEFAULT_PRICES } from '../../engine/economics/prices.ts';
import { CONVENTION, QUANTILE_RULE } from '../../engine/ensemble/statistics.ts';
import { csvText, type Table } from '../display/table-text.ts';
import { explainingFileErrors } from '../files/file-errors.ts';
import { StagedFiles } from '../files/staged-files.ts';
import type { ProjectFile } from '../store/project-file.ts';
import type { EnsembleInfo, MemberInfo } from './api.ts';
import { ResultsReader } from './results-reader.ts';
import { bandsTable, curvesTable, membersTable, outcomesTable, tornadoTable } from './tables.ts';

const RECORD = 'ensemble.json';

/** All the files are of the same members, or the record is absent. Gives those members. */
export function writeTables(folder: string, file: ProjectFile, info: EnsembleInfo): MemberInfo[] {
  const { prices = DEFAULT_PRICES } = file.preferences.get();
  const reader = new ResultsReader(() => file, info.id);
  const members = reader.members(prices);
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
  const record = { status, message, ...counts, failures, units, convention, pricesInSI: prices };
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
  return members;
}
