import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { ProjectInfo, StudySource, WorkbenchApi } from '../api.ts';
import { exportFiles, exportTarget } from '../export/export-files.ts';
import { exportFormats, FORMATS } from '../export/formats.ts';
import { exportStoredRun } from '../export/stored-run.ts';
import { explainFileError, fileError } from '../files/file-errors.ts';
import { hasExtension, PROJECT_EXTENSION } from '../files/file-kinds.ts';
import type { NamedStudy } from '../named-study.ts';
import { listExamples, readExample } from '../read-input.ts';
import { diagnosticsCalls } from '../diagnostics/calls.ts';
import { ensemblesCalls } from '../ensembles/calls.ts';
import { patternsCalls } from '../patterns/calls.ts';
import { rebalanceCalls } from '../rebalance/calls.ts';
import { reportCalls } from '../report/calls.ts';
import { sendErrand } from '../runs/errands.ts';
import { ProjectFile } from '../store/project-file.ts';
import { Comparer, publishedProblems, schemesFor } from './comparer.ts';
import type { Desk, WorkbenchHost } from './desk.ts';
import { readCellArrays, readGrid } from './grid-files.ts';
import { withCheckedInputs } from './inputs.ts';
import { OpenProject } from './open-project.ts';
import { recentProjects, rememberProject } from './recent-projects.ts';
import { newProjectPath } from './user-folders.ts';

function projectPathFor(chosen: string): string {
  if (hasExtension(chosen, PROJECT_EXTENSION)) return resolve(chosen);
  const path = resolve(chosen + PROJECT_EXTENSION);
  // No dialog has asked whether to replace a file of this name.
  if (existsSync(path)) {
    throw fileError(path, 'This file exists. Give its whole name to replace it.');
  }
  return path;
}

/** Everything that the app does, for any host. The host calls `closeProject` before it ends. */
export function createWorkbench({ folders, startEngine, emit }: WorkbenchHost): WorkbenchApi {
  let open: OpenProject | undefined;
  let reading = new AbortController();
  const comparer = new Comparer(startEngine, emit);
  const onOpen: ((project: OpenProject) => void)[] = [];
  const onClose: typeof onOpen = [];
  const desk: Desk = {
    folders,
    startEngine,
    emit,
    project,
    onOpen: (listener) => onOpen.push(listener),
    onClose: (listener) => onClose.push(listener),
  };

  async function readSource(source: StudySource): Promise<NamedStudy> {
    if (source.kind === 'example') return readExample(source.name);
    if (source.kind === 'study') return { name: source.name, study: source.study, warnings: [] };
    return sendErrand(startEngine(), { kind: 'read', input: resolve(source.path) }, reading.signal);
  }

  function project(): OpenProject {
    if (!open) throw new Error('No project is open.');
    return open;
  }

  function close(): void {
    comparer.cancel();
    if (!open) return;
    for (const listener of onClose) listener(open);
    open.close();
    open = undefined;
  }

  /** The earlier project is closed only once its successor has opened. */
  function switchTo(file: ProjectFile): ProjectInfo {
    const next = new OpenProject(file, startEngine, emit);
    let info: ProjectInfo;
    try {
      info = next.info();
    } catch {
      next.close();
      throw fileError(file.path, 'The project is damaged.');
    }
    close();
    open = next;
    rememberProject(folders.settings, file.path);
    emit('projectChanged', info);
    for (const listener of onOpen) listener(next);
    return info;
  }

  return withCheckedInputs<WorkbenchApi>(
    {
      ...diagnosticsCalls(desk),
      ...patternsCalls(desk),
      ...rebalanceCalls(desk),
      ...ensemblesCalls(desk),
      ...reportCalls(desk),

      examples: listExamples,
      recentProjects: () => recentProjects(folders.settings),

      project: () => open?.info() ?? null,
      async createProject(source) {
        const first = await readSource(source);
        return switchTo(ProjectFile.create(newProjectPath(folders.projects, first.name), first));
      },
      openProject: (path) =>
        open?.file.isAt(path) ? open.info() : switchTo(ProjectFile.open(resolve(path))),
      saveProjectAs(chosen) {
        project().saveAs(projectPathFor(chosen));
        rememberProject(folders.settings, project().file.path);
        emit('projectChanged', project().info());
        return project().info();
      },
      closeProject() {
        reading.abort();
        reading = new AbortController();
        close();
        emit('projectChanged', null);
      },
      setPreferences(changes) {
        const { file } = project();
        file.transaction(() => {
          file.preferences.change(changes);
        });
      },

      async addCase(source) {
        const added = await readSource(source);
        return project().addCase(added);
      },
      duplicateCase: (id) => project().duplicateCase(id),
      renameCase(id, name) {
        project().renameCase(id, name);
      },
      deleteCase(id) {
        project().deleteCase(id);
      },
      editCase(id, label, patches) {
        project().editCase(id, label, patches);
      },
      undo() {
        project().step('undo');
      },
      redo() {
        project().step('redo');
      },
      readGrid,
      readCellArrays,
      caseStudy: (id) => project().study(id),
      caseProblems: async (id) => (await project().examine(id)).problems,
      caseInspection: async (id) => (await project().examine(id)).inspection,
      caseImportReport: (id) => project().file.cases.importReport(id),

      startRun: (id) => project().startRun(id),
      cancelRun(id) {
        project().cancelRun(id);
      },
      resumeRun(id) {
        project().resumeRun(id);
      },
      deleteRun(id) {
        project().deleteRun(id);
      },
      runStudy(id) {
        const { studies, runs } = project().file;
        return studies.get(runs.get(id).studyHash);
      },
      runSummaries: (id) => project().file.runs.summaries(id),
      runLog: (id) => project().file.runs.log(id),
      runField: (id, step, field) => project().file.runs.field(id, step, field),

      exportFormats,
      exportCase(id, format, path) {
        if (FORMATS[format].needsRun) throw new Error('This format holds results. Export a run.');
        return exportFiles(project().study(id), [], [exportTarget(format, path)]);
      },
      exportRun: (id, format, path) =>
        exportStoredRun((read) => read(project().file), id, [exportTarget(format, path)]),

      publishedProblems,
      schemesFor,
      compareSchemes: (request, id) =>
        comparer.compare(request, id === undefined ? undefined : project().study(id)),
      cancelComparison() {
        comparer.cancel();
      },
    },
    (error) => (open ? explainFileError(open.file.path, error) : error),
  );
}
