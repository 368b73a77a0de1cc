import type { MenuItemConstructorOptions as Item } from 'electron';
import type { MenuCommand, ProjectInfo, RecentProject } from '../projects/api.ts';

type PlainCommand = Exclude<MenuCommand['name'], 'open-path'>;

const SEPARATOR: Item = { type: 'separator' };

/** In a label a lone ampersand marks the next letter as a shortcut. */
function asLabel(text: string): string {
  return text.replaceAll('&', '&&');
}

export function menuTemplate(
  project: ProjectInfo | null,
  recent: readonly RecentProject[],
  send: (command: MenuCommand) => void,
): Item[] {
  const item = (name: PlainCommand, label: string, accelerator?: string, enabled = true): Item => ({
    id: name,
    label,
    accelerator,
    enabled,
    click() {
      send({ name });
    },
  });
  const recentItem = ({ path }: RecentProject): Item => ({
    label: asLabel(path),
    click() {
      send({ name: 'open-path', path });
    },
  });
  const isMac = process.platform === 'darwin';
  const isOpen = project !== null;
  const runs = project?.cases.flatMap((entry) => entry.runs) ?? [];
  const isBusy = runs.some(({ status }) => status === 'queued' || status === 'running');

  return [
    ...(isMac ? [{ role: 'appMenu' } satisfies Item] : []),
    {
      label: '&File',
      submenu: [
        item('new-study', 'New Study…', 'CmdOrCtrl+N'),
        item('open-project', 'Open Project…', 'CmdOrCtrl+O'),
        { label: 'Open Recent', enabled: recent.length > 0, submenu: recent.map(recentItem) },
        item('import', 'Import…', 'CmdOrCtrl+I'),
        item('import-report', 'Import Report', undefined, isOpen),
        item('export', 'Export…', 'CmdOrCtrl+E', isOpen),
        item('report', 'Study Report…', 'CmdOrCtrl+Shift+E', isOpen),
        SEPARATOR,
        item('save-project-as', 'Save As…', 'CmdOrCtrl+Shift+S', isOpen),
        item('close-project', 'Close Project', 'CmdOrCtrl+W', isOpen),
        ...(isMac ? [] : [SEPARATOR, { role: 'quit' } satisfies Item]),
      ],
    },
    {
      label: '&Edit',
      submenu: [
        // Never disabled, since in a text field the window applies them to the text.
        item('undo', asLabel(`Undo ${project?.undo ?? ''}`.trim()), 'CmdOrCtrl+Z'),
        item('redo', asLabel(`Redo ${project?.redo ?? ''}`.trim()), 'CmdOrCtrl+Shift+Z'),
        SEPARATOR,
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        { role: 'selectAll' },
      ],
    },
    {
      label: '&Case',
      submenu: [
        item('duplicate-case', 'Duplicate', 'CmdOrCtrl+D', isOpen),
        item('rename-case', 'Rename', 'F2', isOpen),
        item('delete-case', 'Delete', undefined, isOpen),
      ],
    },
    {
      label: '&Run',
      submenu: [
        item('run', 'Run', 'CmdOrCtrl+Enter', isOpen),
        item('run-all', 'Run All Cases', 'CmdOrCtrl+Shift+Enter', isOpen),
        item('cancel-run', 'Cancel Run', 'CmdOrCtrl+.', isBusy),
        SEPARATOR,
        item('compare-schemes', 'Compare Schemes', 'CmdOrCtrl+K'),
      ],
    },
    {
      label: '&View',
      submenu: [
        item('show-study', 'Study', 'CmdOrCtrl+1', isOpen),
        item('show-diagnostics', 'Diagnostics', 'CmdOrCtrl+2', isOpen),
        item('show-economics', 'Economics', 'CmdOrCtrl+3', isOpen),
        item('show-ensembles', 'Ensembles', 'CmdOrCtrl+4', isOpen),
        SEPARATOR,
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'resetZoom' },
        SEPARATOR,
        { role: 'togglefullscreen' },
        { role: 'reload' },
      ],
    },
    isMac ? { role: 'windowMenu' } : { label: '&Help', submenu: [{ role: 'about' }] },
  ];
}
