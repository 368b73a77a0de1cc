<script setup lang="ts">
import { Ban, Hourglass, TriangleAlert } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { Setup, Solved } from '../../engine/schemes/compare/comparison.ts';
import { type ColourScale, colourScale } from '../../projects/display/colour-scale.ts';
import { isEqual } from '../../projects/display/equal.ts';
import { formatCount, formatQuantity } from '../../projects/display/format.ts';
import { spreadOf } from '../../projects/display/spread.ts';
import { useProjectStore } from '../project/project-store.ts';
import ColourBar from '../viewer/ColourBar.vue';
import { type Comparison, solvedOn } from './comparison.ts';
import SchemeName from './SchemeName.vue';
import SolutionMap from './SolutionMap.vue';

const { comparison, setup, level, showErrors } = defineProps<{
  comparison: Comparison;
  setup: Setup;
  level: number;
  showErrors: boolean;
}>();

const UNSOLVED = {
  refused: { icon: Ban, title: 'Not supported' },
  'not converged': { icon: TriangleAlert, title: 'Did not converge' },
  failed: { icon: TriangleAlert, title: 'Failed' },
};

const project = useProjectStore();
const shown = computed(() => comparison.levels[level]);
/** The outline under the pointer, which every map reads out. */
const pointed = ref<number>();

/** Kept for each solution, so that a map is not drawn again whenever another one arrives. */
const sizesOfErrors = new WeakMap<Solved, Float32Array>();

function drawnValues(solved: Solved): Float32Array {
  if (!showErrors || !solved.errors) return solved.values;
  const sizes = sizesOfErrors.get(solved) ?? solved.errors.map(Math.abs);
  sizesOfErrors.set(solved, sizes);
  return sizes;
}

const cards = computed(() =>
  comparison.request.schemes.map((scheme) => {
    const [outcome, solved] = [shown.value.outcomes[scheme], solvedOn(shown.value, scheme)];
    const unsolved = outcome?.status === 'solved' ? undefined : outcome;
    return { scheme, solved, unsolved };
  }),
);

/** One for all maps. It ends at the bounds, since what lies beyond them is marked. */
const scale = computed<ColourScale>((previous) => {
  const spreads = cards.value.flatMap(({ solved }) =>
    solved ? spreadOf(drawnValues(solved)) : [],
  );
  const spread = spreadOf(spreads.flatMap(({ min, max }) => [min, max]));
  const [low, high] = setup.bounds ?? [-Infinity, Infinity];
  const within = (value: number): number => Math.min(high, Math.max(low, value));
  const next = showErrors
    ? colourScale('cividis', { ...spread, min: 0 }, false)
    : colourScale(
        'viridis',
        { ...spread, min: within(spread.min), max: within(spread.max) },
        false,
      );
  return previous && isEqual(previous, next) ? previous : next;
});

const field = computed(() => ({
  label: showErrors ? 'Error' : setup.quantity === 'pressure' ? 'Pressure' : 'Solution',
  quantity: setup.quantity,
}));

function remark(solved: Solved): string {
  const value = (showErrors ? solved.errors : solved.values)?.at(pointed.value ?? Infinity);
  if (value !== undefined) return formatQuantity(value, setup.quantity, project.units);
  if (solved.cellsOutside > 0) return `${formatCount(solved.cellsOutside, 'cell')} outside`;
  return setup.bounds ? 'Within bounds' : '';
}
</script>

<template>
  <div class="maps">
    <div class="legend">
      <ColourBar v-if="cards.some(({ solved }) => solved)" :field :scale :units="project.units" />
    </div>
    <div class="cards">
      <figure v-for="{ scheme, solved, unsolved } in cards" :key="scheme" :aria-label="scheme">
        <figcaption>
          <SchemeName :comparison :scheme />
          <span
            v-if="solved"
            class="figures clipped"
            :class="solved.cellsOutside > 0 && pointed === undefined ? 'breached' : 'muted'"
            >{{ remark(solved) }}</span
          >
        </figcaption>
        <SolutionMap
          v-if="solved"
          :label="`${field.label} by ${scheme}`"
          :outlines="shown.outlines"
          :values="drawnValues(solved)"
          :breaches="solved.breaches"
          :wells="setup.wells"
          :scale
          @point="pointed = $event"
        />
        <div v-else-if="unsolved" class="absent" tabindex="0">
          <component :is="UNSOLVED[unsolved.status].icon" :size="20" :stroke-width="1.5" />
          <strong>{{ UNSOLVED[unsolved.status].title }}</strong>
          <p class="muted">{{ unsolved.message }}</p>
        </div>
        <div v-else class="absent muted">
          <Hourglass :size="20" :stroke-width="1.5" />
          {{ comparison.status === 'running' ? 'Waiting' : 'Not solved' }}
        </div>
      </figure>
    </div>
  </div>
</template>

<style scoped>
.maps {
  display: grid;
  grid-template-columns: 104px minmax(0, 1fr);
  background: var(--stage);
}

.legend {
  position: relative;
  height: 380px;
  margin-bottom: -130px;
  pointer-events: none;
}

.cards {
  display: grid;
  grid-auto-rows: clamp(250px, 38vh, 460px);
  grid-template-columns: repeat(auto-fit, minmax(200px, 1fr));
  gap: 8px;
  padding: 8px 8px 8px 0;
}

.cards > figure {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  gap: 6px;
  padding: 7px 10px 10px;
  border: 1px solid var(--border);
  border-radius: 8px;
  background: var(--panel);
}

figcaption {
  display: flex;
  align-items: baseline;
  justify-content: space-between;
  gap: 8px;
  font-weight: 600;
}

figcaption .figures {
  font-size: 12px;
  font-weight: 400;
}

.breached {
  color: var(--danger);
}

.absent {
  display: grid;
  place-content: safe center;
  justify-items: center;
  gap: 4px;
  overflow: auto;
  text-align: center;
}

.absent p {
  font-size: 12px;
}
</style>
