/** The project in which `octoflood ensemble` keeps its work, so that it can resume and the app can show it. */
import { existsSync, mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { explainingFileErrors } from '../files/file-errors.ts';
import { PROJECT_EXTENSION } from '../files/file-kinds.ts';
import type { NamedStudy } from '../named-study.ts';
import type { EnsembleRecord } from '../store/ensemble-table.ts';
import { ProjectFile } from '../store/project-file.ts';
import type { EnsembleId } from './api.ts';

export function outputProjectPath(folder: string): string {
  return join(resolve(folder), `ensemble${PROJECT_EXTENSION}`);
}

export function openOutputProject(folder: string, source: NamedStudy): ProjectFile {
  const path = outputProjectPath(folder);
  explainingFileErrors(folder, () => mkdirSync(folder, { recursive: true }));
  return existsSync(path) ? ProjectFile.open(path) : ProjectFile.create(path, source);
}

/** The ensemble of this very study and definition. If there is none, it is added beside the others. */
export function findOrAddEnsemble(
  file: ProjectFile,
  source: NamedStudy,
  wanted: Pick<EnsembleRecord, 'name' | 'definition' | 'runner'>,
): EnsembleId {
  // As it would be read back: JSON has no negative zero.
  const definition: unknown = JSON.parse(JSON.stringify(wanted.definition));
  return file.transaction(() => {
    const hash = file.studies.put(source.study);
    const same = file.ensembles
      .list()
      .findLast((one) => one.studyHash === hash && isDeepStrictEqual(one.definition, definition));
    if (same) return same.id;
    const base = file.cases.list().find(({ studyHash }) => studyHash === hash);
    return file.ensembles.add(base ?? file.addCase(source), wanted);
  });
}
