<script setup lang="ts">
import { computed } from 'vue';
import { z } from 'zod';
import type { Schedule } from '../../engine/study/schedule.ts';
import { DAY } from '../../engine/study/units.ts';
import { POSITIVE } from '../../engine/study/validation/findings.ts';
import { formatCount, formatDate } from '../../projects/display/format.ts';
import ChoiceField from '../forms/ChoiceField.vue';
import { choicesOf } from '../forms/choices.ts';
import { useEditStore } from '../forms/edit-store.ts';
import FormSection from '../forms/FormSection.vue';
import QuantityField from '../forms/QuantityField.vue';
import SwitchField from '../forms/SwitchField.vue';
import TextField from '../forms/TextField.vue';
import {
  endOf,
  type Interval,
  intervalOf,
  MOST_REPORTS,
  withEnd,
  withInterval,
  withStartDate,
} from './report-times.ts';

const { schedule } = defineProps<{ schedule: Schedule }>();
const edit = useEditStore();

const RHYTHMS = {
  even: 'At an interval',
  monthly: 'Monthly',
  quarterly: 'Quarterly',
  yearly: 'Yearly',
  listed: 'As imported',
};

const interval = computed(() => intervalOf(schedule));
const rhythm = computed(() =>
  typeof interval.value === 'number' ? 'even' : (interval.value ?? 'listed'),
);
const rhythms = computed(() =>
  choicesOf(RHYTHMS).filter(({ value }) => value !== 'listed' || rhythm.value === 'listed'),
);
const intervals = computed(() => ({
  min: endOf(schedule) / MOST_REPORTS || Number.MIN_VALUE,
  max: Infinity,
  wording: `long enough to make at most ${MOST_REPORTS} reports`,
}));
const summary = computed(() => {
  const reports = formatCount(schedule.reportTimes.length, 'report');
  return `${reports}, the last on ${formatDate(schedule.startDate, endOf(schedule))}.`;
});

function change(label: string, make: (old: Schedule) => Schedule): Promise<void> {
  return edit.change(label, (study) => ({ ...study, schedule: make(study.schedule) }));
}

function report(every: Interval): Promise<void> {
  return change('Change the report times', (old) => withInterval(old, every));
}

async function chooseRhythm(next: keyof typeof RHYTHMS): Promise<void> {
  if (next !== 'listed') await report(next === 'even' ? 30 * DAY : next);
}

function dateRefusal(text: string): string | undefined {
  return z.iso.date().safeParse(text).success && text >= '1000' ? undefined : 'Enter a whole date.';
}
</script>

<template>
  <FormSection heading="Run" :note="summary">
    <TextField
      label="Start"
      type="date"
      :path="['schedule', 'startDate']"
      :value="schedule.startDate"
      :check="dateRefusal"
      @commit="(date) => change('Change the start date', (old) => withStartDate(old, date))"
    />
    <QuantityField
      label="Length"
      quantity="time"
      :range="POSITIVE"
      :path="['schedule', 'reportTimes']"
      :value="endOf(schedule)"
      @commit="(end) => change('Change the length of the run', (old) => withEnd(old, end))"
    />
    <ChoiceField label="Reports" :options="rhythms" :value="rhythm" @commit="chooseRhythm" />
    <QuantityField
      v-if="typeof interval === 'number'"
      label="Interval"
      quantity="time"
      :range="intervals"
      :value="interval"
      @commit="report"
    />
  </FormSection>
  <FormSection>
    <SwitchField
      label="Close wells that cannot flow"
      help="As Eclipse does. Otherwise such a well waits until it can."
      :value="schedule.stalledWells === 'close'"
      @commit="
        edit.set(
          'Change what stalled wells do',
          ['schedule', 'stalledWells'],
          $event ? 'close' : 'wait',
        )
      "
    />
  </FormSection>
</template>
