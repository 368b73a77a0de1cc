/** Every way in for a study. Each reader is loaded on demand, to keep the command quick to start. */
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { parse } from 'node:path';
import { studyProblems } from '../engine/study/validate.ts';
import type { ExampleInfo } from './api.ts';
import { explainingFileErrors, fileError } from './files/file-errors.ts';
import { hasExtension, PROJECT_EXTENSION, STUDY_EXTENSION } from './files/file-kinds.ts';
import { readJsonText } from './formats/json-file.ts';
import { decodeText } from './formats/text.ts';
import { formatDiagnostic, InputError } from './input-error.ts';
import type { NamedStudy } from './named-study.ts';
import { refuseErrors } from './problems.ts';

const EXAMPLE_PREFIX = 'example:';
const SQLITE_MARK = 'SQLite format 3';

type FileKind = 'project' | 'json' | 'deck';

/** By its extension, or failing that by how it starts. */
function kindOf(path: string): FileKind {
  if (!statSync(path).isFile()) throw fileError(path, 'This is not a file.');
  if (hasExtension(path, PROJECT_EXTENSION)) return 'project';
  if (hasExtension(path, STUDY_EXTENSION)) return 'json';
  const head = Buffer.alloc(64);
  const descriptor = openSync(path, 'r');
  try {
    const text = decodeText(head.subarray(0, readSync(descriptor, head)));
    if (text.startsWith(SQLITE_MARK)) return 'project';
    return text.trimStart().startsWith('{') ? 'json' : 'deck';
  } finally {
    closeSync(descriptor);
  }
}

function validated(source: NamedStudy, file: string): NamedStudy {
  const warnings = refuseErrors(studyProblems(source.study), file);
  return { ...source, warnings: [...source.warnings, ...warnings] };
}

async function readDeckFile(path: string): Promise<NamedStudy> {
  const { readDeck } = await import('./formats/eclipse/read-deck.ts');
  const { study, report } = readDeck(path);
  return { name: parse(path).name, study, warnings: report.warnings.map(formatDiagnostic), report };
}

async function readJsonFile(path: string): Promise<NamedStudy> {
  const { studyFromJson } = await import('./formats/study-json.ts');
  const text = readJsonText(path);
  return validated(
    { name: parse(path).name, study: studyFromJson(text, path), warnings: [] },
    path,
  );
}

async function readProjectCase(path: string, caseName: string | undefined): Promise<NamedStudy> {
  const { ProjectFile } = await import('./store/project-file.ts');
  const source = ProjectFile.read(path, ({ cases, studies }) => {
    const all = cases.list();
    const names = all.map(({ name }) => `"${name}"`).join(', ');
    const chosen = all.find(({ name }) => caseName === undefined || name === caseName);
    if (all.length === 0) throw fileError(path, 'This project has no cases.');
    if (!chosen) throw fileError(path, `No case has that name. The cases are ${names}.`);
    const message = `Of the cases ${names}, the first is taken.`;
    const isGuess = caseName === undefined && all.length > 1;
    const warnings = isGuess
      ? [formatDiagnostic({ severity: 'warning', file: path, message })]
      : [];
    return { name: chosen.name, study: studies.get(chosen.studyHash), warnings };
  });
  return validated(source, path);
}

export async function listExamples(): Promise<ExampleInfo[]> {
  const { EXAMPLES } = await import('./examples/index.ts');
  return [...EXAMPLES];
}

export async function readExample(name: string): Promise<NamedStudy> {
  const { exampleStudy } = await import('./examples/index.ts');
  const study = exampleStudy(name);
  return { name: study.title, study, warnings: [] };
}

/** A deck, a study in JSON, or a case of a project. A study with errors is refused. */
export async function readStudyFile(path: string, caseName?: string): Promise<NamedStudy> {
  const kind = explainingFileErrors(path, () => kindOf(path));
  if (kind === 'project') return readProjectCase(path, caseName);
  if (caseName !== undefined) throw fileError(path, 'Only a project has cases to choose from.');
  return kind === 'json' ? readJsonFile(path) : readDeckFile(path);
}

export function isProject(input: string): boolean {
  return !input.startsWith(EXAMPLE_PREFIX) && kindOf(input) === 'project';
}

/** The command's INPUT: a file, or `example:NAME`. */
export async function readInput(input: string, caseName?: string): Promise<NamedStudy> {
  if (!input.startsWith(EXAMPLE_PREFIX)) return readStudyFile(input, caseName);
  if (caseName !== undefined) throw new InputError('Only a project has cases to choose from.');
  return readExample(input.slice(EXAMPLE_PREFIX.length));
}
