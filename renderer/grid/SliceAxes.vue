<script setup lang="ts">
import { scaleLinear } from 'd3-scale';
import { computed } from 'vue';
import { unitOf, type UnitSystem } from '../../engine/study/units.ts';
import { formatNumber } from '../../projects/display/format.ts';
import type { SliceView } from './slice-view.ts';

const { view, units } = defineProps<{ view: SliceView; units: UnitSystem }>();

const axes = computed(() => {
  const { factor, label } = unitOf('length', units);
  const [{ bounds }, { isSection }] = [view, view.flat];
  const ticks = (from: number, to: number, count: number): number[] =>
    scaleLinear([from / factor, to / factor], [0, 1]).ticks(Math.max(1, count));
  return {
    across: ticks(bounds.left, bounds.right, view.frame.width / 110).map((value) => ({
      at: view.at(value * factor, 0).x,
      text: formatNumber(value),
    })),
    down: ticks(bounds.bottom, bounds.top, view.frame.height / 70).map((value) => ({
      at: view.at(0, value * factor).y,
      text: formatNumber(isSection ? -value : value),
    })),
    titles: isSection
      ? [`Distance (${label})`, `Depth (${label})`]
      : [`X (${label})`, `Y (${label})`],
  };
});
const left = computed(() => view.frame.x);
const bottom = computed(() => view.frame.y + view.frame.height);
</script>

<template>
  <g class="figures" aria-hidden="true">
    <rect v-bind="view.frame" />
    <g v-for="{ at, text } in axes.across" :key="at" :transform="`translate(${at} ${bottom})`">
      <path d="M0 3v4" />
      <text y="19" text-anchor="middle">{{ text }}</text>
    </g>
    <g v-for="{ at, text } in axes.down" :key="at" :transform="`translate(${left} ${at})`">
      <path d="M-3 0h-4" />
      <text x="-11" y="4" text-anchor="end">{{ text }}</text>
    </g>
    <text :x="left + view.frame.width / 2" :y="bottom + 34" text-anchor="middle">
      {{ axes.titles[0] }}
    </text>
    <text :x="left - 11" :y="view.frame.y - 12" text-anchor="end">{{ axes.titles[1] }}</text>
  </g>
</template>

<style scoped>
text {
  fill: var(--muted);
  font-size: 11px;
}

rect {
  fill: none;
  stroke: var(--border);
}

path {
  stroke: var(--muted);
}
</style>
