<script setup lang="ts">
import { FlaskConical } from '@lucide/vue';
import { computed } from 'vue';
import type { Study } from '../../engine/study/study.ts';
import type { ConcentrationTable } from '../../engine/study/tracers.ts';
import { FINITE } from '../../engine/study/validation/findings.ts';
import { CONCENTRATION } from '../../engine/study/validation/tracers.ts';
import type { TableSpec } from '../../projects/formats/tables/spec.ts';
import EmptyState from '../common/EmptyState.vue';
import CurvePlot from '../fluids/CurvePlot.vue';
import { useProjectStore } from '../project/project-store.ts';
import NumberSheet from '../tables/NumberSheet.vue';
import type { SheetEdit } from '../tables/sheet-edits.ts';
import InjectionTable from './InjectionTable.vue';
import { depthPlot, injectionPlot } from './tracer-sketches.ts';
import { useTracerStore } from './tracer-store.ts';

type Row = ConcentrationTable[number];

const { study } = defineProps<{ study: Study }>();
const [project, store] = [useProjectStore(), useTracerStore()];

const COLUMNS = [
  { key: 'depth', label: 'Depth', quantity: 'length', range: FINITE, aliases: ['z', 'tvd'] },
  {
    key: 'concentration',
    label: 'Concentration',
    range: CONCENTRATION,
    aliases: ['c', 'salinity'],
  },
] as const;
const SPEC: TableSpec<Row> = { name: 'table of concentrations', columns: COLUMNS };

const rows = computed(() =>
  store.tracer?.initial.kind === 'depth' ? store.tracer.initial.rows : undefined,
);

function storeRows(_: string, edit: SheetEdit<keyof Row>): Promise<void> {
  return store.change(['initial'], ({ initial }) =>
    initial.kind === 'depth' ? { ...initial, rows: edit(initial.rows) } : initial,
  );
}
</script>

<template>
  <template v-if="store.tracer">
    <div class="pane-bar">
      <h2 class="clipped">Injections of {{ store.tracer.name }}</h2>
    </div>
    <div class="table-and-plots">
      <InjectionTable :key="store.index" :study :tracer="store.tracer" />
      <div class="plot-stack"><CurvePlot :plot="injectionPlot(study, store.tracer)" /></div>
    </div>
    <div v-if="rows" class="table-and-plots depths">
      <NumberSheet
        :key="store.index"
        label="Concentration at the start"
        :rows
        :columns="COLUMNS"
        :spec="SPEC"
        :path="[...store.path, 'initial', 'rows']"
        :adopt="(read: Row[]) => read"
        :store="storeRows"
      />
      <div class="plot-stack">
        <CurvePlot :plot="depthPlot(store.tracer, rows, project.units)" />
      </div>
    </div>
  </template>
  <EmptyState v-else :icon="FlaskConical" title="No tracers">
    Add a slug to see where an injector's water goes, or salinity to tell injected water from the
    reservoir's own.
  </EmptyState>
</template>

<style src="../fluids/editor-layout.css"></style>

<style scoped>
.depths {
  border-top: 1px solid var(--border);
}
</style>
