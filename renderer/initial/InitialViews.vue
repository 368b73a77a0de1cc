<script setup lang="ts">
import { Waves } from '@lucide/vue';
import { computed, shallowRef, watchEffect } from 'vue';
import type { Study } from '../../engine/study/study.ts';
import { fromSI, type Quantity, unitOf } from '../../engine/study/units.ts';
import type { Inspection } from '../../projects/api.ts';
import { formatNumber } from '../../projects/display/format.ts';
import EmptyState from '../common/EmptyState.vue';
import CurvePlot from '../fluids/CurvePlot.vue';
import { useRegionStore } from '../fluids/region-store.ts';
import { useProjectStore } from '../project/project-store.ts';
import { profilePlots } from './profile-plots.ts';

const { study } = defineProps<{ study: Study }>();
const [project, regions] = [useProjectStore(), useRegionStore()];

/** The last one stays, dimmed, while an edit is worked out. */
const inspection = shallowRef<Inspection>();
watchEffect(() => {
  if (project.isExamined) inspection.value = project.inspection;
});

const volumes = computed(() => {
  if (!inspection.value) return [];
  const { oilInPlace, waterInPlace, poreVolume } = inspection.value;
  const figures: [string, number, Quantity][] = [
    ['Oil in place', oilInPlace, 'surfaceVolume'],
    ['Water in place', waterInPlace, 'surfaceVolume'],
    ['Pore volume', poreVolume, 'reservoirVolume'],
  ];
  return figures.map(([label, value, quantity]) => ({
    label,
    value: formatNumber(fromSI(value, quantity, project.units)),
    unit: unitOf(quantity, project.units).label,
  }));
});
const plots = computed(() =>
  profilePlots(
    inspection.value?.profile ?? [],
    study.initial,
    regions.current.equilibration,
    project.units,
  ),
);
const error = computed(() => project.problems.find(({ severity }) => severity === 'error'));
</script>

<template>
  <div class="pane-bar">
    <h2 class="editor-title">Volumes in place</h2>
    <span class="muted">Before any well opens</span>
  </div>
  <div v-if="inspection" class="state" :aria-busy="!project.isExamined">
    <dl>
      <div v-for="{ label, value, unit } in volumes" :key="label">
        <dt class="muted">{{ label }}</dt>
        <dd class="figures clipped">
          {{ value }} <span class="muted">{{ unit }}</span>
        </dd>
      </div>
    </dl>
    <CurvePlot v-for="plot in plots" :key="plot.title" :plot />
  </div>
  <EmptyState
    v-else-if="project.isExamined"
    :icon="Waves"
    title="The volumes show once the study has no error"
  >
    {{ error?.message }}
  </EmptyState>
  <EmptyState v-else :icon="Waves" title="Working out the volumes…" />
</template>

<style src="../fluids/editor-layout.css"></style>

<style scoped>
.state {
  display: grid;
  flex: 1;
  grid-template: auto minmax(0, 1fr) / 1fr 1fr;
  gap: 1px;
  min-height: 0;
  background: var(--border);
  transition: opacity 0.15s;
}

.state[aria-busy='true'] {
  opacity: 0.5;
  transition-delay: 0.3s;
}

dl {
  display: grid;
  grid-column: 1 / -1;
  grid-template-columns: repeat(3, minmax(0, 240px));
  gap: 14px;
  padding: 14px;
  background: var(--panel);
}

dd {
  font-size: 20px;
  font-weight: 600;
}

dd > span {
  font-size: 12px;
  font-weight: 400;
}
</style>
