<script setup lang="ts">
import { colourOf, type Comparison } from './comparison.ts';

defineProps<{ comparison: Comparison; scheme: string }>();
</script>

<template>
  <span class="name"><i :style="{ background: colourOf(comparison, scheme) }" />{{ scheme }}</span>
</template>

<style scoped>
.name {
  white-space: nowrap;
}

i {
  display: inline-block;
  width: 9px;
  height: 9px;
  margin-right: 7px;
  border-radius: 50%;
}
</style>
