<script setup lang="ts">
import { computed } from 'vue';
import { type ChartSource, plotData } from '../../projects/display/plot-data.ts';
import { type Plot, PLOTS } from '../../projects/display/plots.ts';
import { type AnyPlotName, plotsFor } from '../../projects/display/tracer-plots.ts';
import ChoiceMenu from '../common/ChoiceMenu.vue';
import { useTimeStore } from '../runs/time-store.ts';
import LineFigure from './LineFigure.vue';

const { source } = defineProps<{ source: ChartSource }>();
const plot = defineModel<AnyPlotName>({ required: true });
const time = useTimeStore();
const plots = computed(() => plotsFor(source.cases));
const data = computed(() => plotData(plots.value.get(plot.value) ?? PLOTS.fieldRates, source));

function groupOf({ scope, tracer }: Plot): string {
  if (tracer) return `Tracer ${tracer.name}`;
  return scope === 'field' ? 'Field' : 'Wells';
}

const choices = computed(() =>
  [...Map.groupBy(plots.value, ([, each]) => groupOf(each))].map(([label, members]) => ({
    type: 'group',
    key: label,
    label,
    children: members.map(([key, each]) => ({ key, label: each.label })),
  })),
);
</script>

<template>
  <LineFigure
    :data
    :subject="`${plot} ${data.xLabel}`"
    :cursor="time.step"
    @pick="time.step = $event"
  >
    <template #title>
      <ChoiceMenu v-model="plot" :options="choices"
        ><strong class="clipped">{{ data.yLabel }}</strong></ChoiceMenu
      >
    </template>
  </LineFigure>
</template>
