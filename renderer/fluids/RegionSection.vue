<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue';
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import type { Study } from '../../engine/study/study.ts';
import { formatCount } from '../../projects/display/format.ts';
import IconButton from '../common/IconButton.vue';
import ChoiceInput from '../forms/ChoiceInput.vue';
import { useEditStore } from '../forms/edit-store.ts';
import FormSection from '../forms/FormSection.vue';
import { between } from '../forms/number-text.ts';
import QuantityInput from '../forms/QuantityInput.vue';
import { useRegionStore } from './region-store.ts';
import {
  REGION_KINDS,
  regionCells,
  type RegionKind,
  regionList,
  withLayersInRegion,
  withoutRegion,
  withRegionCopied,
} from './regions.ts';

const { study, kind } = defineProps<{ study: Study; kind: RegionKind }>();
const [edits, regions] = [useEditStore(), useRegionStore()];

const name = computed(() => REGION_KINDS[kind].name);
const region = computed(() => regions.current[kind]);
const count = computed(() => regionList(study, kind).length);
const options = computed(() =>
  Array.from({ length: count.value }, (_, value) => ({
    value,
    label: count.value > 1 ? `Region ${value + 1} of ${count.value}` : 'Whole grid',
  })),
);
const cells = computed(() =>
  regionCells(study, kind, region.value).reduce((sum, cell) => sum + cell, 0),
);
const layers = ref([study.grid.nz, study.grid.nz]);

async function add(): Promise<void> {
  const [copied, added] = [region.value, count.value];
  await edits.change(`Add ${name.value} ${added + 1}`, (old) =>
    withRegionCopied(old, kind, copied),
  );
  regions.choose(kind, added);
}

function remove(): void {
  const removed = region.value;
  void edits.change(`Delete ${name.value} ${removed + 1}`, (old) =>
    withoutRegion(old, kind, removed),
  );
}

function assign(): void {
  const [target, range] = [
    region.value,
    layers.value.map((layer) => layer - 1).sort((a, b) => a - b),
  ];
  void edits.change(`Put layers in ${name.value} ${target + 1}`, (old) =>
    withLayersInRegion(old, kind, target, range),
  );
}
</script>

<template>
  <FormSection>
    <div class="line">
      <ChoiceInput label="Region" :value="region" :options @commit="regions.choose(kind, $event)" />

      <IconButton v-if="count > 1" :icon="Trash2" label="Delete this region" @click="remove" />
      <IconButton :icon="Plus" label="Add a region, as a copy of this one" @click="add" />
    </div>
    <template v-if="count > 1">
      <p class="form-note">
        {{
          cells > 0
            ? `It has ${formatCount(cells, 'cell')}.`
            : 'It has no cells yet, and so no effect.'
        }}
      </p>
      <div class="line">
        <span>Layers</span>
        <QuantityInput
          label="First layer"
          whole
          :value="layers[0]"
          :range="between(1, study.grid.nz)"
          @commit="layers[0] = $event"
        />
        <span>to</span>
        <QuantityInput
          label="Last layer"
          whole
          :value="layers[1]"
          :range="between(1, study.grid.nz)"
          @commit="layers[1] = $event"
        />
        <NButton size="small" @click="assign">Assign</NButton>
      </div>
    </template>
  </FormSection>
</template>

<style scoped>
.line {
  display: flex;
  align-items: center;
  gap: 6px;
}
</style>
