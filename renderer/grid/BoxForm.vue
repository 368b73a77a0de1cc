<script setup lang="ts">
import { computed, ref } from 'vue';
import { type BoxGrid, cellCount } from '../../engine/study/grid.ts';
import type { Study } from '../../engine/study/study.ts';
import { unitOf } from '../../engine/study/units.ts';
import { FRACTION, POSITIVE } from '../../engine/study/validation/findings.ts';
import { compactValues, expandValues, valueAt } from '../../engine/study/values.ts';
import { withUnit } from '../../projects/display/format.ts';
import ChoiceField from '../forms/ChoiceField.vue';
import { choicesOf } from '../forms/choices.ts';
import { useEditStore } from '../forms/edit-store.ts';
import FormSection from '../forms/FormSection.vue';
import { between } from '../forms/number-text.ts';
import QuantityField from '../forms/QuantityField.vue';
import QuantityInput from '../forms/QuantityInput.vue';
import { useProjectStore } from '../project/project-store.ts';
import type { Keep } from './axis-map.ts';
import { totalOf } from './measures.ts';
import { fixedCountsReason, MOST_CELLS, recount, reshape, stretch, WIDTHS_OF } from './resize.ts';
import { COUNT_OF } from './slice.ts';

const { study, grid } = defineProps<{ study: Study; grid: BoxGrid }>();
const [project, edit] = [useProjectStore(), useEditStore()];

const AXES = [
  { axis: 'i', count: 'Cells along X', size: 'Length along X' },
  { axis: 'j', count: 'Cells along Y', size: 'Length along Y' },
  { axis: 'k', count: 'Layers', size: 'Thickness' },
] as const;
const STEEPEST = (80 * Math.PI) / 180;
const DIP = { min: -STEEPEST, max: STEEPEST, wording: 'within 80° of level' };
const KEEPS = { reservoir: 'Reservoir size', cells: 'Cell size' };
const EFFECTS = {
  reservoir: 'Rock is resampled, and wells stay in place with new connection factors.',
  cells: 'Cells are added or cut off at the far end. New ones repeat the last.',
};

const keep = ref<Keep>('reservoir');
const fixed = computed(() => fixedCountsReason(study));

function shape(label: string, change: (box: BoxGrid) => Partial<BoxGrid>): Promise<void> {
  return edit.change(label, (old) => reshape(old, change));
}

function setDip(axis: 'x' | 'y', angle: number): Promise<void> {
  return shape('Change the dip', ({ dip }) => ({ dip: { x: 0, y: 0, ...dip, [axis]: angle } }));
}

function distort(parts: { amount: number } | { seed: number }): void {
  void shape('Change the distortion', (box) => {
    const distortion = { amount: 0, seed: 1, ...box.distortion, ...parts };
    return { distortion: distortion.amount > 0 ? distortion : undefined };
  });
}

function setLayer(k: number, thickness: number): Promise<void> {
  return shape(`Change the thickness of layer ${k + 1}`, ({ dz, nz }) => ({
    dz: compactValues(expandValues(dz, nz).with(k, thickness)),
  }));
}
</script>

<template>
  <FormSection heading="Size">
    <QuantityField
      v-for="{ axis, size } in AXES"
      :key="axis"
      quantity="length"
      :label="size"
      :range="POSITIVE"
      :path="['grid', WIDTHS_OF[axis]]"
      :value="totalOf(grid[WIDTHS_OF[axis]], grid[COUNT_OF[axis]])"
      @commit="(length) => edit.change('Resize the grid', (old) => stretch(old, axis, length))"
    />
    <QuantityField
      label="Top depth"
      quantity="length"
      :path="['grid', 'top']"
      :value="grid.top"
      @commit="(top) => shape('Change the top depth', () => ({ top }))"
    />
  </FormSection>
  <FormSection heading="Cells" :note="fixed ?? EFFECTS[keep]">
    <QuantityField
      v-for="{ axis, count } in AXES"
      :key="axis"
      whole
      :label="count"
      :disabled="fixed !== undefined"
      :range="between(1, Math.floor((MOST_CELLS * grid[COUNT_OF[axis]]) / cellCount(grid)))"
      :value="grid[COUNT_OF[axis]]"
      @commit="
        (n) => edit.change('Change the number of cells', (old) => recount(old, axis, n, keep))
      "
    />
    <ChoiceField
      v-if="!fixed"
      label="Keep the"
      :options="choicesOf(KEEPS)"
      :value="keep"
      @commit="keep = $event"
    />
  </FormSection>
  <FormSection heading="Shape">
    <QuantityField
      v-for="axis in ['x', 'y'] as const"
      :key="axis"
      quantity="angle"
      :label="`Dip along ${axis.toUpperCase()}`"
      :range="DIP"
      :path="['grid', 'dip', axis]"
      :value="grid.dip?.[axis] ?? 0"
      @commit="setDip(axis, $event)"
    />
    <QuantityField
      label="Distortion"
      help="Shifts the pillars at random, to test the flux schemes: 0 is none and 1 the most."
      :range="FRACTION"
      :value="grid.distortion?.amount ?? 0"
      @commit="distort({ amount: $event })"
    />
    <QuantityField
      v-if="grid.distortion"
      label="Seed"
      whole
      :value="grid.distortion.seed"
      @commit="distort({ seed: $event })"
    />
  </FormSection>
  <FormSection
    v-if="grid.nz > 1"
    :heading="withUnit('Layer thickness', unitOf('length', project.units).label)"
  >
    <div class="layers">
      <div v-for="n in grid.nz" :key="n">
        <span class="muted figures">{{ n }}</span>
        <QuantityInput
          quantity="length"
          hide-unit
          :label="`Thickness of layer ${n}`"
          :range="POSITIVE"
          :value="valueAt(grid.dz, n - 1)"
          @commit="setLayer(n - 1, $event)"
        />
      </div>
    </div>
  </FormSection>
</template>

<style scoped>
.layers {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 4px 14px;
}

.layers > div {
  display: flex;
  align-items: center;
}

span {
  width: 26px;
}
</style>
