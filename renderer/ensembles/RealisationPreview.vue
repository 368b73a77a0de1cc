<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { Realisations } from '../../engine/ensemble/definition.ts';
import { withRealisation } from '../../engine/ensemble/realisations.ts';
import type { Study } from '../../engine/study/study.ts';
import { colourScale } from '../../projects/display/colour-scale.ts';
import { spreadOf } from '../../projects/display/spread.ts';
import type { Shading } from '../grid/shading.ts';
import SliceMap from '../grid/SliceMap.vue';
import SliceStepper from '../grid/SliceStepper.vue';
import { useProjectStore } from '../project/project-store.ts';
import { activeCells } from '../study/active-cells.ts';

const { study, field, seeds } = defineProps<{
  study: Study;
  field: Realisations;
  /** One for each sample. */
  seeds: readonly number[];
}>();
const project = useProjectStore();

const [sample, layer] = [ref(0), ref(0)];
watch([() => seeds.length, () => study.grid.nz], () => ([sample.value, layer.value] = [0, 0]));
const seed = computed(() => seeds[sample.value]);
const slice = computed(() => ({ axis: 'k' as const, index: layer.value }));
const shading = computed((): Shading => {
  const values = withRealisation(study, field, seed.value).rock.permeability.x;
  const scale = colourScale('viridis', spreadOf(values, activeCells(study)), true);
  return { label: 'Permeability', quantity: 'permeability', values, scale };
});
</script>

<template>
  <div class="preview">
    <div class="steps">
      <div>
        <span>Sample</span> <SliceStepper v-model="sample" label="Sample" :count="seeds.length" />
      </div>
      <div v-if="study.grid.nz > 1">
        <span>Layer</span> <SliceStepper v-model="layer" label="Layer" :count="study.grid.nz" />
      </div>
    </div>
    <SliceMap
      label="A realisation of the permeability"
      :study
      :slice
      :shading
      :units="project.units"
    />
  </div>
</template>

<style scoped>
.preview {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  min-height: 340px;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: 8px;
  background: var(--panel);
}

.steps {
  display: flex;
  flex-wrap: wrap;
  justify-content: space-between;
  gap: 2px;
  padding: 6px 0 6px 8px;
  font-size: 12px;
}

.steps > div {
  display: flex;
  align-items: center;
}

.steps :deep(.stepper) {
  gap: 0;
}

.steps :deep(.icon-button) {
  width: 22px;
}
</style>
