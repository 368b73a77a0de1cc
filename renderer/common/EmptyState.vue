<script setup lang="ts">
import type { Component } from 'vue';

defineProps<{ icon: Component; title: string }>();
</script>

<template>
  <div class="empty">
    <component :is="icon" class="muted" :size="26" :stroke-width="1.25" />
    <strong>{{ title }}</strong>
    <p class="muted"><slot /></p>
    <div v-if="$slots.actions" class="actions"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.empty {
  display: flex;
  flex-direction: column;
  align-items: center;
  justify-content: center;
  gap: 4px;
  height: 100%;
  padding: 16px;
  text-align: center;
}

strong {
  margin-top: 4px;
  font-weight: 600;
}

.actions {
  display: flex;
  gap: 8px;
  margin-top: 10px;
}

p {
  max-width: 440px;
  text-wrap: balance;
}
</style>
