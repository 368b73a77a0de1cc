import type { ExportOutcome } from '../api.ts';
import { explainingFileErrors } from '../files/file-errors.ts';
import { replaceTextFile } from '../files/replace-file.ts';
import type { StudyReport } from './document.ts';

export function saveReport(path: string, { html, notes }: StudyReport): ExportOutcome {
  explainingFileErrors(path, () => {
    replaceTextFile(path, html);
  });
  return { files: [path], notes };
}
