<script setup lang="ts">
import { CircleX, Hourglass, Pause, Waypoints } from '@lucide/vue';
import { NButton } from 'naive-ui';
import EmptyState from '../common/EmptyState.vue';
import { useRunStore } from '../runs/run-store.ts';
import { useTimeStore } from '../runs/time-store.ts';
import { useWorkspaceStore } from '../shell/workspace-store.ts';

/** Says why there is nothing to see, and offers the way on. */
defineProps<{ failure?: string; isStill: boolean }>();
defineEmits<{ retry: [] }>();
const [run, time, workspace] = [useRunStore(), useTimeStore(), useWorkspaceStore()];
</script>

<template>
  <EmptyState v-if="failure" :icon="CircleX" title="The flow could not be diagnosed" role="alert">
    {{ failure }}
    <template #actions><NButton size="small" @click="$emit('retry')">Try again</NButton></template>
  </EmptyState>
  <EmptyState v-else-if="isStill" :icon="Pause" title="No well flows at this time">
    Choose another report step below.
  </EmptyState>
  <EmptyState
    v-else-if="time.step > 0 || (!run.results && (run.info?.savedSteps ?? 0) > 1)"
    :icon="Hourglass"
    title="Tracing the flow"
  >
    From each injector to each producer.
  </EmptyState>
  <EmptyState v-else-if="time.last > 0" :icon="Pause" title="Nothing flows yet">
    This is the initial state, before the wells are opened.
    <template #actions>
      <NButton size="small" @click="time.step = 1">Go to the first report</NButton>
    </template>
  </EmptyState>
  <EmptyState v-else-if="run.isActive" :icon="Hourglass" title="The run is starting">
    The diagnostics appear with its first report step, and follow it from there.
  </EmptyState>
  <EmptyState v-else :icon="Waypoints" title="Who floods whom?">
    {{ run.info ? 'The last run of this case ended before its first report.' : '' }}
    Run the case to see which injectors drive which producers, where the water is wasted, and what
    oil it passes by.
    <template #actions>
      <NButton v-if="run.errors.length > 0" size="small" @click="workspace.show('study')">
        Mend the study's errors
      </NButton>
      <NButton v-else size="small" type="primary" :disabled="!run.canStart" @click="run.start">
        Run the case
      </NButton>
    </template>
  </EmptyState>
</template>
