<script setup lang="ts">
import { computed, ref } from 'vue';
import { cellCount, cellPosition } from '../../engine/study/grid.ts';
import type { Study } from '../../engine/study/study.ts';
import { colourScale } from '../../projects/display/colour-scale.ts';
import { formatCount } from '../../projects/display/format.ts';
import { spreadOf } from '../../projects/display/spread.ts';
import { choicesOf } from '../forms/choices.ts';
import SegmentedChoice from '../forms/SegmentedChoice.vue';
import { useProjectStore } from '../project/project-store.ts';
import { activeCells } from '../study/active-cells.ts';
import BoundaryLines from './BoundaryLines.vue';
import GridImport from './GridImport.vue';
import { cellDepths } from './measures.ts';
import type { Shading } from './shading.ts';
import { layerCount } from './slice.ts';
import SliceMap from './SliceMap.vue';
import SliceStepper from './SliceStepper.vue';
import type { SliceView } from './slice-view.ts';

const { study } = defineProps<{ study: Study }>();
const project = useProjectStore();

const TOP = { axis: 'top' } as const;
const axis = ref<'i' | 'j'>('j');
const chosen = ref<{ i?: number; j?: number }>({});
const index = computed({
  get: () => {
    const count = layerCount(study.grid, axis.value);
    return Math.min(chosen.value[axis.value] ?? count >> 1, count - 1);
  },
  set: (value) => (chosen.value[axis.value] = value),
});
const section = computed(() => ({ axis: axis.value, index: index.value }));

const shading = computed((): Shading => {
  const values = cellDepths(study);
  // Rounded, so that a level surface is not shaded by rounding errors.
  const depths = values.map((depth) => Math.round(1e4 * depth) / 1e4);
  const scale = colourScale('flood', spreadOf(depths, activeCells(study)), false);
  return { label: 'Depth', quantity: 'length', values: depths, scale };
});

function cutThrough(cell: number): void {
  const { i, j } = cellPosition(study.grid, cell);
  chosen.value = { i, j };
}

function sectionLine(view: SliceView): string {
  const { columns, rows, cells } = view.flat;
  const tiles = Array.from({ length: axis.value === 'j' ? columns : rows }, (_, n) =>
    axis.value === 'j' ? n + columns * index.value : index.value + columns * n,
  );
  const active = activeCells(study);
  const points = tiles.filter((tile) => active[cells[tile]]).map((tile) => view.centre(tile));
  return points.map(({ x, y }) => `${x},${y}`).join(' ');
}
</script>

<template>
  <div class="pane-bar">
    <h2>Map</h2>
    <span class="muted figures spacer clipped">
      {{ study.grid.nx }} × {{ study.grid.ny }} × {{ study.grid.nz }} =
      {{ formatCount(cellCount(study.grid), 'cell') }}
    </span>
    <GridImport />
  </div>
  <SliceMap
    class="map"
    label="Map of the grid"
    hint="Click to cut the section there."
    :study
    :slice="TOP"
    :shading
    :units="project.units"
    @press="cutThrough"
    @drag="cutThrough"
  >
    <template #drawing="{ view }">
      <polyline :points="sectionLine(view)" />
      <BoundaryLines :study :slice="TOP" :view named />
    </template>
  </SliceMap>
  <div class="pane-bar lower">
    <h2 class="spacer">Section</h2>
    <SegmentedChoice
      v-model="axis"
      label="Direction of the section"
      :options="choicesOf({ j: 'Along I', i: 'Along J' })"
    />
    <SliceStepper v-model="index" label="Section" :count="layerCount(study.grid, axis)" />
  </div>
  <SliceMap
    class="cut"
    label="Section of the grid"
    :study
    :slice="section"
    :shading
    :units="project.units"
  >
    <template #drawing="{ view }"><BoundaryLines :study :slice="section" :view /></template>
  </SliceMap>
</template>

<style scoped>
.slice-map.map {
  flex: 3;
}

.slice-map.cut {
  flex: 2;
}

.lower {
  border-top: 1px solid var(--border);
}

polyline {
  fill: none;
  stroke: #fff;
  stroke-width: 1.5;
  stroke-dasharray: 5 4;
  filter: drop-shadow(0 0 1px #000);
}
</style>
