<script setup lang="ts">
import { Coins } from '@lucide/vue';
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { useCaseStore } from '../cases/case-store.ts';
import { useComparisonStore } from '../cases/comparison-store.ts';
import ReferenceMenu from '../cases/ReferenceMenu.vue';
import LineFigure from '../charts/LineFigure.vue';
import { tableOf } from '../common/columns.ts';
import DataTable from '../common/DataTable.vue';
import EmptyState from '../common/EmptyState.vue';
import ExportMenu from '../common/ExportMenu.vue';
import { useProjectStore } from '../project/project-store.ts';
import { useResultsStore } from '../runs/results-store.ts';
import { valuationCharts, valuationColumns, valuationOf } from './valuations.ts';

const [project, cases] = [useProjectStore(), useCaseStore()];
const [comparison, results] = [useComparisonStore(), useResultsStore()];

const rows = computed(() =>
  cases.all.map((entry) =>
    valuationOf(
      entry,
      comparison.styleOf(entry.id),
      results.of(entry)?.summaries ?? [],
      project.prices,
    ),
  ),
);
const columns = computed(() =>
  valuationColumns(
    project.units,
    rows.value.find(({ entry }) => entry.id === comparison.reference?.id),
  ),
);
const drawn = computed(() =>
  rows.value.filter(
    ({ entry: { id }, accounts }) =>
      accounts.length > 1 && (comparison.isCharted(id) || id === project.currentCase?.id),
  ),
);
const charts = computed(() => valuationCharts(drawn.value));
</script>

<template>
  <section class="pane" aria-label="Value of the cases">
    <div class="pane-bar">
      <h2 class="spacer clipped">Value of the cases</h2>
      <ReferenceMenu />
      <NButton v-if="cases.due.length > 0" secondary size="small" @click="cases.runAll">
        {{ cases.due.length === 1 ? 'Run 1 case' : `Run ${cases.due.length} cases` }}
      </NButton>
      <ExportMenu name="Value of the cases" :table="() => tableOf(columns, rows)" />
    </div>
    <DataTable
      class="cases"
      label="Value of the cases"
      :columns
      :rows
      :key-of="({ entry }) => entry.id"
      :is-chosen="({ entry }) => entry.id === project.currentCase?.id"
      @choose="project.selectCase($event.entry.id)"
    />
    <div v-if="drawn.length > 0" class="charts">
      <LineFigure v-for="data in charts" :key="data.yLabel" :data />
    </div>
    <EmptyState v-else class="pane-body" :icon="Coins" title="What is each case worth?">
      Run a case to see its net present value over time, and when it stops paying.
    </EmptyState>
  </section>
</template>

<style scoped>
.cases {
  flex: none;
  max-height: 34%;
}

.charts {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 3fr) minmax(0, 2fr) / minmax(0, 1fr);
  min-height: 0;
  padding: 4px 0 8px;
}
</style>
