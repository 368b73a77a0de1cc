<script setup lang="ts">
import { computed } from 'vue';
import { COLOUR_MAPS } from '../../projects/display/colour-scale.ts';

const { name } = defineProps<{ name: string }>();
const [COLUMNS, ROWS] = [44, 16];

/** Decoration, not results: how far from the water each point is, where 1 is the front. */
function distance(x: number, y: number): number {
  if (name.includes('spot')) {
    const [u, v] = [Math.abs(2 * x - 1), Math.abs(2 * y - 1)];
    return Math.hypot(u, 0.5 * v) / (0.55 + 0.35 * Math.exp(-12 * (u - v) ** 2));
  }
  if (name.includes('underrun')) return x / (0.12 + 0.8 * y ** 3);
  if (name.includes('channel')) {
    const nearness = (middle: number, phase: number): number =>
      Math.exp(-90 * (y - middle - 0.13 * Math.sin(9 * x + phase)) ** 2);
    return x / (0.2 + 0.75 * Math.max(nearness(0.27, 0), 0.75 * nearness(0.74, 1.2)));
  }
  return (
    Math.hypot(x, 0.5 * (1 - y)) /
    (0.45 + 0.4 * Math.exp(-5 * Math.atan2(x + y - 1, x - y + 1.01) ** 2))
  );
}

const cells = computed(() =>
  Array.from({ length: COLUMNS * ROWS }, (_, n) => {
    const [x, y] = [n % COLUMNS, Math.floor(n / COLUMNS)];
    const d = distance((x + 0.5) / COLUMNS, (y + 0.5) / ROWS);
    return { x, y, fill: COLOUR_MAPS.flood.at(Math.max(0, 1 - 0.45 * d) / (1 + d ** 16)) };
  }),
);
</script>

<template>
  <svg
    :viewBox="`0 0 ${COLUMNS} ${ROWS}`"
    width="100%"
    shape-rendering="crispEdges"
    aria-hidden="true"
  >
    <rect v-for="(cell, n) in cells" :key="n" v-bind="cell" width="1" height="1" />
  </svg>
</template>
