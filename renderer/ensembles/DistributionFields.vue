<script setup lang="ts">
import { computed } from 'vue';
import type { Distribution } from '../../engine/ensemble/definition.ts';
import { PARAMETERS } from '../../engine/ensemble/parameters.ts';
import { FINITE } from '../../engine/study/validation/findings.ts';
import ChoiceField from '../forms/ChoiceField.vue';
import { choicesOf } from '../forms/choices.ts';
import type { Path } from '../forms/field-paths.ts';
import RecordFields from '../forms/RecordFields.vue';
import { useProjectStore } from '../project/project-store.ts';
import ListField from './ListField.vue';
import { isPositive, recast } from './suggestions.ts';

const KINDS: Record<Distribution['kind'], string> = {
  uniform: 'Uniform',
  'log-uniform': 'Log-uniform',
  triangular: 'Triangular',
  normal: 'Normal',
  'log-normal': 'Log-normal',
  discrete: 'Discrete',
};

defineProps<{ path: Path }>();
const distribution = defineModel<Distribution>({ required: true });
const project = useProjectStore();

const kinds = computed(() =>
  choicesOf(KINDS).filter(
    ({ value }) =>
      isPositive(distribution.value) ||
      !value.startsWith('log') ||
      value === distribution.value.kind,
  ),
);
const quantity = computed(() => PARAMETERS[distribution.value.parameter].quantity);

/** Any number may be typed: the definition's own checks say at the field what will not do. */
const rules = computed(() => {
  const rule = (label: string) => [label, FINITE, quantity.value] as const;
  const [min, max] = [rule('Least'), rule('Greatest')];
  return {
    bounds: { min, max },
    triangular: { min, mode: rule('Most likely'), max },
    normal: { mean: rule('Mean'), deviation: rule('Deviation') },
    logNormal: { median: rule('Median'), sigma: ['Deviation of ln', FINITE] as const },
  };
});

function set(key: string, value: number | number[] | undefined): void {
  distribution.value = { ...distribution.value, [key]: value };
}
</script>

<template>
  <ChoiceField
    label="Distribution"
    :value="distribution.kind"
    :options="kinds"
    :path="[...path, 'kind']"
    @commit="distribution = recast(distribution, $event, project.units)"
  />
  <template v-if="distribution.kind === 'discrete'">
    <ListField
      label="Values"
      :values="distribution.values"
      :quantity
      :path="[...path, 'values']"
      @commit="set('values', $event)"
    />
    <ListField
      label="Weights"
      placeholder="Equal"
      quantity="dimensionless"
      :values="distribution.weights ?? []"
      :path="[...path, 'weights']"
      @commit="set('weights', $event.length > 0 ? $event : undefined)"
    />
  </template>
  <RecordFields
    v-else-if="distribution.kind === 'triangular'"
    :rules="rules.triangular"
    :record="distribution"
    :path
    @commit="set"
  />
  <template v-else>
    <RecordFields
      v-if="distribution.kind === 'normal'"
      :rules="rules.normal"
      :record="distribution"
      :path
      @commit="set"
    />
    <RecordFields
      v-else-if="distribution.kind === 'log-normal'"
      :rules="rules.logNormal"
      :record="distribution"
      :path
      @commit="set"
    />
    <RecordFields
      :rules="rules.bounds"
      :record="distribution"
      :empty="distribution.kind.endsWith('normal') ? 'No limit' : undefined"
      :path
      @commit="set"
    />
  </template>
</template>
