<script setup lang="ts" generic="Key extends string, Read extends PartialRow<Key>">
import { BetweenHorizontalStart, Copy, Trash2 } from '@lucide/vue';
import { NButton } from 'naive-ui';
import { computed, nextTick, ref, shallowRef, useId, useTemplateRef, watch } from 'vue';
import { unitOf } from '../../engine/study/units.ts';
import { formatCount, withUnit } from '../../projects/display/format.ts';
import { readTable } from '../../projects/formats/tables/read-table.ts';
import type { TableSpec } from '../../projects/formats/tables/spec.ts';
import IconButton from '../common/IconButton.vue';
import { type Path, pathKey } from '../forms/field-paths.ts';
import { readNumber } from '../forms/number-text.ts';
import QuantityInput from '../forms/QuantityInput.vue';
import { useProblems } from '../forms/use-problems.ts';
import { useProjectStore } from '../project/project-store.ts';
import { useNoticeStore } from '../shell/notice-store.ts';
import {
  type PartialRow,
  type Place,
  planPaste,
  type SheetColumn,
  type SheetEdit,
  type SheetRow,
  sheetText,
  withBlock,
  withRowAfter,
} from './sheet-edits.ts';
import TableImportDialog from './TableImportDialog.vue';

const { label, rows, columns, spec, path, adopt, store } = defineProps<{
  label: string;
  rows: readonly SheetRow<Key>[];
  /** In the order of the spec's. */
  columns: readonly SheetColumn<Key>[];
  spec: TableSpec<Read>;
  /** Of the rows, in the study. */
  path: Path;
  /** Turns what was read as a whole table into rows. */
  adopt: (rows: Read[]) => SheetRow<Key>[];
  /** Makes one undo step. */
  store: (label: string, edit: SheetEdit<Key>) => Promise<void>;
}>();
/** The rows with what is being typed, and the row in hand, for a plot to follow. */
const emit = defineEmits<{
  draft: [rows: SheetRow<Key>[] | undefined];
  point: [row: number | undefined];
}>();

const [project, notices] = [useProjectStore(), useNoticeStore()];
const problems = useProblems(() => path);
const body = useTemplateRef<HTMLTableSectionElement>('body');
const notesId = useId();
const place = shallowRef<Place>({ row: 0, column: 0 });
const refusal = ref<string>();
const report = shallowRef<string[]>([]);
const importing = shallowRef<{ spec: TableSpec<Read>; text?: string; at?: Place }>();

const units = computed(() =>
  columns.map(({ quantity = 'dimensionless' }) => unitOf(quantity, project.units)),
);
const row = computed(() => Math.min(place.value.row, rows.length - 1));
const shownProblems = computed(() =>
  problems.value.toSorted((a, b) => a.severity.localeCompare(b.severity)).slice(0, 2),
);
watch(
  () => rows,
  () => {
    report.value = [];
    emit('draft', undefined);
  },
);

function cellAt({ row, column }: Place): HTMLInputElement | undefined {
  return body.value?.rows[row]?.querySelectorAll('input')[column];
}

function enter(at: Place): void {
  place.value = at;
  cellAt(at)?.select();
  emit('point', at.row);
}

function leave(): void {
  emit('point', undefined);
  if (refusal.value !== undefined) emit('draft', undefined);
}

function shown(values: SheetRow<Key>, column: number): number {
  const [{ key, digits }, { factor }] = [columns[column], units.value[column]];
  return digits ? factor * Number((values[key] / factor).toPrecision(digits)) : values[key];
}

/** Undefined if the cell holds something that cannot be stored. */
function typedAt(at: Place): number | undefined {
  const { range } = columns[at.column];
  const reading = readNumber(cellAt(at)?.value ?? '', {
    factor: units.value[at.column].factor,
    range,
  });
  return 'value' in reading ? reading.value : undefined;
}

function preview(at: Place): void {
  const [{ key }, typed] = [columns[at.column], typedAt(at)];
  emit(
    'draft',
    typed === undefined ? undefined : rows.with(at.row, { ...rows[at.row], [key]: typed }),
  );
}

function commit({ row, column }: Place, value: number): void {
  const { key, label: name } = columns[column];
  void store(`Change ${name} in row ${row + 1}`, (old) =>
    old.with(row, { ...old[row], [key]: value }),
  );
}

async function changeRows(name: string, edit: SheetEdit<Key>, then: number): Promise<void> {
  await store(name, edit);
  await nextTick();
  cellAt({ row: Math.min(then, rows.length - 1), column: place.value.column })?.focus();
}

function insertRow(after = row.value): Promise<void> {
  return changeRows('Insert a row', (old) => withRowAfter(old, after, columns), after + 1);
}

async function deleteRow(at = row.value): Promise<void> {
  if (rows.length > 2) await changeRows(`Delete row ${at + 1}`, (old) => old.toSpliced(at, 1), at);
}

/** Left and right move the caret instead, once there is one within the text. */
function navigate(event: KeyboardEvent, at: Place): void {
  const input = cellAt(at);
  if (!input || event.ctrlKey || event.metaKey) return;
  const [atStart, atEnd] = [input.selectionStart === 0, input.selectionEnd === input.value.length];
  const moves: Partial<Record<string, number[] | false>> = {
    ArrowUp: [-1, 0],
    ArrowDown: [1, 0],
    Enter: typedAt(at) !== undefined && [event.shiftKey ? -1 : 1, 0],
    ArrowLeft: atStart && !event.shiftKey && [0, -1],
    ArrowRight: atEnd && !event.shiftKey && [0, 1],
  };
  const move = moves[event.key];
  if (event.altKey && event.key === 'Enter') void insertRow();
  else if (event.altKey && event.key === 'Delete') void deleteRow();
  else if (event.key === 'F2') input.setSelectionRange(input.value.length, input.value.length);
  else if (move) cellAt({ row: at.row + move[0], column: at.column + move[1] })?.focus();
  else return;
  event.preventDefault();
}

async function take(
  read: Read[],
  at: Place | undefined,
  notes: readonly string[] = [],
): Promise<void> {
  if (at) await store(`Paste into the ${spec.name}`, (old) => withBlock(old, at.row, read));
  else await store(`Replace the ${spec.name}`, () => adopt(read));
  await nextTick();
  report.value = [`${formatCount(read.length, 'row')} read.`, ...notes];
}

function paste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  const inCell = event.target instanceof HTMLInputElement;
  if (text.trim() === '' || (inCell && !/[\s;]|,.*[,.]|\..*,/.test(text.trim()))) return;
  event.preventDefault();
  const plan = planPaste(text, spec, inCell ? place.value : undefined, project.units);
  const reading = readTable({ kind: 'text', text }, plan.spec, project.units);
  if (reading.rows) void take(reading.rows, plan.at, reading.notes);
  else importing.value = { ...plan, text };
}

function copy(): Promise<void> {
  return notices.attempt('The table could not be copied', async () => {
    await navigator.clipboard.writeText(sheetText(rows, columns, project.units));
    report.value = ['The table is on the clipboard.'];
  });
}
</script>

<template>
  <div class="sheet" :data-path="pathKey(path)" @paste="paste">
    <div class="tools">
      <NButton size="small" @click="importing = { spec }">Import or paste…</NButton>
      <span class="spacer" />
      <IconButton
        :icon="BetweenHorizontalStart"
        label="Insert a row below (Alt+Enter)"
        :disabled="rows.length === 0"
        @click="insertRow()"
      />
      <IconButton
        :icon="Trash2"
        label="Delete the row (Alt+Delete)"
        :disabled="rows.length <= 2"
        @click="deleteRow()"
      />
      <IconButton :icon="Copy" label="Copy the table" @click="copy" />
    </div>
    <div class="cells">
      <table :aria-label="label">
        <thead>
          <tr>
            <th class="gutter" scope="col" aria-label="Row">#</th>
            <th
              v-for="(column, c) in columns"
              :key="column.key"
              scope="col"
              :title="spec.columns[c].label"
            >
              {{ column.label }} <span class="muted">{{ units[c].label }}</span>
            </th>
          </tr>
        </thead>
        <tbody ref="body" @focusout="leave">
          <tr v-for="(values, r) in rows" :key="r" :class="{ current: r === row }">
            <th class="gutter figures" scope="row">{{ r + 1 }}</th>
            <td
              v-for="({ key, label: name, quantity, range }, c) in columns"
              :key
              @focusin="enter({ row: r, column: c })"
              @input="preview({ row: r, column: c })"
              @keydown="navigate($event, { row: r, column: c })"
              @keydown.esc.capture="emit('draft', undefined)"
            >
              <QuantityInput
                hide-unit
                :label="`${withUnit(name, units[c].label)} in row ${r + 1}`"
                :value="shown(values, c)"
                :quantity
                :range
                :path="[...path, r, key]"
                :described-by="notesId"
                @update:refusal="refusal = $event && `${name} in row ${r + 1}: ${$event}`"
                @commit="commit({ row: r, column: c }, $event)"
              />
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <div :id="notesId" class="notes" role="status">
      <p v-if="refusal" class="error">{{ refusal }}</p>
      <p v-for="({ severity, message }, n) in shownProblems" :key="n" :class="severity">
        {{ message }}
      </p>
      <p v-if="report.length > 0">{{ report.join(' ') }}</p>
      <p v-else-if="!refusal && shownProblems.length === 0" class="muted">
        Paste into the first cell to replace the table.
      </p>
    </div>
    <TableImportDialog
      v-if="importing"
      :spec="importing.spec"
      :text="importing.text"
      @read="take($event, importing?.at)"
      @close="importing = undefined"
    />
  </div>
</template>

<style scoped>
.sheet {
  display: flex;
  flex-direction: column;
  min-height: 0;
}

.tools {
  display: flex;
  gap: 2px;
  padding: 8px 8px 8px 14px;
}

.cells {
  flex: 1;
  overflow: auto;
  border-top: 1px solid var(--border);
  scroll-padding-top: 30px;
}

table {
  width: 100%;
  border-spacing: 0;
  table-layout: fixed;
  font-size: 12px;
}

th,
td {
  padding: 0;
  border-bottom: 1px solid var(--border);
}

tr > :not(:last-child) {
  border-right: 1px solid var(--border);
}

th {
  background: var(--backdrop);
}

thead th {
  position: sticky;
  top: 0;
  z-index: 1;
  height: 28px;
  padding: 0 6px;
  font-weight: 600;
  line-height: 1.2;
  text-align: right;
}

thead span {
  font-size: 11px;
  font-weight: 400;
}

th.gutter {
  width: 30px;
  color: var(--muted);
  font-size: 11px;
  font-weight: 400;
  text-align: center;
}

.current > .gutter {
  background: var(--selected);
  color: var(--text);
}

td > .control {
  height: 23px;
  padding: 0 6px 0 2px;
  border: 0;
  border-radius: 0;
  background: none;
}

td > .control:focus-within {
  box-shadow: inset 0 0 0 2px var(--accent);
}

td > .control.invalid {
  background: color-mix(in srgb, var(--danger) 16%, transparent);
}

.notes {
  display: grid;
  gap: 4px;
  padding: 6px 14px;
  border-top: 1px solid var(--border);
  font-size: 12px;
  overflow-wrap: anywhere;
}

.error {
  color: var(--danger);
}

.warning {
  color: var(--warning);
}
</style>
