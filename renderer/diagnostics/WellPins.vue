<script setup lang="ts">
import { computed } from 'vue';
import type { SliceView } from '../grid/slice-view.ts';
import { withRoom } from '../viewer/label-room.ts';
import WellSymbol from '../wells/WellSymbol.vue';
import { headTiles, nameAt, spacingOf } from './arrows.ts';
import { outsiders } from './pattern.ts';
import type { Findings } from './use-findings.ts';

/** The wells on the map. The keyboard reaches them through the tables. */
const { findings, view, namesBelow } = defineProps<{
  findings: Findings;
  view: SliceView;
  namesBelow: readonly boolean[];
}>();
defineEmits<{ choose: [name: string] }>();

/** In pixels: where most wells stand closer than this, they are drawn smaller and lose their names. */
const ROOMY = 40;

const places = computed(() => headTiles(findings.study).map((tile) => view.centre(tile)));
const size = computed(() => Math.max(0.5, Math.min(1, spacingOf(places.value) / ROOMY)));

const pins = computed(() => {
  const { pattern, selected } = findings;
  const isOutsider = outsiders(pattern, selected?.index);
  const all = places.value.map((place, well) => {
    const party = pattern.parties[well];
    const isChosen = party === selected;
    return {
      ...party,
      ...nameAt(place, namesBelow[well]),
      place,
      isChosen,
      isFaded: isOutsider(party),
    };
  });
  const rank = (pin: (typeof all)[number]): number => Number(pin.isFaded) - Number(pin.isChosen);
  const wanting = all.filter(({ isFaded }) => size.value > 0.6 || (selected && !isFaded));
  const named = withRoom(wanting.sort((a, b) => rank(a) - rank(b) || b.rate - a.rate));
  return all.map((pin) => ({ ...pin, isNamed: named.has(pin) }));
});
</script>

<template>
  <button
    v-for="{ index, name, role, colour, place, isChosen, isFaded, isNamed } in pins"
    :key="index"
    tabindex="-1"
    :class="{ faded: isFaded, named: isNamed, below: namesBelow[index] }"
    :style="{
      left: `${place.x}px`,
      top: `${place.y}px`,
      '--colour': colour,
      '--size': isChosen ? 1 : size,
    }"
    :aria-label="`Well ${name}`"
    :aria-pressed="isChosen"
    @click="$emit('choose', name)"
  >
    <WellSymbol v-if="role === 'injector' || role === 'producer'" class="pin" :kind="role" />
    <span v-else class="pin idle" />
    <span class="name">{{ name }}</span>
  </button>
</template>

<style scoped>
button {
  --injector: var(--colour);
  --producer: var(--colour);

  position: absolute;
  display: grid;
  place-content: center;
  width: calc(22px * var(--size));
  height: calc(22px * var(--size));
  padding: 0;
  border: 0;
  border-radius: 50%;
  background: none;
  font: inherit;
  transform: translate(-50%, -50%);
  cursor: pointer;
  pointer-events: auto;
}

button:is(:hover, [aria-pressed='true']) {
  z-index: 1;
}

.pin {
  box-shadow: 0 0 0 1px var(--muted);
  scale: var(--size);
}

.idle {
  width: 12px;
  height: 12px;
  border: 3px solid var(--panel);
  border-radius: 50%;
  background: var(--muted);
}

.faded .pin {
  opacity: 0.45;
}

[aria-pressed='true'] .pin {
  box-shadow: 0 0 0 3px var(--text);
}

.name {
  position: absolute;
  bottom: 100%;
  left: 50%;
  display: none;
  max-width: 120px;
  padding: 0 5px;
  overflow: hidden;
  border-radius: 4px;
  background: var(--panel);
  color: var(--text);
  font-size: 11px;
  font-weight: 600;
  text-overflow: ellipsis;
  white-space: nowrap;
  transform: translate(-50%, -2px);
  pointer-events: none;
}

.below .name {
  top: calc(100% + 4px);
  bottom: auto;
}

:is(.named, button:hover) .name {
  display: block;
}

.faded .name {
  color: var(--muted);
  font-weight: 400;
}

[aria-pressed='true'] .name {
  background: var(--text);
  color: var(--panel);
}
</style>
