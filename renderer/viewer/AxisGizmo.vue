<script setup lang="ts">
import { computed } from 'vue';
import { formatNumber } from '../../projects/display/format.ts';
import { axesOf, type Heading } from './scene/orbit.ts';

const { heading, exaggeration } = defineProps<{ heading: Heading; exaggeration: number }>();

/** Z is depth, and so points down. */
const AXES = [
  { name: 'X', sign: 1, colour: 'var(--danger)' },
  { name: 'Y', sign: 1, colour: 'var(--success)' },
  { name: 'Z', sign: -1, colour: 'var(--accent)' },
];

const arms = computed(() => {
  const { right, up } = axesOf(heading);
  return AXES.map((axis, n) => ({
    ...axis,
    x: axis.sign * right[n],
    y: -axis.sign * up[n],
  })).filter(({ x, y }) => Math.hypot(x, y) > 0.15);
});
</script>

<template>
  <div class="gizmo">
    <svg viewBox="-38 -38 76 76" width="76" height="76" aria-hidden="true">
      <g v-for="{ name, colour, x, y } in arms" :key="name" :style="{ color: colour }">
        <line x1="0" y1="0" :x2="22 * x" :y2="22 * y" />
        <text :x="(22 + 8 / Math.hypot(x, y)) * x" :y="(22 + 8 / Math.hypot(x, y)) * y">
          {{ name }}
        </text>
      </g>
    </svg>
    <span v-if="exaggeration !== 1" class="muted">Z ×{{ formatNumber(exaggeration) }}</span>
  </div>
</template>

<style scoped>
.gizmo {
  position: absolute;
  bottom: 6px;
  left: 0;
  display: flex;
  align-items: flex-end;
  font-size: 11px;
}

line {
  stroke: currentcolor;
  stroke-width: 1.5;
  stroke-linecap: round;
}

text {
  fill: currentcolor;
  font-size: 10px;
  font-weight: 600;
  text-anchor: middle;
  dominant-baseline: central;
}
</style>
