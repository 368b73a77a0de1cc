<script setup lang="ts">
import { computed } from 'vue';
import type { Study } from '../../engine/study/study.ts';
import { colourScale } from '../../projects/display/colour-scale.ts';
import { spreadOf } from '../../projects/display/spread.ts';
import type { Shading } from '../grid/shading.ts';
import SliceMap from '../grid/SliceMap.vue';
import type { SliceView } from '../grid/slice-view.ts';
import { useProjectStore } from '../project/project-store.ts';
import { activeCells } from '../study/active-cells.ts';
import { stagesOf } from './completions.ts';

/** The section through a well's middle that it runs along most, with its completions projected on to it. */
const { study, index } = defineProps<{ study: Study; index: number }>();
const project = useProjectStore();

const cells = computed(() => stagesOf(study, index)[0].completions);
const along = computed(() => {
  const [i, j] = (['i', 'j'] as const).map(
    (axis) => new Set(cells.value.map((cell) => cell[axis])).size,
  );
  return i >= j ? 'i' : 'j';
});
const slice = computed(() => {
  const axis = along.value === 'i' ? ('j' as const) : ('i' as const);
  return {
    axis,
    index: (cells.value.at(cells.value.length >> 1) ?? study.wells[index].head)[axis],
  };
});
const shading = computed((): Shading => {
  const values = study.rock.permeability.x;
  const scale = colourScale('viridis', spreadOf(values, activeCells(study)), true);
  return { label: 'Permeability', quantity: 'permeability', values, scale };
});

function outline(view: SliceView): string {
  const open = cells.value.filter((cell) => cell.open);
  return open.map((cell) => view.path(cell[along.value] + view.flat.columns * cell.k)).join('');
}
</script>

<template>
  <SliceMap
    class="section"
    label="Section along the well"
    :study
    :slice
    :shading
    :units="project.units"
  >
    <template #drawing="{ view }"><path :d="outline(view)" /></template>
  </SliceMap>
</template>

<style scoped>
.slice-map.section {
  flex: 0.55;
  border-top: 1px solid var(--border);
}

path {
  fill: rgb(255 255 255 / 40%);
  stroke: #fff;
  stroke-width: 1.5;
}
</style>
