<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import { displacement } from '../../engine/properties/generators/fractional-flow.ts';
import type { SaturationTable } from '../../engine/study/fluids.ts';
import type { Study } from '../../engine/study/study.ts';
import { FINITE, FRACTION, NOT_NEGATIVE } from '../../engine/study/validation/findings.ts';
import { formatCount } from '../../projects/display/format.ts';
import {
  SATURATION_TABLE,
  type SaturationRow,
  saturationRows,
} from '../../projects/formats/tables/fluid-kinds.ts';
import { useProjectStore } from '../project/project-store.ts';
import NumberSheet from '../tables/NumberSheet.vue';
import type { SheetColumn, SheetEdit } from '../tables/sheet-edits.ts';
import CurvePlot from './CurvePlot.vue';
import { capillaryPlot, fractionalFlowPlot, permeabilityPlot } from './fluid-plots.ts';
import { useSaturation } from './use-saturation.ts';

const { study } = defineProps<{ study: Study }>();
const project = useProjectStore();
const { table, path, viscosity, change } = useSaturation(() => study);

const COLUMNS: SheetColumn<keyof SaturationRow>[] = [
  { key: 'sw', label: 'Sw', range: FRACTION, digits: 5 },
  { key: 'krw', label: 'krw', range: NOT_NEGATIVE, digits: 5 },
  { key: 'kro', label: 'kro', range: NOT_NEGATIVE, digits: 5 },
  { key: 'pc', label: 'Pc', range: FINITE, quantity: 'pressure', digits: 5 },
];

const draft = shallowRef<SaturationTable['rows']>();
const current = ref<number>();
const plots = computed(() => {
  const shown = { rows: draft.value ?? table.value.rows };
  return [
    permeabilityPlot(shown, current.value),
    fractionalFlowPlot(displacement(shown, viscosity.value)),
    ...(table.value.rows.some(({ pc }) => pc !== 0)
      ? [capillaryPlot(shown, project.units, current.value)]
      : []),
  ];
});

function store(label: string, edit: SheetEdit<keyof SaturationRow>): Promise<void> {
  return change(label, (old) => ({ ...old, rows: edit(old.rows) }));
}
</script>

<template>
  <div class="pane-bar">
    <h2 class="editor-title">
      Saturation table {{ study.fluids.saturation.length > 1 ? Number(path[2]) + 1 : '' }}
    </h2>
    <span class="muted figures">{{ formatCount(table.rows.length, 'row') }}</span>
  </div>
  <div class="table-and-plots">
    <NumberSheet
      :key="path.join()"
      label="Saturation table"
      :rows="table.rows"
      :columns="COLUMNS"
      :spec="SATURATION_TABLE"
      :path="[...path, 'rows']"
      :adopt="saturationRows"
      :store
      @draft="draft = $event"
      @point="current = $event"
    />
    <div class="plot-stack"><CurvePlot v-for="plot in plots" :key="plot.title" :plot /></div>
  </div>
</template>

<style src="./editor-layout.css"></style>
