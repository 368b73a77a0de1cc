<script setup lang="ts">
import { CircleX, X } from '@lucide/vue';
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import IconButton from '../common/IconButton.vue';
import { useProjectStore } from '../project/project-store.ts';
import { centreOf } from '../study/editors.ts';
import { useSelectionStore } from '../study/selection-store.ts';
import { useViewStore } from '../viewer/view-store.ts';
import OutOfDate from './OutOfDate.vue';
import { remediesFor, type Remedy } from './remedies.ts';
import { useRunStore } from './run-store.ts';

const [project, run, selection] = [useProjectStore(), useRunStore(), useSelectionStore()];
const view = useViewStore();
const dismissed = ref<string>();
const failure = computed(() =>
  run.info?.status === 'failed' && !run.info.outOfDate && dismissed.value !== run.key
    ? (run.info.message ?? '')
    : undefined,
);
const remedies = computed(() =>
  failure.value && project.study ? remediesFor(failure.value, project.study) : [],
);
/** A strip that came with an edit would shift the editor under the pointer. */
const showsResults = computed(() => !centreOf(selection.part));

async function follow(remedy: Remedy): Promise<void> {
  if ('path' in remedy) await selection.reveal(remedy.path);
  else selection.part = { kind: 'cell', cell: remedy.cell, within: [0.5, 0.5, 0.5] };
}
</script>

<template>
  <div v-if="failure !== undefined" class="failed" role="alert" aria-label="The run failed">
    <CircleX :size="16" />
    <div class="spacer">
      <strong>The run failed</strong>
      <p>{{ failure }}</p>
      <div class="remedies">
        <NButton
          v-for="remedy in remedies"
          :key="remedy.label"
          size="small"
          @click="follow(remedy)"
        >
          {{ remedy.label }}
        </NButton>
        <NButton size="small" @click="selection.showTab('log')">Open the log</NButton>
      </div>
    </div>
    <IconButton :icon="X" label="Dismiss" @click="dismissed = run.key" />
  </div>
  <OutOfDate v-else-if="run.info?.outOfDate && showsResults">
    <button
      v-if="run.summaries.length > 0 && !view.subject?.results"
      class="link"
      @click="view.showResults"
    >
      Show in 3D
    </button>
  </OutOfDate>
</template>

<style scoped>
.failed {
  display: flex;
  gap: 10px;
  padding: 6px 8px 10px 14px;
  border-bottom: 1px solid var(--border);
  background: color-mix(in srgb, var(--danger) 9%, var(--panel));
}

.failed > svg {
  flex: none;
  color: var(--danger);
}

.failed > svg,
strong {
  margin-top: 6px;
}

strong {
  display: block;
  font-weight: 600;
  line-height: 16px;
}

p {
  max-width: 860px;
  max-height: 9em;
  margin-top: 4px;
  overflow: auto;
  white-space: pre-wrap;
}

.remedies {
  display: flex;
  flex-wrap: wrap;
  gap: 6px;
  margin-top: 8px;
}

.remedies > * {
  background: var(--panel);
}
</style>
