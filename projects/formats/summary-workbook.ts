/** A run's curves as an .xlsx workbook: a sheet for the field, and one with a row for each well and time. */
import writeExcelFile, { type Cell, type CellObject, type Row } from 'write-excel-file/node';
import type { Summary } from '../../engine/flow/results.ts';
import type { Study } from '../../engine/study/study.ts';
import { tracerUnit } from '../../engine/study/tracers.ts';
import { DAY, unitOf } from '../../engine/study/units.ts';
import { dateAt } from '../export/calendar.ts';
import type { StartWriter } from '../export/writer.ts';
import { InputError } from '../input-error.ts';
import { namesOf, type SummaryColumn, summaryColumns } from './summary-csv.ts';

const MOST_ROWS = 1_048_576;
const HEADING_ROWS = 2;
const WIDTH = 14;

/** A cell of type text is never a formula. Excel would read _x0041_ in it as an escaped letter. */
function text(value: string): CellObject {
  return { type: String, format: '@', value: value.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_') };
}

function headings(
  { units, tracers }: Study,
  lead: string[],
  columns: readonly SummaryColumn[],
): Row[] {
  const names = [...lead, 'DATE', 'TIME', ...columns.map(({ keyword }) => keyword)];
  const labels = columns.map(({ quantity, tracer }) => {
    const label =
      tracer === undefined
        ? unitOf(quantity, units).label
        : tracerUnit(tracers[tracer], quantity, units);
    return label === '' ? null : text(label);
  });
  return [
    names.map((name) => ({ ...text(name), fontWeight: 'bold' })),
    [...lead.map(() => null), null, 'days', ...labels],
  ];
}

export const startWorkbook: StartWriter = (study, { files, name }) => {
  const { schedule, wells, units } = study;
  if (wells.length * schedule.reportTimes.length + HEADING_ROWS > MOST_ROWS)
    throw new InputError('A sheet cannot hold so many wells and report steps. Export them as CSV.');
  const summaries: Summary[] = [];
  const columnsOf = Map.groupBy(
    summaryColumns(wells.length, namesOf(study.tracers)),
    ({ well }) => well,
  );
  const hasHours = schedule.reportTimes.some((time) => time % DAY !== 0);
  const format = hasHours ? 'yyyy-mm-dd hh:mm' : 'yyyy-mm-dd';
  const rows = (lead: Cell[], columns: readonly SummaryColumn[] = []): Row[] =>
    summaries.map((summary) => [
      ...lead,
      { type: Date, format, value: dateAt(schedule, summary.time) },
      summary.time / DAY,
      ...columns.map(({ value }) => value(summary, units)),
    ]);

  return {
    add({ step, summary }) {
      if (step > 0) summaries.push(summary);
    },
    async finish() {
      const field = columnsOf.get(undefined) ?? [];
      const sheets = {
        Field: [...headings(study, [], field), ...rows([], field)],
        Wells: [
          ...headings(study, ['WELL'], columnsOf.get(0) ?? []),
          ...wells.flatMap((well, n) => rows([text(well.name)], columnsOf.get(n))),
        ],
      };
      const workbook = writeExcelFile(
        Object.entries(sheets).map(([sheet, data]) => ({
          sheet,
          data,
          stickyRowsCount: HEADING_ROWS,
          columns: data[0].map(() => ({ width: Math.max(WIDTH, format.length + 1) })),
        })),
      );
      files.append(name, await workbook.toBuffer());
    },
  };
};
