<script setup lang="ts">
import { Ellipsis, Play, Square } from '@lucide/vue';
import { NButton, NDropdown, NProgress } from 'naive-ui';
import { computed, ref } from 'vue';
import type { EnsembleInfo } from '../../projects/api.ts';
import ConfirmDialog from '../common/ConfirmDialog.vue';
import IconButton from '../common/IconButton.vue';
import { useDraftStore } from './draft-store.ts';
import { useEnsembleStore } from './ensemble-store.ts';
import EnsembleStatus from './EnsembleStatus.vue';
import RenameDialog from './RenameDialog.vue';
import { isUnderWay } from './statuses.ts';
import { describeDesign } from './wording.ts';

const { ensemble } = defineProps<{ ensemble: EnsembleInfo }>();
const emit = defineEmits<{ resume: []; move: [] }>();
const [store, drafts] = [useEnsembleStore(), useDraftStore()];
const dialog = ref<'rename' | 'delete'>();

const isActive = computed(() => isUnderWay(ensemble));
const ended = computed(() => ensemble.counts.done + ensemble.counts.failed);
const origin = computed(() => {
  const { caseName, caseId, definition, runner } = ensemble;
  const source = `of ${caseName}${caseId === null ? ' (deleted)' : ''}`;
  return [
    source,
    describeDesign(definition),
    ...(runner.kind === 'slurm' ? ['on Slurm'] : []),
  ].join(' · ');
});

const actions = computed(() => [
  {
    label: 'New ensemble like this',
    perform() {
      drafts.copy(ensemble);
    },
  },
  {
    label: 'Change where it runs…',
    disabled: isActive.value || ensemble.counts.done === ensemble.counts.members,
    perform() {
      emit('move');
    },
  },
  { label: 'Rename…', perform: () => (dialog.value = 'rename') },
  { label: 'Delete…', perform: () => (dialog.value = 'delete') },
]);
const menu = computed(() =>
  actions.value.map(({ label, disabled }, key) => ({ key, label, disabled })),
);
</script>

<template>
  <div class="pane-bar">
    <h2 class="clipped" tabindex="-1">{{ ensemble.name }}</h2>
    <span class="muted clipped spacer" :title="origin">{{ origin }}</span>
    <EnsembleStatus
      role="status"
      aria-label="Ensemble status"
      :aria-live="isActive ? 'off' : 'polite'"
      :ensemble
    />
    <NProgress
      v-if="isActive"
      class="progress"
      aria-label="Members that have ended"
      :percentage="(100 * ended) / ensemble.counts.members"
      :show-indicator="false"
      :height="4"
      color="var(--accent)"
    />
    <NButton
      v-if="isActive || ended < ensemble.counts.members"
      class="action"
      size="small"
      :type="isActive ? 'default' : 'primary'"
      @click="isActive ? store.cancel(ensemble.id) : emit('resume')"
    >
      <template #icon
        ><component :is="isActive ? Square : Play" :size="12" fill="currentColor"
      /></template>
      {{ isActive ? 'Cancel' : 'Resume' }}
    </NButton>
    <NDropdown
      trigger="click"
      size="small"
      placement="bottom-end"
      :options="menu"
      @select="(key: number) => actions[key].perform()"
    >
      <IconButton :icon="Ellipsis" label="Actions for the ensemble" aria-haspopup="menu" />
    </NDropdown>
    <RenameDialog v-if="dialog === 'rename'" :ensemble @close="dialog = undefined" />
    <ConfirmDialog
      v-if="dialog === 'delete'"
      title="Delete the ensemble?"
      action="Delete"
      @confirm="store.remove(ensemble.id)"
      @close="dialog = undefined"
    >
      {{ ensemble.name }} and its results leave the project, and undo does not bring them back.
      Members that were opened as cases stay.
    </ConfirmDialog>
  </div>
</template>

<style scoped>
h2 {
  outline: 0;
  font-size: 13px;
  font-weight: 600;
}

.progress {
  flex: none;
  width: 140px;
  margin-left: 4px;
}

.action {
  width: 96px;
  margin-left: 6px;
}
</style>
