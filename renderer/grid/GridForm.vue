<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { typicalCellSize } from '../../engine/grid/cell-axes.ts';
import type { Aquifer } from '../../engine/study/aquifers.ts';
import type { Study } from '../../engine/study/study.ts';
import { NOT_NEGATIVE } from '../../engine/study/validation/findings.ts';
import { formatCount, formatQuantity } from '../../projects/display/format.ts';
import type { Fact } from '../../projects/display/sheet.ts';
import { useEditStore } from '../forms/edit-store.ts';
import FactRow from '../forms/FactRow.vue';
import FormSection from '../forms/FormSection.vue';
import ProblemNotes from '../forms/ProblemNotes.vue';
import QuantityField from '../forms/QuantityField.vue';
import { useProjectStore } from '../project/project-store.ts';
import { gridSize } from '../study/describe/overview.ts';
import AquiferForm from './AquiferForm.vue';
import { addAquifer } from './aquifers.ts';
import BoxForm from './BoxForm.vue';

const { study } = defineProps<{ study: Study }>();
const [project, edit] = [useProjectStore(), useEditStore()];

const KINDS = { blocks: 'Block-centred grid', 'corner-point': 'Corner-point grid' };

const sizes = computed(() =>
  typicalCellSize(study).map((size, n): Fact => [
    `Mean size along ${'IJK'[n]}`,
    formatQuantity(size, 'length', project.units),
  ]),
);

/** What else bears on the flow between cells. It comes from a deck, and is only shown. */
const given = computed(() => {
  const { pinch, multipliers, regionMultipliers, edits, links, nonNeighbourEdits } =
    study.connections;
  const axes = (parts: object): string => Object.keys(parts).join(', ').toUpperCase();
  const count = (length: number, noun: string): string => (length ? formatCount(length, noun) : '');
  const facts: Fact[] = [
    ['Pinch-outs up to', pinch ? formatQuantity(pinch.thickness, 'length', project.units) : ''],
    ['Multipliers', axes(multipliers)],
    ['Between regions', count(regionMultipliers.flatMap(({ rules }) => rules).length, 'rule')],
    ['Edited along', axes(edits)],
    ['Added', count(links.length, 'link')],
    ['Edited across faults', count(nonNeighbourEdits.length, 'link')],
  ];
  return facts.filter(([, value]) => value !== '');
});

function add(kind: Aquifer['kind']): Promise<void> {
  return edit.change('Add an aquifer', (old) => addAquifer(old, kind));
}
</script>

<template>
  <div>
    <BoxForm v-if="study.grid.kind === 'box'" :study :grid="study.grid" />
    <FormSection
      v-else
      :heading="KINDS[study.grid.kind]"
      note="Every cell has its shape from a file. To change them, import another grid."
    >
      <FactRow v-for="[label, value] in [...gridSize(study), ...sizes]" :key="label" :label>
        {{ value }}
      </FactRow>
      <ProblemNotes :path="['grid']" />
    </FormSection>
    <FormSection
      v-if="study.connections.faults.length > 0"
      heading="Fault multipliers"
      note="A multiplier of 0 seals its fault."
    >
      <QuantityField
        v-for="({ name, multiplier }, n) in study.connections.faults"
        :key="n"
        :label="name"
        :range="NOT_NEGATIVE"
        :path="['connections', 'faults', n]"
        :value="multiplier"
        @commit="
          edit.set(`Change fault ${name}`, ['connections', 'faults', n, 'multiplier'], $event)
        "
      />
    </FormSection>
    <FormSection v-if="given.length > 0" heading="Transmissibilities" :path="['connections']">
      <FactRow v-for="[label, value] in given" :key="label" :label>{{ value }}</FactRow>
    </FormSection>
    <AquiferForm v-for="(_, index) in study.aquifers" :key="index" :study :index />
    <FormSection heading="Add an aquifer">
      <div class="form-buttons">
        <NButton size="small" @click="add('fetkovich')">Fetkovich</NButton>
        <NButton size="small" @click="add('carter-tracy')">Carter-Tracy</NButton>
      </div>
    </FormSection>
  </div>
</template>
