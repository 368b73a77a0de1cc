<script setup lang="ts">
import { NProgress } from 'naive-ui';
import { computed } from 'vue';
import type { Rebalancing } from '../../projects/api.ts';
import { formatCount } from '../../projects/display/format.ts';
import { useCaseStore } from '../cases/case-store.ts';
import { useProjectStore } from '../project/project-store.ts';
import { useWorkspaceStore } from '../shell/workspace-store.ts';

const { state } = defineProps<{ state: Rebalancing }>();
const [project, cases, workspace] = [useProjectStore(), useCaseStore(), useWorkspaceStore()];

const title = computed(() => {
  const { caseName, trials } = state;
  const titles: Record<Rebalancing['status'], string> = {
    running: `Rebalancing ${caseName}`,
    gain: `A gain for ${caseName}, in ${formatCount(trials.length, 'simulation')}`,
    'no-gain': `No gain for ${caseName}, in ${formatCount(trials.length, 'simulation')}`,
    impossible: `${caseName} cannot be rebalanced`,
    failed: `${caseName} could not be simulated`,
    cancelled: `The rebalancing of ${caseName} was cancelled`,
  };
  return titles[state.status];
});
const original = computed(() => cases.all.find(({ id }) => id === state.caseId));
const made = computed(() =>
  cases.all.find(({ id }) => state.status === 'gain' && id === state.newCase),
);

function open(id: number): void {
  project.selectCase(id);
  workspace.show('study');
}
</script>

<template>
  <div class="status">
    <strong role="status" aria-label="Rebalancing status">{{ title }}</strong>
    <template v-if="state.status === 'running'">
      <NProgress
        aria-label="Rebalancing progress"
        :percentage="(100 * (state.trials.length + state.done)) / state.options.simulations"
        :show-indicator="false"
        :height="4"
      />
      <p class="muted figures">
        Simulation {{ state.trials.length + 1 }} of at most {{ state.options.simulations }}
      </p>
    </template>
    <p v-else-if="'reason' in state" class="reason">{{ state.reason }}</p>
    <p v-else-if="made">
      It is in the new case <button class="link" @click="open(made.id)">{{ made.name }}</button>.
    </p>
    <p v-else-if="state.status === 'gain'" class="muted">The new case has been deleted.</p>
    <p v-if="original && original.studyHash !== state.studyHash" class="stale">
      This is of {{ original.name }} as it was before it was edited.
    </p>
  </div>
</template>

<style scoped>
.status {
  display: grid;
  gap: 4px;
  padding: 12px 14px;
  border-bottom: 1px solid var(--border);
  overflow-wrap: anywhere;
}

strong {
  font-weight: 600;
}

.reason {
  white-space: pre-line;
}

.stale {
  color: var(--warning);
}
</style>
