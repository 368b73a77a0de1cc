<script setup lang="ts">
import { Columns3, X } from '@lucide/vue';
import { onMounted, onUnmounted, useTemplateRef } from 'vue';
import EmptyState from '../common/EmptyState.vue';
import IconButton from '../common/IconButton.vue';
import ComparisonForm from './ComparisonForm.vue';
import ComparisonResults from './ComparisonResults.vue';
import { useSchemesStore } from './schemes-store.ts';

const store = useSchemesStore();
const heading = useTemplateRef<HTMLElement>('heading');
const opener = document.activeElement;

onMounted(() => heading.value?.focus());
onUnmounted(() => {
  if (opener instanceof HTMLElement) opener.focus();
});
</script>

<template>
  <main aria-label="Compare schemes" @keydown.esc="store.isOpen = false">
    <section class="pane choices" aria-label="What to compare">
      <div class="pane-bar">
        <h2 ref="heading" class="spacer" tabindex="-1">Compare schemes</h2>
        <IconButton :icon="X" label="Close the comparison" @click="store.isOpen = false" />
      </div>
      <ComparisonForm />
    </section>
    <section class="pane" aria-label="Solutions">
      <ComparisonResults
        v-if="store.comparison"
        :key="store.comparison.title"
        :comparison="store.comparison"
      />
      <EmptyState v-else :icon="Columns3" title="Is the grid distorting the answer?">
        Solve one problem by several schemes, on ever finer meshes. Where tpfa keeps its error with
        the wells at fixed rates, while the others lose theirs, a finer grid will not help, and
        another flux will.
      </EmptyState>
    </section>
  </main>
</template>

<style scoped>
main {
  display: grid;
  grid-template: minmax(0, 1fr) / 300px minmax(0, 1fr);
}

.choices {
  border-right: 1px solid var(--border);
}

h2 {
  outline: 0;
  font-size: 13px;
  font-weight: 600;
}
</style>
