import type { Summary } from '../flow/results.ts';
import { simulate } from '../flow/simulate.ts';
import type { Study } from '../study/study.ts';
import { FIELD_CURVES, type FinishedMember, WELL_CURVES } from './results.ts';

const MOST_WARNINGS = 5;

function columns<Name extends string>(
  measures: Record<Name | 'waterCut', unknown>,
  rows: readonly Record<NoInfer<Name>, number>[],
): Record<Name, number[]> {
  const names = Object.keys(measures).filter((name) => name !== 'waterCut') as Name[];
  const entries = names.map((name) => [name, rows.map((row) => row[name])]);
  return Object.fromEntries(entries) as Record<Name, number[]>;
}

/**
 * Yields the share of the time covered, and throws as `simulate` does. It takes one thread, because
 * the last bits of a result depend on their number.
 */
export function* simulateMember(study: Study): Generator<number, FinishedMember> {
  const endTime = study.schedule.reportTimes.at(-1) ?? 0;
  const summaries: Summary[] = [];
  const warnings: string[] = [];
  for (const event of simulate(study, { threads: 1 })) {
    if (event.kind === 'progress') yield event.time / endTime;
    else if (event.kind === 'report') summaries.push(event.summary);
    else if (event.level === 'warning') warnings.push(event.message);
  }
  return {
    status: 'done',
    times: summaries.map(({ time }) => time),
    field: columns<Exclude<keyof typeof FIELD_CURVES, 'waterCut'>>(
      FIELD_CURVES,
      summaries.map(({ field }) => field),
    ),
    wells: study.wells.map((_, well) =>
      columns<Exclude<keyof typeof WELL_CURVES, 'waterCut'>>(
        WELL_CURVES,
        summaries.map(({ wells }) => wells[well]),
      ),
    ),
    warnings: warnings.slice(-MOST_WARNINGS),
  };
}
