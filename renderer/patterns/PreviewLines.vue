<script setup lang="ts">
import { computed } from 'vue';
import type { Study } from '../../engine/study/study.ts';
import type { PatternPreview } from '../../projects/api.ts';
import PairArrows from '../diagnostics/PairArrows.vue';
import type { Point, SliceView } from '../grid/slice-view.ts';
import { swatchesOf } from '../viewer/well-shades.ts';

/** For the drawing of a map: streamlines from above, and the arrows of the selected well. */
const { study, pattern, view, selected } = defineProps<{
  study: Study;
  pattern: PatternPreview;
  view: SliceView;
  selected: number | undefined;
}>();

/** In pixels. Points nearer to the last than this add nothing to the picture. */
const STRIDE = 2;

function pathOf(line: number): string {
  const { origin, points, start } = pattern.streamlines;
  const kept: Point[] = [];
  for (let n = start[line]; n < start[line + 1]; n++) {
    const point = view.at(origin[0] + points[3 * n], origin[1] + points[3 * n + 1]);
    const last = kept.at(-1);
    if (!last || Math.hypot(point.x - last.x, point.y - last.y) >= STRIDE) kept.push(point);
  }
  return kept.map(({ x, y }, n) => `${n ? 'L' : 'M'}${x.toFixed(1)} ${y.toFixed(1)}`).join('');
}

/** One path for each source's lines, and another for those of them that do not touch the selected well. */
const bundles = computed(() => {
  const { source, producer } = pattern.streamlines;
  const swatches = swatchesOf(study);
  const isFaded = (line: number): boolean =>
    selected !== undefined && source[line] !== selected && producer[line] !== selected;
  const groups = Map.groupBy(source.keys(), (line) => 2 * source[line] + Number(isFaded(line)));
  return [...groups].map(([key, lines]) => ({
    key,
    path: lines.map(pathOf).join(''),
    colour: swatches[source[lines[0]]].colour,
    faded: isFaded(lines[0]),
  }));
});

const pairs = computed(() =>
  pattern.pairs
    .filter(({ injector, producer }) => injector === selected || producer === selected)
    .map((pair) => ({ ...pair, share: pair.fraction })),
);
const fullRate = computed(() => pattern.pairs.reduce((most, { rate }) => Math.max(most, rate), 0));
</script>

<template>
  <g v-if="bundles.length > 0" class="preview-lines" aria-hidden="true">
    <rect v-bind="view.frame" />
    <path
      v-for="{ key, path, colour, faded } in bundles"
      :key
      :class="{ faded }"
      :d="path"
      :stroke="colour"
    />
  </g>
  <PairArrows :study :view :pairs :selected :full-rate />
</template>

<style scoped>
/* The rock stays in sight, but pale enough for the lines' colours to tell. */
rect {
  fill: var(--stage);
  opacity: 0.82;
}

path {
  fill: none;
  stroke-width: 1.2;
  stroke-linejoin: round;
}

.faded {
  opacity: 0.6;
}
</style>
