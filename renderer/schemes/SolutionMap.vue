<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { computed, useTemplateRef, watchPostEffect } from 'vue';
import type { Outlines, WellMark } from '../../engine/schemes/compare/comparison.ts';
import { type ColourScale, coloursOf } from '../../projects/display/colour-scale.ts';
import { drawCells, extentOf, outlineAt } from './draw-cells.ts';

/** More names than this would hide the map. */
const MOST_NAMES = 6;
/** In pixels, for a mesh that is a single row of cells. */
const THINNEST = 24;

const { outlines, values, breaches, scale } = defineProps<{
  label: string;
  outlines: Outlines;
  values: Float32Array;
  breaches: Int8Array;
  scale: ColourScale;
  wells: readonly WellMark[];
}>();
const emit = defineEmits<{ point: [outline: number | undefined] }>();

const room = useElementSize(useTemplateRef('frame'));
const canvas = useTemplateRef('canvas');
const extent = computed(() => extentOf(outlines));
const size = computed(() => {
  const { width, height } = extent.value;
  const fit = Math.min(room.width.value / width, room.height.value / height);
  return [width, height].map((length) => Math.max(THINNEST, Math.floor(fit * length)));
});

watchPostEffect(() => {
  if (!canvas.value || room.width.value === 0) return;
  [canvas.value.width, canvas.value.height] = size.value.map((side) => side * devicePixelRatio);
  const colours = coloursOf(scale, values, Int32Array.from(values.keys()));
  drawCells(canvas.value, { outlines, extent: extent.value }, colours, breaches);
});

function point({ offsetX, offsetY }: PointerEvent): void {
  const { left, top, width, height } = extent.value;
  const [across, down] = [offsetX / size.value[0], offsetY / size.value[1]];
  emit('point', outlineAt(outlines, left + across * width, top - down * height));
}

function placeOf({ at: [x, y] }: WellMark): Record<string, string> {
  const { left, top, width, height } = extent.value;
  return { left: `${(100 * (x - left)) / width}%`, top: `${(100 * (top - y)) / height}%` };
}
</script>

<template>
  <div ref="frame" class="room">
    <div class="map" :style="{ width: `${size[0]}px`, height: `${size[1]}px` }">
      <canvas
        ref="canvas"
        role="img"
        :aria-label="label"
        @pointermove="point"
        @pointerleave="emit('point', undefined)"
      />
      <span
        v-for="well in wells"
        :key="well.name"
        class="well"
        :class="[well.role, { east: well.at[0] > extent.left + extent.width / 2 }]"
        :style="placeOf(well)"
        :title="well.name"
      >
        <b v-if="wells.length <= MOST_NAMES" class="clipped">{{ well.name }}</b>
      </span>
    </div>
  </div>
</template>

<style scoped>
.room {
  position: relative;
  min-height: 0;
}

.map {
  position: absolute;
  inset: 0;
  margin: auto;
}

canvas {
  display: block;
  width: 100%;
  height: 100%;
}

.well {
  position: absolute;
  width: 9px;
  height: 9px;
  border: 1.5px solid #000;
  border-radius: 50%;
  background: #fff;
  transform: translate(-50%, -50%);
}

.injector {
  border-radius: 0;
}

b {
  position: absolute;
  top: -4px;
  left: 10px;
  max-width: 80px;
  padding: 0 4px;
  border-radius: 3px;
  background: var(--panel);
  font-size: 10px;
  font-weight: 500;
  pointer-events: none;
}

.east b {
  right: 10px;
  left: auto;
}
</style>
