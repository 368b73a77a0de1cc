<script setup lang="ts">
import { useLocalStorage } from '@vueuse/core';
import { computed } from 'vue';
import type { z } from 'zod';
import { slurmSettingsSchema } from '../../engine/ensemble/slurm-settings.ts';
import { optionHelp } from '../../engine/study/numerics.ts';
import type { RunnerChoice } from '../../projects/api.ts';
import { choicesOf, keysOf } from '../forms/choices.ts';
import { between } from '../forms/number-text.ts';
import { numberField } from '../forms/option-fields.ts';
import QuantityField from '../forms/QuantityField.vue';
import SegmentedChoice from '../forms/SegmentedChoice.vue';
import TextField from '../forms/TextField.vue';

const KINDS = choicesOf({ local: 'This machine', slurm: 'Slurm' });

const runner = defineModel<RunnerChoice>({ required: true });

/** A cluster is set up once. Only what the user has typed is offered again, never a project's. */
const typed = useLocalStorage<object>('slurm', {});

function choose(kind: RunnerChoice['kind']): void {
  const settings = slurmSettingsSchema.safeParse(typed.value).data ?? slurmSettingsSchema.parse({});
  runner.value = kind === 'slurm' ? { kind, settings } : { kind };
}

const fields = computed(() => {
  if (runner.value.kind !== 'slurm') return [];
  const now = runner.value.settings;
  return keysOf(slurmSettingsSchema.shape).map((key) => {
    const schema: z.ZodType = slurmSettingsSchema.shape[key];
    const { label = key, help } = optionHelp.get(schema) ?? {};
    const check = (text: string): string | undefined =>
      schema.safeParse(text).error?.issues[0].message;
    const onCommit = (value: string | number): void => {
      typed.value = { ...typed.value, [key]: value };
      runner.value = { kind: 'slurm', settings: { ...now, [key]: value } };
    };
    return { schema, value: now[key], check, field: { label, help, onCommit } };
  });
});
</script>

<template>
  <SegmentedChoice
    label="Where members run"
    :options="KINDS"
    :model-value="runner.kind"
    @update:model-value="choose"
  />
  <QuantityField
    v-if="runner.kind === 'local'"
    label="Cores"
    empty="All"
    help="Each core runs one member at a time."
    whole
    :range="between(1, 1024)"
    :value="runner.cores"
    @commit="runner = { kind: 'local', cores: $event }"
    @clear="runner = { kind: 'local' }"
  />
  <p v-else class="form-note">
    Members go to the cluster as a job array, and carry on if you close Octoflood.
  </p>
  <template v-for="{ schema, value, check, field } in fields" :key="field.label">
    <TextField v-if="typeof value === 'string'" v-bind="field" :value :check />
    <QuantityField v-else v-bind="{ ...numberField(schema, 'si'), ...field }" :value />
  </template>
</template>
