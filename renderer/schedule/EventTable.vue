<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue';
import type { Study } from '../../engine/study/study.ts';
import { formatCount } from '../../projects/display/format.ts';
import ChoiceInput from '../forms/ChoiceInput.vue';
import SliceStepper from '../grid/SliceStepper.vue';
import EventRow from './EventRow.vue';
import { isSubject, subjectsOf } from './events.ts';
import { useScheduleStore } from './schedule-store.ts';

const { study } = defineProps<{ study: Study }>();
const store = useScheduleStore();

/** A history has thousands of changes. */
const PAGE = 50;

const filter = ref(-1);
const subjects = computed(() => subjectsOf(study));
const filters = computed(() => [
  { value: -1, label: 'All wells and groups' },
  ...subjects.value.map(({ name }, value) => ({ value, label: name })),
]);
const events = computed(() =>
  filter.value < 0
    ? store.events
    : store.events.filter((event) => isSubject(event, subjects.value.at(filter.value))),
);
const pages = computed(() => Math.max(1, Math.ceil(events.value.length / PAGE)));
const turnedTo = ref(0);
const page = computed({
  get: () => Math.min(turnedTo.value, pages.value - 1),
  set: (next) => (turnedTo.value = next),
});

watch(
  () => store.event,
  (event) => {
    if (!event) return;
    if (!events.value.includes(event)) filter.value = -1;
    page.value = Math.floor(events.value.indexOf(event) / PAGE);
  },
  { immediate: true },
);
let lastFocused: Element | undefined;
function noteFocus({ target }: FocusEvent): void {
  lastFocused = target as Element;
}

const body = useTemplateRef<HTMLElement>('body');
watch(
  [() => store.event, body],
  () => {
    const row = body.value?.querySelector('[aria-current=true]');
    row?.scrollIntoView({ block: 'nearest' });
    // A change of day makes a new row, and the focus would be lost with the old one.
    if (lastFocused?.isConnected === false && document.activeElement === document.body)
      row?.querySelector('input')?.focus();
  },
  { flush: 'post' },
);
</script>

<template>
  <div class="pane-bar">
    <h2>Table</h2>
    <span class="muted spacer">{{ formatCount(events.length, 'change') }}</span>
    <SliceStepper v-if="pages > 1" v-model="page" label="Page" :count="pages" />
    <ChoiceInput
      class="filter"
      label="Show"
      :options="filters"
      :value="filter"
      @commit="filter = $event"
    />
  </div>
  <div ref="body" class="pane-body" @focusin="noteFocus">
    <table class="field-table" aria-label="Changes">
      <thead>
        <tr>
          <th style="width: 100px">Date</th>
          <th style="width: 66px" class="number">Day</th>
          <th style="width: 112px" class="indented">Well or group</th>
          <th style="width: 90px" class="indented">Status</th>
          <th style="width: 186px" class="number">Rate limit</th>
          <th style="width: 100px" class="number">BHP limit</th>
          <th>Also</th>
        </tr>
      </thead>
      <tbody>
        <EventRow
          v-for="event in events.slice(page * PAGE, (page + 1) * PAGE)"
          :key="JSON.stringify([event.kind, event.name, event.time])"
          :event
          :start-date="study.schedule.startDate"
        />
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.pane-bar {
  border-top: 1px solid var(--border);
}

.pane-bar > .filter {
  flex: 0 0 170px;
}

.field-table thead th {
  position: sticky;
  top: 0;
  z-index: 1;
  height: 28px;
  background: var(--panel);
  vertical-align: middle;
}

.field-table th:is(:first-child, :last-child) {
  padding-left: 14px;
}

.field-table .indented {
  padding-left: 11px;
}
</style>
