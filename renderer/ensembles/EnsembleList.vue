<script setup lang="ts">
import { Plus } from '@lucide/vue';
import type { EnsembleId } from '../../projects/api.ts';
import IconButton from '../common/IconButton.vue';
import { useDraftStore } from './draft-store.ts';
import { useEnsembleStore } from './ensemble-store.ts';
import EnsembleStatus from './EnsembleStatus.vue';

const [store, drafts] = [useEnsembleStore(), useDraftStore()];

function choose(id: EnsembleId): void {
  [store.chosen, drafts.isOpen] = [id, false];
}
</script>

<template>
  <section class="pane" aria-label="Ensembles of the project">
    <div class="pane-bar">
      <h2 class="eyebrow spacer">Ensembles</h2>
      <IconButton :icon="Plus" label="New ensemble" @click="drafts.show" />
    </div>
    <ul class="pane-body">
      <li v-for="ensemble in store.all" :key="ensemble.id">
        <button
          class="row"
          :title="ensemble.name"
          :aria-current="!drafts.isOpen && ensemble.id === store.current?.id"
          @click="choose(ensemble.id)"
        >
          <span class="name clipped">{{ ensemble.name }}</span>
          <EnsembleStatus class="detail" :ensemble />
        </button>
      </li>
      <li v-if="drafts.draft">
        <button class="row" :aria-current="drafts.isOpen" @click="drafts.show">
          <span class="name clipped">{{ drafts.draft.name }}</span>
          <span class="detail muted">Not started</span>
        </button>
      </li>
    </ul>
  </section>
</template>

<style scoped>
ul {
  padding: 6px;
}

.row {
  display: grid;
  align-content: center;
  gap: 0;
  height: 42px;
  line-height: 1.3;
}

.name {
  font-weight: 500;
}

.detail {
  font-size: 11px;
}
</style>
