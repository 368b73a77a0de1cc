<script setup lang="ts">
import { ZoomOut } from '@lucide/vue';
import { computed, useTemplateRef } from 'vue';
import type { ChartData } from '../../projects/display/chart-data.ts';
import ExportMenu from '../common/ExportMenu.vue';
import IconButton from '../common/IconButton.vue';
import ChartFrame from './ChartFrame.vue';
import { chartTable } from './chart-table.ts';
import LineChart from './LineChart.vue';

defineProps<{
  data: ChartData;
  note?: string;
  cursor?: number;
  /** When it changes, the zoom and the legend start afresh. */
  subject?: string;
}>();
defineEmits<{ pick: [index: number] }>();
const chart = useTemplateRef<{
  zoom: { start: number; end: number };
  resetZoom(): void;
  picture(): HTMLCanvasElement;
}>('chart');
const isZoomed = computed(() => chart.value && chart.value.zoom.end - chart.value.zoom.start < 100);
</script>

<template>
  <ChartFrame :title="data.yLabel" :note>
    <template #title><slot name="title" /></template>
    <template #actions>
      <slot name="actions" />
      <IconButton
        v-if="isZoomed"
        :icon="ZoomOut"
        label="Show all of the curves"
        @click="chart?.resetZoom()"
      />
      <ExportMenu
        :name="data.yLabel"
        :table="() => chartTable(data)"
        :picture="() => chart?.picture()"
      />
    </template>
    <LineChart ref="chart" :key="subject" :data :cursor @pick="$emit('pick', $event)" />
  </ChartFrame>
</template>
