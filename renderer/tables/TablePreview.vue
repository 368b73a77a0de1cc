<script setup lang="ts">
import { computed } from 'vue';
import { formatCount } from '../../projects/display/format.ts';
import { columnAnswer, describeColumn, LEFT_OUT } from '../../projects/formats/tables/columns.ts';
import { unitAnswer } from '../../projects/formats/tables/conventions.ts';
import type { TableReading } from '../../projects/formats/tables/read-table.ts';
import { textOf } from '../../projects/formats/tables/source.ts';
import type { ColumnSpec } from '../../projects/formats/tables/spec.ts';
import { unitsFor } from '../../projects/formats/tables/unit-names.ts';
import ChoiceInput from '../forms/ChoiceInput.vue';

const { reading, specs } = defineProps<{
  reading: TableReading<unknown>;
  specs: readonly ColumnSpec[];
}>();
defineEmits<{ answer: [id: string, value: string] }>();

const SHOWN_ROWS = 5;
const SHOWN_COLUMNS = 60;

const meanings = computed(() => [
  ...specs.map(({ key, label }) => ({ value: key, label })),
  { value: LEFT_OUT, label: 'Left out' },
]);
const columns = computed(() => reading.columns.slice(0, SHOWN_COLUMNS));
const faulty = computed(() => new Set(reading.faults.map(({ row }) => row)));
/** From the top, or around the first fault. */
const lines = computed(() => {
  const fault = reading.body.findIndex(({ row }) => faulty.value.has(row));
  const first = Math.max(0, Math.min(fault - 2, reading.body.length - SHOWN_ROWS));
  return reading.body.slice(first, first + SHOWN_ROWS);
});

function unitChoices(spec: ColumnSpec): { value: string; label: string }[] {
  return unitsFor(spec).map(({ label }) => ({ value: label, label }));
}
</script>

<template>
  <div class="preview" tabindex="0" role="group" aria-label="Preview">
    <table class="figures" :style="{ minWidth: `${52 + 124 * columns.length}px` }">
      <thead>
        <tr>
          <th class="gutter" scope="col">Row</th>
          <td v-for="column in columns" :key="column.index">
            <p v-if="column.heading.length > 0" class="clipped heading">
              {{ column.heading.join(' ') }}
            </p>
            <ChoiceInput
              :label="`Meaning of ${describeColumn(column)}`"
              :value="column.spec?.key ?? LEFT_OUT"
              :options="meanings"
              @commit="$emit('answer', columnAnswer(column.index), $event)"
            />
            <ChoiceInput
              v-if="column.spec && column.unit"
              :label="`Unit of ${describeColumn(column)}`"
              :value="column.unit.label"
              :options="unitChoices(column.spec)"
              @commit="$emit('answer', unitAnswer(column.spec.key), $event)"
            />
          </td>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ row, cells }, n) in lines" :key="n" :class="{ faulty: faulty.has(row) }">
          <th class="gutter" scope="row">{{ row }}</th>
          <td
            v-for="{ index, spec } in columns"
            :key="index"
            class="clipped"
            :class="{ muted: !spec }"
          >
            {{ textOf(cells[index]) }}
          </td>
        </tr>
      </tbody>
    </table>
    <p v-if="reading.body.length > lines.length" class="muted more">
      {{ lines.length }} of {{ formatCount(reading.body.length, 'row') }}
    </p>
  </div>
</template>

<style scoped>
.preview {
  overflow-x: auto;
  border: 1px solid var(--border);
  border-radius: 6px;
}

table {
  width: 100%;
  border-collapse: collapse;
  table-layout: fixed;
}

thead {
  background: var(--backdrop);
}

thead :is(td, th) {
  padding: 6px 4px;
  vertical-align: top;
}

thead td:last-child {
  padding-right: 8px;
}

.heading {
  height: 22px;
  padding: 0 9px;
  font-weight: 500;
}

.control + .control {
  margin-top: 4px;
}

tbody tr,
.more {
  border-top: 1px solid var(--border);
}

tbody td {
  padding: 2px 13px;
}

.gutter {
  width: 52px;
  color: var(--muted);
  font-size: 11px;
  font-weight: 400;
}

.faulty {
  background: color-mix(in srgb, var(--danger) 10%, transparent);
}

.faulty > .gutter {
  color: var(--text);
  font-weight: 600;
}

.more {
  padding: 2px 14px;
  font-size: 11px;
}
</style>
