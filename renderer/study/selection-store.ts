import { defineStore } from 'pinia';
import { computed, nextTick, ref, shallowRef, watch } from 'vue';
import { focusField, type Path } from '../forms/field-paths.ts';
import { useProjectStore } from '../project/project-store.ts';
import type { PickedCell } from '../viewer/picked-cell.ts';
import { partAtFault } from './sections.ts';

export type SectionName =
  | 'overview'
  | 'grid'
  | 'rock'
  | 'fluids'
  | 'saturation'
  | 'initial'
  | 'wells'
  | 'schedule'
  | 'tracers'
  | 'numerics'
  | 'run';

/** What the inspector describes. */
export type StudyPart =
  | { readonly kind: SectionName | 'view' }
  | { readonly kind: 'well'; readonly index: number; readonly onMap?: boolean }
  | ({ readonly kind: 'cell' } & PickedCell);

export const useSelectionStore = defineStore('selection', () => {
  const project = useProjectStore();
  const part = shallowRef<StudyPart>({ kind: 'overview' });
  const well = computed(() => (part.value.kind === 'well' ? part.value.index : undefined));
  /** The page of the pane under the 3D view. */
  const tab = ref<'curves' | 'comparison' | 'log' | 'problems'>('curves');

  watch(
    () => project.caseKey,
    () => {
      part.value = { kind: 'overview' };
    },
  );

  // Undo can take away the well in hand.
  watch(
    () => project.study?.wells.length,
    (count = Infinity) => {
      if (well.value !== undefined && well.value >= count) part.value = { kind: 'wells' };
    },
  );

  /** The path being revealed. An editor with pages watches it, and turns to the one that has it. */
  const sought = shallowRef<Path>();

  /** Opens the editor of a problem's path, and focuses the field. */
  async function reveal(path: Path, where = partAtFault(path)): Promise<void> {
    [part.value, sought.value] = [where, path];
    await nextTick();
    focusField(path);
    sought.value = undefined;
  }

  /** Leaves any editor that covers the page. */
  function showTab(name: typeof tab.value): void {
    tab.value = name;
    if (part.value.kind !== 'cell') part.value = { kind: 'overview' };
  }

  return { showTab, part, well, tab, sought, reveal };
});
