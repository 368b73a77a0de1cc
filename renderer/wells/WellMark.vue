<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { ARROWS, type SliceView } from '../grid/slice-view.ts';
import type { Role } from './controls.ts';
import WellSymbol from './WellSymbol.vue';

const { view, tile, tileAt, move } = defineProps<{
  name: string;
  kind: Role;
  chosen: boolean;
  view: SliceView;
  tile: number;
  /** Gives only tiles on which a well can stand. */
  tileAt: (event: MouseEvent) => number | undefined;
  /** Resolves once the well stands where `to` sends it. */
  move: (to: (from: number) => number) => Promise<void>;
}>();
const emit = defineEmits<{
  choose: [];
  remove: [];
  /** The tile over which it is held, or none once it has been put down. */
  carry: [tile: number | undefined];
}>();

/** A press that strays by fewer pixels than this is a click. */
const SLACK = 4;

let grasp: PointerEvent | undefined;
const carriedTo = ref<number>();
watch(carriedTo, (to) => {
  emit('carry', to);
});
const place = computed(() => {
  const { x, y } = view.centre(carriedTo.value ?? tile);
  return { left: `${x - 12}px`, top: `${y - 12}px` };
});

function pickUp(event: PointerEvent): void {
  if (event.button !== 0) return;
  grasp = event;
  (event.currentTarget as Element).setPointerCapture(event.pointerId);
  emit('choose');
}

function carry(event: PointerEvent): void {
  if (!grasp) return;
  const strayed = Math.hypot(event.clientX - grasp.clientX, event.clientY - grasp.clientY) > SLACK;
  if (strayed || carriedTo.value !== undefined) carriedTo.value = tileAt(event) ?? carriedTo.value;
}

function cancel(): void {
  [grasp, carriedTo.value] = [undefined, undefined];
}

async function drop(): Promise<void> {
  const to = carriedTo.value;
  grasp = undefined;
  if (to !== undefined && to !== tile) await move(() => to);
  carriedTo.value = undefined;
}

function keyDown(event: KeyboardEvent): void {
  const direction = ARROWS[event.key];
  if (direction) void move((from) => view.step(from, direction));
  else if (event.key === 'Delete') emit('remove');
  else if (event.key === 'Escape') cancel();
  else return;
  event.preventDefault();
}
</script>

<template>
  <button
    :style="place"
    :aria-label="`Well ${name}`"
    aria-description="Arrows move it, and Delete removes it."
    :aria-current="chosen"
    @pointerdown="pickUp"
    @pointermove="carry"
    @pointerup="drop"
    @pointercancel="cancel"
    @keydown="keyDown"
    @click="emit('choose')"
  >
    <WellSymbol :kind />
    <span class="name">{{ name }}</span>
  </button>
</template>

<style scoped>
button {
  position: absolute;
  width: 24px;
  height: 24px;
  padding: 2px;
  border: 0;
  border-radius: 50%;
  outline-offset: 2px;
  background: none;
  font: inherit;
  cursor: grab;
  pointer-events: auto;
  touch-action: none;
}

button:active {
  cursor: grabbing;
}

button[aria-current='true'] {
  z-index: 1;
  background: var(--accent);
}

.name {
  position: absolute;
  bottom: 100%;
  left: 50%;
  max-width: 120px;
  padding: 0 5px;
  overflow: hidden;
  border-radius: 4px;
  background: var(--panel);
  color: var(--text);
  font-size: 11px;
  font-weight: 600;
  text-overflow: ellipsis;
  white-space: nowrap;
  transform: translate(-50%, -1px);
  pointer-events: none;
}

[aria-current='true'] .name {
  background: var(--accent);
  color: var(--panel);
}
</style>
