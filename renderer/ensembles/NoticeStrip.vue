<script setup lang="ts">
import type { Component } from 'vue';

defineProps<{ icon: Component; tone: 'danger' | 'warning' | 'accent' }>();
</script>

<template>
  <div class="strip" :style="{ '--tone': `var(--${tone})` }">
    <component :is="icon" :size="16" />
    <div class="text spacer"><slot /></div>
    <slot name="actions" />
  </div>
</template>

<style scoped>
.strip {
  display: flex;
  flex: none;
  align-items: flex-start;
  gap: 6px;
  padding: 4px 8px 4px 14px;
  border-bottom: 1px solid var(--border);
  background: color-mix(in srgb, var(--tone) 9%, var(--panel));
}

svg {
  flex: none;
  margin: 6px 4px 0 0;
  color: var(--tone);
}

.text {
  min-width: 0;
  padding: 4px 0;
  overflow-wrap: anywhere;
}

.text :deep(strong) {
  font-weight: 600;
}

.strip > :deep(.n-button) {
  background: var(--panel);
}
</style>
