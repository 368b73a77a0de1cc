<script setup lang="ts">
import { computed } from 'vue';
import type { Distribution, Sweep } from '../../engine/ensemble/definition.ts';
import { PARAMETERS } from '../../engine/ensemble/parameters.ts';
import { formatQuantity } from '../../projects/display/format.ts';
import { useProjectStore } from '../project/project-store.ts';
import { valueSketch } from './value-sketch.ts';

const { factor, taken } = defineProps<{
  factor: Sweep | Distribution;
  /** The members' values. */
  taken: readonly number[];
}>();
const project = useProjectStore();

const sketch = computed(() => valueSketch(factor, taken));
const ends = computed(() =>
  sketch.value.ends.map((end) =>
    formatQuantity(end, PARAMETERS[factor.parameter].quantity, project.units),
  ),
);
const area = computed(() => {
  const { outline } = sketch.value;
  if (outline.length === 0) return undefined;
  const [[first], [last]] = [outline[0], outline[outline.length - 1]];
  return [[first, 0], ...outline, [last, 0]].map(([x, y]) => `${x},${1 - y}`).join(' ');
});
const left = (place: number): { left: string } => ({ left: `${100 * place}%` });
</script>

<template>
  <div role="img" :aria-label="`The members' values lie between ${ends.join(' and ')}`">
    <div class="axis" :class="{ smooth: area }">
      <svg v-if="area" viewBox="0 0 1 1" preserveAspectRatio="none"><polygon :points="area" /></svg>
      <b
        v-if="sketch.neutral !== undefined"
        title="The case as it is"
        :style="left(sketch.neutral)"
      />
      <i v-for="mark in sketch.marks" :key="mark" :style="left(mark)" />
    </div>
    <div class="ends muted figures">
      <span v-for="(end, n) in ends" :key="n">{{ end }}</span>
    </div>
  </div>
</template>

<style scoped>
.axis {
  position: relative;
  height: 14px;
  margin: 4px 4px 5px;
  border-bottom: 1px solid var(--border);
}

.smooth {
  height: 34px;
}

svg {
  display: block;
  width: 100%;
  height: 100%;
  fill: var(--accent);
  opacity: 0.16;
}

b {
  position: absolute;
  inset-block: 0;
  border-left: 1px dashed var(--muted);
}

i {
  position: absolute;
  bottom: -4px;
  width: 7px;
  height: 7px;
  margin-left: -3px;
  border: 1px solid var(--panel);
  border-radius: 50%;
  background: var(--accent);
}

.ends {
  display: flex;
  justify-content: space-between;
  font-size: 11px;
}
</style>
