import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import { cellCount } from '../../engine/study/grid.ts';
import { useProjectStore } from '../project/project-store.ts';

/** A larger grid takes seconds to solve, so its preview waits to be asked for. */
const PROMPT_CELLS = 100_000;

export const usePreviewStore = defineStore('preview', () => {
  const project = useProjectStore();
  const chosen = ref<boolean>();
  watch(
    () => project.opened,
    () => (chosen.value = undefined),
  );
  const isOn = computed({
    get: () =>
      chosen.value ?? (project.study && cellCount(project.study.grid) <= PROMPT_CELLS) === true,
    set: (on) => (chosen.value = on),
  });
  return { isOn };
});
