import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join, parse, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { StudyError } from '../../engine/study/problem.ts';
import type { Study } from '../../engine/study/study.ts';
import type { ExportFormat, ExportOutcome } from '../api.ts';
import { explainFileError, explainingFileErrors, fileError } from '../files/file-errors.ts';
import { hasExtension } from '../files/file-kinds.ts';
import { StagedFiles } from '../files/staged-files.ts';
import { problemsError } from '../problems.ts';
import { EXPORT_FORMATS, FORMATS } from './formats.ts';
import type { ResultStep, Writer } from './writer.ts';

export interface ExportTarget {
  readonly format: ExportFormat;
  readonly path: string;
}

export function formatOfPath(path: string): ExportFormat | undefined {
  return EXPORT_FORMATS.find((format) =>
    hasExtension(path, FORMATS[format].extension.toLowerCase()),
  );
}

/** Gives a chosen path its extension. Only a file that was named, and its companions, may be replaced. */
export function outputPath(
  chosen: string,
  extension: string,
  companions: readonly string[] = [],
): string {
  const isNamed = hasExtension(chosen, extension.toLowerCase());
  const path = resolve(isNamed ? chosen : chosen + extension);
  const { dir, name } = parse(path);
  explainingFileErrors(path, () => {
    if (!statSync(dir, { throwIfNoEntry: false })?.isDirectory())
      throw fileError(dir, 'There is no such folder.');
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) throw fileError(path, 'This is not a file.');
    if (existing && !isNamed)
      throw fileError(path, 'This file exists. Give its whole name to replace it.');
    const inTheWay = companions.map((end) => join(dir, name + end)).find(existsSync);
    if (inTheWay && !existing)
      throw fileError(inTheWay, 'The export would replace this. Move it, or choose another name.');
  });
  return path;
}

export function exportTarget(format: ExportFormat, chosen: string): ExportTarget {
  const { extension, companions } = FORMATS[format];
  return { format, path: outputPath(chosen, extension, companions) };
}

/**
 * Writes a study, and those of its `steps` that a format needs, to each target. Until all are whole
 * no file has its final name, and a failure leaves earlier files as they were.
 */
export async function exportFiles(
  study: Study,
  steps: Iterable<ResultStep> | AsyncIterable<ResultStep>,
  targets: readonly ExportTarget[],
): Promise<ExportOutcome> {
  const notes = new Set<string>();
  const note = (message: string): void => void notes.add(message);
  const stages: StagedFiles[] = [];
  const writers: Writer[] = [];
  let current = 0;
  try {
    for (const [n, { format, path }] of targets.entries()) {
      const start = await FORMATS[format].load();
      current = n;
      stages.push(new StagedFiles(dirname(path)));
      writers.push(start(study, { files: stages[n], name: basename(path), note }));
    }
    for await (const step of targets.some(({ format }) => FORMATS[format].needsRun) ? steps : []) {
      for (current = 0; current < writers.length; current++) writers[current].add?.(step);
      current = 0;
      // The workbench has a window to answer meanwhile.
      await setImmediate();
    }
    for (current = 0; current < writers.length; current++) await writers[current].finish?.();
    const files = stages.flatMap((stage, n) => stage.commit(basename(targets[(current = n)].path)));
    return { files, notes: [...notes] };
  } catch (error) {
    if (error instanceof StudyError) throw problemsError(error.problems);
    throw explainFileError(targets[current].path, error);
  } finally {
    for (const stage of stages) stage.discard();
  }
}
