import { extname } from 'node:path';
import type { ExportFormat, FilePurpose } from '../api.ts';
import { exportFormats } from '../export/formats.ts';

export const PROJECT_EXTENSION = '.octoflood';
export const STUDY_EXTENSION = '.json';
export const REPORT_EXTENSION = '.html';

interface FileKind {
  readonly name: string;
  readonly extensions: readonly string[];
}

const EXPORTED = Object.fromEntries(
  exportFormats().map(({ format, title, extension }): [string, FileKind] => [
    `export-${format}`,
    { name: title, extensions: [extension.toLowerCase()] },
  ]),
) as Record<`export-${ExportFormat}`, FileKind>;

/** The files that a chooser offers. Extensions match in any case. */
export const FILE_KINDS: Record<FilePurpose, FileKind> = {
  ...EXPORTED,
  'export-report': { name: 'Study reports', extensions: [REPORT_EXTENSION] },
  'open-project': { name: 'Octoflood projects', extensions: [PROJECT_EXTENSION] },
  'save-project': { name: 'Octoflood projects', extensions: [PROJECT_EXTENSION] },
  'import-grid': {
    name: 'Grids and their properties',
    extensions: ['.grdecl', '.egrid', '.inc', '.init', '.dat'],
  },
  import: { name: 'Decks and studies', extensions: ['.data', STUDY_EXTENSION] },
};

export function isForSaving(purpose: FilePurpose): boolean {
  return purpose === 'save-project' || purpose.startsWith('export-');
}

export function hasExtension(path: string, extension: string): boolean {
  return extname(path).toLowerCase() === extension;
}
