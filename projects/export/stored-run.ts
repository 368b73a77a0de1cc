import { DAY } from '../../engine/study/units.ts';
import type { ExportOutcome, RunId, RunInfo } from '../api.ts';
import { InputError } from '../input-error.ts';
import type { ProjectFile } from '../store/project-file.ts';
import { exportFiles, type ExportTarget } from './export-files.ts';
import { FORMATS } from './formats.ts';
import type { ResultStep } from './writer.ts';

/** Gives the project to a reader. It is asked for each read, since an export may outlast an open file. */
export type ProjectAccess = <Result>(read: (file: ProjectFile) => Result) => Result;

function* storedSteps(access: ProjectAccess, run: RunInfo): Generator<ResultStep> {
  const summaries = access(({ runs }) => runs.summaries(run.id)).slice(0, run.savedSteps);
  for (const [step, summary] of summaries.entries()) {
    const cells: ResultStep['cells'] = () =>
      access(({ runs }) => {
        if (runs.get(run.id).createdAt !== run.createdAt)
          throw new Error('Another project was opened during the export.');
        const { values: pressure, octree } = runs.field(run.id, step, 'pressure');
        const waterSaturation = runs.field(run.id, step, 'waterSaturation').values;
        const tracers = summary.tracers?.map(
          (_, n) => runs.field(run.id, step, `tracer.${n}`).values,
        );
        return { pressure, waterSaturation, tracers, octree };
      });
    yield { step, summary, cells };
  }
}

export function remarksOn({ status, outOfDate, time, endTime }: RunInfo): string[] {
  const [day, lastDay] = [time, endTime].map((seconds) => Number((seconds / DAY).toPrecision(6)));
  return [
    ...(status === 'done'
      ? []
      : [`The run is not finished (${status}): its results reach day ${day} of ${lastDay}.`]),
    ...(outOfDate
      ? ['The case has changed since this run. The export is of the study as it was run.']
      : []),
  ];
}

/** Exports the steps that a run has saved so far, and the study as it was run. */
export async function exportStoredRun(
  access: ProjectAccess,
  id: RunId,
  targets: readonly ExportTarget[],
): Promise<ExportOutcome> {
  const run = access(({ runs }) => runs.get(id));
  if (run.savedSteps === 0 && targets.some(({ format }) => FORMATS[format].needsRun))
    throw new InputError('This run has no results to export.');
  const study = access(({ studies }) => studies.get(run.studyHash));
  const { files, notes } = await exportFiles(study, storedSteps(access, run), targets);
  return { files, notes: [...remarksOn(run), ...notes] };
}
