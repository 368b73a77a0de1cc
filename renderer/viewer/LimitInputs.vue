<script setup lang="ts">
import { NInputNumber } from 'naive-ui';
import { computed } from 'vue';
import { unitOf } from '../../engine/study/units.ts';
import type { Limits } from '../../projects/display/colour-scale.ts';
import { useProjectStore } from '../project/project-store.ts';
import { type FieldName, fieldOf } from './fields.ts';

const { field } = defineProps<{
  field: FieldName;
  labels: Record<keyof Limits, string>;
  placeholder: string;
}>();
const limits = defineModel<Limits>({ required: true });
const project = useProjectStore();
const unit = computed(() => unitOf(fieldOf(field).quantity, project.units));

function shown(end: keyof Limits): number | null {
  const value = limits.value[end];
  return value === undefined ? null : Number((value / unit.value.factor).toPrecision(10));
}

function set(end: keyof Limits, value: number | null): void {
  limits.value = { ...limits.value, [end]: value === null ? undefined : value * unit.value.factor };
}
</script>

<template>
  <template v-for="(label, end) in labels" :key="end">
    <span class="muted">{{ label }}</span>
    <NInputNumber
      :value="shown(end)"
      size="small"
      :placeholder="placeholder"
      :show-button="false"
      :input-props="{ 'aria-label': label }"
      @update:value="set(end, $event)"
    >
      <template #suffix>{{ unit.label }}</template>
    </NInputNumber>
  </template>
</template>
