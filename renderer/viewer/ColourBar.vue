<script setup lang="ts">
import { computed } from 'vue';
import { unitOf, type UnitSystem } from '../../engine/study/units.ts';
import { COLOUR_MAPS, type ColourScale, ticksOf } from '../../projects/display/colour-scale.ts';
import { formatTick, withUnit } from '../../projects/display/format.ts';
import type { Field } from './fields.ts';

const { field, scale, units } = defineProps<{
  field: Pick<Field, 'label' | 'quantity' | 'whole'>;
  scale: ColourScale;
  units: UnitSystem;
}>();

const unit = computed(() => unitOf(field.quantity, units));
const ticks = computed(() =>
  ticksOf(scale, unit.value.factor).filter(({ value }) => !field.whole || Number.isInteger(value)),
);
const gradient = computed(() => {
  const stops = Array.from({ length: 17 }, (_, n) =>
    COLOUR_MAPS[scale.map].at(scale.max > scale.min ? n / 16 : 0.5),
  );
  return `linear-gradient(to top, ${stops.join()})`;
});
</script>

<template>
  <figure class="colour-bar" aria-label="Colour bar">
    <figcaption>{{ withUnit(field.label, unit.label) }}</figcaption>
    <div class="bar" :style="{ background: gradient }">
      <span
        v-for="{ value, at } in ticks"
        :key="value"
        class="figures"
        :style="{ bottom: `${100 * at}%` }"
      >
        {{ formatTick(value) }}
      </span>
    </div>
  </figure>
</template>

<style scoped>
.colour-bar {
  position: absolute;
  top: 12px;
  left: 14px;
  height: min(220px, 100% - 130px);
  font-size: 11px;
  text-shadow:
    0 0 3px var(--stage),
    0 0 3px var(--stage);
}

figcaption {
  margin-bottom: 12px;
  font-size: 12px;
  font-weight: 600;
}

.bar {
  position: relative;
  width: 10px;
  height: calc(100% - 30px);
  border-radius: 3px;
}

span {
  position: absolute;
  left: 100%;
  display: flex;
  align-items: center;
  gap: 4px;
  transform: translateY(50%);
}

span::before {
  content: '';
  width: 4px;
  border-top: 1px solid var(--muted);
}
</style>
