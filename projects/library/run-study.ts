import type { CellState, RunStatistics, Summary } from '../../engine/flow/results.ts';
import { simulate } from '../../engine/flow/simulate.ts';
import { StudyError } from '../../engine/study/problem.ts';
import type { Study, StudyInput } from '../../engine/study/study.ts';
import { DAY } from '../../engine/study/units.ts';
import { namesOf, summaryColumns } from '../formats/summary-csv.ts';
import { InputError } from '../input-error.ts';
import { problemsError } from '../problems.ts';
import { createStudy } from './studies.ts';

export interface RunOptions {
  /** The most threads to use. By default, one for each core. */
  readonly threads?: number;
  /** Called at the start and at each report time. `cells` works only during the call. */
  readonly onReport?: (summary: Summary, cells: () => CellState) => void;
}

export interface Run {
  /** In SI: the initial state, and then one for each report time. */
  readonly summaries: readonly Summary[];
  readonly statistics: RunStatistics;
  readonly warnings: readonly string[];
  /** A column of summary.csv, such as "TIME", "FOPT" or "WBHP:P1", in the study's units. */
  curve(name: string): number[];
}

function curveOf({ wells, tracers, units }: Study, summaries: Summary[], name: string): number[] {
  if (name === 'TIME') return summaries.map(({ time }) => time / DAY);
  const columns = summaryColumns(wells.length, namesOf(tracers));
  const column = columns.find(
    ({ keyword, well }) =>
      name === (well === undefined ? keyword : `${keyword}:${wells[well].name}`),
  );
  if (column) return summaries.map((summary) => column.value(summary, units));
  const known = new Set(
    columns.map(({ keyword, well }) => keyword + (well === undefined ? '' : ':WELL')),
  );
  throw new InputError(
    `No curve is named "${name}". The curves are TIME, ${[...known].join(', ')}.`,
  );
}

/** Runs a study to its end, in this thread. Throws an InputError, or a ConvergenceError on the way. */
export function runStudy(input: StudyInput, { threads, onReport }: RunOptions = {}): Run {
  if (threads !== undefined && !(Number.isInteger(threads) && threads >= 1))
    throw new InputError(`threads is a whole number from 1, and not ${threads}.`);
  const study = createStudy(input);
  const summaries: Summary[] = [];
  const statistics: RunStatistics[] = [];
  const warnings: string[] = [];
  try {
    for (const event of simulate(study, { threads })) {
      if (event.kind === 'log' && event.level === 'warning') warnings.push(event.message);
      if (event.kind !== 'report') continue;
      summaries.push(event.summary);
      statistics[0] = event.statistics;
      let isCurrent = true;
      onReport?.(event.summary, () => {
        if (!isCurrent)
          throw new Error(
            `The cells of report ${event.step} are gone. Ask for them inside onReport.`,
          );
        return event.cells();
      });
      isCurrent = false;
    }
  } catch (error) {
    throw error instanceof StudyError ? problemsError(error.problems) : error;
  }
  return {
    summaries,
    statistics: statistics[0],
    warnings,
    curve: (name) => curveOf(study, summaries, name),
  };
}
