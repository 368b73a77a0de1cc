import type { Emit } from '../api.ts';
import type { EngineProcess } from '../runs/messages.ts';
import type { OpenProject } from './open-project.ts';
import type { UserFolders } from './user-folders.ts';

/** All that a host gives the workbench. */
export interface WorkbenchHost {
  readonly folders: UserFolders;
  readonly startEngine: () => EngineProcess;
  readonly emit: Emit;
}

/** What the workbench gives each of its features. */
export interface Desk extends WorkbenchHost {
  /** Throws if no project is open. */
  readonly project: () => OpenProject;
  /** The listener is called each time a project has been opened. */
  readonly onOpen: (listener: (project: OpenProject) => void) => void;
  /** The listener is called each time a project is about to be closed. */
  readonly onClose: (listener: (project: OpenProject) => void) => void;
}
