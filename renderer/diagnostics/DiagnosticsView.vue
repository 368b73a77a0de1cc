<script setup lang="ts">
import { ArrowRight } from '@lucide/vue';
import { refDebounced } from '@vueuse/core';
import { NButton } from 'naive-ui';
import { computed, onUnmounted, watchEffect } from 'vue';
import { useCaseStore } from '../cases/case-store.ts';
import ChoiceInput from '../forms/ChoiceInput.vue';
import { useProjectStore } from '../project/project-store.ts';
import OutOfDate from '../runs/OutOfDate.vue';
import { useRunStore } from '../runs/run-store.ts';
import { useTimeStore } from '../runs/time-store.ts';
import TimeBar from '../runs/TimeBar.vue';
import { useWorkspaceStore } from '../shell/workspace-store.ts';
import { useViewStore } from '../viewer/view-store.ts';
import { useDiagnosticsStore } from './diagnostics-store.ts';
import FindingsPane from './FindingsPane.vue';
import FloodMap from './FloodMap.vue';
import MapControls from './MapControls.vue';
import NoFindings from './NoFindings.vue';
import PlotRow from './PlotRow.vue';
import { useFindings } from './use-findings.ts';

/** An answer that takes less than this replaces the last without a flicker. */
const PATIENCE_MILLISECONDS = 350;

const [project, cases, run, time] = [
  useProjectStore(),
  useCaseStore(),
  useRunStore(),
  useTimeStore(),
];
const [workspace, store] = [useWorkspaceStore(), useDiagnosticsStore()];
const { answer, isBehind, failure, retry } = useFindings();

const isStill = computed(
  () => answer.value?.pattern.parties.every(({ rate }) => rate === 0) ?? false,
);
const findings = computed(() => (isStill.value ? undefined : answer.value));
const wasBehind = refDebounced(isBehind, PATIENCE_MILLISECONDS);
const isLate = computed(() => isBehind.value && wasBehind.value);
/** Playback and a run under way are always a little ahead, and the findings name their own time. */
const isDimmed = computed(() => isLate.value && !time.playing && !run.isActive);

watchEffect(() => (time.isAwaited = isBehind.value));
onUnmounted(() => (time.isAwaited = false));

const caseOptions = computed(() => cases.all.map(({ id, name }) => ({ value: id, label: name })));
const layerCount = computed(() => findings.value?.study.grid.nz ?? 1);
const layer = computed(() =>
  layerCount.value > 1 && (store.layer ?? Infinity) < layerCount.value ? store.layer : undefined,
);

function showStreamlines(): void {
  useViewStore().showStreamlines();
  workspace.show('study');
}
</script>

<template>
  <main
    aria-label="Diagnostics"
    :aria-busy="isBehind"
    :class="{ dimmed: isDimmed }"
    @keydown.esc="store.selected = undefined"
  >
    <div class="pane middle">
      <div class="pane-bar">
        <ChoiceInput
          class="case"
          label="Case"
          :value="project.currentCase?.id"
          :options="caseOptions"
          @commit="project.selectCase"
        />
        <template v-if="findings">
          <MapControls :field="findings.field" :layer :layer-count />
          <span class="spacer" />
          <NButton quaternary size="small" title="In the 3D view" @click="showStreamlines">
            Streamlines
          </NButton>
          <NButton
            secondary
            size="small"
            icon-placement="right"
            @click="workspace.show('economics')"
          >
            Rebalance injection
            <template #icon><ArrowRight :size="14" /></template>
          </NButton>
        </template>
      </div>
      <OutOfDate v-if="run.info?.outOfDate && time.last > 0">
        <button v-if="run.canStart" class="link" @click="run.start">Run again</button>
      </OutOfDate>
      <FloodMap v-if="findings" class="answer" :findings :layer />
      <NoFindings v-else class="pane-body" :failure :is-still @retry="retry" />
      <TimeBar v-if="time.last > 0" />
      <template v-if="store.showsCharts">
        <PlotRow v-if="findings" class="plots answer" :findings />
        <div v-else-if="time.last > 0" class="plots" />
      </template>
    </div>
    <FindingsPane v-if="findings" class="side answer" :findings :is-late />
    <div v-else-if="time.last > 0" class="pane side"><div class="pane-bar" /></div>
  </main>
</template>

<style scoped>
main {
  display: flex;
  background: var(--panel);
}

.middle {
  flex: 1;
  min-width: 0;
}

.middle > .pane-bar {
  padding-left: 8px;
}

.control.case {
  flex: 0 1 170px;
}

/* It and the side keep their room while they are empty, so that the time bar stays under the pointer. */
.plots {
  flex: none;
  height: clamp(200px, 31vh, 360px);
  border-top: 1px solid var(--border);
}

.side {
  flex: none;
  width: clamp(400px, 34vw, 660px);
  border-left: 1px solid var(--border);
}

.answer {
  transition: opacity 0.15s;
}

.dimmed .answer {
  opacity: 0.5;
}
</style>
