import { useIntervalFn } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import { nearestIndex } from '../common/nearest.ts';
import { useProjectStore } from '../project/project-store.ts';
import { useRunStore } from './run-store.ts';

/** Playback of a whole run takes about this long, within limits on the time for each step. */
const PLAYBACK_MILLISECONDS = 8000;

/** The report step that the 3D view and the charts' cursor show. */
export const useTimeStore = defineStore('time', () => {
  const run = useRunStore();
  const project = useProjectStore();
  /** A time, so that it carries over to another case. With none, the view follows the newest step. */
  const chosen = ref<number>();
  const times = computed(() => run.summaries.map(({ time }) => time));
  const last = computed(() => Math.max(0, times.value.length - 1));
  const step = computed({
    get: () => (chosen.value === undefined ? last.value : nearestIndex(times.value, chosen.value)),
    set: (to) => (chosen.value = to >= last.value ? undefined : times.value[Math.max(0, to)]),
  });
  const summary = computed(() => run.summaries.at(step.value));

  /** Set by a view that has yet to show this step. Playback waits for it. */
  const isAwaited = ref(false);
  const playback = useIntervalFn(
    () => {
      if (isAwaited.value) return;
      step.value++;
      if (step.value === last.value) playback.pause();
    },
    () => Math.min(400, Math.max(60, PLAYBACK_MILLISECONDS / last.value)),
    { immediate: false },
  );

  function togglePlayback(): void {
    if (playback.isActive.value || last.value === 0) {
      playback.pause();
      return;
    }
    if (step.value === last.value) step.value = 0;
    playback.resume();
  }

  watch(
    [() => project.opened, () => project.caseKey, () => run.key],
    ([opened, caseKey], [openedBefore, caseBefore]) => {
      playback.pause();
      if (opened !== openedBefore || caseKey === caseBefore) chosen.value = undefined;
    },
  );

  return { chosen, step, last, summary, isAwaited, playing: playback.isActive, togglePlayback };
});
