<script setup lang="ts">
import type { ECElementEvent } from 'echarts/core';
import { NSpin } from 'naive-ui';
import { computed } from 'vue';
import ChartFrame from '../charts/ChartFrame.vue';
import LineFigure from '../charts/LineFigure.vue';
import OptionFigure from '../charts/OptionFigure.vue';
import { useProjectStore } from '../project/project-store.ts';
import { useTimeStore } from '../runs/time-store.ts';
import { useThemeStore } from '../theme/theme-store.ts';
import { PLOT_TITLES, type PlotKind, useDiagnosticsStore } from './diagnostics-store.ts';
import { type Figure, stepFigure } from './figures.ts';
import { efficiencyHistory, oilAllocation, wellAllocation } from './history-plots.ts';
import { outsiders } from './pattern.ts';
import PlotMenu from './PlotMenu.vue';
import { type Findings, useHistory } from './use-findings.ts';

const { findings } = defineProps<{ findings: Findings }>();
const kind = defineModel<PlotKind>({ required: true });
const [project, time, theme] = [useProjectStore(), useTimeStore(), useThemeStore()];
const store = useDiagnosticsStore();

const isOverTime = computed(
  () => kind.value === 'allocation' || kind.value === 'efficiencyHistory',
);
const { answer: history, isBehind, failure, retry } = useHistory(() => isOverTime.value);
const selected = computed(() => findings.selected?.index);

/** Nothing while the history is being worked out. */
const figure = computed((): Figure | undefined => {
  if (kind.value !== 'allocation' && kind.value !== 'efficiencyHistory')
    return stepFigure(kind.value, findings, project.units, theme.palette);
  if (!history.value) return undefined;
  const data =
    kind.value === 'efficiencyHistory'
      ? efficiencyHistory(history.value, outsiders(findings.pattern, selected.value))
      : selected.value === undefined
        ? oilAllocation(history.value, project.units)
        : wellAllocation(history.value, history.value.patterns[0].parties[selected.value]);
  const note = isBehind.value ? 'Catching up…' : undefined;
  return data.curves.length > 0
    ? { data, note }
    : { absence: 'There is no such flow in this run.' };
});

function pickStep(step: number): void {
  if (isOverTime.value) time.step = Math.max(1, step);
}

function pickItem({ dataIndex, name }: ECElementEvent): void {
  const parties = figure.value && 'plot' in figure.value ? figure.value.plot.parties : undefined;
  if (parties) store.toggle(parties[dataIndex].name);
  else store.layer = store.layer === Number(name) - 1 ? undefined : Number(name) - 1;
}
</script>

<template>
  <LineFigure
    v-if="figure && 'data' in figure"
    v-bind="figure"
    :subject="figure.data.yLabel"
    :cursor="isOverTime ? findings.tables.step : undefined"
    @pick="pickStep"
  >
    <template #title><PlotMenu v-model="kind" :title="figure.data.yLabel" /></template>
  </LineFigure>
  <OptionFigure
    v-else-if="figure && 'plot' in figure"
    :title="figure.plot.title"
    :label="figure.plot.label"
    :option="figure.plot.option"
    :table="figure.plot.table"
    @pick="pickItem"
  >
    <template #title><PlotMenu v-model="kind" :title="figure.plot.title" /></template>
  </OptionFigure>
  <ChartFrame v-else :title="PLOT_TITLES[kind]">
    <template #title><PlotMenu v-model="kind" :title="PLOT_TITLES[kind]" /></template>
    <div class="absence muted" role="status">
      <template v-if="figure">{{ figure.absence }}</template>
      <template v-else-if="failure">
        {{ failure }} <button class="link" @click="retry">Try again</button>
      </template>
      <template v-else><NSpin :size="16" /> Going through the report steps…</template>
    </div>
  </ChartFrame>
</template>

<style scoped>
.absence {
  display: grid;
  place-content: center;
  place-items: center;
  gap: 8px;
  padding: 0 16px 28px;
  overflow: hidden;
  text-align: center;
}
</style>
