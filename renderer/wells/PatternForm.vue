<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, onUnmounted, shallowRef, watchEffect } from 'vue';
import type { Study } from '../../engine/study/study.ts';
import { formatCount } from '../../projects/display/format.ts';
import { outcomeOf } from '../common/outcome.ts';
import { useEditStore } from '../forms/edit-store.ts';
import FormSection from '../forms/FormSection.vue';
import { floodRate, startingControl } from './controls.ts';
import PatternFields from './PatternFields.vue';
import { applyPattern, type Pattern, PATTERNS, patternSpots } from './patterns.ts';
import { useWellsStore } from './wells-store.ts';

const { study } = defineProps<{ study: Study }>();
const emit = defineEmits<{ close: [] }>();
const [edit, store] = [useEditStore(), useWellsStore()];

const pattern = shallowRef<Pattern>({
  kind: 'five-spot',
  alongI: 1,
  alongJ: 1,
  injectionRate: floodRate(study),
  injectorBhp: startingControl(study, 'injector').bhp,
  producerBhp: startingControl(study, 'producer').bhp,
});
const spots = computed(() => outcomeOf(() => patternSpots(study, pattern.value)));
watchEffect(() => (store.proposed = spots.value.value ?? []));
onUnmounted(() => (store.proposed = []));

async function apply(): Promise<void> {
  const chosen = pattern.value;
  const label = `Lay out a ${PATTERNS[chosen.kind].label.toLowerCase()}`;
  await edit.change(label, (old) => applyPattern(old, chosen));
  emit('close');
}
</script>

<template>
  <FormSection heading="Pattern">
    <PatternFields :pattern @change="pattern = { ...pattern, ...$event }" />
    <p v-if="spots.refusal" class="form-note error" role="alert">{{ spots.refusal }}</p>
    <p v-else-if="study.wells.length > 0" class="form-note">
      It replaces the present {{ formatCount(study.wells.length, 'well') }}, schedule included.
    </p>
    <div class="form-buttons">
      <NButton size="small" @click="emit('close')">Cancel</NButton>
      <NButton size="small" type="primary" :disabled="!spots.value" @click="apply"
        >Place wells</NButton
      >
    </div>
  </FormSection>
</template>
