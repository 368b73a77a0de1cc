/** The report of a project's cases as they are. The file may be open elsewhere, so each read is brief. */
import { parse } from 'node:path';
import { DEFAULT_PRICES } from '../../engine/economics/prices.ts';
import type { UnitSystem } from '../../engine/study/units.ts';
import type { CaseId } from '../api.ts';
import { reportedRun } from '../display/run-status.ts';
import { fileError } from '../files/file-errors.ts';
import { ProjectFile } from '../store/project-file.ts';
import { type StudyReport, studyReport } from './document.ts';
import { survey, type SurveyInput } from './maps/survey.ts';
import { isFlowing, type ReportedCase } from './subject.ts';

export interface ReportRequest {
  readonly path: string;
  /** By their ids or names. Left out, all of them. */
  readonly cases?: readonly (CaseId | string)[];
  /** By default, those in which the project was last looked at. */
  readonly units?: UnitSystem;
}

function readCase(
  { cases, studies, runs }: ProjectFile,
  id: CaseId,
): [Omit<ReportedCase, 'survey'>, SurveyInput] {
  const { name, studyHash, importWarnings } = cases.get(id);
  const study = studies.get(studyHash);
  const own = runs.list().filter(({ caseId }) => caseId === id);
  const run = reportedRun(own);
  if (!run) {
    const last = own.findLast(({ savedSteps }) => savedSteps > 1);
    return [
      { name, study, importWarnings, studyAsRun: last && studies.get(last.studyHash) },
      { study },
    ];
  }
  const summaries = runs.summaries(run.id);
  const entry = { name, study, importWarnings, run: { ...run, summaries, log: runs.log(run.id) } };
  const step = summaries.length - 1;
  if (step < 1) return [entry, { study }];
  const { values: pressure, octree } = runs.field(run.id, step, 'pressure');
  const end = {
    pressure,
    waterSaturation: runs.field(run.id, step, 'waterSaturation').values,
    octree,
  };
  const flowing = summaries.findLastIndex(isFlowing);
  const flow =
    flowing > 0 && runs.hasFlows(run.id)
      ? { time: summaries[flowing].time, field: runs.flow(run.id, flowing) }
      : undefined;
  return [entry, { study, start: runs.field(run.id, 0, 'waterSaturation'), end, flow }];
}

export function projectReport({ path, cases: wanted, units }: ReportRequest): StudyReport {
  const [all, preferences] = ProjectFile.read(
    path,
    (file) => [file.cases.list(), file.preferences.get()] as const,
  );
  if (all.length === 0) throw fileError(path, 'This project has no cases.');
  if (wanted?.some((key) => !all.some(({ id, name }) => key === id || key === name))) {
    const names = all.map(({ name }) => `"${name}"`).join(', ');
    throw fileError(path, `There is no such case. The cases are ${names}.`);
  }
  const chosen = all.filter(
    ({ id, name }) => !wanted || wanted.includes(id) || wanted.includes(name),
  );
  const cases = chosen.map(({ id }): ReportedCase => {
    const [entry, input] = ProjectFile.read(path, (file) =>
      file.transaction(() => readCase(file, id)),
    );
    return { ...entry, survey: survey(input) };
  });
  return studyReport({
    title: parse(path).name,
    writtenAt: new Date(),
    units: units ?? preferences.units ?? cases[0].study.units,
    prices: preferences.prices ?? DEFAULT_PRICES,
    cases,
    reference: cases.find((_, n) => chosen[n].id === preferences.referenceCase),
  });
}
