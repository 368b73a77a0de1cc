import { defineStore } from 'pinia';
import { ref, watch } from 'vue';
import type { Workspace } from '../../projects/api.ts';
import { useProjectStore } from '../project/project-store.ts';
import { useSchemesStore } from '../schemes/schemes-store.ts';

export const WORKSPACES: Record<Workspace, string> = {
  study: 'Study',
  diagnostics: 'Diagnostics',
  economics: 'Economics',
  ensembles: 'Ensembles',
};

/** Which side of the project the window shows. */
export const useWorkspaceStore = defineStore('workspace', () => {
  const [project, schemes] = [useProjectStore(), useSchemesStore()];
  const current = ref<Workspace>('study');

  function show(workspace: Workspace): void {
    schemes.isOpen = false;
    current.value = workspace;
  }

  watch([() => project.opened, () => project.currentCase === undefined], () => {
    current.value = 'study';
  });

  return { current, show };
});
