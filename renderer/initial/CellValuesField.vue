<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import type { Study } from '../../engine/study/study.ts';
import type { Quantity } from '../../engine/study/units.ts';
import { FRACTION, type Range } from '../../engine/study/validation/findings.ts';
import { compactValues, type Values } from '../../engine/study/values.ts';
import { formatRange } from '../../projects/display/sheet.ts';
import {
  type CellValueRow,
  cellValuesFrom,
  cellValuesTable,
} from '../../projects/formats/tables/kinds.ts';
import { useEditStore } from '../forms/edit-store.ts';
import type { Path } from '../forms/field-paths.ts';
import QuantityField from '../forms/QuantityField.vue';
import { useProjectStore } from '../project/project-store.ts';
import { activeCells } from '../study/active-cells.ts';
import TableImportDialog from '../tables/TableImportDialog.vue';

/** One value for all cells, typed, or one for each, imported. */
const { study, label, values, quantity, range, path, aliases } = defineProps<{
  study: Study;
  label: string;
  values: Values;
  quantity: Quantity;
  range: Range;
  path: Path;
  /** Other headings for the values. */
  aliases: readonly string[];
}>();
const [project, edits] = [useProjectStore(), useEditStore()];
const importing = ref(false);

const spec = computed(() =>
  cellValuesTable({ label, quantity, aliases, fraction: range === FRACTION }, study.grid),
);
const help = computed(() =>
  typeof values === 'number'
    ? undefined
    : `The cells have ${formatRange(values, quantity, project.units, activeCells(study))}. A value here replaces them all.`,
);

function store(next: Values): void {
  void edits.set(`Change the initial ${label.toLowerCase()}`, path, next);
}

function take(rows: CellValueRow[]): void {
  store(compactValues(cellValuesFrom(rows, study.grid, values)));
}
</script>

<template>
  <QuantityField
    :label
    placeholder="Varies"
    :value="typeof values === 'number' ? values : undefined"
    :quantity
    :range
    :path
    :help
    @commit="store"
  />
  <NButton size="small" @click="importing = true">Import a value for each cell…</NButton>
  <TableImportDialog v-if="importing" :spec @read="take" @close="importing = false" />
</template>
