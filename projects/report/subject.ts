/** All that a report is about, wherever it came from. */
import type { Prices } from '../../engine/economics/prices.ts';
import type { FailedMember, FinishedMember } from '../../engine/ensemble/results.ts';
import type { Summary } from '../../engine/flow/results.ts';
import type { Study } from '../../engine/study/study.ts';
import type { UnitSystem } from '../../engine/study/units.ts';
import type { EnsembleInfo, LogEntry, RunInfo } from '../api.ts';
import type { Survey } from './maps/survey.ts';

/** A run of the case's study as it is now. */
export interface ReportedRun extends Pick<
  RunInfo,
  'status' | 'message' | 'createdAt' | 'wallSeconds' | 'statistics'
> {
  readonly summaries: readonly Summary[];
  readonly log: readonly Pick<LogEntry, 'level' | 'message'>[];
}

export interface ReportedCase {
  readonly name: string;
  readonly study: Study;
  readonly importWarnings: readonly string[];
  readonly run?: ReportedRun;
  /** Where the only runs are out of date, the study of the last. Their results are never at hand. */
  readonly studyAsRun?: Study;
  readonly survey: Survey;
}

export type CaseWithResults = ReportedCase & { readonly run: ReportedRun };

export interface ReportedEnsemble extends Pick<
  EnsembleInfo,
  'name' | 'caseName' | 'outOfDate' | 'definition' | 'counts'
> {
  readonly reportTimes: readonly number[];
  /** In order of their numbers, with nothing for one that has not ended. */
  readonly members: readonly (
    Pick<FinishedMember, 'status' | 'times' | 'field'> | FailedMember | undefined
  )[];
}

export interface Subject {
  readonly title: string;
  readonly writtenAt: Date;
  readonly units: UnitSystem;
  readonly prices: Prices;
  readonly cases: readonly ReportedCase[];
  /** The one of `cases` with which the project compares the others. */
  readonly reference?: ReportedCase;
  readonly ensembles: readonly ReportedEnsemble[];
}

/** Whether anything has flowed yet. */
export function hasResults(entry: ReportedCase): entry is CaseWithResults {
  return (entry.run?.summaries.length ?? 0) > 1;
}

/** The project's reference if it has results, or else the first case that is best fit to be one. */
export function referenceOf({ cases, reference }: Subject): ReportedCase {
  if (reference && hasResults(reference)) return reference;
  return (
    cases.find(({ run }) => run?.status === 'done') ??
    cases.find(hasResults) ??
    reference ??
    cases[0]
  );
}

/** The id of a case's chapter. */
export function anchorOf({ cases }: Subject, entry: ReportedCase): string {
  return `case-${cases.indexOf(entry) + 1}`;
}

/** Whether there is a flood pattern to be seen at this step. */
export function isFlowing({ field }: Summary): boolean {
  return field.oilRate + field.waterRate > 0 && (field.injectionRate > 0 || field.aquiferRate > 0);
}
