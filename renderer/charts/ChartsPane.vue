<script setup lang="ts">
import { ChartSpline } from '@lucide/vue';
import { useElementSize } from '@vueuse/core';
import { computed, ref, useTemplateRef, watch } from 'vue';
import { type AnyPlotName, plotsFor } from '../../projects/display/tracer-plots.ts';
import EmptyState from '../common/EmptyState.vue';
import { useRunStore } from '../runs/run-store.ts';
import { useChartStore } from './chart-store.ts';
import ChartPanel from './ChartPanel.vue';

const NARROWEST_CHART = 340;
const FIRST_PLOTS: AnyPlotName[] = ['fieldRates', 'wellWaterCut', 'wellPressure'];

const [run, charts] = [useRunStore(), useChartStore()];
const { width } = useElementSize(useTemplateRef<HTMLElement>('element'));
const plots = ref([...FIRST_PLOTS]);
const count = computed(() =>
  Math.min(plots.value.length, Math.max(1, Math.floor(width.value / NARROWEST_CHART))),
);

const offered = computed(() => plotsFor(charts.source.cases));
const shown = (n: number): AnyPlotName =>
  offered.value.has(plots.value[n]) ? plots.value[n] : FIRST_PLOTS[n];

// An adaptive run shows its cell count without being asked, once the pane knows how many charts fit.
watch(
  () => run.isAdaptive && width.value > 0,
  (isAdaptive) => {
    if (isAdaptive && !plots.value.includes('cells'))
      plots.value[Math.max(1, count.value - 1)] = 'cells';
  },
);

// So does a run with tracers the breakthrough curves of its first.
watch(
  () => run.results?.study.tracers.at(0)?.name,
  (name) => {
    if (name !== undefined && !plots.value.some((plot) => offered.value.get(plot)?.tracer))
      plots.value[0] = `concentration:${name}`;
  },
  { immediate: true },
);
</script>

<template>
  <div ref="element" class="charts">
    <template v-if="charts.source.cases.length > 0">
      <ChartPanel
        v-for="n in count"
        :key="n"
        :model-value="shown(n - 1)"
        :source="charts.source"
        @update:model-value="plots[n - 1] = $event"
      />
    </template>
    <EmptyState v-else-if="run.summaries.length > 0" :icon="ChartSpline" title="No case is charted">
      Switch one on, at the left of its name.
    </EmptyState>
    <EmptyState v-else-if="run.isActive" :icon="ChartSpline" title="Starting the run">
      Curves appear with the first report step.
    </EmptyState>
    <EmptyState v-else :icon="ChartSpline" title="No results yet">
      Press Run to simulate this study. The curves grow here as it goes.
    </EmptyState>
  </div>
</template>

<style scoped>
.charts {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  grid-template-rows: minmax(0, 1fr);
  height: 100%;
}

.charts > * + * {
  border-left: 1px solid var(--border);
}
</style>
