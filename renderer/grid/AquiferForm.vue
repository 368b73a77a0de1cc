<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import type { Study } from '../../engine/study/study.ts';
import { FINITE, FRACTION, POSITIVE, type Rule } from '../../engine/study/validation/findings.ts';
import { formatCount } from '../../projects/display/format.ts';
import IconButton from '../common/IconButton.vue';
import ChoiceField from '../forms/ChoiceField.vue';
import { choicesOf } from '../forms/choices.ts';
import { useEditStore } from '../forms/edit-store.ts';
import FactRow from '../forms/FactRow.vue';
import FormSection from '../forms/FormSection.vue';
import ProblemNotes from '../forms/ProblemNotes.vue';
import QuantityField from '../forms/QuantityField.vue';
import { forgetLostAquifers } from '../tracers/references.ts';
import { type AquiferSide, wholeSide, wholeSideOf } from './aquifers.ts';

const { study, index } = defineProps<{ study: Study; index: number }>();
const edit = useEditStore();

const FIELDS: Record<string, Rule> = {
  waterVolume: ['Water volume', POSITIVE, 'surfaceVolume'],
  productivityIndex: ['Productivity', POSITIVE, 'productivityIndex'],
  permeability: ['Permeability', POSITIVE, 'permeability'],
  porosity: ['Porosity', FRACTION],
  innerRadius: ['Inner radius', POSITIVE, 'length'],
  thickness: ['Thickness', POSITIVE, 'length'],
  angle: ['Angle', POSITIVE, 'angle'],
  compressibility: ['Compressibility', POSITIVE, 'compressibility'],
  datumDepth: ['Datum depth', FINITE, 'length'],
};
const SIDES: Record<AquiferSide, string> = {
  'k+': 'The bottom',
  'i-': 'First I',
  'i+': 'Last I',
  'j-': 'First J',
  'j+': 'Last J',
  'k-': 'The top',
};

const aquifer = computed(() => study.aquifers[index]);
const fields = computed(() =>
  Object.entries(FIELDS).flatMap(([key, [label, range, quantity]]) => {
    const value: unknown = Reflect.get(aquifer.value, key);
    return typeof value === 'number' ? [{ key, field: { label, range, quantity, value } }] : [];
  }),
);
const side = computed(() => wholeSideOf(study.grid, aquifer.value));

function set(key: string, value: unknown): Promise<void> {
  return edit.set(`Change aquifer ${aquifer.value.name}`, ['aquifers', index, key], value);
}

function remove(): Promise<void> {
  return edit.change(`Delete aquifer ${aquifer.value.name}`, (old) =>
    forgetLostAquifers({ ...old, aquifers: old.aquifers.toSpliced(index, 1) }),
  );
}
</script>

<template>
  <FormSection :heading="`Aquifer ${aquifer.name}`" :path="['aquifers', index]">
    <template #actions>
      <IconButton :icon="Trash2" :label="`Delete aquifer ${aquifer.name}`" @click="remove" />
    </template>
    <FactRow label="Model">{{
      aquifer.kind === 'fetkovich' ? 'Fetkovich' : 'Carter-Tracy'
    }}</FactRow>
    <ChoiceField
      v-if="side"
      label="Touches"
      :options="choicesOf(SIDES)"
      :value="side"
      @commit="set('connections', [wholeSide(study.grid, $event)])"
    />
    <FactRow v-else label="Touches"
      >{{ formatCount(aquifer.connections.length, 'block') }} of cells</FactRow
    >
    <ProblemNotes :path="['aquifers', index, 'connections']" />
    <QuantityField
      v-for="{ key, field } in fields"
      :key
      v-bind="field"
      :path="['aquifers', index, key]"
      @commit="set(key, $event)"
    />
    <QuantityField
      label="Initial pressure"
      quantity="pressure"
      empty="In balance"
      :range="POSITIVE"
      :path="['aquifers', index, 'initialPressure']"
      :value="aquifer.initialPressure"
      @commit="set('initialPressure', $event)"
      @clear="set('initialPressure', undefined)"
    />
  </FormSection>
</template>
