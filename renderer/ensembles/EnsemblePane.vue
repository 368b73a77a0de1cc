<script setup lang="ts">
import { ChartSpline, CircleX } from '@lucide/vue';
import { refThrottled } from '@vueuse/core';
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import type { EnsembleInfo } from '../../projects/api.ts';
import EmptyState from '../common/EmptyState.vue';
import { useAnswer } from '../common/use-answer.ts';
import { useConnection } from '../project/connection.ts';
import { useProjectStore } from '../project/project-store.ts';
import BandFigure from './BandFigure.vue';
import { useEnsembleStore } from './ensemble-store.ts';
import EnsembleBar from './EnsembleBar.vue';
import EnsembleNotices from './EnsembleNotices.vue';
import MemberTable from './MemberTable.vue';
import OutcomeFigure from './OutcomeFigure.vue';
import OutcomeSummary from './OutcomeSummary.vue';
import RunnerDialog from './RunnerDialog.vue';
import { isUnderWay, ownWords } from './statuses.ts';

const { ensemble } = defineProps<{ ensemble: EnsembleInfo }>();
const { api } = useConnection();
const [project, store] = [useProjectStore(), useEnsembleStore()];
/** It never changes, but would come anew with every count, and have all that it feeds redrawn. */
const { definition } = ensemble;
const chosen = ref<number>();
/** What happens once the user has seen where the ensemble is to run. */
const asking = ref<'resume' | 'retry'>();

/** A command in a project from elsewhere is shown before it is run. */
function proceed(how: 'resume' | 'retry'): void {
  if (ownWords(ensemble.runner).length > 0) asking.value = how;
  else void store[how](ensemble.id);
}

/** Members can end faster than all of them can be read: 10,000 are read every five seconds. */
const ended = refThrottled(
  computed(() => ensemble.counts),
  Math.max(250, ensemble.counts.members / 2),
);
const counts = computed(() => (isUnderWay(ensemble) ? ended.value : ensemble.counts));

const {
  answer: members,
  isBehind,
  failure,
  retry,
} = useAnswer(
  () => {
    const { id, status } = ensemble;
    // The members' NPV is at the project's prices.
    return {
      subject: `${id}`,
      status,
      counts: counts.value,
      prices: project.info?.preferences.prices,
    };
  },
  () => api.ensembleMembers(ensemble.id),
);
const hasResults = computed(() => members.value?.some(({ status }) => status === 'done'));
</script>

<template>
  <section class="pane" :aria-label="ensemble.name" :aria-busy="isBehind">
    <EnsembleBar :ensemble @resume="proceed('resume')" @move="asking = 'retry'" />
    <div class="pane-body">
      <EnsembleNotices
        :ensemble
        :members="members ?? []"
        @choose="chosen = $event"
        @retry="proceed('retry')"
        @move="asking = 'retry'"
      />
      <template v-if="members">
        <template v-if="hasResults">
          <OutcomeSummary :name="ensemble.name" :members :is-swept="definition.sweeps.length > 0" />
          <div class="charts">
            <BandFigure :ensemble :counts :chosen />
            <OutcomeFigure v-model:chosen="chosen" :definition :members />
          </div>
        </template>
        <div v-else class="charts">
          <EmptyState class="whole" :icon="ChartSpline" title="No member has finished">
            {{
              isUnderWay(ensemble)
                ? 'The bands appear with the first, and follow as the others finish.'
                : 'There are no statistics yet. Any member can still be opened as a case.'
            }}
          </EmptyState>
        </div>
        <MemberTable
          v-model:chosen="chosen"
          class="members"
          :ensemble-id="ensemble.id"
          :name="ensemble.name"
          :definition
          :members
        />
      </template>
      <EmptyState v-else-if="failure" :icon="CircleX" title="The members could not be read">
        {{ failure }}
        <template #actions><NButton size="small" @click="retry">Try again</NButton></template>
      </EmptyState>
    </div>
    <RunnerDialog v-if="asking" :ensemble :how="asking" @close="asking = undefined" />
  </section>
</template>

<style scoped>
.pane-body {
  display: flex;
  flex-direction: column;
}

.charts {
  display: grid;
  flex: 3 0 250px;
  grid-template: minmax(0, 1fr) / minmax(0, 6fr) minmax(0, 5fr);
  min-height: 0;
  border-bottom: 1px solid var(--border);
}

.charts > :nth-child(2) {
  border-left: 1px solid var(--border);
}

.whole {
  grid-column: 1 / -1;
}

.members {
  flex: 2 0 160px;
}
</style>
