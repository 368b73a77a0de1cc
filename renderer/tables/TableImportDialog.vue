<script setup lang="ts" generic="Row">
import { CircleAlert, FileSpreadsheet, Info } from '@lucide/vue';
import { refDebounced } from '@vueuse/core';
import { NButton, NModal } from 'naive-ui';
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue';
import { formatCount, messageOf } from '../../projects/display/format.ts';
import { type Answers, describeFault } from '../../projects/formats/tables/inquiry.ts';
import { readTable } from '../../projects/formats/tables/read-table.ts';
import { openTable, type TableSource } from '../../projects/formats/tables/source.ts';
import type { TableSpec } from '../../projects/formats/tables/spec.ts';
import { SEPARATORS } from '../../projects/formats/tables/split-text.ts';
import ChoiceInput from '../forms/ChoiceInput.vue';
import { useProjectStore } from '../project/project-store.ts';
import TablePreview from './TablePreview.vue';
import TableQuestion from './TableQuestion.vue';

/** `text` is what has been pasted already. `read` is emitted only for a table without a fault. */
const { spec, text = '' } = defineProps<{ spec: TableSpec<Row>; text?: string }>();
const emit = defineEmits<{ read: [rows: Row[]]; close: [] }>();

const TYPING_MILLISECONDS = 150;
const LARGEST_FILE = 200e6;
const SHOWN_FAULTS = 4;

const project = useProjectStore();
const picker = useTemplateRef('picker');
const typed = ref(text);
const settled = refDebounced(typed, TYPING_MILLISECONDS);
const file = shallowRef<{ name: string; source?: TableSource; failure?: string }>();
const answers = shallowRef<Answers>({});

const source = computed((): TableSource | undefined => {
  if (file.value) return file.value.source;
  return settled.value.trim() ? { kind: 'text', text: settled.value } : undefined;
});
watch(source, () => (answers.value = {}));

const reading = computed(
  () => source.value && readTable(source.value, spec, project.units, answers.value),
);
const rows = computed(() =>
  file.value || typed.value === settled.value ? reading.value?.rows : undefined,
);
const faults = computed(() =>
  file.value?.failure ? [file.value.failure] : (reading.value?.faults.map(describeFault) ?? []),
);
const title = computed(() => `Import a ${spec.name}`);
const expected = computed(() => {
  const columns = spec.columns.map(({ label }) => label).join(', ');
  return 'block' in spec ? `${columns}; or all the values, in order` : columns;
});
const state = computed(() => {
  if (faults.value.length > 0) return 'Nothing has been changed.';
  return reading.value?.questions.some(({ answer }) => answer === undefined)
    ? 'Answer to go on.'
    : '';
});

/** What was said of the columns does not hold once they are others. */
function answer(id: string, value: string): void {
  const { sheet, encoding } = answers.value;
  const kept = ['sheet', 'separator', 'comma', 'block'].includes(id)
    ? { sheet, encoding }
    : answers.value;
  answers.value = { ...kept, [id]: value };
}

async function open(chosen: File | undefined): Promise<void> {
  if (!chosen) return;
  const { name, size } = chosen;
  try {
    if (size > LARGEST_FILE)
      throw new Error(`This file is over ${LARGEST_FILE / 1e6} MB, too large for a table.`);
    file.value = { name, source: await openTable(new Uint8Array(await chosen.arrayBuffer())) };
  } catch (error) {
    file.value = { name, failure: messageOf(error) };
  }
  // A file that has been mended can then be chosen again.
  if (picker.value) picker.value.value = '';
}

function drop(event: DragEvent): void {
  const dropped = event.dataTransfer?.files[0];
  if (dropped) event.preventDefault();
  void open(dropped);
}

function accept(): void {
  if (!rows.value) return;
  emit('read', rows.value);
  emit('close');
}
</script>

<template>
  <NModal show :mask-closable="false" @update:show="emit('close')">
    <div
      class="form-dialog table-import"
      role="dialog"
      aria-modal="true"
      :aria-label="title"
      @dragover.prevent
      @drop="drop"
    >
      <h2>{{ title }}</h2>
      <div class="dialog-body">
        <textarea
          v-if="!file"
          v-model="typed"
          class="figures"
          aria-label="Text of the table"
          spellcheck="false"
          wrap="off"
          :rows="reading ? 4 : 9"
          :placeholder="`Paste cells from a spreadsheet here, or drop a CSV or .xlsx file.\n\nColumns: ${expected}`"
        />
        <div class="origin">
          <template v-if="file">
            <FileSpreadsheet class="muted" :size="16" />
            <span class="clipped">{{ file.name }}</span>
          </template>
          <NButton size="small" @click="picker?.click()">{{
            file ? 'Another file…' : 'Choose a file…'
          }}</NButton>
          <NButton v-if="file" size="small" quaternary @click="file = undefined"
            >Paste instead</NButton
          >
          <input
            ref="picker"
            type="file"
            hidden
            accept=".csv,.tsv,.txt,.dat,.inc,.prn,.xlsx,.xlsm"
            @change="open(picker?.files?.[0])"
          />
          <span class="spacer" />
          <template v-if="reading?.separator">
            <span class="muted">Columns parted by</span>
            <ChoiceInput
              class="separator"
              label="Separator"
              :value="reading.separator"
              :options="SEPARATORS"
              @commit="answer('separator', $event)"
            />
          </template>
        </div>

        <TableQuestion
          v-for="question in reading?.questions"
          :key="question.id"
          :question
          @answer="answer(question.id, $event)"
        />
        <div v-if="faults.length > 0" class="remarks faults" role="alert">
          <CircleAlert :size="15" />
          <ul>
            <li v-for="(fault, n) in faults.slice(0, SHOWN_FAULTS)" :key="n">{{ fault }}</li>
            <li v-if="faults.length > SHOWN_FAULTS">There are more faults further down.</li>
          </ul>
        </div>
        <TablePreview
          v-if="reading?.columns.length"
          :reading
          :specs="spec.columns"
          @answer="answer"
        />
        <div v-if="reading?.notes.length" class="remarks muted">
          <Info :size="15" />
          <ul>
            <li v-for="note in reading.notes" :key="note">{{ note }}</li>
          </ul>
        </div>
      </div>
      <div class="dialog-buttons">
        <span class="muted spacer" role="status">{{ state }}</span>
        <NButton @click="emit('close')">Cancel</NButton>
        <NButton type="primary" :disabled="!rows" @click="accept">
          {{ rows ? `Import ${formatCount(rows.length, 'row')}` : 'Import' }}
        </NButton>
      </div>
    </div>
  </NModal>
</template>

<style src="./dialog.css"></style>

<style scoped>
.dialog-body {
  display: flex;
  flex-direction: column;
  gap: 10px;
}

.dialog-body > * {
  flex: none;
}

textarea {
  padding: 8px 10px;
  border: 1px solid var(--border);
  border-radius: 6px;
  background: var(--raised);
  color: inherit;
  font: inherit;
  font-size: 12px;
  resize: none;
  tab-size: 14;
}

textarea::placeholder {
  color: var(--muted);
}

.origin {
  display: flex;
  align-items: center;
  gap: 8px;
}

.origin > .separator {
  flex: 0 0 120px;
}

.remarks {
  display: flex;
  gap: 8px;
  font-size: 12px;
  overflow-wrap: anywhere;
}

.remarks > svg {
  flex: none;
  margin-top: 2px;
}

.faults {
  padding: 8px 10px;
  border-radius: 6px;
  background: color-mix(in srgb, var(--danger) 10%, transparent);
  font-size: 13px;
}

.faults > svg {
  color: var(--danger);
}
</style>
