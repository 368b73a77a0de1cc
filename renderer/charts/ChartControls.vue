<script setup lang="ts">
import { Diff } from '@lucide/vue';
import { computed } from 'vue';
import { ABSCISSAS } from '../../projects/display/plots.ts';
import { useComparisonStore } from '../cases/comparison-store.ts';
import ChoiceMenu from '../common/ChoiceMenu.vue';
import IconButton from '../common/IconButton.vue';
import { useChartStore } from './chart-store.ts';

const [charts, comparison] = [useChartStore(), useComparisonStore()];
const abscissas = Object.entries(ABSCISSAS).map(([key, { label }]) => ({ key, label }));
/** No well has an empty name. */
const wells = computed(() =>
  ['', ...charts.wells].map((key) => ({ key, label: key || 'All wells' })),
);
const well = computed({ get: () => charts.well ?? '', set: (name) => (charts.well = name) });
</script>

<template>
  <ChoiceMenu v-if="charts.wells.length > 1" v-model="well" :options="wells">
    <span class="muted clipped well">{{ well || 'All wells' }}</span>
  </ChoiceMenu>
  <ChoiceMenu v-if="charts.source.cases.length > 0" v-model="charts.abscissa" :options="abscissas">
    <span class="muted">Against {{ ABSCISSAS[charts.abscissa].brief }}</span>
  </ChoiceMenu>
  <IconButton
    v-if="charts.canSubtract"
    :icon="Diff"
    label="Differences from the reference case"
    :pressed="comparison.subtracts"
    @click="comparison.subtracts = !comparison.subtracts"
  />
</template>

<style scoped>
span {
  line-height: 1.5;
}

.well {
  max-width: 120px;
}
</style>
