<script setup lang="ts">
import { NButton, NModal } from 'naive-ui';
import { computed, useTemplateRef } from 'vue';
import { liquidAt, type TabulatedLiquid } from '../../engine/properties/generators/liquid-forms.ts';
import {
  bubblePoint,
  correlatedOil,
  DEAD_OIL_VISCOSITIES,
  extrapolations,
  type FieldOil,
  inFieldUnits,
  type OilSample,
  SCF_PER_STB,
} from '../../engine/properties/generators/oil-correlations.ts';
import { BAR, PSI } from '../../engine/study/units.ts';
import { formatNumber, formatQuantity } from '../../projects/display/format.ts';
import ChoiceInput from '../forms/ChoiceInput.vue';
import { choicesOf } from '../forms/choices.ts';
import FactRow from '../forms/FactRow.vue';
import { between } from '../forms/number-text.ts';
import QuantityField from '../forms/QuantityField.vue';
import { useProjectStore } from '../project/project-store.ts';
import CurvePlot from './CurvePlot.vue';
import { liquidPlots } from './fluid-plots.ts';
import { useSampleStore } from './sample-store.ts';

/** `pressure` is the reservoir's. */
const { pressure } = defineProps<{ pressure: number }>();
const emit = defineEmits<{ estimated: [oil: TabulatedLiquid]; close: [] }>();
const [project, store] = [useProjectStore(), useSampleStore()];
const inputs = useTemplateRef<HTMLElement>('inputs');

const HIGHEST_PRESSURE = 1500 * BAR;

/** A study has no temperatures and no gas, so their units are known here alone. */
const scales = computed(() =>
  project.units === 'field'
    ? {
        degree: '°F',
        kelvins: 1 / 1.8,
        zero: 459.67 / 1.8,
        warm: between(50, 350),
        ratio: 'scf/stb',
        ratioFactor: SCF_PER_STB,
        gassy: between(0, 2500),
      }
    : {
        degree: '°C',
        kelvins: 1,
        zero: 273.15,
        warm: between(10, 175),
        ratio: 'sm³/sm³',
        ratioFactor: 1,
        gassy: between(0, 450),
      },
);
const degrees = (kelvin: number): number => (kelvin - scales.value.zero) / scales.value.kelvins;
const shownPressure = (value: number): string => formatQuantity(value, 'pressure', project.units);
const pressures = computed(() => ({
  min: 2 * BAR,
  max: HIGHEST_PRESSURE,
  wording: `from ${shownPressure(2 * BAR)} to ${shownPressure(HIGHEST_PRESSURE)}`,
}));

const oil = computed(() => correlatedOil(store.sample));
const bubble = computed(() => PSI * bubblePoint(inFieldUnits(store.sample)));
const plots = computed(() =>
  liquidPlots(oil.value, {
    colour: 'oil',
    pressure: Math.max(pressure, bubble.value),
    units: project.units,
  }).map((plot) =>
    oil.value.rows.length > 0
      ? plot
      : { ...plot, empty: 'The highest pressure must be above the bubble point.' },
  ),
);

const warnings = computed(() => {
  const { degree, ratio, ratioFactor } = scales.value;
  const shown: Record<keyof FieldOil, [convert: (value: number) => number, unit: string]> = {
    api: [Number, '°API'],
    fahrenheit: [(value) => Math.round(degrees((value + 459.67) / 1.8)), degree],
    gasOilRatio: [(value) => (value * SCF_PER_STB) / ratioFactor, ratio],
    gasGravity: [Number, 'in gas gravity'],
  };
  const beyond = extrapolations(store.sample).map(({ source, input, limits }) => {
    const [convert, unit] = shown[input];
    return `The data of ${source} span only ${limits.map((limit) => formatNumber(convert(limit))).join(' to ')} ${unit}.`;
  });
  const boils = `The reservoir, at ${shownPressure(pressure)}, is below the bubble point. Free gas is not simulated.`;
  return bubble.value > pressure ? [boils, ...beyond] : beyond;
});

function set(part: Partial<OilSample>): void {
  store.sample = { ...store.sample, ...part };
}

/** A refused entry is not in the estimate, which must not be taken as if it were. */
function accept(): void {
  const refused = inputs.value?.querySelector<HTMLElement>('[aria-invalid="true"]');
  refused?.focus();
  if (refused) return;
  emit('estimated', oil.value);
  emit('close');
}
</script>

<template>
  <NModal show :mask-closable="false" @update:show="emit('close')">
    <div
      class="form-dialog"
      role="dialog"
      aria-modal="true"
      aria-label="Estimate the oil from correlations"
    >
      <h2>Estimate the oil from correlations</h2>
      <div class="dialog-body">
        <div ref="inputs" class="inputs">
          <QuantityField
            label="Gravity (°API)"
            :value="store.sample.api"
            :range="between(8, 70)"
            @commit="set({ api: $event })"
          />
          <QuantityField
            :label="`Temperature (${scales.degree})`"
            :value="degrees(store.sample.temperature)"
            :range="scales.warm"
            @commit="set({ temperature: scales.zero + $event * scales.kelvins })"
          />
          <QuantityField
            :label="`Dissolved gas (${scales.ratio})`"
            :value="store.sample.gasOilRatio / scales.ratioFactor"
            :range="scales.gassy"
            @commit="set({ gasOilRatio: $event * scales.ratioFactor })"
          />
          <QuantityField
            label="Gas gravity (air is 1)"
            :disabled="store.sample.gasOilRatio === 0"
            :value="store.sample.gasGravity"
            :range="between(0.55, 1.5)"
            @commit="set({ gasGravity: $event })"
          />
          <QuantityField
            label="Highest pressure"
            quantity="pressure"
            :value="store.sample.highestPressure"
            :range="pressures"
            @commit="set({ highestPressure: $event })"
          />
          <div class="correlation">
            Viscosity of the dead oil
            <ChoiceInput
              label="Viscosity of the dead oil"
              :value="store.sample.viscosity"
              :options="choicesOf(DEAD_OIL_VISCOSITIES)"
              @commit="set({ viscosity: $event })"
            />
          </div>
          <FactRow :label="`Viscosity at ${shownPressure(pressure)}`">
            {{ formatQuantity(liquidAt(oil, pressure).viscosity, 'viscosity', project.units) }}
          </FactRow>
          <FactRow label="Surface density">{{
            formatQuantity(oil.surfaceDensity, 'density', project.units)
          }}</FactRow>
          <FactRow v-if="store.sample.gasOilRatio > 0" label="Bubble point">{{
            shownPressure(bubble)
          }}</FactRow>
          <div class="warnings" role="status">
            <p v-for="warning in warnings" :key="warning">{{ warning }}</p>
          </div>
        </div>
        <div class="plot-stack"><CurvePlot v-for="plot in plots" :key="plot.title" :plot /></div>
      </div>
      <div class="dialog-buttons">
        <span class="muted spacer"
          >Correlations can be far off. Prefer measurements where there are any.</span
        >
        <NButton @click="emit('close')">Cancel</NButton>
        <NButton type="primary" :disabled="oil.rows.length === 0" @click="accept"
          >Use this oil</NButton
        >
      </div>
    </div>
  </NModal>
</template>

<style src="../tables/dialog.css"></style>

<style scoped>
.dialog-body {
  --control-width: 110px;

  display: grid;
  grid-template-columns: 290px minmax(0, 1fr);
  gap: 20px;
}

.inputs {
  display: grid;
  align-content: start;
  gap: 6px;
}

.correlation {
  display: grid;
  gap: 4px;
  margin: 4px 0 6px;
  padding-bottom: 14px;
  border-bottom: 1px solid var(--border);
}

.warnings {
  display: grid;
  gap: 4px;
  color: var(--warning);
  font-size: 12px;
}

.plot-stack {
  overflow: hidden;
  min-height: 400px;
  border: 1px solid var(--border);
  border-radius: 6px;
}
</style>
