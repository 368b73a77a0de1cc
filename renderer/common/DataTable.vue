<script setup lang="ts" generic="Row">
import { computed, ref } from 'vue';
import { formatNumber } from '../../projects/display/format.ts';
import { cellOf, type Column, type Order, sortedBy } from './columns.ts';

/** A table that scrolls under its headings, sorts by any of them, and lets a row be chosen. */
const props = defineProps<{
  label: string;
  /** The first names the row. */
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  keyOf: (row: Row) => string | number;
  isChosen?: (row: Row) => boolean;
}>();
defineEmits<{ choose: [row: Row] }>();

const PAGE = 250;
const order = ref<Order>();
const most = ref(PAGE);

const shown = computed(() => {
  const column = props.columns.find(({ label }) => label === order.value?.label);
  const sorted = column
    ? sortedBy(props.rows, column, order.value?.descending ?? false)
    : props.rows;
  return sorted.slice(0, most.value);
});
const isText = (column: Column<Row>): boolean =>
  props.rows.length > 0 && typeof column.value(props.rows[0]) === 'string';
const classOf = (column: Column<Row>): object => ({ minor: column.minor, text: isText(column) });

function sortOf({ label }: Column<Row>): 'ascending' | 'descending' | undefined {
  if (order.value?.label !== label) return undefined;
  return order.value.descending ? 'descending' : 'ascending';
}

function sortBy(column: Column<Row>): void {
  const now = sortOf(column);
  order.value = { label: column.label, descending: now ? now === 'ascending' : !isText(column) };
}
</script>

<template>
  <div class="data-table">
    <table class="facts" :aria-label="label">
      <thead>
        <tr>
          <th
            v-for="column in columns"
            :key="column.label"
            scope="col"
            :class="classOf(column)"
            :aria-sort="sortOf(column)"
          >
            <button :title="column.help" @click="sortBy(column)">
              <span class="name">{{ column.label }}</span>
              <span class="unit">{{ column.unit }}</span>
            </button>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="row in shown"
          :key="keyOf(row)"
          :class="{ chosen: isChosen?.(row) }"
          @click="$emit('choose', row)"
        >
          <component
            :is="n === 0 ? 'th' : 'td'"
            v-for="(column, n) in columns"
            :key="column.label"
            :scope="n === 0 ? 'row' : undefined"
            :class="classOf(column)"
          >
            <component
              :is="n === 0 ? 'button' : 'span'"
              v-if="isText(column)"
              class="clipped"
              :title="cellOf(column, row)"
              :aria-pressed="n === 0 ? isChosen?.(row) : undefined"
              ><i v-if="column.colour" :style="{ background: column.colour(row) }" />{{
                cellOf(column, row)
              }}</component
            >
            <template v-else>{{ cellOf(column, row) }}</template>
          </component>
        </tr>
      </tbody>
    </table>
    <button v-if="rows.length > most" class="link more" @click="most += PAGE">
      Show more of the {{ formatNumber(rows.length) }} rows
    </button>
  </div>
</template>

<style scoped>
.data-table {
  min-height: 0;
  overflow: auto;
  container-type: inline-size;
  scroll-padding-top: 40px;
}

table.facts :is(th, td) {
  padding-left: 8px;
  font-size: 12px;
  white-space: nowrap;
}

table.facts tr > :first-child {
  padding-left: 14px;
}

table.facts tr::after {
  content: '';
  display: table-cell;
  width: 14px;
  min-width: 14px;
  border-bottom: 1px solid var(--border);
}

table.facts .text {
  text-align: left;
}

thead tr {
  position: sticky;
  top: 0;
  background: var(--panel);
  box-shadow: 0 1px var(--border);
}

table button {
  padding: 0;
  border: 0;
  background: none;
  color: inherit;
  font: inherit;
  text-align: inherit;
  cursor: pointer;
}

thead button:hover,
[aria-sort] .name {
  color: var(--text);
}

[aria-sort='ascending'] .name::after {
  content: ' ↑' / '';
}

[aria-sort='descending'] .name::after {
  content: ' ↓' / '';
}

.unit {
  display: block;
  font-weight: 400;
  line-height: 1.2;
}

tbody tr {
  cursor: pointer;
}

tbody tr:hover {
  background: var(--hover);
}

tbody tr.chosen {
  background: var(--selected);
}

tbody .clipped {
  display: block;
  max-width: 22cqw;
}

i {
  display: inline-block;
  width: 8px;
  height: 8px;
  margin-right: 6px;
  border-radius: 50%;
}

.more {
  margin: 6px 14px;
}

@container (width < 600px) {
  .minor {
    display: none;
  }
}
</style>
