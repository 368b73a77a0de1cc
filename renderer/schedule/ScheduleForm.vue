<script setup lang="ts">
import { Trash2, X } from '@lucide/vue';
import { computed } from 'vue';
import type { Study } from '../../engine/study/study.ts';
import { NOT_NEGATIVE } from '../../engine/study/validation/findings.ts';
import { formatDate } from '../../projects/display/format.ts';
import IconButton from '../common/IconButton.vue';
import FormSection from '../forms/FormSection.vue';
import ProblemNotes from '../forms/ProblemNotes.vue';
import QuantityField from '../forms/QuantityField.vue';
import { pathOf } from './events.ts';
import GroupEventForm from './GroupEventForm.vue';
import PeriodForm from './PeriodForm.vue';
import { useScheduleStore } from './schedule-store.ts';
import WellEventForm from './WellEventForm.vue';

const { study } = defineProps<{ study: Study }>();
const store = useScheduleStore();
const event = computed(() => store.event);
const subjectPath = computed(() => event.value && pathOf(event.value, event.value.kind));
</script>

<template>
  <div v-if="event" :key="event.kind + event.name">
    <FormSection
      :heading="`${event.name} from ${formatDate(study.schedule.startDate, event.time)}`"
    >
      <template #actions>
        <IconButton :icon="Trash2" label="Delete this change" @click="store.remove(event)" />
        <IconButton
          :icon="X"
          label="Back to the run's length and reports"
          @click="store.choose(undefined)"
        />
      </template>
      <QuantityField
        label="Time"
        quantity="time"
        :range="NOT_NEGATIVE"
        :path="pathOf(event, 'time')"
        :value="event.time"
        @commit="store.move(event, $event)"
      />
      <ProblemNotes v-if="subjectPath" :path="subjectPath" />
    </FormSection>
    <WellEventForm v-if="event.kind === 'well'" :study :event />
    <GroupEventForm v-else :event />
  </div>
  <div v-else>
    <PeriodForm :schedule="study.schedule" /><FormSection
      note="Choose a change in the timeline or the table for its economic limits, group and history."
    />
  </div>
</template>
