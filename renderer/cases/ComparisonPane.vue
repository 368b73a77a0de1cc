<script setup lang="ts">
import { GitCompareArrows } from '@lucide/vue';
import { computedAsync } from '@vueuse/core';
import { computed } from 'vue';
import { formatQuantity } from '../../projects/display/format.ts';
import { compareOutcomes } from '../../projects/display/outcomes.ts';
import { runOf } from '../../projects/display/run-status.ts';
import EmptyState from '../common/EmptyState.vue';
import { useConnection } from '../project/connection.ts';
import { useProjectStore } from '../project/project-store.ts';
import { studies } from '../project/study-cache.ts';
import { useResultsStore } from '../runs/results-store.ts';
import { useSelectionStore } from '../study/selection-store.ts';
import { useComparisonStore } from './comparison-store.ts';
import DifferenceTable from './DifferenceTable.vue';

const { api } = useConnection();
const [project, comparison, results, selection] = [
  useProjectStore(),
  useComparisonStore(),
  useResultsStore(),
  useSelectionStore(),
];
const pair = computed(() => [comparison.counterpart, project.currentCase]);
const names = computed(() => [pair.value[0]?.name ?? '', pair.value[1]?.name ?? ''] as const);

const read = computedAsync(async () => {
  if (!comparison.counterpart) return undefined;
  const { id, studyHash } = comparison.counterpart;
  return { studyHash, study: await studies.read(studyHash, () => api.caseStudy(id)) };
});
const referenceStudy = computed(() =>
  read.value?.studyHash === comparison.counterpart?.studyHash ? read.value?.study : undefined,
);

const compared = computed(() => {
  const [before, after] = pair.value.map((entry) => results.of(entry)?.summaries ?? []);
  return compareOutcomes(before, after, project.units, project.prices);
});
const caveat = computed(() => {
  const [unrun, stale] = [
    pair.value.find((entry) => entry?.runs.length === 0),
    pair.value.find((entry) => runOf(entry)?.outOfDate),
  ];
  if (unrun) return `Run ${unrun.name} to compare the results.`;
  if (stale) return `The results of ${stale.name} are out of date.`;
  return compared.value ? '' : 'The two runs have no report time in common yet.';
});
</script>

<template>
  <div v-if="comparison.counterpart" class="comparison" tabindex="0">
    <DifferenceTable
      v-if="referenceStudy && project.study"
      :before="referenceStudy"
      :after="project.study"
      :names="names"
      @choose="selection.reveal"
    />
    <div>
      <p v-if="caveat" :class="compared ? 'stale' : 'muted'">{{ caveat }}</p>
      <table v-if="compared" class="facts" aria-label="Results compared">
        <thead>
          <tr>
            <th class="eyebrow">
              After {{ formatQuantity(compared.time, 'time', project.units) }}
            </th>
            <th v-for="(name, n) in [...names, 'Change']" :key="n" :title="name">
              <span class="clipped">{{ name }}</span>
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ label, before, after, change } in compared.outcomes" :key="label">
            <th scope="row">{{ label }}</th>
            <td>{{ before }}</td>
            <td>{{ after }}</td>
            <td class="change">{{ change }}</td>
          </tr>
        </tbody>
      </table>
    </div>
  </div>
  <EmptyState v-else :icon="GitCompareArrows" title="Nothing to compare yet">
    <template v-if="project.info?.cases.length === 1">
      Duplicate this case and change something in the copy. What differs is listed here.
    </template>
    <template v-else-if="comparison.reference">
      This case is the reference. Choose another to see how it differs.
    </template>
    <template v-else>Choose a reference case, above on the right.</template>
  </EmptyState>
</template>

<style scoped>
.comparison {
  display: flex;
  flex-wrap: wrap;
  align-content: start;
  align-items: start;
  gap: 12px 28px;
  height: 100%;
  padding: 4px 14px 8px;
  overflow: auto;
}

p {
  max-width: 400px;
  padding: 5px 0;
}

.comparison > table {
  flex: 1 1 300px;
  width: auto;
}

.comparison > div {
  flex: 1 1 auto;
}

div > table {
  white-space: nowrap;
}

.stale {
  color: var(--warning);
}

.change {
  font-weight: 600;
}
</style>
