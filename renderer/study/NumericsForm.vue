<script setup lang="ts">
import { computed } from 'vue';
import { z } from 'zod';
import { type Numerics, numericsSchema, optionHelp } from '../../engine/study/numerics.ts';
import type { Study } from '../../engine/study/study.ts';
import ChoiceField from '../forms/ChoiceField.vue';
import { useEditStore } from '../forms/edit-store.ts';
import FormSection from '../forms/FormSection.vue';
import { numberField } from '../forms/option-fields.ts';
import QuantityField from '../forms/QuantityField.vue';
import SwitchField from '../forms/SwitchField.vue';
import { useProjectStore } from '../project/project-store.ts';

const { study } = defineProps<{ study: Study }>();
const [project, edit] = [useProjectStore(), useEditStore()];

/** The form is made from the schema, where each option has its type, range, unit and help. */
const options = computed(() =>
  Object.entries(numericsSchema.shape).flatMap(([key, schema]) => {
    const about = optionHelp.get(schema);
    if (!about) return [];
    const { label, help } = about;
    const rules = z.toJSONSchema(schema);
    const path = ['numerics', key];
    const value: unknown = study.numerics[key as keyof Numerics];
    const onCommit = (to: unknown): Promise<void> =>
      edit.set(`Change ${label.toLowerCase()}`, path, to);
    return {
      field: { label, help, path, onCommit },
      value,
      choices: rules.enum?.map(String).map((choice) => ({ value: choice, label: choice })),
      number: numberField(schema, project.units),
    };
  }),
);
</script>

<template>
  <div>
    <FormSection v-for="{ field, value, choices, number } in options" :key="field.label">
      <ChoiceField v-if="choices" v-bind="field" :options="choices" :value="String(value)" />
      <SwitchField v-else-if="typeof value === 'boolean'" v-bind="field" :value />
      <QuantityField v-else v-bind="{ ...field, ...number }" :value="Number(value)" />
    </FormSection>
  </div>
</template>
