<script setup lang="ts">
import { Ellipsis, EyeOff } from '@lucide/vue';
import { NDropdown } from 'naive-ui';
import { computed, nextTick, ref, useTemplateRef, watch, watchPostEffect } from 'vue';
import type { CaseInfo } from '../../projects/api.ts';
import { isActive, RUN_STATUSES, runOf, runToResume } from '../../projects/display/run-status.ts';
import ConfirmDialog from '../common/ConfirmDialog.vue';
import { useProjectStore } from '../project/project-store.ts';
import StatusDot from '../runs/StatusDot.vue';
import { useCaseStore } from './case-store.ts';
import { useComparisonStore } from './comparison-store.ts';
import LineSample from './LineSample.vue';

const { entry } = defineProps<{ entry: CaseInfo }>();
const [project, cases, comparison] = [useProjectStore(), useCaseStore(), useComparisonStore()];
const run = computed(() => runOf(entry));
const isOneOfMany = computed(() => cases.all.length > 1);
const isReference = computed(() => comparison.reference?.id === entry.id);
const isDiscarding = ref(false);

const status = computed(() => {
  if (!run.value) return 'Not run';
  const { status, outOfDate, time, endTime } = run.value;
  if (status === 'running') return `Running, ${((100 * time) / endTime).toFixed(0)}%`;
  return outOfDate && status !== 'queued' ? 'Out of date' : RUN_STATUSES[status].label;
});

const actions = computed(() => [
  isActive(run.value)
    ? { label: 'Cancel the run', perform: () => cases.cancel(entry) }
    : { label: runToResume(entry) ? 'Resume the run' : 'Run', perform: () => cases.queue([entry]) },
  { label: 'Duplicate', perform: () => cases.duplicate(entry.id) },
  { label: 'Rename', perform: () => (cases.renaming = entry.id) },
  {
    label: isReference.value ? 'Stop using as the reference' : 'Use as the reference',
    disabled: !isOneOfMany.value,
    perform() {
      comparison.setReference(isReference.value ? null : entry.id);
    },
  },
  {
    label: 'Discard the results…',
    disabled: !run.value,
    perform: () => (isDiscarding.value = true),
  },
  { label: 'Delete', perform: () => cases.remove(entry.id) },
]);
const menu = computed(() =>
  actions.value.map(({ label, disabled }, key) => ({ key, label, disabled })),
);
const isMenuOpen = ref(false);

const input = useTemplateRef<HTMLInputElement>('input');
const button = useTemplateRef<HTMLButtonElement>('button');
watchPostEffect(() => {
  input.value?.focus();
  input.value?.select();
});

function endRenaming(name = entry.name): void {
  if (cases.renaming !== entry.id) return;
  cases.renaming = undefined;
  if (name.trim() !== '') void cases.rename(entry.id, name);
}

async function endByKey(name?: string): Promise<void> {
  endRenaming(name);
  await nextTick();
  button.value?.focus();
}

/** A run's reports redraw the row, which must not undo what has been typed. */
const typed = ref('');
watch(
  () => cases.renaming,
  () => (typed.value = entry.name),
);
</script>

<template>
  <li
    :class="{ current: entry.id === project.currentCase?.id }"
    :aria-label="entry.name"
    @contextmenu.prevent="isMenuOpen = true"
  >
    <button
      v-if="isOneOfMany"
      class="small"
      role="switch"
      title="Show in the charts"
      :aria-label="`Show ${entry.name} in the charts`"
      :aria-checked="comparison.isCharted(entry.id)"
      @click="comparison.toggleCharted(entry.id)"
    >
      <LineSample v-if="comparison.isCharted(entry.id)" :line="comparison.styleOf(entry.id)" />
      <EyeOff v-else :size="14" />
    </button>
    <input
      v-if="cases.renaming === entry.id"
      ref="input"
      v-model="typed"
      aria-label="Name of the case"
      maxlength="200"
      @blur="endRenaming(typed)"
      @keydown.enter.prevent="endByKey(typed)"
      @keydown.esc="endByKey()"
    />
    <button
      v-else
      ref="button"
      class="choose"
      :title="entry.name"
      :aria-current="entry.id === project.currentCase?.id"
      @click="project.selectCase(entry.id)"
      @dblclick="cases.renaming = entry.id"
    >
      <span class="name clipped">{{ entry.name }}</span>
      <span class="status muted figures">
        <StatusDot v-if="run" :run="run" />
        <span class="clipped"
          >{{ status }}{{ isReference && isOneOfMany ? ' · Reference' : '' }}</span
        >
      </span>
    </button>
    <NDropdown
      v-model:show="isMenuOpen"
      trigger="click"
      size="small"
      placement="bottom-start"
      :options="menu"
      @select="(key: number) => actions[key].perform()"
    >
      <button class="small more" aria-haspopup="menu" :aria-label="`Actions for ${entry.name}`">
        <Ellipsis :size="15" />
      </button>
    </NDropdown>
    <ConfirmDialog
      v-if="isDiscarding"
      title="Discard the results?"
      action="Discard"
      @confirm="cases.discardResults(entry)"
      @close="isDiscarding = false"
    >
      Every run of {{ entry.name }} leaves the project, and undo does not bring it back. The study
      stays.
    </ConfirmDialog>
  </li>
</template>

<style scoped>
li {
  display: flex;
  align-items: center;
  height: 42px;
  padding: 0 2px;
  border-radius: 6px;
}

li:hover {
  background: var(--hover);
}

li.current {
  background: var(--selected);
}

button {
  padding: 0;
  border: 0;
  border-radius: 5px;
  background: none;
  color: inherit;
  font: inherit;
  cursor: pointer;
}

.small {
  display: grid;
  flex: none;
  place-items: center;
  width: 26px;
  height: 28px;
  color: var(--muted);
}

.small:hover {
  background: color-mix(in srgb, var(--text) 9%, transparent);
}

li:not(:hover, :focus-within, .current) .more {
  opacity: 0;
}

.choose {
  display: grid;
  flex: 1;
  align-content: center;
  align-self: stretch;
  min-width: 0;
  padding-left: 6px;
  line-height: 1.3;
  text-align: left;
}

.name {
  font-weight: 500;
}

.status {
  display: flex;
  align-items: center;
  gap: 5px;
  min-width: 0;
  font-size: 11px;
}

input {
  flex: 1;
  min-width: 0;
  height: 28px;
  padding: 0 6px;
  border: 0;
  border-radius: 5px;
  background: var(--panel);
  color: inherit;
  font: inherit;
}
</style>
