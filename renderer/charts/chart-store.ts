import { defineStore } from 'pinia';
import { computed, ref } from 'vue';
import type { CaseInfo } from '../../projects/api.ts';
import type { ChartedCase, ChartSource } from '../../projects/display/plot-data.ts';
import { ABSCISSAS } from '../../projects/display/plots.ts';
import { runOf } from '../../projects/display/run-status.ts';
import { useComparisonStore } from '../cases/comparison-store.ts';
import { useProjectStore } from '../project/project-store.ts';
import { type Results, useResultsStore } from '../runs/results-store.ts';
import { useSelectionStore } from '../study/selection-store.ts';
import { useThemeStore } from '../theme/theme-store.ts';

/** What all the charts of results have in common. */
export const useChartStore = defineStore('charts', () => {
  const [project, comparison, results] = [
    useProjectStore(),
    useComparisonStore(),
    useResultsStore(),
  ];
  const [selection, theme] = [useSelectionStore(), useThemeStore()];
  const abscissa = ref<keyof typeof ABSCISSAS>('time');
  const chosenWell = ref<string>();

  function historyOf(entry: CaseInfo | undefined): Results | undefined {
    const found = results.of(entry);
    return found?.summaries.length ? found : undefined;
  }

  const drawable = computed(() => comparison.charted.filter(historyOf));
  const canSubtract = computed(
    () =>
      historyOf(comparison.reference) !== undefined &&
      drawable.value.some(({ id }) => id !== comparison.reference?.id),
  );
  const reference = computed(() =>
    comparison.subtracts && canSubtract.value ? comparison.reference : undefined,
  );
  const cases = computed(() =>
    drawable.value.flatMap((entry): ChartedCase[] => {
      const history = historyOf(entry);
      if (!history || entry.id === reference.value?.id) return [];
      const name = runOf(entry)?.outOfDate ? `${entry.name} (out of date)` : entry.name;
      return [{ ...history, name, style: comparison.styleOf(entry.id) }];
    }),
  );
  const wells = computed(() => [
    ...new Set(cases.value.flatMap(({ study }) => study.wells.map(({ name }) => name))),
  ]);
  const well = computed({
    get: () => wells.value.find((name) => name === chosenWell.value),
    set: (name) => (chosenWell.value = name),
  });

  const source = computed<ChartSource>(() => ({
    cases: cases.value,
    current: historyOf(project.currentCase),
    reference: historyOf(reference.value),
    abscissa: ABSCISSAS[abscissa.value],
    units: project.units,
    palette: theme.palette,
    well: well.value,
    selectedWell:
      selection.well === undefined ? undefined : project.study?.wells.at(selection.well)?.name,
  }));

  return { abscissa, wells, well, canSubtract, source };
});
