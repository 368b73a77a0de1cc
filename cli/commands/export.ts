import { existsSync, mkdirSync, realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Prices } from '../../engine/economics/prices.ts';
import { simulate } from '../../engine/flow/simulate.ts';
import type { Numerics } from '../../engine/study/numerics.ts';
import type { Study } from '../../engine/study/study.ts';
import type { ExportOutcome } from '../../projects/api.ts';
import {
  exportFiles,
  exportTarget,
  type ExportTarget,
  formatOfPath,
  outputPath,
} from '../../projects/export/export-files.ts';
import { exportFormats, FORMATS } from '../../projects/export/formats.ts';
import { exportStoredRun, type ProjectAccess } from '../../projects/export/stored-run.ts';
import type { ResultStep } from '../../projects/export/writer.ts';
import { explainingFileErrors, fileError } from '../../projects/files/file-errors.ts';
import { hasExtension, REPORT_EXTENSION } from '../../projects/files/file-kinds.ts';
import { isProject, readInput } from '../../projects/read-input.ts';
import { saveReport } from '../../projects/report/report-file.ts';
import type { RunRecorder } from '../../projects/report/run-recorder.ts';
import { withFlags } from '../options.ts';
import { latestRun, shownReports, tidyUpOnSignals } from '../results.ts';
import { counted, print, printNote, printWarning } from '../terminal.ts';

export interface ExportOptions extends Partial<Numerics> {
  readonly case?: string;
}

interface Outputs {
  readonly targets: readonly ExportTarget[];
  readonly reports: readonly string[];
}

function sorted(input: string, outputs: readonly string[]): Outputs {
  const isReport = (path: string): boolean => hasExtension(path, REPORT_EXTENSION);
  const targets = outputs.flatMap((path, n) => {
    const format = formatOfPath(path);
    if (!format && !isReport(path)) {
      const extensions = [...exportFormats().map(({ extension }) => extension), REPORT_EXTENSION];
      throw fileError(path, `The name must end in one of ${extensions.join(', ')}.`);
    }
    if (existsSync(input) && existsSync(path) && realpathSync(input) === realpathSync(path))
      throw fileError(path, 'The export would replace its own input. Choose another name.');
    if (outputs.slice(0, n).some((other) => resolve(other) === resolve(path)))
      throw fileError(path, 'This file is named twice.');
    return format ? { format, path } : [];
  });
  return { targets, reports: outputs.filter(isReport) };
}

function withFolder(path: string): string {
  explainingFileErrors(path, () => mkdirSync(dirname(path), { recursive: true }));
  return path;
}

function prepared(targets: readonly ExportTarget[]): ExportTarget[] {
  return targets.map(({ format, path }) => exportTarget(format, withFolder(path)));
}

function preparedReports(paths: readonly string[]): string[] {
  return paths.map((path) => outputPath(withFolder(path), REPORT_EXTENSION));
}

function needRun(targets: readonly ExportTarget[]): boolean {
  return targets.some(({ format }) => FORMATS[format].needsRun);
}

function freshSteps(study: Study, recorder?: RunRecorder): AsyncGenerator<ResultStep> {
  const events = simulate(study);
  return shownReports(study, recorder?.follow(events) ?? events);
}

/** From a project's latest results, if there are any. */
async function writeStored(
  input: string,
  targets: readonly ExportTarget[],
  caseName?: string,
): Promise<ExportOutcome> {
  const { name, study, warnings } = await readInput(input, caseName);
  warnings.forEach(printNote);
  if (needRun(targets)) {
    const { ProjectFile } = await import('../../projects/store/project-file.ts');
    const access: ProjectAccess = (read) => ProjectFile.read(input, read);
    const run = latestRun(access, name);
    if (run !== undefined) return exportStoredRun(access, run, prepared(targets));
    printNote(`The case "${name}" has no results yet, so it is run now.`);
  }
  return exportFiles(study, freshSteps(study), prepared(targets));
}

async function writeProject(
  input: string,
  { targets, reports }: Outputs,
  caseName?: string,
): Promise<ExportOutcome[]> {
  if (reports.length === 0) return [await writeStored(input, targets, caseName)];
  const { projectReport } = await import('../../projects/report/project-report.ts');
  const report = projectReport({
    path: input,
    cases: caseName === undefined ? undefined : [caseName],
  });
  const paths = preparedReports(reports);
  const others = targets.length > 0 ? [await writeStored(input, targets, caseName)] : [];
  return [...others, ...paths.map((path) => saveReport(path, report))];
}

async function pricesOf(project: string): Promise<Prices | undefined> {
  const { ProjectFile } = await import('../../projects/store/project-file.ts');
  return ProjectFile.read(project, ({ preferences }) => preferences.get().prices);
}

async function writeFresh(
  input: string,
  { targets, reports }: Outputs,
  { case: caseName, ...flags }: ExportOptions,
): Promise<ExportOutcome[]> {
  const source = await readInput(input, caseName);
  source.warnings.forEach(printNote);
  const study = { ...source.study, numerics: withFlags(source.study.numerics, flags) };
  if (reports.length === 0) return [await exportFiles(study, freshSteps(study), prepared(targets))];

  const { RunRecorder } = await import('../../projects/report/run-recorder.ts');
  const [ready, paths] = [prepared(targets), preparedReports(reports)];
  const recorder = new RunRecorder({ ...source, study });
  const steps = freshSteps(study, recorder);
  if (!needRun(targets)) while (!(await steps.next()).done);
  const others = await exportFiles(study, steps, ready);
  const report = recorder.report(isProject(input) ? await pricesOf(input) : undefined);
  return [others, ...paths.map((path) => saveReport(path, report))];
}

export async function exportStudy(
  input: string,
  outputs: readonly string[],
  options: ExportOptions,
): Promise<void> {
  tidyUpOnSignals();
  const chosen = sorted(input, outputs);
  const hasFlags = Object.keys(options).some((key) => key !== 'case');
  const outcomes =
    !hasFlags && explainingFileErrors(input, () => isProject(input))
      ? await writeProject(input, chosen, options.case)
      : await writeFresh(input, chosen, options);
  const files = outcomes.flatMap((outcome) => outcome.files);
  new Set(outcomes.flatMap(({ notes }) => notes)).forEach(printWarning);
  printNote(`Wrote ${counted(files.length, 'file')}.`);
  files.forEach(print);
}
