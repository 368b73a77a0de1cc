<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import type { Study } from '../../engine/study/study.ts';
import { NOT_NEGATIVE } from '../../engine/study/validation/findings.ts';
import { CONCENTRATION } from '../../engine/study/validation/tracers.ts';
import IconButton from '../common/IconButton.vue';
import ChoiceField from '../forms/ChoiceField.vue';
import { choicesOf } from '../forms/choices.ts';
import FormSection from '../forms/FormSection.vue';
import ProblemNotes from '../forms/ProblemNotes.vue';
import QuantityField from '../forms/QuantityField.vue';
import RecordFields from '../forms/RecordFields.vue';
import SegmentedChoice from '../forms/SegmentedChoice.vue';
import TextField from '../forms/TextField.vue';
import CellValuesField from '../initial/CellValuesField.vue';
import { inAquifer, nameRefusal, otherStart } from './tracer-edits.ts';
import { useTracerStore } from './tracer-store.ts';

const { study } = defineProps<{ study: Study }>();
const store = useTracerStore();

const STARTS = choicesOf({ cells: 'By cell', depth: 'By depth' });
const MIXING = {
  longitudinalDispersivity: ['Along the flow', NOT_NEGATIVE, 'length'],
  transverseDispersivity: ['Across the flow', NOT_NEGATIVE, 'length'],
  diffusivity: ['Diffusivity', NOT_NEGATIVE, 'diffusivity'],
} as const;

const choices = computed(() => study.tracers.map(({ name }, value) => ({ value, label: name })));
const aquifers = computed(() =>
  study.aquifers.map(({ name }) => ({
    name,
    value: store.tracer?.aquifers.find(({ aquifer }) => aquifer === name)?.concentration ?? 0,
  })),
);
</script>

<template>
  <div>
    <FormSection>
      <ChoiceField
        v-if="choices.length > 1"
        label="Tracer"
        :options="choices"
        :value="store.index"
        @commit="store.index = $event"
      />
      <div class="form-buttons">
        <NButton size="small" @click="store.add('slug')">Add a slug</NButton>
        <NButton size="small" @click="store.add('salinity')">Add salinity</NButton>
      </div>
    </FormSection>
    <div v-if="store.tracer" :key="store.index">
      <FormSection :heading="`Tracer ${store.tracer.name}`" :path="store.path">
        <template #actions>
          <IconButton
            :icon="Trash2"
            :label="`Delete tracer ${store.tracer.name}`"
            @click="store.remove"
          />
        </template>
        <TextField
          label="Name"
          :value="store.tracer.name"
          :path="[...store.path, 'name']"
          :check="(name) => nameRefusal(study, name)"
          @commit="store.set(['name'], $event)"
        />
        <TextField
          label="Unit"
          placeholder="None"
          help="A label for the concentration, such as ppm."
          :value="store.tracer.unit"
          @commit="store.set(['unit'], $event)"
        />
      </FormSection>
      <FormSection heading="At the start" :path="[...store.path, 'initial']">
        <SegmentedChoice
          label="Kind of start"
          :options="STARTS"
          :model-value="store.tracer.initial.kind"
          @update:model-value="store.change(['initial'], (old) => otherStart(study, old))"
        />
        <CellValuesField
          v-if="store.tracer.initial.kind === 'cells'"
          label="Concentration"
          quantity="dimensionless"
          :range="CONCENTRATION"
          :path="[...store.path, 'initial', 'concentration']"
          :aliases="['c', 'conc', 'tracer', 'salinity', store.tracer.name]"
          :study
          :values="store.tracer.initial.concentration"
        />
      </FormSection>
      <FormSection v-if="aquifers.length > 0" heading="In aquifers">
        <QuantityField
          v-for="{ name, value } in aquifers"
          :key="name"
          :label="`Aquifer ${name}`"
          :range="CONCENTRATION"
          :value
          @commit="store.change(['aquifers'], (old) => inAquifer(old, name, $event))"
        />
        <ProblemNotes :path="[...store.path, 'aquifers']" />
      </FormSection>
      <FormSection
        heading="Dispersion"
        note="The two dispersivities stand for mixing by rock that is finer than the grid. The one across the flow is often a tenth of the other."
      >
        <RecordFields
          :rules="MIXING"
          :record="store.tracer"
          :path="store.path"
          @commit="(key, value) => store.set([key], value)"
        />
      </FormSection>
    </div>
  </div>
</template>
