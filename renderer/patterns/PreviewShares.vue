<script setup lang="ts">
import { NSwitch } from 'naive-ui';
import { computed } from 'vue';
import { formatPercent, formatQuantity } from '../../projects/display/format.ts';
import FormSection from '../forms/FormSection.vue';
import { useProjectStore } from '../project/project-store.ts';
import type { WellEvent } from '../schedule/events.ts';
import { usePreviewStore } from './preview-store.ts';
import { sharesOf } from './shares.ts';
import { describeHeld, usePreview } from './use-preview.ts';

/** What a well would give or take under an event's control, and with whom it would exchange that. */
const { event } = defineProps<{ event: Pick<WellEvent, 'name' | 'time'> }>();
const [project, store] = [useProjectStore(), usePreviewStore()];
const { answer, failure, isBehind } = usePreview(() => ({ time: event.time, lines: 0 }));

const facts = computed(() => {
  const pattern = answer.value?.pattern;
  const index = pattern?.wells.findIndex(({ name }) => name === event.name) ?? -1;
  if (!pattern || index < 0) return [];
  const { role, oilRate, waterRate } = pattern.wells[index];
  if (role === 'idle') return [['Flow', 'None']];
  const rate = (value: number): string => formatQuantity(value, 'surfaceRate', project.units);
  return [
    ...(role === 'producer' ? [['Oil', rate(oilRate)]] : []),
    ['Water', rate(waterRate)],
    ...sharesOf(pattern, index).map(({ name, share }) => [name, formatPercent(share)]),
  ];
});
const note = computed(() =>
  failure.value
    ? `No preview. ${failure.value}`
    : answer.value && describeHeld(answer.value.heldAt),
);
</script>

<template>
  <FormSection heading="Preview" :note :aria-busy="isBehind">
    <template #actions>
      <NSwitch v-model:value="store.isOn" size="small" aria-label="Preview the flood" />
    </template>
    <dl v-if="facts.length > 0" :class="{ behind: isBehind }">
      <div v-for="[label, value] in facts" :key="label">
        <dt class="muted clipped">{{ label }}</dt>
        <dd class="figures">{{ value }}</dd>
      </div>
    </dl>
  </FormSection>
</template>

<style scoped>
dl > div {
  display: flex;
  justify-content: space-between;
  gap: 12px;
}

.behind {
  opacity: 0.5;
  transition: opacity 0.1s 0.3s;
}
</style>
