<script setup lang="ts">
import type { Swatch } from './well-shades.ts';

defineProps<{ label: string; swatches: readonly Swatch[] }>();
</script>

<template>
  <figure class="well-legend" aria-label="Colours of the wells">
    <figcaption>{{ label }}</figcaption>
    <ul>
      <li v-for="{ name, colour } in swatches" :key="name">
        <span class="swatch" :style="{ background: colour }" />
        <span class="clipped">{{ name }}</span>
      </li>
    </ul>
  </figure>
</template>

<style scoped>
.well-legend {
  position: absolute;
  top: 12px;
  bottom: 100px;
  left: 14px;
  display: flex;
  flex-direction: column;
  gap: 8px;
  font-size: 11px;
  text-shadow:
    0 0 3px var(--stage),
    0 0 3px var(--stage);
}

figcaption {
  font-size: 12px;
  font-weight: 600;
}

ul {
  display: flex;
  flex-flow: column wrap;
  align-content: start;
  gap: 0 10px;
  min-height: 0;
  margin: 0;
  padding: 0;
}

li {
  display: flex;
  align-items: center;
  gap: 6px;
  max-width: 130px;
}

.swatch {
  flex: none;
  width: 10px;
  height: 10px;
  border-radius: 3px;
}
</style>
