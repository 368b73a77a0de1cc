import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import type { Tracer } from '../../engine/study/tracers.ts';
import { useEditStore } from '../forms/edit-store.ts';
import type { Path } from '../forms/field-paths.ts';
import { withValue } from '../forms/study-patches.ts';
import { useProjectStore } from '../project/project-store.ts';
import { useSelectionStore } from '../study/selection-store.ts';
import { addTracer, type TracerKind } from './tracer-edits.ts';

/** The tracer that the editors show, and the edits to it. */
export const useTracerStore = defineStore('tracers', () => {
  const [project, selection, edits] = [useProjectStore(), useSelectionStore(), useEditStore()];
  const chosen = ref(0);
  const tracers = computed(() => project.study?.tracers ?? []);
  const index = computed({
    get: () => Math.max(0, Math.min(chosen.value, tracers.value.length - 1)),
    set: (next) => (chosen.value = next),
  });
  const tracer = computed(() => tracers.value.at(index.value));
  const path = computed<Path>(() => ['tracers', index.value]);

  watch(
    () => selection.sought,
    (sought) => {
      if (sought?.[0] === 'tracers' && typeof sought[1] === 'number') chosen.value = sought[1];
    },
    { immediate: true },
  );

  /** Gives the part at `within` the value that follows from the tracer as earlier edits leave it. */
  function change(within: Path, value: (tracer: Tracer) => unknown): Promise<void> {
    const n = index.value;
    return edits.change(`Change tracer ${tracers.value[n].name}`, (study) =>
      withValue(study, ['tracers', n, ...within], value(study.tracers[n])),
    );
  }

  function set(within: Path, value: unknown): Promise<void> {
    return change(within, () => value);
  }

  async function add(kind: TracerKind): Promise<void> {
    await edits.change('Add a tracer', (study) => addTracer(study, kind));
    chosen.value = tracers.value.length - 1;
  }

  function remove(): Promise<void> {
    const n = index.value;
    return edits.change(`Delete tracer ${tracers.value[n].name}`, (study) => ({
      ...study,
      tracers: study.tracers.toSpliced(n, 1),
    }));
  }

  return { index, tracer, path, change, set, add, remove };
});
