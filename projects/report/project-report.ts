/** The report of a project's cases as they are. The file may be open elsewhere, so each read is brief. */
import { parse } from 'node:path';
import { DEFAULT_PRICES } from '../../engine/economics/prices.ts';
import type { UnitSystem } from '../../engine/study/units.ts';
import type { CaseId, EnsembleId } from '../api.ts';
import { reportedRun } from '../display/run-status.ts';
import { fileError } from '../files/file-errors.ts';
import { ProjectFile } from '../store/project-file.ts';
import { type StudyReport, studyReport } from './document.ts';
import { survey, type SurveyInput } from './maps/survey.ts';
import { isFlowing, type ReportedCase, type ReportedEnsemble } from './subject.ts';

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

function readEnsemble(
  { ensembles, members, studies }: ProjectFile,
  id: EnsembleId,
): ReportedEnsemble {
  const record = ensembles.get(id);
  const { reportTimes } = studies.get(record.studyHash).schedule;
  const ended = new Map(members.list(id).map(({ member, failure }) => [member, failure]));
  const results = Array.from({ length: record.counts.members }, (_, n) => {
    const failure = ended.get(n + 1);
    if (failure === undefined) return undefined;
    if (failure !== null) return { status: 'failed', message: failure } as const;
    const field = members.fieldCurves(id, n + 1);
    return {
      status: 'done',
      field,
      times: [0, ...reportTimes].slice(0, field.oilTotal.length),
    } as const;
  });
  return { ...record, reportTimes, members: results };
}

export function projectReport({ path, cases: wanted, units }: ReportRequest): StudyReport {
  const read = <Result>(reader: (file: ProjectFile) => Result): Result =>
    ProjectFile.read(path, (file) => file.transaction(() => reader(file)));
  const [all, preferences] = read((file) => [file.cases.list(), file.preferences.get()] as const);
  if (all.length === 0) throw fileError(path, 'This project has no cases.');
  if (wanted?.some((key) => !all.some(({ id, name }) => key === id || key === name))) {
    const names = all.map(({ name }) => `"${name}"`).join(', ');
    throw fileError(path, `There is no such case. The cases are ${names}.`);
  }
  const chosen = all.filter(
    ({ id, name }) => !wanted || wanted.includes(id) || wanted.includes(name),
  );
  const cases = chosen.map(({ id }): ReportedCase => {
    const [entry, input] = read((file) => readCase(file, id));
    return { ...entry, survey: survey(input) };
  });
  const ensembles = read((file) => file.ensembles.list())
    .filter(({ caseId }) => chosen.some(({ id }) => id === caseId))
    .map(({ id }) => read((file) => readEnsemble(file, id)));
  return studyReport({
    title: parse(path).name,
    writtenAt: new Date(),
    units: units ?? preferences.units ?? cases[0].study.units,
    prices: preferences.prices ?? DEFAULT_PRICES,
    cases,
    ensembles,
    reference: cases.find((_, n) => chosen[n].id === preferences.referenceCase),
  });
}
