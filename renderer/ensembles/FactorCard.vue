<script setup lang="ts" generic="Varied extends Sweep | Distribution">
import { computed } from 'vue';
import type { Distribution, Sweep } from '../../engine/ensemble/definition.ts';
import { PARAMETERS } from '../../engine/ensemble/parameters.ts';
import { TARGETS } from '../../engine/ensemble/targets.ts';
import type { Study } from '../../engine/study/study.ts';
import ChoiceField from '../forms/ChoiceField.vue';
import type { Path } from '../forms/field-paths.ts';
import TextField from '../forms/TextField.vue';
import DesignCard from './DesignCard.vue';
import { targetsOf } from './suggestions.ts';
import ValueSketch from './ValueSketch.vue';

/** One parameter of a definition. The slot has the fields of its values. */
const { study } = defineProps<{
  study: Study;
  path: Path;
  /** The members' values, unless the definition is at fault. */
  taken: readonly number[] | undefined;
}>();
const factor = defineModel<Varied>({ required: true });

const parameter = computed(() => PARAMETERS[factor.value.parameter]);
const targets = computed(() => {
  const { target } = factor.value;
  const names = new Set([...targetsOf(factor.value, study), ...(target ? [target] : [])]);
  return [{ value: '', label: 'All' }, ...[...names].map((name) => ({ value: name, label: name }))];
});

function aim(target: string): void {
  factor.value = { ...factor.value, target: target || undefined };
}
</script>

<template>
  <DesignCard :label="parameter.label" :help="parameter.help" :path>
    <template v-if="targets.length > 2 || factor.target !== undefined">
      <TextField
        v-if="parameter.target === 'layers'"
        label="Layers"
        :placeholder="`All (1-${study.grid.nz})`"
        :value="factor.target ?? ''"
        :path="[...path, 'target']"
        @commit="aim"
      />
      <ChoiceField
        v-else
        :label="TARGETS[parameter.target].label"
        :value="factor.target ?? ''"
        :options="targets"
        :path="[...path, 'target']"
        @commit="aim"
      />
    </template>
    <slot />
    <template #foot><ValueSketch v-if="taken" :factor :taken /></template>
  </DesignCard>
</template>
