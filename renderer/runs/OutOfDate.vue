<script setup lang="ts">
import { History } from '@lucide/vue';
import { useDialogStore } from '../shell/dialog-store.ts';

/** A strip over the results of the case in hand. The slot is for further links. */
const dialogs = useDialogStore();
</script>

<template>
  <div class="stale" role="status">
    <History :size="16" />
    <span class="spacer clipped"
      >These results are out of date: the study has changed since it was run.</span
    >
    <button class="link" @click="dialogs.open = 'changes'">What changed</button>
    <slot />
  </div>
</template>

<style scoped>
.stale {
  display: flex;
  flex: none;
  align-items: center;
  gap: 10px;
  height: 32px;
  padding: 0 14px;
  border-bottom: 1px solid var(--border);
  background: color-mix(in srgb, var(--warning) 9%, var(--panel));
}

svg {
  flex: none;
  color: var(--warning);
}

.stale > :deep(.link) {
  flex: none;
  margin-left: 6px;
}
</style>
