/**
 * What the window can ask of the workbench, and what it is told. Types only, and nothing of Node's.
 * Every value is SI. A call that fails rejects with an Error whose message is fit to show to the
 * user, and has changed nothing.
 */
import type { Prices } from '../engine/economics/prices.ts';
import type { Inspection } from '../engine/flow/inspect.ts';
import type { CellState, RunStatistics, Summary } from '../engine/flow/results.ts';
import type {
  ComparisonEvent,
  ComparisonRequest,
  ProblemChoice,
  SchemeChoice,
} from '../engine/schemes/compare/comparison.ts';
import type { Dimensions } from '../engine/study/grid.ts';
import type { Problem } from '../engine/study/problem.ts';
import type { Study } from '../engine/study/study.ts';
import type { UnitSystem } from '../engine/study/units.ts';
import type { DiagnosticsApi } from './diagnostics/api.ts';
import type { EnsemblesApi, EnsemblesEvents } from './ensembles/api.ts';
import type { DeckReport } from './formats/eclipse/report.ts';
import type { PatternsApi } from './patterns/api.ts';
import type { RebalanceApi, RebalanceEvents } from './rebalance/api.ts';
import type { ReportApi } from './report/api.ts';

export type * from './diagnostics/api.ts';
export type * from './ensembles/api.ts';
export type * from './patterns/api.ts';
export type * from './rebalance/api.ts';
export type * from './report/api.ts';
export type { Inspection };

export type CaseId = number;
export type RunId = number;

/** An interrupted run is one whose workbench was closed or killed. Every run keeps its steps. */
export type RunStatus = 'queued' | 'running' | 'done' | 'failed' | 'cancelled' | 'interrupted';

export interface RunInfo {
  readonly id: RunId;
  readonly caseId: CaseId;
  readonly status: RunStatus;
  /** Why the run failed, and what to try. */
  readonly message: string | null;
  /** Equal for equal studies, so it can key a cache. */
  readonly studyHash: string;
  /** Whether it was stopped on its way, and could go on. */
  readonly resumable: boolean;
  /** Whether the case's study now differs from the one that was run. */
  readonly outOfDate: boolean;
  /** Steps 0 to `savedSteps - 1` can be read. Step 0 is the initial state. */
  readonly savedSteps: number;
  /** The simulated time of the last saved step, and that at which the run ends. */
  readonly time: number;
  readonly endTime: number;
  /** In ISO 8601. */
  readonly createdAt: string;
  readonly wallSeconds: number;
  /** As of the last saved step. */
  readonly statistics: RunStatistics | null;
}

export interface CaseInfo {
  readonly id: CaseId;
  readonly name: string;
  /** Changes whenever the study does. */
  readonly studyHash: string;
  /** What the import had to say about its file. */
  readonly importWarnings: readonly string[];
  /** Oldest first. */
  readonly runs: readonly RunInfo[];
}

/** How a project is being looked at. It is kept in the file, apart from undo. */
export interface Preferences {
  readonly currentCase?: CaseId;
  /** The case with which the others are compared. */
  readonly referenceCase?: CaseId | null;
  readonly unchartedCases?: CaseId[];
  readonly units?: UnitSystem;
  /** Every case is valued at these. */
  readonly prices?: Prices;
}

export interface ProjectInfo {
  readonly path: string;
  /** The file's name without its extension. */
  readonly name: string;
  readonly cases: readonly CaseInfo[];
  readonly preferences: Preferences;
  /** The names of the edits that undo and redo would act on. */
  readonly undo: string | null;
  readonly redo: string | null;
}

export interface RecentProject {
  readonly path: string;
  readonly name: string;
  /** In ISO 8601. */
  readonly openedAt: string;
}

export interface ExampleInfo {
  readonly name: string;
  readonly title: string;
  readonly description: string;
}

export interface LogEntry {
  /** Its place in the run's log, from 0. */
  readonly index: number;
  readonly level: 'info' | 'warning' | 'error';
  readonly message: string;
}

/** Where a new case's study comes from. A file is a deck or a study in JSON. */
export type StudySource =
  | { readonly kind: 'example'; readonly name: string }
  | { readonly kind: 'file'; readonly path: string }
  | { readonly kind: 'study'; readonly name: string; readonly study: Study };

/** One change to a study, in the form of immer's patches. A typed array is replaced whole. */
export interface StudyPatch {
  readonly op: 'add' | 'replace' | 'remove';
  readonly path: readonly (string | number)[];
  readonly value?: unknown;
}

export type ExportFormat = 'csv' | 'xlsx' | 'vtk' | 'eclipse' | 'json' | 'deck';

export interface ExportFormatInfo {
  readonly format: ExportFormat;
  readonly title: string;
  readonly description: string;
  /** Of the file that the user names. Others may be written beside it. */
  readonly extension: string;
  readonly needsRun: boolean;
}

export interface ExportOutcome {
  readonly files: readonly string[];
  /** What the user should know, such as what the format could not hold. */
  readonly notes: readonly string[];
}

/** By keyword, as the file has them and not in SI, with NaN where a cell has no value. */
export type CellArrays = Readonly<Record<string, Float64Array>>;

export interface CellArraysFile {
  readonly arrays: CellArrays;
  readonly warnings: readonly string[];
}

export interface GridFile extends CellArraysFile, Pick<Study, 'grid' | 'connections'> {}

/** One project is open at a time, and every change is in its file by the time the call returns. */
export interface WorkbenchApi
  extends DiagnosticsApi, PatternsApi, RebalanceApi, EnsemblesApi, ReportApi {
  examples(): Promise<ExampleInfo[]>;
  /** The latest first. Files that are gone are left out. */
  recentProjects(): Promise<RecentProject[]>;

  /** The open project. Ask on connecting, then follow `projectChanged`. */
  project(): Promise<ProjectInfo | null>;
  /** Makes a project of one case in the user's project folder, and opens it. */
  createProject(source: StudySource): Promise<ProjectInfo>;
  openProject(path: string): Promise<ProjectInfo>;
  /** Goes on in a copy at `path`, replacing a project that is there. Runs carry on in the copy. */
  saveProjectAs(path: string): Promise<ProjectInfo>;
  /** Interrupts the runs that are under way. So does opening another project. */
  closeProject(): Promise<void>;
  /** Changes those that are given. No event follows. */
  setPreferences(changes: Preferences): Promise<void>;

  addCase(source: StudySource): Promise<CaseId>;
  duplicateCase(id: CaseId): Promise<CaseId>;
  renameCase(id: CaseId, name: string): Promise<void>;
  deleteCase(id: CaseId): Promise<void>;
  /** `label` names the edit for undo, such as "Move well P1". */
  editCase(id: CaseId, label: string, patches: readonly StudyPatch[]): Promise<void>;
  /** Takes back the last change to a case, from adding it to deleting it. */
  undo(): Promise<void>;
  redo(): Promise<void>;
  caseStudy(id: CaseId): Promise<Study>;
  /** On a large grid this takes a while, and is given up when another large study is asked about. */
  caseProblems(id: CaseId): Promise<Problem[]>;
  /** Found along with the problems. Null where an error keeps the grid from being built. */
  caseInspection(id: CaseId): Promise<Inspection | null>;
  /** Null unless the case came from a deck. */
  caseImportReport(id: CaseId): Promise<DeckReport | null>;

  /** Reads a GRDECL or EGRID file. `units` hold for its lengths unless it names their unit. */
  readGrid(path: string, units: UnitSystem): Promise<GridFile>;
  /** Reads the arrays that such a file holds for a grid of this size. */
  readCellArrays(path: string, size: Dimensions): Promise<CellArraysFile>;

  /** Queues a run of the case as it is now. A study with errors is refused. */
  startRun(id: CaseId): Promise<RunId>;
  cancelRun(id: RunId): Promise<void>;
  /** Goes on with a run that is `resumable`. It ends with the same bits as if it had never stopped. */
  resumeRun(id: RunId): Promise<void>;
  deleteRun(id: RunId): Promise<void>;
  /** The study exactly as it was run. */
  runStudy(id: RunId): Promise<Study>;
  /** One for each saved step, so the index is the step. */
  runSummaries(id: RunId): Promise<Summary[]>;
  runLog(id: RunId): Promise<LogEntry[]>;
  /** One field at a saved step. In an adaptive run it has a value for each cell of `octree`. */
  runField(id: RunId, step: number, field: CellField): Promise<FieldValues>;

  exportFormats(): Promise<ExportFormatInfo[]>;
  /**
   * Writes a case's study, in a format that needs no run. A path that lacks the format's extension
   * is given it, and then may not replace a file.
   */
  exportCase(id: CaseId, format: ExportFormat, path: string): Promise<ExportOutcome>;
  /** The same for the steps that a run has saved so far, or for the study as it was run. */
  exportRun(id: RunId, format: ExportFormat, path: string): Promise<ExportOutcome>;

  publishedProblems(): Promise<ProblemChoice[]>;
  /** Every scheme, and whether it takes this subject on this mesh. */
  schemesFor(subject: ComparisonRequest['subject'], mesh: string): Promise<SchemeChoice[]>;
  /**
   * Tells its results by `schemesCompared`, and keeps none. A layer is one of the given case. Another
   * comparison cancels this one, and so does closing the project.
   */
  compareSchemes(request: ComparisonRequest, id?: CaseId): Promise<'done' | 'cancelled'>;
  cancelComparison(): Promise<void>;
}

/** A tracer goes by its place among the study's, from 0. */
export type CellField = Exclude<keyof CellState, 'octree' | 'tracers'> | `tracer.${number}`;

export interface FieldValues {
  readonly values: Float32Array;
  readonly octree?: CellState['octree'];
}

export type FilePurpose =
  'open-project' | 'import' | 'import-grid' | 'save-project' | `export-${ExportFormat | 'report'}`;

export interface HostInfo {
  /** The desktop has native menus and `chooseFile`. A browser has `listFolder` instead. */
  readonly kind: 'desktop' | 'browser';
  readonly version: string;
}

export interface FolderEntry {
  readonly name: string;
  readonly path: string;
  readonly kind: 'folder' | 'file';
}

export interface FolderListing {
  readonly path: string;
  readonly parent: string | null;
  readonly separator: string;
  /** Folders, then the files that suit the purpose, each by name. */
  readonly entries: readonly FolderEntry[];
}

/** What depends on where the window is. */
export interface HostApi {
  host(): Promise<HostInfo>;
  /** Shows a native dialog, and gives null if it is dismissed. Desktop only. */
  chooseFile(purpose: FilePurpose): Promise<string | null>;
  /** With no path, lists the folder that suits the purpose best. */
  listFolder(purpose: FilePurpose, path?: string): Promise<FolderListing>;
}

export type Api = WorkbenchApi & HostApi;

/** What the window can show of a project. */
export type Workspace = 'study' | 'diagnostics' | 'economics' | 'ensembles';

/** A native menu only names the command; the window carries it out, as for its own buttons. */
export type MenuCommand =
  | { readonly name: 'open-path'; readonly path: string }
  | {
      readonly name:
        | 'new-study'
        | 'open-project'
        | 'import'
        | 'import-report'
        | 'export'
        | 'report'
        | 'save-project-as'
        | 'close-project'
        | 'undo'
        | 'redo'
        | 'duplicate-case'
        | 'rename-case'
        | 'delete-case'
        | 'run'
        | 'run-all'
        | 'cancel-run'
        | 'compare-schemes'
        | `show-${Workspace}`;
    };

/** What the workbench pushes, by name. A call's events arrive before its result. */
export interface WorkbenchEvents extends RebalanceEvents, EnsemblesEvents {
  /** The project, a case or the status of a run has changed. */
  projectChanged: ProjectInfo | null;
  /** A report step has been saved. `run` replaces its earlier self in the project. */
  runStepSaved: { readonly run: RunInfo; readonly step: number; readonly summary: Summary };
  /** The simulated time reached, at most ten times a second. */
  runProgress: { readonly runId: RunId; readonly time: number };
  runLogged: { readonly runId: RunId; readonly entry: LogEntry };
  schemesCompared: ComparisonEvent;
}

export interface HostEvents {
  menuCommand: MenuCommand;
}

export type Events = WorkbenchEvents & HostEvents;

/** Pushes one of a set of events. */
export type Emit<Set = WorkbenchEvents> = (
  ...event: { [Name in keyof Set]: [name: Name, payload: Set[Name]] }[keyof Set]
) => void;

/** The name under which Electron's preload script offers the `Bridge` on `window`. */
export type BridgeName = 'octofloodBridge';

/** A pipe for messages that survive structured cloning. */
export interface Bridge {
  post(message: unknown): void;
  listen(listener: (message: unknown) => void): void;
}
