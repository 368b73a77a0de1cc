<script setup lang="ts">
import { computedAsync } from '@vueuse/core';
import { computed } from 'vue';
import { fileName, formatCount } from '../../projects/display/format.ts';
import CardDialog from '../common/CardDialog.vue';
import { useConnection } from './connection.ts';
import { useProjectStore } from './project-store.ts';

defineEmits<{ close: [] }>();
const { api } = useConnection();
const project = useProjectStore();
const caseId = computed(() => project.currentCase?.id);
const report = computedAsync(async () =>
  caseId.value ? api.caseImportReport(caseId.value) : null,
);

const warnings = computed(
  () =>
    report.value?.warnings ??
    project.currentCase?.importWarnings.map((message) => ({
      message,
      file: undefined,
      line: undefined,
    })) ??
    [],
);
const skipped = computed(() => [
  ...Map.groupBy(report.value?.skipped ?? [], ({ reason }) => reason),
]);

function placeOf({ file, line }: { file?: string; line?: number }): string {
  return [file && fileName(file), line && `line ${line}`].filter(Boolean).join(', ');
}
</script>

<template>
  <CardDialog title="Import report" :width="720" @close="$emit('close')">
    <div class="report" tabindex="0">
      <p v-if="report">
        {{ formatCount(report.read.length, 'keyword') }} read and
        {{ report.skipped.length }} skipped, from {{ formatCount(report.files.length, 'file') }},
        with {{ formatCount(warnings.length, 'warning') }}.
      </p>
      <p v-else-if="report === null" class="muted">This case did not come from a deck.</p>
      <section v-if="warnings.length > 0" aria-label="Warnings">
        <h3 class="eyebrow">Warnings</h3>
        <dl>
          <template v-for="(warning, n) in warnings" :key="n">
            <dt class="muted" :title="warning.file">{{ placeOf(warning) }}</dt>
            <dd>{{ warning.message }}</dd>
          </template>
        </dl>
      </section>
      <section v-if="skipped.length > 0" aria-label="Skipped">
        <h3 class="eyebrow">Skipped</h3>
        <dl>
          <template v-for="[reason, uses] in skipped" :key="reason">
            <dt class="muted reason">{{ reason }}</dt>
            <dd class="keywords">
              <code v-for="use in uses" :key="use.keyword" :title="placeOf(use)">{{
                use.keyword
              }}</code>
            </dd>
          </template>
        </dl>
      </section>
      <section v-if="report" aria-label="Read">
        <h3 class="eyebrow">Read</h3>
        <p class="keywords">
          <code v-for="use in report.read" :key="use.keyword" :title="placeOf(use)"
            >{{ use.keyword
            }}<span v-if="use.count > 1" class="muted"> ×{{ use.count }}</span></code
          >
        </p>
      </section>
      <section v-if="report" aria-label="Files">
        <h3 class="eyebrow">Files</h3>
        <ul class="muted">
          <li v-for="file in report.files" :key="file">{{ file }}</li>
        </ul>
      </section>
    </div>
  </CardDialog>
</template>

<style scoped>
.report {
  outline: none;
}

section {
  margin-top: 12px;
  padding-top: 10px;
  border-top: 1px solid var(--border);
}

h3 {
  margin-bottom: 6px;
}

dl {
  display: grid;
  grid-template-columns: 300px minmax(0, 1fr);
  gap: 6px 16px;
}

.reason::first-letter {
  text-transform: uppercase;
}

.keywords {
  display: flex;
  flex-wrap: wrap;
  align-content: start;
  gap: 4px;
}

code {
  padding: 1px 6px;
  border-radius: 4px;
  background: var(--hover);
  font: inherit;
  font-size: 11.5px;
}
</style>
