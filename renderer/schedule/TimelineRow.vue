<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue';
import type { Schedule } from '../../engine/study/schedule.ts';
import { formatDate } from '../../projects/display/format.ts';
import { useProjectStore } from '../project/project-store.ts';
import { isSubject, type ScheduleEvent, type Subject } from './events.ts';
import { endOf, snap } from './report-times.ts';
import { useScheduleStore } from './schedule-store.ts';
import { spansOf } from './spans.ts';

const { subject, events, schedule, end, width } = defineProps<{
  subject: Subject;
  events: readonly ScheduleEvent[];
  schedule: Schedule;
  /** The time at the right edge of the track, and the track's width in pixels. */
  end: number;
  width: number;
}>();
const [project, store] = [useProjectStore(), useScheduleStore()];

/** How near to a change, in pixels, a press takes hold of it. */
const REACH = 7;
const CHARACTER_WIDTH = 6.5;

const track = useTemplateRef<HTMLElement>('track');
const x = (time: number): number => (width * time) / end;
const spans = computed(() =>
  spansOf(events, endOf(schedule), project.units).map(({ from, to, kind, label }) => ({
    kind,
    style: { left: `${x(from)}px`, width: `${x(to - from)}px` },
    label: x(to - from) > CHARACTER_WIDTH * label.length + 14 ? label : '',
  })),
);
/** A history has so many changes that diamonds would hide the bars. */
const marks = computed(() => {
  const shape =
    events.length * 24 > width ? 'm-0.5 7h1v3h-1z' : 'm0 -4.5l4.5 4.5l-4.5 4.5l-4.5 -4.5z';
  return events.map(({ time }) => `M${x(time)} 13${shape}`).join('');
});
const chosen = computed(() => (isSubject(subject, store.event) ? store.event : undefined));

let grasp: { event: ScheduleEvent; clientX: number } | undefined;
const carriedTo = ref<number>();

function timeAt({ clientX }: MouseEvent): number {
  return ((clientX - (track.value?.getBoundingClientRect().x ?? 0)) / width) * end;
}

function nearest(time: number): ScheduleEvent | undefined {
  const away = (event: ScheduleEvent): number => Math.abs(x(event.time - time));
  return events.filter((event) => away(event) <= REACH).sort((a, b) => away(a) - away(b))[0];
}

function pickUp(pointer: PointerEvent): void {
  if (pointer.button !== 0) return;
  const time = timeAt(pointer);
  const event = nearest(time);
  store.choose(event ?? events.findLast((earlier) => earlier.time <= time));
  grasp = event && { event, clientX: pointer.clientX };
  track.value?.setPointerCapture(pointer.pointerId);
}

function carry(pointer: PointerEvent): void {
  if (grasp && (carriedTo.value !== undefined || Math.abs(pointer.clientX - grasp.clientX) > 4))
    carriedTo.value = snap(schedule, timeAt(pointer));
}

async function drop(): Promise<void> {
  const [event, to] = [grasp?.event, carriedTo.value];
  grasp = undefined;
  if (event && to !== undefined) await store.move(event, to);
  carriedTo.value = undefined;
}

async function add(pointer: MouseEvent): Promise<void> {
  if (!nearest(timeAt(pointer)))
    await store.add({ ...subject, time: snap(schedule, timeAt(pointer)) });
}
</script>

<template>
  <div class="lane" :class="{ chosen }" :data-subject="subject.name">
    <span class="name clipped" :title="subject.name">{{ subject.name }}</span>
    <div
      ref="track"
      class="track"
      @pointerdown="pickUp"
      @pointermove="carry"
      @pointerup="drop"
      @dblclick="add"
    >
      <span
        v-for="({ kind, style, label }, n) in spans"
        :key="n"
        class="span figures"
        :class="kind"
        :style
        >{{ label }}</span
      >
      <svg aria-hidden="true"><path :d="marks" /></svg>
      <span v-if="chosen" class="handle" :style="{ left: `${x(carriedTo ?? chosen.time)}px` }">
        <span v-if="carriedTo !== undefined">{{ formatDate(schedule.startDate, carriedTo) }}</span>
      </span>
    </div>
  </div>
</template>

<style scoped>
.lane {
  display: grid;
  grid-template-columns: var(--lane-columns);
  align-items: center;
  scroll-margin-top: 28px;
}

.name {
  padding: 0 12px 0 14px;
}

.chosen .name {
  color: var(--accent);
  font-weight: 600;
}

.track {
  position: relative;
  height: 26px;
  touch-action: none;
}

.track::before {
  content: '';
  position: absolute;
  inset: 13px 0 auto;
  border-top: 1px dashed var(--border);
}

.span {
  position: absolute;
  top: 3px;
  height: 20px;
  background: color-mix(in srgb, var(--tint, var(--muted)) 22%, var(--panel));
  font-size: 11px;
  line-height: 20px;
  text-indent: 12px;
  white-space: nowrap;
}

.producer {
  --tint: var(--producer);
}

.injector {
  --tint: var(--water);
}

.group {
  --tint: var(--injection);
}

svg {
  position: absolute;
  width: 100%;
  height: 100%;
  overflow: visible;
  fill: var(--muted);
}

.handle {
  position: absolute;
  top: 13px;
  cursor: ew-resize;
}

.handle::before {
  content: '';
  position: absolute;
  inset: -6px;
  border: 2px solid var(--panel);
  background: var(--accent);
  box-shadow: 0 0 0 1.5px var(--accent);
  transform: rotate(45deg);
}

.handle > span {
  position: absolute;
  top: -9px;
  left: 12px;
  z-index: 1;
  padding: 1px 5px;
  border-radius: 4px;
  background: var(--accent);
  color: var(--panel);
  font-size: 11px;
  white-space: nowrap;
}
</style>
