<script setup lang="ts">
import { ChevronLeft, ChevronRight, Pause, Play } from '@lucide/vue';
import { computed } from 'vue';
import { formatDate, formatQuantity } from '../../projects/display/format.ts';
import IconButton from '../common/IconButton.vue';
import LabelledSlider from '../common/LabelledSlider.vue';
import { useRunStore } from './run-store.ts';
import { useTimeStore } from './time-store.ts';

const [run, time] = [useRunStore(), useTimeStore()];
const schedule = computed(() => run.study?.schedule);
const seconds = computed(() => time.summary?.time ?? 0);
</script>

<template>
  <div class="time-bar" role="group" aria-label="Time">
    <IconButton
      :icon="ChevronLeft"
      label="Previous step"
      :disabled="time.step === 0"
      @click="time.step--"
    />
    <IconButton
      :icon="time.playing ? Pause : Play"
      :label="time.playing ? 'Pause' : 'Play'"
      :disabled="time.last === 0"
      @click="time.togglePlayback"
    />
    <IconButton
      :icon="ChevronRight"
      label="Next step"
      :disabled="time.step === time.last"
      @click="time.step++"
    />
    <LabelledSlider
      v-model="time.step"
      class="slider"
      label="Report step"
      :max="Math.max(1, schedule?.reportTimes.length ?? 1)"
      :tooltip="false"
      :disabled="time.last === 0"
    />
    <output class="figures">{{ formatQuantity(seconds, 'time', 'metric') }}</output>
    <span v-if="schedule" class="date muted figures">{{
      formatDate(schedule.startDate, seconds)
    }}</span>
  </div>
</template>

<style scoped>
.time-bar {
  display: flex;
  flex: none;
  align-items: center;
  gap: 2px;
  height: 38px;
  padding: 0 14px 0 8px;
  border-top: 1px solid var(--border);
  white-space: nowrap;
}

.slider {
  margin: 0 8px;
}

output,
.date {
  flex: none;
  width: 86px;
  text-align: right;
}

.date {
  width: 92px;
}

output {
  font-weight: 600;
}
</style>
