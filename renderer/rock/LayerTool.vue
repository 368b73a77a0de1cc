<script setup lang="ts">
import { computed } from 'vue';
import type { Study } from '../../engine/study/study.ts';
import { fromSI, unitOf } from '../../engine/study/units.ts';
import { formatNumber, withUnit } from '../../projects/display/format.ts';
import { spreadOf } from '../../projects/display/spread.ts';
import { useEditStore } from '../forms/edit-store.ts';
import QuantityInput from '../forms/QuantityInput.vue';
import { useProjectStore } from '../project/project-store.ts';
import { activeCells } from '../study/active-cells.ts';
import { cellsIn, layerBox, paint } from './painting.ts';
import { PROPERTIES, type PropertyName, uniformValue } from './properties.ts';
import { useRockStore } from './rock-store.ts';

const { study } = defineProps<{ study: Study }>();
const [project, edit, store] = [useProjectStore(), useEditStore(), useRockStore()];

const names = computed((): PropertyName[] => [
  store.name === 'porosity' ? 'permeability' : store.name,
  'porosity',
]);

const layers = computed(() => {
  const { nx, ny, nz } = study.grid;
  return Array.from({ length: nz }, (_, k) =>
    names.value.map((name) => {
      const { label, quantity, range, whole } = PROPERTIES[name];
      const [all, from, to] = [PROPERTIES[name].read(study.rock), k * nx * ny, (k + 1) * nx * ny];
      const values = typeof all === 'number' ? all : all.subarray(from, to);
      const active = name === 'active' ? undefined : activeCells(study).subarray(from, to);
      const mean = formatNumber(fromSI(spreadOf(values, active).mean, quantity, project.units));
      const field = { label: `${label} of layer ${k + 1}`, quantity, range, whole };
      return {
        name,
        field: { ...field, value: uniformValue(values, active), placeholder: `~ ${mean}` },
      };
    }),
  );
});
const varies = computed(() => layers.value.flat().some(({ field }) => field.value === undefined));

function set(name: PropertyName, k: number, value: number): Promise<void> {
  return edit.change(
    `Change the ${PROPERTIES[name].label.toLowerCase()} of layer ${k + 1}`,
    (old) => paint(old, name, cellsIn(old.grid, layerBox(old.grid, k)), () => value),
  );
}
</script>

<template>
  <table class="field-table">
    <thead>
      <tr>
        <th class="layer">Layer</th>
        <th v-for="(name, n) in names" :key="name" class="number" :class="{ last: n > 0 }">
          {{
            withUnit(PROPERTIES[name].label, unitOf(PROPERTIES[name].quantity, project.units).label)
          }}
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(fields, k) in layers" :key="k" @focusin="store.indices.k = k">
        <th class="figures" scope="row">{{ k + 1 }}</th>
        <td v-for="{ name, field } in fields" :key="name">
          <QuantityInput v-bind="field" hide-unit @commit="set(name, k, $event)" />
        </td>
      </tr>
    </tbody>
  </table>
  <p v-if="varies" class="form-note">
    ~ marks a mean. A value typed there makes the layer uniform.
  </p>
</template>

<style scoped>
.layer {
  width: 38px;
}

.last {
  width: 33%;
}
</style>
