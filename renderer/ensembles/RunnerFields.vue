<script setup lang="ts">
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
import { useEnsembleStore } from './ensemble-store.ts';

const KINDS = choicesOf({ local: 'This machine', slurm: 'Slurm' });

const runner = defineModel<RunnerChoice>({ required: true });
const store = useEnsembleStore();

/** A cluster is set up once: its settings come from the last ensemble that went there. */
let settings =
  store.all?.flatMap(({ runner }) => (runner.kind === 'slurm' ? runner.settings : [])).at(-1) ??
  slurmSettingsSchema.parse({});

function choose(kind: RunnerChoice['kind']): void {
  if (runner.value.kind === 'slurm') ({ settings } = runner.value);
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
