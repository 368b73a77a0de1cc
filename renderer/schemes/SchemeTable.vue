<script setup lang="ts">
import { computed } from 'vue';
import type { Setup } from '../../engine/schemes/compare/comparison.ts';
import { fromSI, unitOf } from '../../engine/study/units.ts';
import { formatNumber, withUnit } from '../../projects/display/format.ts';
import { useProjectStore } from '../project/project-store.ts';
import { type Comparison, observedOrder } from './comparison.ts';
import SchemeName from './SchemeName.vue';

const { comparison, setup, level } = defineProps<{
  comparison: Comparison;
  setup: Setup;
  level: number;
}>();
const project = useProjectStore();

const headings = computed(() => {
  const unit = unitOf(setup.quantity, project.units).label;
  const extremes = ['Least', 'Greatest'].map((label) => withUnit(label, unit));
  return [...extremes, 'Cells outside', 'Overshoot', 'Error', 'Order', 'Solves', 'Time (s)'];
});

const percent = (share?: number): string =>
  share === undefined ? '–' : `${formatNumber(Number((100 * share).toPrecision(3)))}%`;

const rows = computed(() =>
  comparison.request.schemes.map((scheme) => {
    const outcome = comparison.levels[level].outcomes[scheme];
    if (outcome?.status !== 'solved') return { scheme, absence: outcome?.status ?? 'not solved' };
    const { min, max, cellsOutside, overshoot, error, iterations, seconds } = outcome;
    const figures = [
      ...[min, max].map((value) => formatNumber(fromSI(value, setup.quantity, project.units))),
      ...(setup.bounds ? [formatNumber(cellsOutside), percent(overshoot)] : ['–', '–']),
      percent(error),
      observedOrder(comparison, scheme, level)?.toFixed(2) ?? '–',
      formatNumber(iterations),
      seconds.toFixed(3),
    ];
    return { scheme, figures };
  }),
);
</script>

<template>
  <table class="facts" aria-label="Figures by scheme">
    <thead>
      <tr>
        <th scope="col">Scheme</th>
        <th v-for="heading in headings" :key="heading" scope="col">{{ heading }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ scheme, figures, absence } in rows" :key="scheme">
        <th scope="row"><SchemeName :comparison :scheme /></th>
        <td v-for="(figure, n) in figures" :key="n">{{ figure }}</td>
        <td v-if="absence" class="muted" :colspan="headings.length">{{ absence }}</td>
      </tr>
    </tbody>
  </table>
</template>
