<script setup lang="ts">
import { pricesSchema } from '../../engine/economics/prices.ts';
import { rebalanceOptionsSchema } from '../../engine/rebalance/options.ts';
import FormSection from '../forms/FormSection.vue';
import { useProjectStore } from '../project/project-store.ts';
import OptionFields from './OptionFields.vue';
import { useRebalanceStore } from './rebalance-store.ts';
import RebalancePane from './RebalancePane.vue';
import ValuePane from './ValuePane.vue';

const [project, rebalancing] = [useProjectStore(), useRebalanceStore()];
</script>

<template>
  <main aria-label="Economics">
    <section class="pane" aria-label="Settings">
      <div class="pane-bar"><h2>Settings</h2></div>
      <div class="pane-body">
        <FormSection heading="Prices, for every case">
          <OptionFields
            :shape="pricesSchema.shape"
            :model-value="project.prices"
            @update:model-value="project.prefer({ prices: $event })"
          />
        </FormSection>
        <FormSection heading="Rebalancing">
          <OptionFields
            v-model="rebalancing.options"
            :shape="rebalanceOptionsSchema.shape"
            :disabled="rebalancing.isActive"
          />
        </FormSection>
      </div>
    </section>
    <ValuePane />
    <RebalancePane />
  </main>
</template>

<style scoped>
main {
  display: grid;
  grid-template: minmax(0, 1fr) / 270px minmax(0, 4fr) minmax(320px, 3fr);
  gap: 1px;
  background: var(--border);
}

main :deep(h2) {
  font-size: 13px;
  font-weight: 600;
}
</style>
