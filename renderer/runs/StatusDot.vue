<script setup lang="ts">
import { History } from '@lucide/vue';
import type { RunInfo } from '../../projects/api.ts';
import { RUN_STATUSES } from '../../projects/display/run-status.ts';

defineProps<{ run: RunInfo }>();
</script>

<template>
  <History v-if="run.outOfDate" class="stale" :size="12" />
  <span v-else class="dot" :style="{ background: `var(--${RUN_STATUSES[run.status].colour})` }" />
</template>

<style scoped>
.dot {
  flex: none;
  width: 7px;
  height: 7px;
  border-radius: 50%;
}

.stale {
  flex: none;
  color: var(--warning);
}
</style>
