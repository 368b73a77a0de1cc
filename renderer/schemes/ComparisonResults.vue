<script setup lang="ts">
import { NAlert } from 'naive-ui';
import { computed, ref } from 'vue';
import { formatCount, formatQuantity } from '../../projects/display/format.ts';
import CurvePlot from '../fluids/CurvePlot.vue';
import ChoiceInput from '../forms/ChoiceInput.vue';
import SegmentedChoice from '../forms/SegmentedChoice.vue';
import { useProjectStore } from '../project/project-store.ts';
import { comparisonPlots } from './comparison-plots.ts';
import { type Comparison, solvedOn } from './comparison.ts';
import { BREACH_COLOURS } from './draw-cells.ts';
import SchemeTable from './SchemeTable.vue';
import SolutionMaps from './SolutionMaps.vue';

const VIEWS = [
  { value: 'solution', label: 'Solution' },
  { value: 'error', label: 'Error' },
] as const;

const { comparison } = defineProps<{ comparison: Comparison }>();
const project = useProjectStore();
const view = ref<'solution' | 'error'>('solution');
const chosenLevel = ref(Infinity);

/** At first a layer's own cells, and otherwise the finest mesh on which there is anything to see. */
const level = computed(() => {
  const { levels, studyHash } = comparison;
  if (chosenLevel.value < levels.length) return chosenLevel.value;
  const finest = levels.findLastIndex(({ outcomes }) => Object.keys(outcomes).length > 0);
  return studyHash === undefined ? Math.max(0, finest) : 0;
});
const levelOptions = computed(() =>
  comparison.levels.map(({ cells }, value) => ({ value, label: formatCount(cells, 'cell') })),
);
const hasErrors = computed(() =>
  comparison.request.schemes.some((s) => solvedOn(comparison.levels.at(level.value), s)?.errors),
);
const plots = computed(() => comparisonPlots(comparison));

const marks = computed(() => {
  const { bounds = [], quantity = 'dimensionless' } = comparison.setup ?? {};
  return Object.entries(BREACH_COLOURS).flatMap(([side, colour], n) => {
    const bound = bounds.at(n) ?? Infinity;
    const label = `${side} ${formatQuantity(bound, quantity, project.units)}`;
    return Number.isFinite(bound) ? { label, colour } : [];
  });
});

const notes = computed(() => {
  const { setup, levels } = comparison;
  return [
    setup?.truth
      ? `Errors are root mean squares against ${setup.truth}.`
      : 'There is no solution to take errors against.',
    ...(levels.at(0)?.dimension === 3 ? ['Maps show a section about halfway up the mesh.'] : []),
    ...comparison.notes,
    ...comparison.request.schemes.flatMap((scheme) =>
      (solvedOn(levels.at(level.value), scheme)?.warnings ?? []).map(
        (text) => `${scheme}: ${text}`,
      ),
    ),
  ];
});

const isOutOfDate = computed(
  () => comparison.studyHash && comparison.studyHash !== project.currentCase?.studyHash,
);
</script>

<template>
  <div class="pane-bar">
    <h3 class="clipped spacer" :title="comparison.title">{{ comparison.title }}</h3>
    <span v-for="{ label, colour } in marks" :key="label" class="mark muted figures">
      <i :style="{ background: colour }" />{{ label }}
    </span>
    <SegmentedChoice v-if="hasErrors" v-model="view" label="Maps" :options="VIEWS" />
    <div v-if="levelOptions.length > 0" class="level">
      <ChoiceInput
        label="Level shown"
        :value="level"
        :options="levelOptions"
        @commit="chosenLevel = $event"
      />
    </div>
  </div>
  <div class="pane-body" tabindex="0">
    <NAlert v-if="comparison.status === 'failed'" type="error" :bordered="false">
      {{ comparison.message }}
    </NAlert>
    <NAlert v-if="isOutOfDate" type="warning" :bordered="false">
      These results are not of the study as it is now. Compare again to bring them up to date.
    </NAlert>
    <template v-if="comparison.setup && comparison.levels.length > 0">
      <SolutionMaps
        :comparison
        :setup="comparison.setup"
        :level
        :show-errors="hasErrors && view === 'error'"
      />
      <SchemeTable :comparison :setup="comparison.setup" :level />
      <div class="plots"><CurvePlot v-for="plot in plots" :key="plot.title" :plot /></div>
      <ul class="notes muted" aria-label="Notes">
        <li v-for="note in notes" :key="note">{{ note }}</li>
      </ul>
    </template>
  </div>
</template>

<style scoped>
.pane-bar {
  gap: 12px;
}

h3 {
  font-size: 13px;
  font-weight: 600;
}

.mark {
  font-size: 12px;
  white-space: nowrap;
}

.mark i {
  display: inline-block;
  width: 10px;
  height: 10px;
  margin: 0 5px -1px 0;
  border-radius: 2px;
}

.level {
  display: flex;
  flex: none;
  width: 128px;
}

.pane-body > table {
  width: calc(100% - 28px);
  margin: 6px 14px 0;
}

.plots {
  display: grid;
  grid-auto-rows: clamp(200px, 29vh, 340px);
  grid-template-columns: repeat(auto-fit, minmax(260px, 1fr));
}

.notes {
  padding: 0 14px 12px;
  font-size: 12px;
  overflow-wrap: anywhere;
}
</style>
