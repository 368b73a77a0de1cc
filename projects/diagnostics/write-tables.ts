import { mkdirSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { type CellDiagnostics, diagnose } from '../../engine/diagnostics/diagnose.ts';
import { oilMap } from '../../engine/diagnostics/oil-map.ts';
import type { Report } from '../../engine/flow/results.ts';
import type { Study } from '../../engine/study/study.ts';
import { DAY } from '../../engine/study/units.ts';
import { csvText } from '../display/table-text.ts';
import { dateAt } from '../export/calendar.ts';
import { explainingFileErrors } from '../files/file-errors.ts';
import { StagedFiles } from '../files/staged-files.ts';
import { OIL_MAP_SHEET, type Sheet, STEP_SHEETS } from './tables.ts';

export type FlowStep = Pick<Report, 'step' | 'summary' | 'flow'>;

const OIL_MAP = 'oil-map.csv';

/** Writes every table into `folder`, and returns their paths. A failure leaves earlier files as they were. */
export async function writeTables(
  study: Study,
  steps: Iterable<FlowStep> | AsyncIterable<FlowStep>,
  folder: string,
): Promise<string[]> {
  let files: StagedFiles | undefined;
  // Made at the first step, by when a study that cannot run has been refused.
  const stage = (): StagedFiles => {
    if (files) return files;
    mkdirSync(folder, { recursive: true });
    files = new StagedFiles(folder);
    for (const [name, { headings }] of Object.entries({ ...STEP_SHEETS, [OIL_MAP]: OIL_MAP_SHEET }))
      files.append(name, csvText([['TIME', ...headings]]));
    return files;
  };
  const add = <Source>(
    name: string,
    { rows }: Sheet<Source>,
    time: number,
    source: Source,
  ): void => {
    const text = csvText(rows(source, study.units).map((row) => [time / DAY, ...row]));
    explainingFileErrors(folder, () => {
      stage().append(name, text);
    });
  };

  try {
    let mapped: { time: number; cells: CellDiagnostics; flooded: boolean } | undefined;
    for await (const { step, summary, flow } of steps) {
      explainingFileErrors(folder, stage);
      if (step === 0) continue;
      const { time } = summary;
      const { tables, cells } = diagnose(flow());
      const date = dateAt(study.schedule, time).toISOString().split('T')[0];
      for (const [name, sheet] of Object.entries(STEP_SHEETS))
        add(name, sheet, time, { ...tables, date });
      const flooded = tables.field.floodedVolume > 0;
      if (flooded || !mapped?.flooded) mapped = { time, cells, flooded };
      // Lets the process notice a signal.
      await setImmediate();
    }
    if (mapped) add(OIL_MAP, OIL_MAP_SHEET, mapped.time, oilMap(mapped.cells));
    return explainingFileErrors(folder, () => stage().commit('allocation.csv'));
  } finally {
    files?.discard();
  }
}
