<script setup lang="ts">
import { computed } from 'vue';
import { fromSI } from '../../engine/study/units.ts';
import { COLOUR_MAPS } from '../../projects/display/colour-scale.ts';
import { formatCount, formatNumber, formatQuantity } from '../../projects/display/format.ts';
import { spreadOf } from '../../projects/display/spread.ts';
import type { Shading } from '../grid/shading.ts';
import { useProjectStore } from '../project/project-store.ts';
import { histogram } from './histogram.ts';

const { shading, active } = defineProps<{ shading: Shading; active: Uint8Array }>();
const project = useProjectStore();
const BINS = 31;

const bars = computed(() => {
  const counts = histogram(shading.values, active, shading.scale, BINS);
  const most = Math.max(...counts);
  return counts.map((count, n) => ({
    title: formatCount(count, 'cell'),
    style: {
      height: count > 0 ? `max(2px, ${(100 * count) / most}%)` : 0,
      background: COLOUR_MAPS[shading.scale.map].at((n + 0.5) / BINS),
    },
  }));
});
const mean = computed(() =>
  formatQuantity(spreadOf(shading.values, active).mean, shading.quantity, project.units),
);
const shown = (value: number): string =>
  formatNumber(fromSI(value, shading.quantity, project.units));
</script>

<template>
  <figure>
    <div class="bars" role="img" :aria-label="`Histogram of ${shading.label}`">
      <span v-for="(bar, n) in bars" :key="n" v-bind="bar" />
    </div>
    <figcaption class="muted figures">
      <span>{{ shown(shading.scale.min) }}</span>
      <span class="mean">Mean {{ mean }}</span>
      <span>{{ shown(shading.scale.max) }}</span>
    </figcaption>
  </figure>
</template>

<style scoped>
.bars {
  display: flex;
  align-items: flex-end;
  gap: 1px;
  height: 52px;
  border-bottom: 1px solid var(--border);
}

.bars > span {
  flex: 1;
  border-radius: 1px 1px 0 0;
  box-shadow: inset 0 0 0 1px rgb(128 128 128 / 25%);
}

figcaption {
  display: flex;
  justify-content: space-between;
  margin-top: 3px;
  font-size: 11px;
}

.mean {
  color: var(--text);
}
</style>
