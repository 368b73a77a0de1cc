<script setup lang="ts">
import { Table2 } from '@lucide/vue';
import { NButton } from 'naive-ui';
import { computed, nextTick, ref, shallowRef, watch } from 'vue';
import { liquidAt } from '../../engine/properties/generators/liquid-forms.ts';
import type { Study } from '../../engine/study/study.ts';
import { NOT_NEGATIVE, POSITIVE } from '../../engine/study/validation/findings.ts';
import { formatQuantity } from '../../projects/display/format.ts';
import { type PvtRow, pvtTable, risingIn } from '../../projects/formats/tables/fluid-kinds.ts';
import { choicesOf } from '../forms/choices.ts';
import { focusField } from '../forms/field-paths.ts';
import SegmentedChoice from '../forms/SegmentedChoice.vue';
import { useProjectStore } from '../project/project-store.ts';
import NumberSheet from '../tables/NumberSheet.vue';
import type { SheetColumn, SheetEdit } from '../tables/sheet-edits.ts';
import TableImportDialog from '../tables/TableImportDialog.vue';
import CorrelationDialog from './CorrelationDialog.vue';
import CurvePlot from './CurvePlot.vue';
import { liquidPlots } from './fluid-plots.ts';
import { useRegionStore } from './region-store.ts';
import { useLiquid } from './use-liquid.ts';

const { study } = defineProps<{ study: Study }>();
const [project, regions] = [useProjectStore(), useRegionStore()];
const { liquid, path, pressure, change, describeBy } = useLiquid(
  () => study,
  () => regions.phase,
);

const COLUMNS: SheetColumn<keyof PvtRow>[] = [
  { key: 'pressure', label: 'Pressure', quantity: 'pressure', range: NOT_NEGATIVE },
  { key: 'volumeFactor', label: 'B', quantity: 'volumeFactor', range: POSITIVE },
  { key: 'viscosity', label: 'Viscosity', quantity: 'viscosity', range: POSITIVE },
];

const dialog = ref<'import' | 'correlation'>();
const draft = shallowRef<PvtRow[]>();
const current = ref<number>();
watch(liquid, () => (draft.value = undefined));

const spec = computed(() => pvtTable(regions.phase));
const plots = computed(() => {
  const now = liquid.value;
  const shown = now.kind === 'table' && draft.value ? { ...now, rows: draft.value } : now;
  return liquidPlots(shown, {
    colour: regions.phase,
    pressure: pressure.value,
    units: project.units,
    current: current.value,
  });
});
const inReservoir = computed(() => {
  const { viscosity, volumeFactor } = liquidAt(liquid.value, pressure.value);
  const density = formatQuantity(
    liquid.value.surfaceDensity / volumeFactor,
    'density',
    project.units,
  );
  return `${formatQuantity(viscosity, 'viscosity', project.units)} and ${density} at ${formatQuantity(pressure.value, 'pressure', project.units)}`;
});

async function makeTable(): Promise<void> {
  await describeBy('table');
  await nextTick();
  focusField([...path.value, 'rows', 0]);
}

const adopt = (rows: PvtRow[]): PvtRow[] => risingIn(rows, 'pressure');

function store(label: string, edit: SheetEdit<keyof PvtRow>): Promise<void> {
  return change(label, (old) => ({
    kind: 'table',
    surfaceDensity: old.surfaceDensity,
    rows: edit(old.kind === 'table' ? old.rows : []),
  }));
}
</script>

<template>
  <div class="pane-bar">
    <h2 class="editor-title">
      PVT {{ study.fluids.pvt.length > 1 ? `of region ${regions.current.pvt + 1}` : '' }}
    </h2>
    <SegmentedChoice
      v-model="regions.phase"
      label="Liquid"
      :options="choicesOf({ oil: 'Oil', water: 'Water' })"
    />
    <span class="muted figures spacer clipped state">{{ inReservoir }}</span>
    <NButton v-if="regions.phase === 'oil'" size="small" @click="dialog = 'correlation'"
      >Estimate from correlations…</NButton
    >
  </div>
  <div class="table-and-plots">
    <NumberSheet
      v-if="liquid.kind === 'table'"
      :key="path.join()"
      label="PVT table"
      :rows="liquid.rows"
      :columns="COLUMNS"
      :spec
      :path="[...path, 'rows']"
      :adopt
      :store
      @draft="draft = $event"
      @point="current = $event"
    />
    <div v-else class="no-table">
      <Table2 class="muted" :size="26" :stroke-width="1.5" />
      <h3>The {{ regions.phase }} is described by constants</h3>
      <p class="muted">
        Change them in the inspector, or use a table to follow a laboratory’s measurements.
      </p>
      <div class="form-buttons">
        <NButton size="small" @click="dialog = 'import'">Import or paste…</NButton>
        <NButton size="small" @click="makeTable">Make a table</NButton>
      </div>
    </div>
    <div class="plot-stack"><CurvePlot v-for="plot in plots" :key="plot.title" :plot /></div>
    <TableImportDialog
      v-if="dialog === 'import'"
      :spec
      @read="(rows) => store(`Import the ${spec.name}`, () => adopt(rows))"
      @close="dialog = undefined"
    />
    <CorrelationDialog
      v-if="dialog === 'correlation'"
      :pressure
      @estimated="(oil) => change('Estimate the oil from correlations', () => oil)"
      @close="dialog = undefined"
    />
  </div>
</template>

<style src="./editor-layout.css"></style>

<style scoped>
.state {
  margin-left: 6px;
}

.no-table {
  display: grid;
  place-content: center;
  justify-items: center;
  gap: 6px;
  padding: 24px;
  text-align: center;
}

h3 {
  font-size: 13px;
  font-weight: 600;
}

p {
  max-width: 280px;
}
</style>
