<script setup lang="ts">
import { computed } from 'vue';
import type { EnsembleInfo } from '../../projects/api.ts';
import { lookOf } from './statuses.ts';

const { ensemble } = defineProps<{ ensemble: EnsembleInfo }>();
const look = computed(() => lookOf(ensemble));
</script>

<template>
  <span class="status muted figures">
    <i :style="{ background: `var(--${look.colour})` }" />
    <span class="clipped">{{ look.label }}</span>
  </span>
</template>

<style scoped>
.status {
  display: flex;
  align-items: center;
  gap: 0.5em;
  min-width: 0;
}

i {
  flex: none;
  width: 7px;
  height: 7px;
  border-radius: 50%;
}
</style>
