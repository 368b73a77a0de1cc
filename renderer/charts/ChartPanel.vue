<script setup lang="ts">
import { Ellipsis, ZoomOut } from '@lucide/vue';
import { NDropdown } from 'naive-ui';
import { computed, useTemplateRef } from 'vue';
import ChoiceMenu from '../common/ChoiceMenu.vue';
import { download } from '../common/download.ts';
import IconButton from '../common/IconButton.vue';
import { useTimeStore } from '../runs/time-store.ts';
import { useNoticeStore } from '../shell/notice-store.ts';
import { chartTable } from './chart-table.ts';
import LineChart from './LineChart.vue';
import { type ChartSource, plotData } from './plot-data.ts';
import { type Plot, PLOTS } from './plots.ts';
import { type AnyPlotName, plotsFor } from './tracer-plots.ts';

const { source } = defineProps<{ source: ChartSource }>();
const plot = defineModel<AnyPlotName>({ required: true });
const [time, notices] = [useTimeStore(), useNoticeStore()];
const chart = useTemplateRef<{
  zoom: { start: number; end: number };
  resetZoom(): void;
  savePicture(): void;
}>('chart');
const isZoomed = computed(() => chart.value && chart.value.zoom.end - chart.value.zoom.start < 100);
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

const EXPORTS = [
  { key: 'copy', label: 'Copy values' },
  { key: 'table', label: 'Save as CSV' },
  { key: 'picture', label: 'Save as picture' },
];

async function exportAs(key: string): Promise<void> {
  if (key === 'copy')
    await notices.attempt('The values could not be copied', () =>
      navigator.clipboard.writeText(chartTable(data.value, '\t')),
    );
  if (key === 'picture') chart.value?.savePicture();
  // The byte order mark makes Excel read units such as sm³ as UTF-8.
  if (key === 'table')
    download(new Blob(['\uFEFF', chartTable(data.value, ',')]), `${data.value.yLabel}.csv`);
}
</script>

<template>
  <figure class="chart-panel" :aria-label="data.yLabel">
    <figcaption>
      <ChoiceMenu v-model="plot" :options="choices"
        ><strong class="clipped">{{ data.yLabel }}</strong></ChoiceMenu
      >
      <span class="spacer" />
      <IconButton
        v-if="isZoomed"
        :icon="ZoomOut"
        label="Show all of the curves"
        @click="chart?.resetZoom()"
      />
      <NDropdown
        trigger="click"
        size="small"
        placement="bottom-end"
        :options="EXPORTS"
        @select="exportAs"
      >
        <IconButton :icon="Ellipsis" label="Export" />
      </NDropdown>
    </figcaption>
    <LineChart
      ref="chart"
      :key="`${plot} ${data.xLabel}`"
      :data="data"
      :cursor="time.step"
      @pick="time.step = $event"
    />
  </figure>
</template>

<style scoped>
.chart-panel {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  padding: 4px 8px 0 4px;
}

strong {
  font-weight: 600;
  line-height: 1.5;
}

figcaption {
  display: flex;
}

figcaption > :first-child {
  flex-shrink: 1;
  min-width: 0;
}
</style>
