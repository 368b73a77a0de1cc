<script setup lang="ts" generic="Key extends string">
import type { z } from 'zod';
import { keysOf } from '../forms/choices.ts';
import { numberField } from '../forms/option-fields.ts';
import QuantityField from '../forms/QuantityField.vue';
import { useProjectStore } from '../project/project-store.ts';

/** A field for each number of a schema. */
defineProps<{ shape: Record<Key, z.ZodType>; disabled?: boolean }>();
const values = defineModel<Record<Key, number>>({ required: true });
const project = useProjectStore();
</script>

<template>
  <QuantityField
    v-for="key in keysOf(shape)"
    :key
    v-bind="numberField(shape[key], project.units)"
    :value="values[key]"
    :disabled
    @commit="values = { ...values, [key]: $event }"
  />
</template>
