<script setup lang="ts">
import { computedAsync } from '@vueuse/core';
import { NButton } from 'naive-ui';
import { computed, ref, shallowRef } from 'vue';
import type { ExportFormat, ExportOutcome } from '../../projects/api.ts';
import { formatCount, formatQuantity, messageOf } from '../../projects/display/format.ts';
import CardDialog from '../common/CardDialog.vue';
import { useRunStore } from '../runs/run-store.ts';
import { useConnection } from './connection.ts';
import { useFileStore } from './file-store.ts';
import { useProjectStore } from './project-store.ts';

const MOST_FILES = 8;

defineEmits<{ close: [] }>();
const { api } = useConnection();
const [project, files, run] = [useProjectStore(), useFileStore(), useRunStore()];
const formats = computedAsync(() => api.exportFormats(), []);
const hasResults = computed(() => (run.info?.savedSteps ?? 0) > 1);
const chosen = ref<ExportFormat>(hasResults.value ? 'csv' : 'deck');
const isWriting = ref(false);
const outcome = shallowRef<ExportOutcome>();
const failure = ref('');

const resultsNote = computed(() => {
  if (!run.info || !hasResults.value) return 'Run the case first';
  if (run.info.outOfDate) return 'Out of date: from before the last edits';
  if (run.info.status === 'done') return '';
  return `The first ${formatQuantity(run.info.time, 'time', project.units)} only`;
});
const groups = computed(() =>
  [true, false].map((needsRun) => ({
    legend: needsRun ? 'Results' : 'Study',
    note: needsRun ? resultsNote.value : '',
    disabled: needsRun && !hasResults.value,
    choices: formats.value.filter((format) => format.needsRun === needsRun),
  })),
);

async function write(): Promise<void> {
  const info = formats.value.find(({ format }) => format === chosen.value);
  const [entry, runId] = [project.currentCase, run.info?.id];
  if (!info || !entry) return;
  const path = await files.choose(`export-${info.format}`, entry.name, info.extension);
  if (!path) return;
  [isWriting.value, failure.value] = [true, ''];
  try {
    outcome.value = await (info.needsRun && runId !== undefined
      ? api.exportRun(runId, info.format, path)
      : api.exportCase(entry.id, info.format, path));
  } catch (error) {
    failure.value = messageOf(error);
  }
  isWriting.value = false;
}
</script>

<template>
  <CardDialog v-if="outcome" title="Exported" :width="560" @close="$emit('close')">
    <ul aria-label="Files written">
      <li v-for="file in outcome.files.slice(0, MOST_FILES)" :key="file">{{ file }}</li>
      <li v-if="outcome.files.length > MOST_FILES" class="muted">
        and {{ formatCount(outcome.files.length - MOST_FILES, 'more file') }}
      </li>
    </ul>
    <p v-for="note in outcome.notes" :key="note" class="note">{{ note }}</p>
  </CardDialog>
  <CardDialog
    v-else
    :title="`Export ${project.currentCase?.name ?? ''}`"
    :width="560"
    @close="$emit('close')"
  >
    <fieldset
      v-for="{ legend, note, disabled, choices } in groups"
      :key="legend"
      :disabled="disabled"
    >
      <legend>
        <span class="eyebrow">{{ legend }}</span> <span class="caveat">{{ note }}</span>
      </legend>
      <label
        v-for="{ format, title, description } in choices"
        :key="format"
        class="row"
        :aria-current="chosen === format"
      >
        <input v-model="chosen" type="radio" name="format" :value="format" />
        <span
          >{{ title }} <small class="muted">{{ description }}</small></span
        >
      </label>
    </fieldset>
    <p v-if="failure" class="failure" role="alert">{{ failure }}</p>
    <template #actions>
      <NButton @click="$emit('close')">Cancel</NButton>
      <NButton type="primary" :loading="isWriting" @click="write">Export…</NButton>
    </template>
  </CardDialog>
</template>

<style scoped>
fieldset {
  margin: 0 0 8px;
  padding: 0;
  border: 0;
}

legend {
  display: flex;
  align-items: baseline;
  justify-content: space-between;
  width: 100%;
  padding: 0 0 4px;
}

.caveat {
  color: var(--warning);
  font-size: 12px;
}

.row {
  gap: 10px;
  padding: 4px 10px;
  font-weight: 500;
}

:disabled .row {
  opacity: 0.5;
  pointer-events: none;
}

input {
  margin: 0;
  accent-color: var(--accent);
}

small {
  display: block;
  font-size: 12px;
  font-weight: 400;
}

.note {
  margin-top: 8px;
  padding: 6px 10px;
  border-radius: 6px;
  background: color-mix(in srgb, var(--warning) 12%, transparent);
}

.failure {
  color: var(--danger);
  white-space: pre-wrap;
}
</style>
