<script setup lang="ts">
import { computed } from 'vue';
import { type Quantity, unitOf } from '../../engine/study/units.ts';
import { withUnit } from '../../projects/display/format.ts';
import type { Path } from '../forms/field-paths.ts';
import TextField from '../forms/TextField.vue';
import { useProjectStore } from '../project/project-store.ts';
import { listText, readList } from './value-list.ts';

const { quantity, placeholder = '' } = defineProps<{
  label: string;
  /** In SI. */
  values: readonly number[];
  quantity: Quantity;
  path: Path;
  placeholder?: string;
}>();
const emit = defineEmits<{ commit: [values: number[]] }>();
const project = useProjectStore();
const unit = computed(() => unitOf(quantity, project.units));

function check(text: string): string | undefined {
  const reading = readList(text, unit.value.factor);
  return 'refusal' in reading ? reading.refusal : undefined;
}

function commit(text: string): void {
  const reading = readList(text, unit.value.factor);
  if ('values' in reading) emit('commit', reading.values);
}
</script>

<template>
  <TextField
    :key="unit.label"
    :label="withUnit(label, unit.label)"
    :value="listText(values, unit.factor)"
    :check
    :path
    :placeholder
    @commit="commit"
  />
</template>
