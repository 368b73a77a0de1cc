<script setup lang="ts">
import { CircleX, Play, Square } from '@lucide/vue';
import { NButton, NProgress } from 'naive-ui';
import { computed } from 'vue';
import { DAY } from '../../engine/study/units.ts';
import { formatCount, formatNumber } from '../../projects/display/format.ts';
import { RUN_STATUSES } from '../../projects/display/run-status.ts';
import { describeShortcut, useCommands } from '../shell/commands.ts';
import { useSelectionStore } from '../study/selection-store.ts';
import { useRunStore } from './run-store.ts';
import StatusDot from './StatusDot.vue';

const [run, commands, selection] = [useRunStore(), useCommands(), useSelectionStore()];
const command = computed(() => commands[run.isActive ? 'cancel-run' : 'run']);

const status = computed(() => {
  if (!run.info) return '';
  const { status, time, endTime, wallSeconds } = run.info;
  const { label } = RUN_STATUSES[status];
  if (status === 'queued') return label;
  if (run.info.outOfDate && !run.isActive) return 'Results out of date';
  if (status === 'done') return `${label} in ${wallSeconds.toFixed(1)} s`;
  const day = (seconds: number): string =>
    formatNumber(endTime > 100 * DAY ? Math.round(seconds / DAY) : seconds / DAY);
  if (status === 'running') return `Day ${day(run.reached)} of ${day(endTime)}`;
  return `${label} at day ${day(time)} of ${day(endTime)}`;
});
</script>

<template>
  <div class="run-controls">
    <NButton
      v-if="run.errors.length > 0"
      quaternary
      size="small"
      type="error"
      title="The study is saved, but cannot run until these are mended."
      @click="selection.showTab('problems')"
    >
      <template #icon><CircleX :size="15" /></template>
      {{ formatCount(run.errors.length, 'error') }}
    </NButton>
    <StatusDot v-if="run.info && !run.isActive" :run="run.info" />
    <span
      class="muted figures"
      role="status"
      aria-label="Run status"
      :aria-live="run.isActive ? 'off' : 'polite'"
      >{{ status }}</span
    >
    <NProgress
      v-if="run.info && run.isActive"
      class="progress"
      aria-label="Progress"
      :percentage="(100 * run.reached) / run.info.endTime"
      :show-indicator="false"
      :height="4"
      color="var(--accent)"
    />
    <NButton
      class="action"
      size="small"
      :type="run.isActive ? 'default' : 'primary'"
      :title="`${command.label} (${describeShortcut(command)})`"
      :disabled="!command.enabled()"
      @click="command.perform()"
    >
      <template #icon
        ><component :is="run.isActive ? Square : Play" :size="12" fill="currentColor"
      /></template>
      {{ run.isActive ? 'Cancel' : run.resumes ? 'Resume' : 'Run' }}
    </NButton>
  </div>
</template>

<style scoped>
.run-controls {
  display: flex;
  align-items: center;
  gap: 8px;
  white-space: nowrap;
}

.progress {
  width: 140px;
}

.action {
  width: 88px;
  margin-left: 6px;
}
</style>
