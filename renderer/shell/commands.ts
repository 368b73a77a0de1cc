import type { MenuCommand, Workspace } from '../../projects/api.ts';
import { useCaseStore } from '../cases/case-store.ts';
import { useEditStore } from '../forms/edit-store.ts';
import { useConnection } from '../project/connection.ts';
import { useFileStore } from '../project/file-store.ts';
import { useProjectStore } from '../project/project-store.ts';
import { useRunStore } from '../runs/run-store.ts';
import { useSchemesStore } from '../schemes/schemes-store.ts';
import { useDialogStore } from './dialog-store.ts';
import { useNoticeStore } from './notice-store.ts';
import { useWorkspaceStore, WORKSPACES } from './workspace-store.ts';

export type CommandName = Exclude<MenuCommand['name'], 'open-path'>;

export interface Command {
  readonly label: string;
  /** Pressed with Ctrl, or Command on a Mac, unless it is bare. */
  readonly shortcut?: { readonly key: string; readonly shift?: boolean; readonly bare?: boolean };
  enabled(): boolean;
  perform(): Promise<void> | void;
}

/** What menus, buttons and keys can ask for. */
export function useCommands(): Record<CommandName, Command> {
  const { api } = useConnection();
  const [project, files, run, notices] = [
    useProjectStore(),
    useFileStore(),
    useRunStore(),
    useNoticeStore(),
  ];
  const [cases, dialogs, schemes] = [useCaseStore(), useDialogStore(), useSchemesStore()];
  const idle = (): boolean => project.connected && !files.busy && !files.request && !dialogs.open;
  const hasProject = (): boolean => idle() && project.info !== null;
  const hasCase = (): boolean => idle() && project.currentCase !== undefined;
  const show = (workspace: Workspace, key: string): Command => ({
    label: WORKSPACES[workspace],
    shortcut: { key },
    enabled: hasCase,
    perform() {
      useWorkspaceStore().show(workspace);
    },
  });
  return {
    'show-study': show('study', '1'),
    'show-diagnostics': show('diagnostics', '2'),
    'show-economics': show('economics', '3'),
    'show-ensembles': show('ensembles', '4'),
    'new-study': {
      label: 'New study…',
      enabled: idle,
      perform() {
        dialogs.open = 'new-study';
      },
    },
    'open-project': {
      label: 'Open a project…',
      shortcut: { key: 'O' },
      enabled: idle,
      perform: () => files.open(),
    },
    import: {
      label: 'Import a deck…',
      shortcut: { key: 'I' },
      enabled: idle,
      perform: () => files.importFile(),
    },
    'import-report': {
      label: 'Import report',
      enabled: hasCase,
      perform() {
        dialogs.open = 'import-report';
      },
    },
    export: {
      label: 'Export…',
      shortcut: { key: 'E' },
      enabled: hasCase,
      perform() {
        dialogs.open = 'export';
      },
    },
    report: {
      label: 'Study report…',
      shortcut: { key: 'E', shift: true },
      enabled: hasCase,
      perform() {
        dialogs.open = 'report';
      },
    },
    'save-project-as': {
      label: 'Save as…',
      shortcut: { key: 'S', shift: true },
      enabled: hasProject,
      perform: () => files.saveAs(),
    },
    'close-project': {
      label: 'Close the project',
      enabled: hasProject,
      perform: () => files.close(),
    },
    undo: {
      label: 'Undo',
      shortcut: { key: 'Z' },
      enabled: () => idle() && Boolean(project.info?.undo),
      perform: () =>
        notices.attempt('The edit could not be undone', () =>
          useEditStore()
            .settled()
            .then(() => api.undo()),
        ),
    },
    redo: {
      label: 'Redo',
      shortcut: { key: 'Z', shift: true },
      enabled: () => idle() && Boolean(project.info?.redo),
      perform: () => notices.attempt('The edit could not be redone', () => api.redo()),
    },
    'duplicate-case': {
      label: 'Duplicate the case',
      shortcut: { key: 'D' },
      enabled: hasCase,
      perform: () => cases.duplicate(),
    },
    'rename-case': {
      label: 'Rename the case',
      shortcut: { key: 'F2', bare: true },
      enabled: hasCase,
      perform() {
        cases.renaming = project.currentCase?.id;
      },
    },
    'delete-case': { label: 'Delete the case', enabled: hasCase, perform: () => cases.remove() },
    'run-all': {
      label: 'Run all cases that need it',
      shortcut: { key: 'Enter', shift: true },
      enabled: () => idle() && cases.due.length > 0,
      perform: () => cases.runAll(),
    },
    run: {
      label: 'Run',
      shortcut: { key: 'Enter' },
      enabled: () => idle() && (schemes.isOpen ? schemes.canStart : run.canStart),
      perform: () => (schemes.isOpen ? schemes.start() : run.start()),
    },
    'cancel-run': {
      label: 'Cancel the run',
      shortcut: { key: '.' },
      enabled: () => project.connected && (schemes.isOpen ? schemes.isActive : run.isActive),
      perform: () => (schemes.isOpen ? schemes.cancel() : run.cancel()),
    },
    'compare-schemes': {
      label: 'Compare schemes',
      shortcut: { key: 'K' },
      enabled: idle,
      perform() {
        schemes.isOpen = !schemes.isOpen;
      },
    },
  };
}

export function describeShortcut({ shortcut }: Command): string {
  if (!shortcut) return '';
  if (shortcut.bare) return shortcut.key;
  if (navigator.userAgent.includes('Mac')) return `${shortcut.shift ? '⇧' : ''}⌘${shortcut.key}`;
  return `Ctrl+${shortcut.shift ? 'Shift+' : ''}${shortcut.key}`;
}
