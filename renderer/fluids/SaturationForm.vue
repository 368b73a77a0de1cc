<script setup lang="ts">
import { computed } from 'vue';
import {
  type CapillaryLaw,
  EXPONENT_LIMITS,
  fitCapillary,
} from '../../engine/properties/generators/curve-fits.ts';
import { displacement } from '../../engine/properties/generators/fractional-flow.ts';
import { withCapillaryLaw } from '../../engine/properties/generators/reshape.ts';
import type { Study } from '../../engine/study/study.ts';
import { NOT_NEGATIVE, POSITIVE } from '../../engine/study/validation/findings.ts';
import { formatNumber, formatQuantity } from '../../projects/display/format.ts';
import FactRow from '../forms/FactRow.vue';
import FormSection from '../forms/FormSection.vue';
import { between } from '../forms/number-text.ts';
import QuantityField from '../forms/QuantityField.vue';
import { useProjectStore } from '../project/project-store.ts';
import EndPointNote from './EndPointNote.vue';
import FormulaSection from './FormulaSection.vue';
import RegionSection from './RegionSection.vue';
import { useSaturation } from './use-saturation.ts';

const { study } = defineProps<{ study: Study }>();
const project = useProjectStore();
const { table, path, viscosity, change } = useSaturation(() => study);

const capillary = computed(() => fitCapillary(table.value));
const flood = computed(() => displacement(table.value, viscosity.value));
const floodNote = computed(
  () =>
    `A level core without capillarity, at ${formatQuantity(viscosity.value.pressure, 'pressure', project.units)}.`,
);

function setCapillary(part: Partial<CapillaryLaw>): void {
  void change('Change the capillary pressure', (old) =>
    withCapillaryLaw(old, { ...fitCapillary(old).curves, ...part }),
  );
}
</script>

<template>
  <div class="saturation-form">
    <RegionSection :study kind="saturation" />
    <EndPointNote v-if="study.endPoints" :study :end-points="study.endPoints" />
    <FormulaSection :study />
    <FormSection
      heading="Capillary pressure"
      :note="
        capillary.exact ? undefined : 'A value here replaces the table’s column with a power law.'
      "
    >
      <QuantityField
        label="At connate water"
        quantity="pressure"
        placeholder="Tabulated"
        :value="capillary.exact ? capillary.curves.maximum : undefined"
        :range="NOT_NEGATIVE"
        @commit="setCapillary({ maximum: $event })"
      />
      <QuantityField
        v-if="capillary.exact && capillary.curves.maximum > 0"
        label="Capillary exponent"
        :value="capillary.curves.exponent"
        :range="between(EXPONENT_LIMITS.min, EXPONENT_LIMITS.max)"
        @commit="setCapillary({ exponent: $event })"
      />
      <QuantityField
        v-if="
          table.pcLimit !== undefined ||
          (study.initial.kind === 'equilibrium' && study.initial.waterSaturation !== undefined)
        "
        label="Limit when scaled"
        quantity="pressure"
        empty="No limit"
        :value="table.pcLimit"
        :range="POSITIVE"
        :path="[...path, 'pcLimit']"
        @commit="
          (pcLimit) => change('Limit the capillary pressure', (old) => ({ ...old, pcLimit }))
        "
        @clear="change('Lift the limit of the capillary pressure', ({ rows }) => ({ rows }))"
      />
    </FormSection>
    <FormSection v-if="flood" heading="Displacement" :note="floodNote">
      <FactRow label="Mobility ratio">{{ formatNumber(flood.mobilityRatio) }}</FactRow>
      <FactRow label="Sw at the front">{{ flood.front.sw.toFixed(3) }}</FactRow>
      <FactRow label="Mean Sw behind it">{{ flood.meanSaturation.toFixed(3) }}</FactRow>
      <FactRow label="Breakthrough">{{ flood.breakthrough.toFixed(3) }} PV</FactRow>
      <FactRow label="Recovery by then">{{ (100 * flood.recovery).toFixed(1) }}%</FactRow>
    </FormSection>
  </div>
</template>

<style scoped>
.saturation-form {
  --control-width: 108px;
}
</style>
