<script setup lang="ts">
import type { ECElementEvent, EChartsCoreOption } from 'echarts/core';
import type { Table } from '../../projects/display/table-text.ts';
import ExportMenu from '../common/ExportMenu.vue';
import { useThemeStore } from '../theme/theme-store.ts';
import ChartFrame from './ChartFrame.vue';
import { optionPicture } from './chart-picture.ts';
import OptionChart from './OptionChart.vue';

defineProps<{
  title: string;
  note?: string;
  /** What the chart shows, in words. */
  label: string;
  option: EChartsCoreOption;
  /** The values that it draws. */
  table: () => Table;
}>();
defineEmits<{ pick: [item: ECElementEvent] }>();
const theme = useThemeStore();
</script>

<template>
  <ChartFrame :title :note>
    <template #title><slot name="title" /></template>
    <template #actions>
      <slot name="actions" />
      <ExportMenu
        :name="title"
        :table
        :picture="() => optionPicture(option, title, theme.palette)"
      />
    </template>
    <OptionChart :option :label @pick="$emit('pick', $event)" />
  </ChartFrame>
</template>
