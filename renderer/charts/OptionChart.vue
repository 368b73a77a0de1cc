<script setup lang="ts">
import type { ECElementEvent, EChartsCoreOption } from 'echarts/core';
import { useTemplateRef, watch } from 'vue';
import { useThemeStore } from '../theme/theme-store.ts';
import { themed } from './themed.ts';
import { useChart } from './use-chart.ts';

/** Any chart of lines, bars, points and shapes. `label` says in words what it shows. */
const { option } = defineProps<{ option: EChartsCoreOption; label: string }>();
const emit = defineEmits<{ pick: [item: ECElementEvent] }>();
const theme = useThemeStore();
/** What has been switched off in the legend stays off when the data change. */
let selected: Record<string, boolean> | undefined;

const { redrawSoon } = useChart(useTemplateRef('element'), {
  listen(chart) {
    chart.on('click', (item) => {
      emit('pick', item);
    });
    chart.on('legendselectchanged', (event) => {
      ({ selected } = event as { selected: typeof selected });
    });
  },
  draw(chart) {
    chart.setOption(themed(option, theme.palette), { notMerge: true });
    if (selected && option.legend) chart.setOption({ legend: { selected } });
  },
});
watch([() => option, () => theme.palette], redrawSoon);
</script>

<template>
  <div ref="element" class="option-chart" role="img" :aria-label="label" />
</template>

<style scoped>
.option-chart {
  min-width: 0;
  min-height: 0;
  overflow: hidden;
}
</style>
