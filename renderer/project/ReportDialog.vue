<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import type { CaseInfo } from '../../projects/api.ts';
import { RUN_STATUSES, reportedRun } from '../../projects/display/run-status.ts';
import CardDialog from '../common/CardDialog.vue';
import { useConnection } from './connection.ts';
import ExportResult from './ExportResult.vue';
import { useProjectStore } from './project-store.ts';
import { useExport } from './use-export.ts';

defineEmits<{ close: [] }>();
const { api } = useConnection();
const project = useProjectStore();
const { isWriting, outcome, failure, writeTo } = useExport();
const cases = computed(() => project.info?.cases ?? []);
const chosen = ref(cases.value.map(({ id }) => id));

/** Empty for a case whose results are whole. */
function caveatOf({ runs }: CaseInfo): string {
  const run = reportedRun(runs);
  if (!run)
    return `${runs.some(({ savedSteps }) => savedSteps > 1) ? 'Out of date' : 'Not run'}: inputs only`;
  if (run.status === 'done') return '';
  return `${RUN_STATUSES[run.status].label}: ${run.savedSteps > 1 ? 'partial results' : 'inputs only'}`;
}

function write(): Promise<void> {
  return writeTo('export-report', project.info?.name ?? '', '.html', (path) =>
    api.writeReport([...chosen.value], project.units, path),
  );
}
</script>

<template>
  <ExportResult v-if="outcome" title="Report written" :outcome="outcome" @close="$emit('close')" />
  <CardDialog v-else title="Study report" :width="560" @close="$emit('close')">
    <p class="muted about">
      One HTML file with inputs, maps, curves, economics and the comparison of cases, in the units
      now shown. It opens in any browser, and prints.
    </p>
    <fieldset>
      <legend class="eyebrow">Cases</legend>
      <label v-for="entry in cases" :key="entry.id" class="row">
        <input v-model="chosen" type="checkbox" :value="entry.id" />
        <span class="clipped name">{{ entry.name }}</span>
        <span class="caveat">{{ caveatOf(entry) }}</span>
      </label>
    </fieldset>
    <p v-if="failure" class="failure" role="alert">{{ failure }}</p>
    <template #actions>
      <NButton @click="$emit('close')">Cancel</NButton>
      <NButton type="primary" :disabled="chosen.length === 0" :loading="isWriting" @click="write">
        Write…
      </NButton>
    </template>
  </CardDialog>
</template>

<style scoped src="./export-dialog.css"></style>
<style scoped>
.about {
  margin-bottom: 12px;
}

.name {
  flex: 1;
}

.caveat {
  flex: none;
  font-weight: 400;
}
</style>
