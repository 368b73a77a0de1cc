<script setup lang="ts">
import { computed } from 'vue';
import { DAY, fromSI, type Quantity, type UnitSystem } from '../../engine/study/units.ts';
import { COLOUR_MAPS, type ColourScale } from '../../projects/display/colour-scale.ts';
import { formatNumber, formatQuantity } from '../../projects/display/format.ts';

const { scale } = defineProps<{
  label: string;
  quantity: Quantity;
  scale: ColourScale;
  units: UnitSystem;
}>();
const gradient = computed(() => {
  const stops = Array.from({ length: 9 }, (_, n) => COLOUR_MAPS[scale.map].at(n / 8));
  return `linear-gradient(to right, ${stops.join()})`;
});
</script>

<template>
  <div class="legend figures">
    <strong>{{ label }}</strong>
    <template v-if="scale.max > scale.min">
      {{ formatNumber(quantity === 'time' ? scale.min / DAY : fromSI(scale.min, quantity, units)) }}
      <span :style="{ background: gradient }" />
    </template>
    {{ formatQuantity(scale.max, quantity, units) }}
    <small v-if="scale.logarithmic" class="muted" title="The scale is logarithmic">log</small>
  </div>
</template>

<style scoped>
.legend {
  display: flex;
  flex: none;
  align-items: center;
  gap: 6px;
}

strong {
  margin-right: 4px;
  font-weight: 600;
}

span {
  width: 90px;
  height: 8px;
  border-radius: 3px;
}
</style>
