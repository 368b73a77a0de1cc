import { simulate } from '../../engine/flow/simulate.ts';
import type { Numerics } from '../../engine/study/numerics.ts';
import { StudyError } from '../../engine/study/problem.ts';
import { writeTables } from '../../projects/diagnostics/write-tables.ts';
import { type ProjectAccess, remarksOn } from '../../projects/export/stored-run.ts';
import { problemsError } from '../../projects/problems.ts';
import { isProject, readInput } from '../../projects/read-input.ts';
import { withFlags } from '../options.ts';
import { latestRun, shownReports, tidyUpOnSignals } from '../results.ts';
import { counted, print, printNote, printWarning } from '../terminal.ts';

export interface DiagnoseOptions extends Partial<Numerics> {
  readonly out: string;
  readonly case?: string;
  readonly threads?: number;
}

/** Writes nothing unless the case's latest run has flows. */
async function writeStored(
  project: string,
  caseName: string,
  out: string,
): Promise<string[] | undefined> {
  const { ProjectFile } = await import('../../projects/store/project-file.ts');
  const access: ProjectAccess = (read) => ProjectFile.read(project, read);
  const id = latestRun(access, caseName);
  const run =
    id === undefined ? id : access(({ runs }) => (runs.hasFlows(id) ? runs.get(id) : undefined));
  if (!run || run.savedSteps < 2) {
    printNote(`The case "${caseName}" has no saved flows, so it is run now.`);
    return undefined;
  }
  remarksOn(run).forEach(printWarning);
  const steps = access(({ runs }) => runs.summaries(run.id))
    .slice(0, run.savedSteps)
    .map((summary, step) => ({
      step,
      summary,
      flow: () => access(({ runs }) => runs.flow(run.id, step)),
    }));
  return writeTables(
    access(({ studies }) => studies.get(run.studyHash)),
    steps,
    out,
  );
}

export async function diagnose(
  input: string,
  { out, case: caseName, threads, ...flags }: DiagnoseOptions,
): Promise<void> {
  tidyUpOnSignals();
  const source = await readInput(input, caseName);
  source.warnings.forEach(printNote);
  const study = { ...source.study, numerics: withFlags(source.study.numerics, flags) };
  const mayBeStored = Object.keys(flags).length === 0 && isProject(input);
  try {
    const files =
      (mayBeStored ? await writeStored(input, source.name, out) : undefined) ??
      (await writeTables(study, shownReports(study, simulate(study, { threads })), out));
    printNote(`Wrote ${counted(files.length, 'file')}.`);
    files.forEach(print);
  } catch (error) {
    throw error instanceof StudyError ? problemsError(error.problems, input) : error;
  }
}
