<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { scaleUtc } from 'd3-scale';
import { computed, useTemplateRef, watch } from 'vue';
import type { Study } from '../../engine/study/study.ts';
import { DAY } from '../../engine/study/units.ts';
import { formatDate } from '../../projects/display/format.ts';
import { ARROWS } from '../grid/slice-view.ts';
import { isSubject, type ScheduleEvent, subjectsOf } from './events.ts';
import { endOf } from './report-times.ts';
import { useScheduleStore } from './schedule-store.ts';
import TimelineRow from './TimelineRow.vue';

const { study } = defineProps<{ study: Study }>();
const store = useScheduleStore();

const root = useTemplateRef<HTMLElement>('root');
const { width } = useElementSize(useTemplateRef<HTMLElement>('ruler'));
const end = computed(() => Math.max(endOf(study.schedule), store.events.at(-1)?.time ?? 0) || DAY);
const lanes = computed(() => {
  const events = Map.groupBy(store.events, ({ kind, name }) => kind + name);
  return subjectsOf(study).map((subject) => ({
    subject,
    events: events.get(subject.kind + subject.name) ?? [],
  }));
});

const ticks = computed(() => {
  const start = Date.parse(study.schedule.startDate);
  const scale = scaleUtc([start, start + 1000 * end.value], [0, width.value]);
  const format = scale.tickFormat();
  const all = scale.ticks(width.value / 90).map((date) => ({ x: scale(date), text: format(date) }));
  // A label at the very end would be cut off.
  return all.filter(({ x }) => x < width.value - 30);
});

function neighbour(event: ScheduleEvent, x: number, y: number): ScheduleEvent | undefined {
  const filled = lanes.value.filter(({ events }) => events.length > 0);
  const lane = filled.findIndex(({ subject }) => isSubject(subject, event)) + y;
  const events = lane < 0 ? [] : (filled.at(lane)?.events ?? []);
  if (x > 0) return events.find(({ time }) => time > event.time);
  if (x < 0) return events.findLast(({ time }) => time < event.time);
  return events.findLast(({ time }) => time <= event.time) ?? events.at(0);
}

function keyDown(key: KeyboardEvent): void {
  const [direction, { event }] = [ARROWS[key.key], store];
  if (event && key.key === 'Delete') void store.remove(event);
  if (!direction) return;
  key.preventDefault();
  if (!event) {
    store.choose(store.events.at(0));
  } else if (key.shiftKey && direction.x !== 0) {
    const times = [0, ...study.schedule.reportTimes];
    const to =
      direction.x > 0
        ? times.find((time) => time > event.time)
        : times.findLast((time) => time < event.time);
    if (to !== undefined) void store.move(event, to);
  } else {
    store.choose(neighbour(event, direction.x, direction.y) ?? event);
  }
}

watch(
  () => store.event,
  () => root.value?.querySelector('.chosen')?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
);
</script>

<template>
  <div
    ref="root"
    class="timeline"
    role="application"
    tabindex="0"
    aria-label="Timeline"
    aria-description="Arrows choose a change, Shift with an arrow moves it, and Delete removes it."
    @keydown="keyDown"
  >
    <div class="scale">
      <div ref="ruler" class="ruler muted figures">
        <span v-for="{ x, text } in ticks" :key="x" :style="{ left: `${x}px` }">{{ text }}</span>
      </div>
    </div>
    <TimelineRow
      v-for="lane in lanes"
      :key="lane.subject.kind + lane.subject.name"
      v-bind="lane"
      :schedule="study.schedule"
      :end
      :width
    />
    <p class="unseen" role="status">
      {{
        store.event &&
        `${store.event.name}, ${formatDate(study.schedule.startDate, store.event.time)}`
      }}
    </p>
  </div>
</template>

<style scoped>
.timeline {
  --lane-columns: 110px minmax(0, 1fr) 32px;

  position: relative;
  flex: none;
  max-height: 45%;
  padding-bottom: 10px;
  overflow: hidden auto;
  user-select: none;
}

.scale {
  position: sticky;
  top: 0;
  z-index: 2;
  display: grid;
  grid-template-columns: var(--lane-columns);
  background: var(--panel);
}

.timeline:focus-visible {
  outline: 0;
  box-shadow: inset 0 0 0 2px var(--accent);
}

.timeline:focus-visible .scale {
  box-shadow:
    inset 2px 2px var(--accent),
    inset -2px 0 var(--accent);
}

.ruler {
  position: relative;
  grid-column: 2;
  height: 30px;
  font-size: 11px;
}

.ruler > span {
  position: absolute;
  bottom: 2px;
  padding: 0 0 2px 4px;
  border-left: 1px solid var(--border);
  white-space: nowrap;
}

.unseen {
  position: absolute;
  top: 0;
  clip-path: inset(50%);
}
</style>
