<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import { cellPosition } from '../../engine/study/grid.ts';
import type { Study } from '../../engine/study/study.ts';
import { wellSettingsAt } from '../../projects/display/well-settings.ts';
import { choicesOf } from '../forms/choices.ts';
import { useEditStore } from '../forms/edit-store.ts';
import SegmentedChoice from '../forms/SegmentedChoice.vue';
import BoundaryLines from '../grid/BoundaryLines.vue';
import { activeLayers } from '../grid/slice.ts';
import SliceMap from '../grid/SliceMap.vue';
import type { SliceView } from '../grid/slice-view.ts';
import PreviewBar from '../patterns/PreviewBar.vue';
import PreviewLines from '../patterns/PreviewLines.vue';
import { useMapPreview } from '../patterns/use-map-preview.ts';
import { useProjectStore } from '../project/project-store.ts';
import { useSelectionStore } from '../study/selection-store.ts';
import { columnShading } from './column-shading.ts';
import { stagesOf } from './completions.ts';
import { startingControl } from './controls.ts';
import SpotMarks from './SpotMarks.vue';
import { addWell, type Column, moveWell } from './well-edits.ts';
import WellImport from './WellImport.vue';
import WellMark from './WellMark.vue';
import WellSection from './WellSection.vue';
import { useWellsStore } from './wells-store.ts';

const { study } = defineProps<{ study: Study }>();
const [project, edit] = [useProjectStore(), useEditStore()];
const [selection, store] = [useSelectionStore(), useWellsStore()];

const TOP = { axis: 'top' } as const;
const TOOLS = { move: 'Move', producer: 'Add producer', injector: 'Add injector' };
const tool = ref<keyof typeof TOOLS>('move');
const hint = computed(() =>
  tool.value === 'move' ? 'Drag a well to move it.' : 'Click where the well goes.',
);
const shading = computed(() => columnShading(study));
const carried = shallowRef<{ well: number; to: Column }>();
const { preview, time } = useMapPreview(carried);

/** A head outside the grid is a problem of its own, and is drawn at the edge. */
function tileOf({ i, j }: Column): number {
  const { nx, ny } = study.grid;
  return Math.max(0, Math.min(i, nx - 1)) + nx * Math.max(0, Math.min(j, ny - 1));
}

function columnOf(cell: number): Column {
  const { i, j } = cellPosition(study.grid, cell);
  return { i, j };
}

function ifActive(cell: number | undefined): number | undefined {
  const { i, j } = columnOf(cell ?? 0);
  return activeLayers(study, i, j).length > 0 ? cell : undefined;
}

const wells = computed(() =>
  study.wells.map(({ name, head, trajectory }, index) => ({
    mark: { name, kind: wellSettingsAt(study, name, 0).role, tile: tileOf(head) },
    trajectory,
    tiles: [head, ...stagesOf(study, index)[0].completions].map(tileOf),
  })),
);

function trace(view: SliceView, { trajectory, tiles }: (typeof wells.value)[number]): string {
  const points =
    trajectory?.map(({ x, y }) => view.at(x, y)) ?? tiles.map((tile) => view.centre(tile));
  return points.map(({ x, y }) => `${x},${y}`).join(' ');
}

async function press(cell: number): Promise<void> {
  const role = tool.value;
  if (role === 'move') selection.part = { kind: 'wells' };
  if (role === 'move' || ifActive(cell) === undefined) return;
  const count = study.wells.length;
  await edit.change('Add a well', (old) =>
    addWell(old, columnOf(cell), startingControl(old, role)),
  );
  const last = (project.study?.wells.length ?? 0) - 1;
  if (last >= count) store.open(last);
}

function carry(well: number, tile: number | undefined): void {
  carried.value = tile === undefined ? undefined : { well, to: columnOf(tile) };
}

function move(index: number, to: (from: number) => number): Promise<void> {
  return edit.change(`Move well ${study.wells[index].name}`, (old) => {
    const tile = ifActive(to(tileOf(old.wells[index].head)));
    return tile === undefined ? old : moveWell(old, index, columnOf(tile));
  });
}
</script>

<template>
  <div class="pane-bar">
    <SegmentedChoice v-model="tool" label="Tool" :options="choicesOf(TOOLS)" />
    <span class="spacer" />
    <WellImport :study />
  </div>
  <SliceMap
    label="Map of the wells"
    :study
    :slice="TOP"
    :shading
    :hint
    :units="project.units"
    @press="press"
  >
    <template #drawing="{ view }">
      <PreviewLines
        v-if="preview.answer.value && store.proposed.length === 0"
        v-bind="preview.answer.value"
        :view
        :selected="selection.well"
      />
      <BoundaryLines :study :slice="TOP" :view />
      <polyline
        v-for="(well, n) in store.proposed.length > 0 ? [] : wells"
        :key="n"
        :points="trace(view, well)"
        :style="{ stroke: `var(--${well.mark.kind})` }"
      />
    </template>
    <template #marks="{ view, tileAt, show }">
      <SpotMarks v-if="store.proposed.length > 0" :view :spots="store.proposed" />
      <WellMark
        v-for="({ mark }, n) in wells"
        v-else
        :key="n"
        v-bind="mark"
        :view
        :chosen="selection.well === n"
        :tile-at="(event) => ifActive(tileAt(event))"
        :move="(to) => move(n, to)"
        @carry="carry(n, $event)"
        @choose="store.open(n)"
        @keyup="show(mark.tile)"
        @remove="store.remove(n, mark.name)"
      />
    </template>
  </SliceMap>
  <PreviewBar v-model:time="time" :study :preview />
  <WellSection
    v-if="selection.well !== undefined && study.wells.at(selection.well)?.trajectory"
    :study
    :index="selection.well"
  />
</template>

<style scoped>
polyline {
  fill: none;
  stroke-width: 4;
  stroke-linecap: round;
  stroke-linejoin: round;
  filter: drop-shadow(0 0 1px var(--panel));
}
</style>
