import { computed, type Ref, ref, watch } from 'vue';
import type { Study } from '../../engine/study/study.ts';
import { WellSchedule } from '../../engine/wells/schedule.ts';
import { useProjectStore } from '../project/project-store.ts';
import { useSelectionStore } from '../study/selection-store.ts';
import { type Carried, usePreview } from './use-preview.ts';

const LINES = 300;

/** The first time at which a well is open in a flood, or failing that at which it is open at all. */
function firstFlowing(study: Study, well?: number): number {
  const schedule = new WellSchedule(study);
  let opened: number | undefined;
  for (let time = 0; time < Infinity; time = schedule.nextChange) {
    schedule.advanceTo(time);
    if (well !== undefined && schedule.wells.at(well)?.status !== 'open') continue;
    const open = schedule.wells.filter(({ status }) => status === 'open');
    const roles = new Set(open.map(({ control }) => control?.role));
    if (roles.has('injector') && roles.has('producer')) return time;
    if (open.length > 0) opened ??= time;
  }
  return opened ?? 0;
}

/** The preview of the map of the wells. Until the user chooses its time, it follows the well in hand. */
export function useMapPreview(carried: Ref<Carried | undefined>): {
  preview: ReturnType<typeof usePreview>;
  time: Ref<number>;
} {
  const [project, selection] = [useProjectStore(), useSelectionStore()];
  const chosen = ref<number>();
  const time = computed({
    get: () => chosen.value ?? (project.study ? firstFlowing(project.study, selection.well) : 0),
    set: (to) => (chosen.value = to),
  });
  watch(
    () => project.study?.schedule.reportTimes.at(-1) ?? 0,
    (end) => {
      if (time.value > end) chosen.value = undefined;
    },
  );
  const preview = usePreview(() => ({ time: time.value, lines: LINES, carried: carried.value }));
  return { preview, time };
}
