<script setup lang="ts">
import type { CaseStyle } from '../../projects/display/case-style.ts';

defineProps<{ line: CaseStyle }>();
</script>

<template>
  <svg width="18" height="8" aria-hidden="true">
    <path
      d="M0 4H18"
      :stroke="line.colour"
      stroke-width="2"
      :stroke-dasharray="line.dashes.join()"
    />
  </svg>
</template>

<style scoped>
svg {
  flex: none;
}
</style>
