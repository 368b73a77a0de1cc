<script setup lang="ts">
import { NSwitch } from 'naive-ui';
import { computed } from 'vue';
import type { Study } from '../../engine/study/study.ts';
import { formatDate, formatQuantity } from '../../projects/display/format.ts';
import LabelledSlider from '../common/LabelledSlider.vue';
import { nearestIndex } from '../common/nearest.ts';
import { useProjectStore } from '../project/project-store.ts';
import { usePreviewStore } from './preview-store.ts';
import { describeHeld, type usePreview } from './use-preview.ts';

const { study, preview } = defineProps<{ study: Study; preview: ReturnType<typeof usePreview> }>();
const time = defineModel<number>('time', { required: true });
const [project, store] = [useProjectStore(), usePreviewStore()];

const times = computed(() => [0, ...study.schedule.reportTimes]);
const step = computed({
  get: () => nearestIndex(times.value, time.value),
  set: (to) => (time.value = times.value[to]),
});

const figures = computed(() => {
  if (!preview.answer.value) return [];
  const { wells, field } = preview.answer.value.pattern;
  const total = (role: string, phase: 'oilRate' | 'waterRate'): string => {
    const sum = wells.reduce((all, well) => all + (well.role === role ? well[phase] : 0), 0);
    return formatQuantity(sum, 'surfaceRate', project.units);
  };
  return [
    ['Oil', total('producer', 'oilRate')],
    ['Injection', total('injector', 'waterRate')],
    ...(field.capacity ? [['Lorenz', field.capacity.lorenz.toFixed(2)]] : []),
  ];
});
</script>

<template>
  <div class="preview-bar" role="group" aria-label="Preview" :aria-busy="preview.isBehind.value">
    <NSwitch v-model:value="store.isOn" size="small" aria-label="Preview the flood" />
    <strong>Preview</strong>
    <template v-if="store.isOn">
      <LabelledSlider
        v-model="step"
        class="slider"
        label="Date of the preview"
        :max="Math.max(1, times.length - 1)"
        :disabled="times.length < 2"
        :tooltip="false"
      />
      <span class="figures">{{ formatDate(study.schedule.startDate, time) }}</span>
      <dl>
        <div v-for="[label, value] in figures" :key="label">
          <dt class="muted">{{ label }}</dt>
          <dd class="figures">{{ value }}</dd>
        </div>
      </dl>
      <p class="muted clipped" :title="preview.failure.value">
        <template v-if="preview.failure.value">No preview. {{ preview.failure.value }}</template>
        <template v-else-if="preview.answer.value">{{
          describeHeld(preview.answer.value.heldAt)
        }}</template>
        <template v-else>Solving for the pressure…</template>
      </p>
    </template>
  </div>
</template>

<style scoped>
/* Its height is fixed, so that the map does not move under a well that is being dragged. */
.preview-bar {
  display: grid;
  flex: none;
  grid-template: 22px / auto auto minmax(40px, 140px) auto minmax(0, 1fr);
  grid-auto-rows: 18px;
  align-items: center;
  gap: 0 10px;
  padding: 6px 14px;
  border-top: 1px solid var(--border);
  font-size: 12px;
  white-space: nowrap;
}

strong {
  font-weight: 600;
}

dl,
dl > div {
  display: flex;
  gap: 5px;
}

dl {
  justify-content: safe end;
  gap: 14px;
  overflow: hidden;
}

[aria-busy='true'] dl {
  opacity: 0.5;
  transition: opacity 0.1s 0.3s;
}

p {
  grid-column: 1 / -1;
}
</style>
