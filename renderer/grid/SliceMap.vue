<script setup lang="ts">
import { useDevicePixelRatio, useElementSize } from '@vueuse/core';
import { NButton } from 'naive-ui';
import { computed, ref, useTemplateRef, watch, watchPostEffect } from 'vue';
import { describeCell } from '../../engine/study/grid.ts';
import type { Study } from '../../engine/study/study.ts';
import type { UnitSystem } from '../../engine/study/units.ts';
import { valueAt } from '../../engine/study/values.ts';
import { coloursOf } from '../../projects/display/colour-scale.ts';
import { formatQuantity } from '../../projects/display/format.ts';
import { activeCells } from '../study/active-cells.ts';
import { drawSlice, outlinesOf } from './draw-slice.ts';
import type { Painting, Shading } from './shading.ts';
import { flatten, type Slice, subdivide } from './slice.ts';
import SliceAxes from './SliceAxes.vue';
import SliceLegend from './SliceLegend.vue';
import { ARROWS, SliceView, WHOLE } from './slice-view.ts';
import { useZoom } from './use-zoom.ts';

const props = defineProps<{
  label: string;
  study: Study;
  slice: Slice;
  shading: Shading | Painting;
  units: UnitSystem;
  /** What pressing on a cell does. Without it the map is only a picture. */
  hint?: string;
  /** Cells to show in one colour, whatever their values. */
  stroke?: { readonly cells: ReadonlySet<number>; readonly value: number };
}>();
/** A gesture of the mouse, or of Enter and Shift with the arrows. Cells are the study's. */
const emit = defineEmits<{
  press: [cell: number, part: number];
  drag: [cell: number];
  release: [];
}>();

const MARGIN = { left: 76, right: 32, top: 30, bottom: 44 };
const INACTIVE = 0x28968c82;
const ZOOM_KEYS: Partial<Record<string, number>> = { '+': 1.5, '=': 1.5, '-': 1 / 1.5 };

const stage = useTemplateRef<HTMLElement>('stage');
const canvas = useTemplateRef<HTMLCanvasElement>('canvas');
const { width, height } = useElementSize(stage);
const { pixelRatio } = useDevicePixelRatio();

const active = computed(() => activeCells(props.study));
const flat = computed(() => flatten(props.study, props.slice));
const { zoom, zoomAt, pan } = useZoom(() => view.value);
const room = computed(() => ({
  x: MARGIN.left,
  y: MARGIN.top,
  width: Math.max(1, width.value - MARGIN.left - MARGIN.right),
  height: Math.max(1, height.value - MARGIN.top - MARGIN.bottom),
}));
const view = computed((): SliceView => new SliceView(flat.value, room.value, zoom.value));

const isPainted = computed(() => 'split' in props.shading);
const [across, down] = [0, 1].map((axis) =>
  computed(() => ('split' in props.shading ? props.shading.split[axis] : 1)),
);
/** What is coloured: the tiles, or a painting's parts of them. */
const parts = computed(() => subdivide(flat.value, [across.value, down.value]));
const isActive = (part: number): boolean => active.value[parts.value.cells[part]] === 1;
/** Active parts go last, since inactive ones may lie anywhere. */
const raster = computed(() => {
  const all = [...parts.value.cells.keys()];
  const order = [...all.filter((part) => !isActive(part)), ...all.filter(isActive)];
  return new SliceView(parts.value, room.value, zoom.value).raster(pixelRatio.value, order);
});
const outlines = computed(() =>
  isPainted.value ? undefined : outlinesOf(view.value, raster.value, isActive),
);

function partColours(): Uint32Array {
  const { shading, stroke } = props;
  if ('split' in shading)
    return shading.colours.map((colour, part) => (isActive(part) ? colour : INACTIVE));
  const { cells } = flat.value;
  const colours = new Uint32Array(coloursOf(shading.scale, shading.values, cells).buffer);
  const [wet] = new Uint32Array(
    coloursOf(shading.scale, stroke?.value ?? 0, Int32Array.of(0)).buffer,
  );
  return colours.map((colour, tile) => {
    if (!isActive(tile)) return INACTIVE;
    return stroke?.cells.has(cells[tile]) ? wet : colour;
  });
}

watchPostEffect(() => {
  const context = canvas.value?.getContext('2d');
  if (context) drawSlice(context, view.value, raster.value, partColours(), outlines.value);
});

const cursor = ref<number>();
/** The part that was last under the pointer. */
const pointed = ref<number>();
const pressed = ref(false);
watch([() => flat.value.cells.length, () => props.slice.axis], () => {
  [cursor.value, zoom.value] = [undefined, WHOLE];
});

function partAt({ clientX, clientY }: MouseEvent): number | undefined {
  const box = canvas.value?.getBoundingClientRect();
  const { tiles, ...size } = raster.value;
  if (!box) return undefined;
  const x = Math.floor(((clientX - box.x) / box.width) * size.width);
  const y = Math.floor(((clientY - box.y) / box.height) * size.height);
  const isInside = x >= 0 && x < size.width && y >= 0 && y < size.height;
  const part = isInside ? tiles[x + size.width * y] : -1;
  return part < 0 ? undefined : part;
}

function tileOf(part: number | undefined): number | undefined {
  if (part === undefined) return undefined;
  const { columns } = parts.value;
  const row = Math.floor(part / columns / down.value);
  return Math.floor((part % columns) / across.value) + flat.value.columns * row;
}

/** The one under the pointer, or else the one in the middle. */
function partOf(tile: number): number {
  if (pointed.value !== undefined && tileOf(pointed.value) === tile) return pointed.value;
  const { columns } = flat.value;
  const row = Math.floor(down.value * (Math.floor(tile / columns) + 0.5));
  return Math.floor(across.value * ((tile % columns) + 0.5)) + parts.value.columns * row;
}

const tileAt = (event: MouseEvent): number | undefined => tileOf(partAt(event));

function pointAt(event: MouseEvent): void {
  pointed.value = partAt(event);
  moveTo(tileOf(pointed.value));
}

function press(): void {
  if (cursor.value === undefined || pressed.value || !props.hint) return;
  pressed.value = true;
  emit('press', flat.value.cells[cursor.value], partOf(cursor.value));
}

function moveTo(tile: number | undefined): void {
  if (tile === cursor.value) return;
  cursor.value = tile;
  if (pressed.value && tile !== undefined) emit('drag', flat.value.cells[tile]);
}

function release(): void {
  if (pressed.value) emit('release');
  pressed.value = false;
}

function pointerDown(event: PointerEvent): void {
  canvas.value?.setPointerCapture(event.pointerId);
  pointAt(event);
  if (event.button === 0) press();
}

/** Any drag that is not a gesture on cells pans. */
function pointerMove(event: PointerEvent): void {
  if (event.buttons > 0 && !pressed.value) pan(event.movementX, event.movementY);
  else pointAt(event);
}

function wheel({ clientX, clientY, deltaY }: WheelEvent): void {
  const { x = 0, y = 0 } = stage.value?.getBoundingClientRect() ?? {};
  zoomAt({ x: clientX - x, y: clientY - y }, Math.exp(-deltaY / 400));
}

/** Pans as little as brings a tile into the frame. */
function show(tile: number): void {
  const [{ x, y }, { frame }] = [view.value.centre(tile), view.value];
  const beyond = (at: number, from: number, size: number): number =>
    Math.max(from + 20, Math.min(from + size - 20, at)) - at;
  if (zoom.value.factor > 1) pan(beyond(x, frame.x, frame.width), beyond(y, frame.y, frame.height));
}

function startInTheMiddle(): void {
  const { columns, rows } = flat.value;
  cursor.value ??= (columns >> 1) + columns * (rows >> 1);
}

function keyDown(event: KeyboardEvent): void {
  const [direction, closer] = [ARROWS[event.key], ZOOM_KEYS[event.key]];
  const presses = event.key === 'Enter' || event.key === ' ';
  if (event.ctrlKey || event.metaKey || !(direction ?? closer ?? presses)) return;
  event.preventDefault();
  startInTheMiddle();
  const tile = cursor.value ?? 0;
  if (closer) zoomAt(view.value.centre(tile), closer);
  if (presses || (direction && event.shiftKey)) press();
  if (presses) release();
  if (direction) moveTo(view.value.step(tile, direction));
  show(cursor.value ?? 0);
}

const reading = computed(() => {
  const cell = cursor.value === undefined ? undefined : flat.value.cells.at(cursor.value);
  if (cell === undefined) return '';
  const { study, shading, units } = props;
  if ('split' in shading) return shading.describe(partOf(cursor.value ?? 0));
  const value = formatQuantity(valueAt(shading.values, cell), shading.quantity, units);
  return `${describeCell(study.grid, cell)}  ${active.value[cell] ? value : 'Inactive'}`;
});
const placed = computed(() => {
  const { x, y, ...size } = view.value.frame;
  return { left: `${x}px`, top: `${y}px`, width: `${size.width}px`, height: `${size.height}px` };
});
/** With the whole slice in view, the names of wells on its edge may reach beyond the frame. */
const clipPath = computed(() => {
  const { left, top, ...size } = placed.value;
  return zoom.value.factor > 1 ? `xywh(${left} ${top} ${size.width} ${size.height})` : undefined;
});
</script>

<template>
  <div class="slice-map">
    <div ref="stage" class="stage" @wheel.prevent="wheel">
      <canvas
        ref="canvas"
        :role="hint ? 'application' : 'img'"
        :tabindex="hint ? 0 : undefined"
        :aria-label="label"
        :aria-description="
          hint && `${hint} Arrows move, Enter presses, Shift drags, and + and - zoom.`
        "
        :style="placed"
        @pointerdown="pointerDown"
        @pointermove="pointerMove"
        @contextmenu.prevent
        @pointerup="release"
        @pointercancel="release"
        @pointerleave="moveTo(undefined)"
        @focus="startInTheMiddle"
        @blur="release"
        @keydown="keyDown"
        @keyup="$event.key === 'Shift' && release()"
      />
      <template v-if="width > 0">
        <svg><SliceAxes :view :units /></svg>
        <div class="overlays" :style="{ clipPath }">
          <svg>
            <slot name="drawing" :view />
            <path v-if="hint && cursor !== undefined" class="cursor" :d="view.path(cursor)" />
          </svg>
          <slot name="marks" :view :tile-at="tileAt" :show />
        </div>
        <NButton v-if="zoom.factor > 1" class="fit" size="tiny" secondary @click="zoom = WHOLE"
          >Show all</NButton
        >
      </template>
    </div>
    <div class="foot">
      <slot v-if="'split' in shading" name="legend" />
      <SliceLegend
        v-else
        v-bind="{ label: shading.label, quantity: shading.quantity, scale: shading.scale }"
        :units
      />
      <span v-if="reading" class="reading figures" role="status">{{ reading }}</span>
      <span v-else class="muted clipped">{{ hint && `${hint} Scroll to zoom.` }}</span>
    </div>
  </div>
</template>

<style scoped>
.slice-map {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
  min-height: 0;
  background: var(--stage);
  user-select: none;
}

.stage {
  position: relative;
  flex: 1;
  min-height: 0;
  overflow: clip;
}

.overlays {
  position: absolute;
  inset: 0;
  pointer-events: none;
}

.fit {
  position: absolute;
  top: 4px;
  right: 8px;
}

canvas,
svg {
  position: absolute;
}

canvas[tabindex] {
  outline-offset: 2px;
  cursor: crosshair;
  touch-action: none;
}

svg {
  width: 100%;
  height: 100%;
  pointer-events: none;
}

.cursor {
  fill: none;
  stroke: #fff;
  stroke-width: 2;
  filter: drop-shadow(0 0 1px #000);
}

.foot {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 16px;
  height: 32px;
  padding: 0 14px;
  font-size: 12px;
}

.reading {
  white-space: pre;
}
</style>
