<script setup lang="ts">
import { ChartSpline, Plus } from '@lucide/vue';
import { NButton } from 'naive-ui';
import { useTemplateRef, watch } from 'vue';
import EmptyState from '../common/EmptyState.vue';
import { useProjectStore } from '../project/project-store.ts';
import { useDraftStore } from './draft-store.ts';
import DraftPane from './DraftPane.vue';
import { useEnsembleStore } from './ensemble-store.ts';
import EnsembleList from './EnsembleList.vue';
import EnsemblePane from './EnsemblePane.vue';

const [project, store, drafts] = [useProjectStore(), useEnsembleStore(), useDraftStore()];

// The button that starts, discards or deletes goes with its pane, and the focus must not go with it.
const view = useTemplateRef<HTMLElement>('view');
watch(
  [() => drafts.isOpen, () => store.current?.id],
  () => {
    if (!document.activeElement?.closest('button, input, select'))
      view.value?.querySelector<HTMLElement>('h2[tabindex], .empty button')?.focus();
  },
  { flush: 'post' },
);
</script>

<template>
  <main ref="view" aria-label="Ensembles">
    <EnsembleList class="list" />
    <template v-if="drafts.shown">
      <DraftPane
        v-if="project.currentCase && project.study"
        :draft="drafts.shown"
        :entry="project.currentCase"
        :study="project.study"
      />
    </template>
    <EnsemblePane v-else-if="store.current" :key="store.current.id" :ensemble="store.current" />
    <EmptyState v-else-if="store.all" :icon="ChartSpline" title="How sure is the forecast?">
      An ensemble runs a case many times, with the rock, the fluids or the wells varied. It gives
      the P90, P50 and P10 of the forecast, and shows which parameter matters most.
      <template #actions>
        <NButton size="small" type="primary" @click="drafts.show">
          <template #icon><Plus :size="15" /></template>
          Define an ensemble
        </NButton>
      </template>
    </EmptyState>
  </main>
</template>

<style scoped>
main {
  display: grid;
  grid-template: minmax(0, 1fr) / 210px minmax(0, 1fr);
  background: var(--panel);
}

.list {
  border-right: 1px solid var(--border);
}
</style>
