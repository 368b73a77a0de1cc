<script setup lang="ts">
import { Play, Scale, Square } from '@lucide/vue';
import { NButton } from 'naive-ui';
import EmptyState from '../common/EmptyState.vue';
import { useProjectStore } from '../project/project-store.ts';
import { formatChange, VERDICTS } from './gain-figures.ts';
import GainSheet from './GainSheet.vue';
import { useRebalanceStore } from './rebalance-store.ts';
import RebalanceStatus from './RebalanceStatus.vue';

const [project, store] = [useProjectStore(), useRebalanceStore()];
</script>

<template>
  <section class="pane" aria-label="Rebalancing">
    <div class="pane-bar">
      <h2 class="spacer clipped">{{ project.currentCase?.name }}</h2>
      <NButton
        size="small"
        :type="store.isActive ? 'default' : 'primary'"
        @click="store.isActive ? store.cancel() : store.start()"
      >
        <template #icon>
          <component :is="store.isActive ? Square : Play" :size="12" fill="currentColor" />
        </template>
        {{ store.isActive ? 'Cancel' : 'Rebalance injection' }}
      </NButton>
    </div>
    <div v-if="store.latest" class="pane-body" tabindex="0">
      <RebalanceStatus :state="store.latest" />
      <GainSheet v-if="store.latest.status === 'gain'" :gain="store.latest.gain" />
      <div v-if="store.latest.trials.length > 1" class="trials">
        <h3 class="eyebrow">Simulations</h3>
        <table class="facts" aria-label="Simulations">
          <thead>
            <tr>
              <th scope="col">Outcome</th>
              <th scope="col">Oil</th>
              <th scope="col">Water injected</th>
            </tr>
          </thead>
          <tbody>
            <tr
              v-for="({ verdict, oilGain, waterChange }, n) in store.latest.trials"
              :key="n"
              :class="{ muted: verdict !== 'better' }"
            >
              <th scope="row">{{ n + 1 }}. {{ VERDICTS[verdict] }}</th>
              <td>{{ formatChange(oilGain) }}</td>
              <td>{{ formatChange(waterChange) }}</td>
            </tr>
          </tbody>
        </table>
      </div>
    </div>
    <EmptyState v-else class="pane-body" :icon="Scale" title="More oil for the same water?">
      Rebalancing moves water to the injectors that gain most oil with it, within every well's
      limits. Full simulations check each proposal, and the best becomes a new case.
    </EmptyState>
  </section>
</template>

<style scoped>
.trials {
  display: grid;
  gap: 4px;
  padding: 14px;
  font-size: 12px;
}
</style>
