<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { type ScaleContinuousNumeric, scaleLinear, scaleLog } from 'd3-scale';
import { computed, useTemplateRef } from 'vue';
import { formatTick } from '../../projects/display/format.ts';
import { spreadOf } from '../../projects/display/spread.ts';
import { logarithmicTicks } from '../common/logarithmic-ticks.ts';
import type { Axis, Plot, PlotLine, Point } from './plot.ts';

const { plot } = defineProps<{ plot: Plot }>();
const { width, height } = useElementSize(useTemplateRef('frame'));

const MARGIN = { top: 8, right: 22, bottom: 42 };
const DIGIT_WIDTH = 6.6;

const isDrawable = ([x, y]: Point): boolean =>
  Number.isFinite(x + y) && (x > 0 || !plot.x.logarithmic) && (y > 0 || !plot.y.logarithmic);
const paint = (colour: PlotLine['colour']): string =>
  colour.startsWith('#') ? colour : `var(--${colour})`;

interface FittedAxis {
  readonly scale: ScaleContinuousNumeric<number, number>;
  readonly ticks: { value: number; text: string }[];
}

/** With about `count` ticks. A constant gets a band around it, so that it does not lie on the frame. */
function fit(axis: Axis, coordinate: 0 | 1, count: number): FittedAxis {
  const values = plot.lines.flatMap(({ points }) =>
    points.filter(isDrawable).map((point) => point[coordinate]),
  );
  const { min, max } = spreadOf([...values, ...(axis.includes ?? [])]);
  if (axis.logarithmic) {
    const steps = logarithmicTicks(min || 1, max || 1, count);
    return {
      scale: scaleLog([steps[0], steps[steps.length - 1]], [0, 1]),
      ticks: steps.map((value) => ({ value, text: formatTick(value) })),
    };
  }
  const pad = max - min > 1e-6 * Math.abs(max) ? 0 : 0.1 * Math.abs(max) || 1;
  const scale = scaleLinear()
    .domain([min - pad, max + pad].map((end) => Number(end.toPrecision(10))))
    .nice(count);
  const format = scale.tickFormat(
    count,
    Math.max(...scale.domain().map(Math.abs)) >= 1e6 ? '~s' : undefined,
  );
  return { scale, ticks: scale.ticks(count).map((value) => ({ value, text: format(value) })) };
}

const frame = computed(() => {
  const bottom = Math.max(MARGIN.top, height.value - MARGIN.bottom);
  const rows = Math.min(6, Math.max(2, bottom / 45));
  const { scale: y, ticks: yTicks } = fit(plot.y, 1, rows);
  y.range(plot.downwards ? [MARGIN.top, bottom] : [bottom, MARGIN.top]);
  // Wide enough for most labels, so that plots above one another line up.
  const left = 20 + DIGIT_WIDTH * Math.max(5, ...yTicks.map(({ text }) => text.length));
  const right = Math.max(left, width.value - MARGIN.right);
  const columns = Math.min(8, Math.max(2, (right - left) / 70));
  const { scale: x, ticks: xTicks } = fit(plot.x, 0, columns);
  x.range([left, right]);
  return { x, y, left, right, bottom, yTicks, xTicks };
});

const place = ([x, y]: Point): { cx: number; cy: number } => ({
  cx: frame.value.x(x),
  cy: frame.value.y(y),
});
const trace = (points: readonly Point[]): string =>
  points
    .filter(isDrawable)
    .map(([x, y]) => `${frame.value.x(x).toFixed(1)},${frame.value.y(y).toFixed(1)}`)
    .join(' ');
const named = computed(() => plot.lines.filter(({ name }) => name !== undefined));
</script>

<template>
  <figure>
    <figcaption>
      <h3 class="clipped">{{ plot.title }}</h3>
      <span v-if="plot.y.label" class="muted">{{ plot.y.label }}</span>
      <span class="spacer" />
      <span v-for="{ name, colour, dashed, points } in named" :key="name" class="key">
        <i
          :class="{ point: points.length === 1 }"
          :style="{ borderColor: paint(colour), borderStyle: dashed ? 'dotted' : 'solid' }"
        />{{ name }}
      </span>
    </figcaption>
    <div ref="frame" class="frame">
      <p v-if="plot.empty" class="muted">{{ plot.empty }}</p>
      <svg v-else-if="width > 0" class="figures" role="img" :aria-label="`Plot of ${plot.title}`">
        <g
          v-for="{ value, text } in frame.yTicks"
          :key="value"
          :transform="`translate(0, ${frame.y(value)})`"
        >
          <line :x1="frame.left" :x2="frame.right" />
          <text :x="frame.left - 6" dy="0.35em" text-anchor="end">{{ text }}</text>
        </g>
        <text
          v-for="{ value, text } in frame.xTicks"
          :key="value"
          :x="frame.x(value)"
          :y="frame.bottom + 16"
          text-anchor="middle"
        >
          {{ text }}
        </text>
        <text :x="(frame.left + frame.right) / 2" :y="frame.bottom + 31" text-anchor="middle">
          {{ plot.x.label }}
        </text>
        <g v-for="(line, n) in plot.lines" :key="n" :style="{ color: paint(line.colour) }">
          <polyline :class="{ dashed: line.dashed }" :points="trace(line.points)" />
          <circle
            v-for="(dot, m) in line.dots?.filter(isDrawable)"
            :key="m"
            v-bind="place(dot)"
            r="2.25"
          />
          <circle
            v-if="line.ring && isDrawable(line.ring)"
            class="ring"
            v-bind="place(line.ring)"
            r="4"
          />
        </g>
      </svg>
    </div>
  </figure>
</template>

<style scoped>
figure {
  display: flex;
  flex-direction: column;
  min-width: 0;
  min-height: 0;
  background: var(--panel);
}

figcaption {
  display: flex;
  flex: none;
  align-items: baseline;
  gap: 8px;
  padding: 10px 16px 4px 14px;
  font-size: 11px;
  white-space: nowrap;
}

h3 {
  font-size: 13px;
  font-weight: 600;
}

i {
  display: inline-block;
  width: 12px;
  margin: 0 5px 3px 0;
  border-width: 2px 0 0;
}

i.point {
  width: 9px;
  height: 9px;
  margin-bottom: 0;
  border-width: 2px;
  border-radius: 50%;
}

.frame {
  position: relative;
  display: grid;
  flex: 1;
  place-items: center;
  min-height: 0;
}

p {
  padding: 0 20px 20px;
  font-size: 12px;
  text-align: center;
}

svg {
  position: absolute;
  width: 100%;
  height: 100%;
}

line {
  stroke: var(--border);
  shape-rendering: crispedges;
}

text {
  fill: var(--muted);
  font-size: 11px;
}

polyline {
  fill: none;
  stroke: currentcolor;
  stroke-width: 1.75;
  stroke-linejoin: round;
}

.dashed {
  stroke-width: 1.25;
  stroke-dasharray: 4 3;
}

circle {
  fill: currentcolor;
}

.ring {
  fill: var(--panel);
  stroke: currentcolor;
  stroke-width: 2;
}
</style>
