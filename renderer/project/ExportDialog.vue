<script setup lang="ts">
import { computedAsync } from '@vueuse/core';
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import type { ExportFormat } from '../../projects/api.ts';
import { formatQuantity } from '../../projects/display/format.ts';
import CardDialog from '../common/CardDialog.vue';
import { useRunStore } from '../runs/run-store.ts';
import { useConnection } from './connection.ts';
import ExportResult from './ExportResult.vue';
import { useProjectStore } from './project-store.ts';
import { useExport } from './use-export.ts';

defineEmits<{ close: [] }>();
const { api } = useConnection();
const [project, run] = [useProjectStore(), useRunStore()];
const formats = computedAsync(() => api.exportFormats(), []);
const hasResults = computed(() => (run.info?.savedSteps ?? 0) > 1);
const chosen = ref<ExportFormat>(hasResults.value ? 'csv' : 'deck');
const { isWriting, outcome, failure, writeTo } = useExport();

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
  await writeTo(`export-${info.format}`, entry.name, info.extension, (path) =>
    info.needsRun && runId !== undefined
      ? api.exportRun(runId, info.format, path)
      : api.exportCase(entry.id, info.format, path),
  );
}
</script>

<template>
  <ExportResult v-if="outcome" title="Exported" :outcome="outcome" @close="$emit('close')" />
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

<style scoped src="./export-dialog.css"></style>
<style scoped>
small {
  display: block;
  font-size: 12px;
  font-weight: 400;
}
</style>
