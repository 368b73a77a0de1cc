<script setup lang="ts">
import { computed } from 'vue';
import type { Gain } from '../../engine/rebalance/results.ts';
import { tableOf } from '../common/columns.ts';
import DataTable from '../common/DataTable.vue';
import ExportMenu from '../common/ExportMenu.vue';
import { useProjectStore } from '../project/project-store.ts';
import { headlinesOf, injectorsOf, rateColumns } from './gain-figures.ts';

const { gain } = defineProps<{ gain: Gain }>();
const project = useProjectStore();
const headlines = computed(() => headlinesOf(gain, project.prices, project.units));
const columns = computed(() => rateColumns(gain, project.units));
const rows = computed(() => injectorsOf(gain));
</script>

<template>
  <dl class="figures">
    <div v-for="{ label, value, detail } in headlines" :key="label" :data-figure="label">
      <dt class="muted">{{ label }}</dt>
      <dd class="value">{{ value }}</dd>
      <dd class="muted">{{ detail }}</dd>
    </div>
  </dl>
  <div class="heading">
    <h3 class="eyebrow spacer">Rates by period</h3>
    <ExportMenu name="Rates by period" :table="() => tableOf(columns, rows)" />
  </div>
  <DataTable label="Rates by period" :columns :rows :key-of="(well) => well" />
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
  gap: 8px;
  padding: 12px 14px;
  border-bottom: 1px solid var(--border);
  font-size: 12px;
}

.value {
  font-size: 19px;
  font-weight: 600;
  line-height: 1.3;
}

.heading {
  display: flex;
  align-items: center;
  padding: 6px 8px 0 14px;
}
</style>
