<script setup lang="ts">
import { MoveUpRight, PanelBottom } from '@lucide/vue';
import { computed } from 'vue';
import IconButton from '../common/IconButton.vue';
import ChoiceInput from '../forms/ChoiceInput.vue';
import { choicesOf } from '../forms/choices.ts';
import { useDiagnosticsStore } from './diagnostics-store.ts';
import { MAP_FIELDS, type MapFieldName } from './map-fields.ts';

const { layerCount } = defineProps<{
  field: MapFieldName;
  layer: number | undefined;
  layerCount: number;
}>();
const store = useDiagnosticsStore();

const ALL = -1;
const layers = computed(() => [
  { value: ALL, label: 'All layers' },
  ...Array.from({ length: layerCount }, (_, value) => ({ value, label: `Layer ${value + 1}` })),
]);
</script>

<template>
  <ChoiceInput
    class="field"
    label="Field on the map"
    :title="MAP_FIELDS[field].help"
    :value="field"
    :options="choicesOf(MAP_FIELDS)"
    @commit="store.field = $event"
  />
  <ChoiceInput
    v-if="layerCount > 1"
    class="layer"
    label="Layer"
    :value="layer ?? ALL"
    :options="layers"
    @commit="store.layer = $event === ALL ? undefined : $event"
  />
  <IconButton
    :icon="MoveUpRight"
    label="Show the flow between wells"
    :pressed="store.showsArrows"
    @click="store.showsArrows = !store.showsArrows"
  />
  <IconButton
    :icon="PanelBottom"
    label="Show the charts"
    :pressed="store.showsCharts"
    @click="store.showsCharts = !store.showsCharts"
  />
</template>

<style scoped>
.control.field {
  flex: 0 1 184px;
}

.control.layer {
  flex: 0 1 98px;
}
</style>
