import { defineStore } from 'pinia';
import { ref, watch } from 'vue';
import { useProjectStore } from '../project/project-store.ts';
import type { MapFieldName } from './map-fields.ts';

export const PLOT_TITLES = {
  efficiency: 'Injector efficiency',
  allocation: 'Allocation over time',
  capacity: 'Flow capacity',
  layers: 'Rates by layer',
  sweep: 'Sweep efficiency',
  efficiencyHistory: 'Efficiency over time',
};
export type PlotKind = keyof typeof PLOT_TITLES;

/** What the user has chosen to see. It holds from case to case. */
export const useDiagnosticsStore = defineStore('diagnostics', () => {
  const project = useProjectStore();
  const field = ref<MapFieldName>('sweptBy');
  /** With none, the map goes through all layers. */
  const layer = ref<number>();
  const showsArrows = ref(true);
  const showsCharts = ref(true);
  /** A well or an aquifer, which is known across cases by its name. */
  const selected = ref<string>();
  const plots = ref(Object.keys(PLOT_TITLES) as PlotKind[]);

  function toggle(name: string | undefined): void {
    selected.value = selected.value === name ? undefined : name;
  }

  watch(
    () => project.opened,
    () => ([layer.value, selected.value] = [undefined, undefined]),
  );

  return { field, layer, showsArrows, showsCharts, selected, plots, toggle };
});
