<script setup lang="ts">
import {
  Camera,
  Columns2,
  Focus,
  Grid3x3,
  Map as MapIcon,
  MapPin,
  MonitorX,
  SlidersHorizontal,
  Spline,
  Waves,
} from '@lucide/vue';
import { NTag } from 'naive-ui';
import { computed, useTemplateRef, watch } from 'vue';
import { type ColourScale, colourScale, limited } from '../../projects/display/colour-scale.ts';
import { runOf } from '../../projects/display/run-status.ts';
import { useComparisonStore } from '../cases/comparison-store.ts';
import { downloadPicture } from '../common/download.ts';
import EmptyState from '../common/EmptyState.vue';
import IconButton from '../common/IconButton.vue';
import LabelledSelect from '../common/LabelledSelect.vue';
import { useProjectStore } from '../project/project-store.ts';
import TimeBar from '../runs/TimeBar.vue';
import { useSelectionStore } from '../study/selection-store.ts';
import { type Side, useCameraStore } from './camera-store.ts';
import { type FieldName, fieldOf } from './fields.ts';
import GridView from './GridView.vue';
import { sideBySide } from './picture.ts';
import { supportsWebGL } from './scene/scene.ts';
import { useFrame } from './use-frame.ts';
import { useViewStore } from './view-store.ts';

const [project, comparison, selection] = [
  useProjectStore(),
  useComparisonStore(),
  useSelectionStore(),
];
const [view, camera] = [useViewStore(), useCameraStore()];
const settingsShown = computed(() => selection.part.kind === 'view');
const canDraw = supportsWebGL();
const own = useFrame(() => (canDraw ? view.subject : null));
const reference = useFrame(() => (canDraw ? view.counterpart : null));
const views = ['ownView', 'referenceView'].map((name) =>
  useTemplateRef<{ picture(): HTMLCanvasElement | undefined }>(name),
);

/** Two views share one scale, so that a colour means the same in both. */
const scale = computed<ColourScale | undefined>((before) => {
  const [first, second] = [own.frame.value, reference.frame.value];
  if (first?.field !== view.field) return before;
  const spreads = [first.spread, ...(second?.field === first.field ? [second.spread] : [])];
  const span = {
    min: Math.min(...spreads.map(({ min }) => min)),
    max: Math.max(...spreads.map(({ max }) => max)),
    minPositive: Math.min(...spreads.map(({ minPositive }) => minPositive)),
  };
  return colourScale(view.map, limited(span, view.limits), view.logarithmic);
});

const canCompare = computed(() => (runOf(comparison.counterpart)?.savedSteps ?? 0) > 0);

function look(from: Side): void {
  if (own.frame.value) camera.look(own.frame.value, from);
}

function savePicture(): void {
  const pictures = views.flatMap(({ value }) => value?.picture() ?? []);
  if (pictures.length > 0) downloadPicture(sideBySide(pictures), fieldOf(view.field).label);
}

camera.forget();
watch(own.frame, (frame) => {
  if (frame) camera.follow(frame);
});

function groupOf(name: FieldName): string {
  const field = fieldOf(name);
  if ('diagnostic' in field) return view.streamlines ? 'Streamlines' : 'Diagnostics';
  return field.source === 'run' ? 'Results' : 'Rock';
}

const fields = computed(() =>
  [...Map.groupBy(view.colourings, groupOf)].map(([label, names]) => ({
    type: 'group',
    key: label,
    label,
    children: names.map((name) => ({
      value: name,
      label: fieldOf(name).label,
      disabled: !view.isAvailable(name),
    })),
  })),
);
</script>

<template>
  <section class="pane" aria-label="Reservoir">
    <div class="pane-bar">
      <LabelledSelect
        v-model="view.field"
        class="field"
        label="Colour by"
        :options="fields"
        :consistent-menu-width="false"
      />
      <NTag
        v-if="view.isFiltered"
        size="small"
        closable
        :bordered="false"
        @close="view.clearFilters"
        >Filtered</NTag
      >
      <span class="spacer" />
      <IconButton
        v-if="comparison.reference"
        :icon="Columns2"
        label="Beside the reference case"
        :pressed="comparison.sideBySide && canCompare"
        :disabled="!canCompare"
        @click="comparison.sideBySide = !comparison.sideBySide"
      />
      <IconButton
        :icon="Grid3x3"
        label="Grid lines"
        :pressed="view.gridLines"
        @click="view.gridLines = !view.gridLines"
      />
      <IconButton
        :icon="MapPin"
        label="Wells"
        :pressed="view.wells"
        @click="view.wells = !view.wells"
      />
      <IconButton
        :icon="Waves"
        label="Show the water front"
        :pressed="view.front"
        :disabled="!view.isAvailable('waterSaturation')"
        @click="view.front = !view.front"
      />
      <IconButton
        :icon="Spline"
        label="Show streamlines"
        :pressed="view.streamlines"
        :disabled="!view.isAvailable('sweptBy')"
        @click="view.streamlines = !view.streamlines"
      />
      <IconButton
        :icon="SlidersHorizontal"
        label="Colours, slices and filters"
        :pressed="settingsShown"
        @click="selection.part = { kind: settingsShown ? 'overview' : 'view' }"
      />
      <span class="divider" />
      <IconButton :icon="Focus" label="Reset the view" @click="look('side')" />
      <IconButton :icon="MapIcon" label="View from above" @click="look('above')" />
      <IconButton :icon="Camera" label="Save a picture" @click="savePicture" />
    </div>
    <div v-if="canDraw" class="views">
      <GridView
        ref="ownView"
        :source="own"
        :scale="scale"
        :title="view.counterpart ? project.currentCase?.name : undefined"
        :is-reference="false"
      />
      <GridView
        v-if="view.counterpart"
        ref="referenceView"
        :source="reference"
        :scale="scale"
        :title="`${comparison.reference?.name} (reference)`"
        is-reference
      />
    </div>
    <EmptyState v-else :icon="MonitorX" title="The 3D view needs WebGL 2">
      Turn on graphics acceleration or update the graphics driver. Runs and curves work without it.
    </EmptyState>
    <TimeBar />
  </section>
</template>

<style scoped>
.pane-bar {
  padding-left: 8px;
}

.views {
  display: grid;
  flex: 1;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  gap: 1px;
  min-height: 0;
  background: var(--border);
}

.field {
  width: 180px;
}

.divider {
  height: 18px;
  margin: 0 2px;
  border-left: 1px solid var(--border);
}
</style>
