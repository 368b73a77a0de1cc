<script setup lang="ts">
import { computed } from 'vue';
import { formatPercent, formatQuantity } from '../../projects/display/format.ts';
import BoundaryLines from '../grid/BoundaryLines.vue';
import type { Painting } from '../grid/shading.ts';
import { flatten, type Slice, subdivide } from '../grid/slice.ts';
import SliceLegend from '../grid/SliceLegend.vue';
import SliceMap from '../grid/SliceMap.vue';
import type { SliceView } from '../grid/slice-view.ts';
import { useProjectStore } from '../project/project-store.ts';
import { flowsAbove, headTiles, wellTiles } from './arrows.ts';
import { useDiagnosticsStore } from './diagnostics-store.ts';
import { MAP_FIELDS } from './map-fields.ts';
import { broughtOut, mapPicture } from './map-picture.ts';
import PairArrows from './PairArrows.vue';
import { mean, planOf, splitFor } from './plan.ts';
import type { Findings } from './use-findings.ts';
import WellPins from './WellPins.vue';

const { findings, layer } = defineProps<{ findings: Findings; layer: number | undefined }>();
const [project, store] = [useProjectStore(), useDiagnosticsStore()];

// Each stage is kept apart, so that a new step or selection redoes only what it must.
const study = computed(() => findings.study);
const poreVolumes = computed(() => findings.poreVolumes);
const values = computed(() => findings.values);
const parties = computed(() => findings.pattern.parties);
const field = computed(() => MAP_FIELDS[findings.field]);

const slice = computed((): Slice =>
  layer === undefined ? { axis: 'top' } : { axis: 'k', index: layer },
);
const flat = computed(() => flatten(study.value, slice.value));
const split = computed(() => splitFor(study.value.grid, poreVolumes.value.octree));
const parts = computed(() => subdivide(flat.value, split.value));
const plan = computed(() => planOf(study.value.grid, parts.value, poreVolumes.value, layer));
const picture = computed(() =>
  mapPicture(field.value.kind, plan.value, values.value, parties.value),
);
const shares = computed(() => findings.shares && mean(plan.value, findings.shares));

function describe(part: number): string {
  const [{ nx, ny }, cell] = [study.value.grid, parts.value.cells[part]];
  const place = `(${(cell % nx) + 1}, ${(Math.floor(cell / nx) % ny) + 1})`;
  const value = picture.value.values[part];
  if (Number.isNaN(value)) return `${place}  Inactive`;
  const share =
    shares.value && `  ·  ${findings.selected?.name ?? ''} ${formatPercent(shares.value[part])}`;
  return `${place}  ${picture.value.describe(value, project.units)}${share ?? ''}`;
}

const painting = computed((): Painting => {
  const bytes = shares.value ? broughtOut(picture.value.bytes, shares.value) : picture.value.bytes;
  return { split: split.value, colours: new Uint32Array(bytes.buffer), describe };
});
const pairs = computed(() =>
  findings.tables.pairs.map((pair) => ({ ...pair, share: pair.fraction })),
);

const namesBelow = computed(() => flowsAbove(flat.value, headTiles(study.value), pairs.value));
const greatestFlow = computed(() =>
  pairs.value.reduce((most, { rate }) => Math.max(most, rate), 0),
);

/** The wells that leave the column of their head. */
const paths = computed(() =>
  wellTiles(study.value).flatMap((tiles, well) => (tiles.length > 1 ? [{ tiles, well }] : [])),
);

function trace(view: SliceView, tiles: readonly number[]): string {
  return tiles
    .map((tile) => view.centre(tile))
    .map(({ x, y }) => `${x},${y}`)
    .join(' ');
}

function press(_cell: number, part: number): void {
  const party = field.value.kind === 'wells' ? picture.value.values[part] : NaN;
  store.toggle(party >= 0 ? parties.value[party].name : undefined);
}
</script>

<template>
  <SliceMap
    :label="`Map: ${field.label}`"
    hint="Click a well for its pairs."
    :study
    :slice
    :shading="painting"
    :units="project.units"
    @press="press"
  >
    <template #drawing="{ view }">
      <g class="boundaries"><BoundaryLines :study :slice :view /></g>
      <polyline v-for="{ tiles, well } in paths" :key="well" :points="trace(view, tiles)" />
      <PairArrows
        v-if="store.showsArrows"
        :study
        :view
        :pairs
        :names-below
        :selected="findings.selected?.index"
      />
    </template>
    <template #marks="{ view }"
      ><WellPins :names-below :findings :view @choose="store.toggle"
    /></template>
    <template #legend>
      <div class="keys">
        <SliceLegend
          v-if="picture.legend"
          v-bind="picture.legend"
          :label="field.label"
          :title="field.help"
          :units="project.units"
        />
        <strong v-else :title="field.help">{{ field.label }}</strong>
        <span v-if="store.showsArrows && greatestFlow > 0" class="muted figures clipped"
          >Widest arrow {{ formatQuantity(greatestFlow, 'reservoirRate', project.units) }}</span
        >
      </div>
    </template>
  </SliceMap>
</template>

<style scoped>
.boundaries {
  opacity: 0.55;
}

polyline {
  fill: none;
  stroke: var(--text);
  stroke-width: 2;
  stroke-linecap: round;
  stroke-linejoin: round;
}

.keys {
  display: flex;
  gap: 16px;
  min-width: 0;
}

strong {
  flex: none;
  font-weight: 600;
}
</style>
