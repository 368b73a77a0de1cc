<script setup lang="ts">
import type { Component } from 'vue';
import { type Path, pathKey } from '../forms/field-paths.ts';

/** One of the ways in which members differ. */
defineProps<{ title: string; about: string; icon: Component; path?: Path }>();
</script>

<template>
  <section :aria-label="title" :data-path="pathKey(path)">
    <div class="heading">
      <component :is="icon" class="muted" :size="20" :stroke-width="1.5" />
      <div class="spacer">
        <h3>{{ title }}</h3>
        <p class="muted">{{ about }}</p>
      </div>
      <slot name="actions" />
    </div>
    <div class="cards"><slot /></div>
  </section>
</template>

<style scoped>
section {
  padding: 16px 20px;
  border-bottom: 1px solid var(--border);
}

.heading {
  display: flex;
  align-items: center;
  gap: 12px;
}

svg {
  flex: none;
}

h3 {
  font-size: 14px;
  font-weight: 600;
}

.cards {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(290px, 1fr));
  container-type: inline-size;
  gap: 12px;
}

.cards:has(*) {
  margin-top: 12px;
}
</style>
