<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { computed, useTemplateRef } from 'vue';
import { useDiagnosticsStore } from './diagnostics-store.ts';
import PlotPanel from './PlotPanel.vue';
import type { Findings } from './use-findings.ts';

const NARROWEST_CHART = 272;

defineProps<{ findings: Findings }>();
const store = useDiagnosticsStore();
const { width } = useElementSize(useTemplateRef<HTMLElement>('element'));
const count = computed(() =>
  Math.min(store.plots.length, Math.max(1, Math.floor(width.value / NARROWEST_CHART))),
);
</script>

<template>
  <section ref="element" aria-label="Charts">
    <PlotPanel v-for="n in count" :key="n" v-model="store.plots[n - 1]" :findings />
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  grid-template-rows: minmax(0, 1fr);
}

section > * + * {
  border-left: 1px solid var(--border);
}
</style>
