<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import type { Study } from '../../engine/study/study.ts';
import { formatCount, formatDate } from '../../projects/display/format.ts';
import { describeWellState } from '../../projects/display/run-facts.ts';
import { useEditStore } from '../forms/edit-store.ts';
import FormSection from '../forms/FormSection.vue';
import { between } from '../forms/number-text.ts';
import QuantityField from '../forms/QuantityField.vue';
import SwitchField from '../forms/SwitchField.vue';
import TextField from '../forms/TextField.vue';
import { layerCount } from '../grid/slice.ts';
import PreviewShares from '../patterns/PreviewShares.vue';
import { useProjectStore } from '../project/project-store.ts';
import { useTimeStore } from '../runs/time-store.ts';
import { scheduleEvents, type WellEvent } from '../schedule/events.ts';
import { useScheduleStore } from '../schedule/schedule-store.ts';
import FactSheet from '../study/FactSheet.vue';
import { useSelectionStore } from '../study/selection-store.ts';
import CompletionsForm from './CompletionsForm.vue';
import ControlFields from './ControlFields.vue';
import TrajectoryForm from './TrajectoryForm.vue';
import { type Column, moveWell, nameRefusal, renameWell } from './well-edits.ts';
import { useWellsStore } from './wells-store.ts';

const { study } = defineProps<{ study: Study }>();
const [project, edit, selection] = [useProjectStore(), useEditStore(), useSelectionStore()];
const [store, schedule, time] = [useWellsStore(), useScheduleStore(), useTimeStore()];

const index = selection.well ?? 0;
const well = computed(() => study.wells.at(index));
const name = computed(() => well.value?.name ?? '');

const events = computed(() =>
  scheduleEvents(study)
    .filter((event) => event.kind === 'well')
    .filter((event) => event.name === name.value),
);
/** When the well first has a control. */
const first = computed(
  (): WellEvent =>
    events.value.find(({ state }) => state.control) ?? {
      kind: 'well',
      name: name.value,
      time: 0,
      given: {},
      state: {},
      places: {},
    },
);
const later = computed(() => events.value.filter((event) => event.time > first.value.time).length);

const isOnMap = computed(() => selection.part.kind === 'well' && selection.part.onMap === true);

/** Beside the 3D view, the well's results come first. */
const results = computed(() => {
  const { summary } = time;
  const state = summary?.wells.find((entry) => entry.name === name.value);
  if (!summary?.time || !state || isOnMap.value) return [];
  return [describeWellState(summary.time, state, project.units)];
});

function move(axis: keyof Column, place: number): Promise<void> {
  return edit.change(`Move well ${name.value}`, (old) =>
    moveWell(old, index, { ...old.wells[index].head, [axis]: place - 1 }),
  );
}

function set(key: string, value: unknown): Promise<void> {
  return edit.set(`Change well ${name.value}`, ['wells', index, key], value);
}

function showInSchedule(): void {
  selection.part = { kind: 'schedule' };
  schedule.choose(first.value);
}
</script>

<template>
  <div v-if="well">
    <FactSheet v-if="results.length > 0" class="results" :groups="results" :cursor="undefined" />
    <FormSection :path="['wells', index, 'head']">
      <TextField
        label="Name"
        :path="['wells', index, 'name']"
        :value="name"
        :check="(text) => nameRefusal(study, text)"
        @commit="
          (text) => edit.change(`Rename well ${name}`, (old) => renameWell(old, index, text))
        "
      />
      <QuantityField
        v-for="axis in ['i', 'j'] as const"
        :key="axis"
        whole
        :label="`Column ${axis.toUpperCase()}`"
        :range="between(1, layerCount(study.grid, axis))"
        :value="well.head[axis] + 1"
        @commit="move(axis, $event)"
      />
    </FormSection>
    <FormSection
      :heading="
        first.time > 0
          ? `Control from ${formatDate(study.schedule.startDate, first.time)}`
          : 'Control'
      "
    >
      <ControlFields :event="first" />
      <NButton v-if="later > 0" size="small" @click="showInSchedule">
        See {{ formatCount(later, 'later change') }}
      </NButton>
    </FormSection>
    <PreviewShares v-if="!isOnMap" :event="first" />
    <TrajectoryForm :study :index />
    <CompletionsForm :study :index />
    <FormSection heading="Wellbore">
      <QuantityField
        label="BHP depth"
        quantity="length"
        empty="First completion"
        :path="['wells', index, 'referenceDepth']"
        :value="well.referenceDepth"
        @commit="set('referenceDepth', $event)"
        @clear="set('referenceDepth', undefined)"
      />
      <SwitchField
        label="Crossflow between layers"
        :value="well.crossflow"
        @commit="set('crossflow', $event)"
      />
      <div class="form-buttons">
        <NButton size="small" @click="store.remove(index, name)">Delete the well</NButton>
      </div>
    </FormSection>
  </div>
</template>

<style scoped>
.results {
  border-bottom: 1px solid var(--border);
}
</style>
