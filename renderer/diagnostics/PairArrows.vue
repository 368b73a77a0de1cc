<script setup lang="ts">
import { computed } from 'vue';
import type { Study } from '../../engine/study/study.ts';
import { arrowBetween } from '../../projects/display/arrow-shape.ts';
import { wellColours } from '../../projects/display/well-colours.ts';
import type { SliceView } from '../grid/slice-view.ts';
import { overlap } from '../viewer/label-room.ts';
import { headTiles, nameAt, type PairFlow, spacingOf } from './arrows.ts';

/** For the drawing of a map: arrows as wide as their flow, in their injectors' colours. */
const props = defineProps<{
  study: Study;
  view: SliceView;
  pairs: readonly PairFlow[];
  /** The well whose pairs stand out. */
  selected?: number;
  /** For each well, whether its name is under it and not over it. */
  namesBelow?: readonly boolean[];
  /** The rate of the widest arrow, by default the greatest of the pairs. */
  fullRate?: number;
}>();

/** In pixels. */
const WIDTHS = { least: 1, most: 20 };
/** Lesser pairs are left out unless their well is selected. */
const LEAST_SHARE = 0.01;
/** More arrows than this have no labels until a well is selected. */
const MOST_LABELS = 16;

/** Where a label is tried, as shares of its arrow. */
const LABEL_PLACES = [0.5, 0.65, 0.35, 0.8, 0.2];

const places = computed(() => headTiles(props.study).map((tile) => props.view.centre(tile)));

const arrows = computed(() => {
  const { study, pairs, selected, fullRate } = props;
  const colours = wellColours(study);
  const greatest = fullRate ?? pairs.reduce((most, { rate }) => Math.max(most, rate), 0);
  // Arrows are slimmer where wells crowd, and widen as the map is zoomed.
  const widest = Math.max(4, Math.min(WIDTHS.most, spacingOf(places.value) / 7));

  return pairs
    .flatMap(({ injector, producer, rate, share }) => {
      const [from, to] = [injector, producer].map((well) => places.value.at(well));
      const isOwn = selected === injector || selected === producer;
      const least = isOwn ? LEAST_SHARE / 2 : LEAST_SHARE;
      if (from === undefined || to === undefined || !(rate > 0)) return [];
      if ((share ?? rate / greatest) < least) return [];
      const width = Math.max(WIDTHS.least, (widest * rate) / greatest);
      const arrow = arrowBetween(from, to, width);
      const faded = selected !== undefined && !isOwn;
      const key = `${injector} ${producer}`;
      return arrow ? [{ ...arrow, key, rate, share, faded, colour: colours[injector] }] : [];
    })
    .sort((a, b) => Number(b.faded) - Number(a.faded) || b.rate - a.rate);
});

const labels = computed(() => {
  const { study, selected, namesBelow = [] } = props;
  const shown = arrows.value.filter(({ faded }) => !faded);
  if (selected === undefined && shown.length > MOST_LABELS) return [];
  // A share that is half hidden reads as another, so one without room is left out.
  const taken = places.value.flatMap((place, well) => [
    { ...place, name: 'pin' },
    { ...nameAt(place, namesBelow[well]), name: study.wells[well].name },
  ]);
  return shown.flatMap(({ key, along, share }) => {
    if (share === undefined) return [];
    const name = `${(100 * share).toFixed(0)}%`;
    const label = LABEL_PLACES.map((place) => ({ ...along(place), key, name })).find(
      (tried) => !taken.some((other) => overlap(other, tried)),
    );
    if (label) taken.push(label);
    return label ?? [];
  });
});
</script>

<template>
  <g class="pair-arrows" aria-hidden="true">
    <path
      v-for="{ key, outline, colour, faded } in arrows"
      :key
      :class="{ faded }"
      :d="outline"
      :fill="colour"
    />
    <text v-for="{ key, x, y, name } in labels" :key class="figures" :x :y dy="4">{{ name }}</text>
  </g>
</template>

<style scoped>
path,
text {
  stroke: var(--panel);
  stroke-linejoin: round;
  paint-order: stroke;
}

path {
  stroke-width: 2;
  transition: opacity 0.12s;
}

.faded {
  opacity: 0.18;
}

text {
  fill: var(--text);
  stroke-width: 4;
  font-size: 11px;
  font-weight: 600;
  text-anchor: middle;
}
</style>
