<script setup lang="ts">
import { Box, TriangleAlert } from '@lucide/vue';
import { useElementSize } from '@vueuse/core';
import { NSpin } from 'naive-ui';
import { computed, onMounted, onScopeDispose, reactive, ref, useTemplateRef, watch } from 'vue';
import type { ColourScale } from '../../projects/display/colour-scale.ts';
import { formatQuantity } from '../../projects/display/format.ts';
import EmptyState from '../common/EmptyState.vue';
import { useProjectStore } from '../project/project-store.ts';
import { useSelectionStore } from '../study/selection-store.ts';
import { useThemeStore } from '../theme/theme-store.ts';
import AxisGizmo from './AxisGizmo.vue';
import { useCameraStore } from './camera-store.ts';
import ColourBar from './ColourBar.vue';
import { colouredLines, faceColours } from './colouring.ts';
import { fieldOf } from './fields.ts';
import { pickFace } from './geometry/pick.ts';
import type { Vector } from './geometry/surface.ts';
import { withRoom } from './label-room.ts';
import { outlineOf, pickedCell } from './picked-cell.ts';
import { composePicture } from './picture.ts';
import { project as toPixel, rayThrough } from './scene/orbit.ts';
import { Scene } from './scene/scene.ts';
import type { FrameSource } from './use-frame.ts';
import { useOrbitInput } from './use-orbit-input.ts';
import { useViewStore } from './view-store.ts';
import { type WellMark, wellMarks } from './well-marks.ts';
import { swatchesIn } from './well-shades.ts';
import WellLegend from './WellLegend.vue';

const { source, scale, title, isReference } = defineProps<{
  source: FrameSource;
  scale: ColourScale | undefined;
  /** The case's name, where there are two to tell apart. */
  title: string | undefined;
  /** The inspector describes the case in hand, so nothing is picked in the reference. */
  isReference: boolean;
}>();
const [project, view, camera] = [useProjectStore(), useViewStore(), useCameraStore()];
const [selection, theme] = [useSelectionStore(), useThemeStore()];
const stage = useTemplateRef('stage');
const viewport = reactive(useElementSize(stage));
const frame = computed(() => source.frame.value);
const failure = computed(() => source.failure.value);
/** The field and step whose colours are ready, and those on the canvas now. */
const [coloured, drawn] = [ref<string>(), ref<string>()];
let scene: Scene | undefined;
let pendingDraw = 0;

const orbit = computed({ get: () => camera.orbitIn(viewport), set: (to) => (camera.moved = to) });
const marks = computed(() =>
  frame.value && view.wells
    ? wellMarks(
        frame.value.study,
        frame.value.layout,
        camera.exaggeration,
        frame.value.state && frame.value.time,
      )
    : [],
);
const labels = computed(() => {
  const all = marks.value.flatMap((mark) => {
    const pixel = orbit.value && toPixel(orbit.value, camera.stretch(mark.points[0]), viewport);
    return pixel ? [{ ...mark, x: pixel[0], y: pixel[1] }] : [];
  });
  const rank = ({ name, open }: WellMark): number =>
    2 * Number(name === selectedWell.value) + Number(open);
  const readable = withRoom(all.toSorted((a, b) => rank(b) - rank(a)));
  return all.map((label) => ({ ...label, isCrowded: !readable.has(label) }));
});
const when = computed(() =>
  frame.value && fieldOf(frame.value.field).source === 'run'
    ? formatQuantity(frame.value.time, 'time', project.units)
    : undefined,
);
const swatches = computed(() => {
  if (!frame.value) return undefined;
  const { study, field, values } = frame.value;
  return fieldOf(field).namesWells && typeof values !== 'number'
    ? swatchesIn(study, values)
    : undefined;
});
/** Why a picture of the flow is empty. */
const stillness = computed(() => {
  if (!frame.value || !('diagnostic' in fieldOf(frame.value.field))) return undefined;
  if (frame.value.step === 0) return 'Nothing flows at the start. Choose a later step.';
  return frame.value.streamlines?.source.length === 0
    ? 'No injector or aquifer gives water at this step, so there are no streamlines.'
    : undefined;
});

// Wells go by name, since a run's study may have had other wells than the case has now.
const selectedWell = computed(() =>
  selection.well === undefined ? undefined : project.study?.wells.at(selection.well)?.name,
);
function selectWell(name: string): void {
  const index = project.study?.wells.findIndex((well) => well.name === name) ?? -1;
  if (index >= 0) selection.part = { kind: 'well', index };
}

function paint(): void {
  if (!frame.value || !scale) return;
  const { surface, field, step, streamlines } = frame.value;
  scene?.grid.show(surface, faceColours(frame.value, scale, theme.palette.border));
  scene?.streamlines.show(colouredLines(frame.value, scale, selectedWell.value));
  coloured.value = `${streamlines ? 'streamlines ' : ''}${field} ${String(step)}`;
}

function draw(): HTMLCanvasElement | null {
  if (!scene || !frame.value || !orbit.value) return null;
  drawn.value = coloured.value;
  return scene.render(orbit.value, camera.exaggeration, viewport);
}

function picture(): HTMLCanvasElement | undefined {
  const canvas = draw();
  if (!canvas || !frame.value || !scale) return undefined;
  return composePicture(canvas, {
    field: fieldOf(frame.value.field, frame.value.study),
    scale,
    swatches: swatches.value,
    labels: labels.value.filter(({ isCrowded }) => !isCrowded),
    caption: [title, when.value].filter(Boolean).join(', '),
    palette: theme.palette,
    units: project.units,
  });
}

useOrbitInput(stage, orbit, viewport, (x, y) => {
  if (!frame.value || !orbit.value || isReference) return;
  const { from, direction } = rayThrough(orbit.value, x, y, viewport);
  const shrink = (v: Vector): Vector => [v[0], v[1], v[2] / camera.exaggeration];
  const face = pickFace(frame.value.surface, { from: shrink(from), direction: shrink(direction) });
  if (face >= 0) selection.part = { kind: 'cell', ...pickedCell(frame.value, face) };
  else if (selection.part.kind === 'cell') selection.part = { kind: 'overview' };
});

const picked = computed(() =>
  selection.part.kind === 'cell' && !isReference ? selection.part : undefined,
);
const lines = computed(() => {
  const wells = marks.value.map(({ points, role, open }) => ({
    points,
    colour: theme.palette[open ? role : 'muted'],
  }));
  const edges = frame.value && picked.value ? outlineOf(frame.value, picked.value) : [];
  return [...wells, ...edges.map((points) => ({ points, colour: theme.palette.producer }))];
});

/** What else the streamlines and their floor depend on. */
const lineLook = (): unknown => frame.value?.streamlines && [selectedWell.value, theme.palette];
watch([frame, () => scale, lineLook], paint, { flush: 'post' });
watch(lines, (next) => scene?.setLines(next));
watch(
  () => view.gridLines,
  (visible) => scene?.grid.setGridLines(visible),
);
watch([frame, () => scale, lineLook, lines, orbit, viewport, () => view.gridLines], () => {
  cancelAnimationFrame(pendingDraw);
  pendingDraw = requestAnimationFrame(draw);
});

onMounted(() => {
  if (stage.value) scene = new Scene(stage.value);
  scene?.grid.setGridLines(view.gridLines);
  scene?.setLines(lines.value);
  paint();
});
onScopeDispose(() => {
  cancelAnimationFrame(pendingDraw);
  scene?.dispose();
});

defineExpose({ picture });
</script>

<template>
  <div class="grid-view">
    <div
      ref="stage"
      class="stage"
      role="application"
      tabindex="0"
      :class="{ blank: !frame }"
      :aria-label="`3D view${isReference ? ' of the reference' : ''}. Arrow keys turn it, with Shift they move it, and plus and minus zoom.`"
      :data-coloured="coloured"
      :data-drawn="drawn"
    />
    <div class="overlay">
      <EmptyState v-if="failure" :icon="TriangleAlert" title="The grid cannot be drawn">{{
        failure
      }}</EmptyState>
      <EmptyState v-else-if="!frame || !scale" :icon="Box" title="Preparing the grid" />
      <template v-else>
        <EmptyState v-if="frame.surface.cells.length === 0" :icon="Box" title="No cells to show">
          {{ view.isFiltered ? 'Widen or clear the filters.' : 'The study has no active cell.' }}
        </EmptyState>
        <button
          v-for="label in labels"
          :key="label.index"
          class="well clipped"
          tabindex="-1"
          :class="{ selected: selectedWell === label.name, crowded: label.isCrowded }"
          :style="{
            left: `${label.x}px`,
            top: `${label.y}px`,
            color: `var(--${label.open ? label.role : 'muted'})`,
          }"
          @click="selectWell(label.name)"
        >
          {{ label.name }}
        </button>
        <p v-if="stillness" class="still muted" role="status">{{ stillness }}</p>
        <WellLegend v-else-if="swatches" :label="fieldOf(frame.field).label" :swatches />
        <ColourBar
          v-else-if="!isReference"
          :field="fieldOf(frame.field, frame.study)"
          :scale="scale"
          :units="project.units"
        />
        <AxisGizmo
          v-if="orbit && !isReference"
          :heading="orbit"
          :exaggeration="camera.exaggeration"
        />
        <p v-if="title" class="title">
          <strong class="clipped">{{ title }}</strong>
          <span class="muted figures">{{ when }}</span>
        </p>
        <p v-if="source.isLoading.value" class="loading muted">
          <NSpin :size="12" /> Preparing the grid
        </p>
      </template>
    </div>
  </div>
</template>

<style scoped>
.grid-view {
  position: relative;
  overflow: hidden;
  background: radial-gradient(ellipse at 50% 40%, var(--panel), var(--stage) 85%);
}

.stage,
.overlay {
  position: absolute;
  inset: 0;
}

.stage {
  cursor: grab;
  touch-action: none;
}

.stage:active {
  cursor: grabbing;
}

.blank :deep(canvas) {
  visibility: hidden;
}

.title,
.loading {
  position: absolute;
  right: 14px;
  display: flex;
  align-items: center;
  gap: 8px;
  max-width: calc(100% - 140px);
  font-size: 12px;
  white-space: nowrap;
}

.still {
  position: absolute;
  top: 12px;
  left: 14px;
  font-size: 12px;
}

.title {
  bottom: 8px;
}

.title > strong {
  font-weight: 600;
}

.loading {
  top: 12px;
  animation: appear 0.2s 0.3s backwards;
}

@keyframes appear {
  from {
    opacity: 0;
  }
}

.overlay {
  isolation: isolate;
  pointer-events: none;
  user-select: none;
}

.well {
  position: absolute;
  z-index: 1;
  max-width: 140px;
  padding: 0 5px;
  border: 1px solid var(--border);
  border-radius: 4px;
  background: color-mix(in srgb, var(--panel) 88%, transparent);
  font: inherit;
  font-size: 10.5px;
  font-weight: 600;
  cursor: pointer;
  pointer-events: auto;
  transform: translate(-50%, -100%);
}

/* A dot stands for a name that has no room, until it is pointed at. */
.well.crowded:not(:hover) {
  z-index: 0;
  width: 8px;
  height: 8px;
  padding: 0;
  border-radius: 50%;
  background: currentcolor;
  font-size: 0;
}

.well:hover,
.well.selected {
  z-index: 2;
  border-color: currentcolor;
  box-shadow: 0 0 0 1px currentcolor;
}
</style>
