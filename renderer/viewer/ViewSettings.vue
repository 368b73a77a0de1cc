<script setup lang="ts">
import { NButton, NSwitch } from 'naive-ui';
import { computed } from 'vue';
import { COLOUR_MAPS } from '../../projects/display/colour-scale.ts';
import { formatCount } from '../../projects/display/format.ts';
import LabelledSelect from '../common/LabelledSelect.vue';
import LabelledSlider from '../common/LabelledSlider.vue';
import { useCameraStore } from './camera-store.ts';
import { type FieldName, fieldOf } from './fields.ts';
import LimitInputs from './LimitInputs.vue';
import { useViewStore } from './view-store.ts';

const [view, camera] = [useViewStore(), useCameraStore()];

const MAPS = Object.entries(COLOUR_MAPS).map(([value, { label }]) => ({ value, label }));
const PLANE_SLIDERS = [
  { key: 'position', label: 'Position', min: 0, max: 1, step: 0.01 },
  { key: 'azimuth', label: 'Azimuth', min: -180, max: 180, step: 5 },
  { key: 'tilt', label: 'Tilt', min: -90, max: 90, step: 5 },
] as const;

const axes = computed(() =>
  (['nx', 'ny', 'nz'] as const).map((size, axis) => {
    const count = view.study?.grid[size] ?? 1;
    const [first, last] = view.ranges[axis] ?? [0, count - 1];
    return { axis, name: 'IJK'[axis], count, first: first + 1, last: last + 1 };
  }),
);
const fields = computed(() =>
  view.fields
    .filter((name) => view.isAvailable(name) && !fieldOf(name).namesWells)
    .map((value) => ({ value, label: fieldOf(value).label })),
);
function setRange(axis: number, ends: number[]): void {
  const [first, last] = [Math.min(...ends), Math.max(...ends)];
  const all = first === 1 && last === axes.value[axis].count;
  view.ranges[axis] = all ? undefined : [first - 1, last - 1];
}

function filterBy(field: FieldName | null): void {
  view.valueFilter = field ? { field } : undefined;
}
</script>

<template>
  <div>
    <section>
      <template v-if="!fieldOf(view.field).namesWells">
        <span>Colour map</span>
        <LabelledSelect v-model="view.map" :options="MAPS" label="Colour map" />
        <LimitInputs
          v-model="view.limits"
          :labels="{ min: 'Colours from', max: 'Colours to' }"
          :field="view.field"
          placeholder="Automatic"
        />
        <span>Logarithmic</span>
        <NSwitch v-model:value="view.logarithmic" size="small" aria-label="Logarithmic" />
        <span>Fit each step</span>
        <NSwitch
          v-model:value="view.scaleToStep"
          size="small"
          aria-label="Fit the colours to each step"
        />
      </template>
      <span class="figures">Heights ×{{ camera.exaggeration }}</span>
      <LabelledSlider
        v-model="camera.exaggeration"
        label="Vertical exaggeration"
        :min="1"
        :max="50"
        :tooltip="false"
      />
    </section>

    <section>
      <h3 class="eyebrow">Slices</h3>
      <NButton
        text
        size="small"
        type="primary"
        :disabled="!view.isFiltered"
        @click="view.clearFilters"
        >Show all cells</NButton
      >
      <template v-for="{ axis, name, count, first, last } in axes" :key="axis">
        <span class="figures"
          ><span class="axis">{{ name }}</span
          >{{ first === last ? first : `${first} – ${last}` }}</span
        >
        <LabelledSlider
          :label="`${name} range`"
          :model-value="[first, last]"
          :min="1"
          :max="Math.max(2, count)"
          :disabled="count === 1"
          :tooltip="false"
          @update:model-value="setRange(axis, $event)"
        />
      </template>
    </section>

    <section>
      <h3 class="eyebrow">Clipping plane</h3>
      <NSwitch
        :value="view.plane !== undefined"
        size="small"
        aria-label="Clipping plane"
        @update:value="view.plane = $event ? { azimuth: -45, tilt: 0, position: 0.5 } : undefined"
      />
      <template v-for="{ key, label, ...limits } in PLANE_SLIDERS" :key="key">
        <template v-if="view.plane">
          <span>{{ label }}</span>
          <LabelledSlider
            :label="label"
            :model-value="view.plane[key]"
            v-bind="limits"
            @update:model-value="view.plane = { ...view.plane, [key]: $event }"
          />
        </template>
      </template>
    </section>

    <section>
      <h3 class="eyebrow">Value filter</h3>
      <LabelledSelect
        :model-value="view.valueFilter?.field ?? null"
        clearable
        placeholder="None"
        label="Filter by"
        :options="fields"
        :consistent-menu-width="false"
        @update:model-value="filterBy"
      />
      <LimitInputs
        v-if="view.valueFilter"
        :model-value="view.valueFilter"
        :labels="{ min: 'At least', max: 'At most' }"
        :field="view.valueFilter.field"
        placeholder="No limit"
        @update:model-value="view.valueFilter = { field: view.valueFilter.field, ...$event }"
      />
    </section>

    <section>
      <h3 class="eyebrow">Water front</h3>
      <NSwitch
        v-model:value="view.front"
        size="small"
        aria-label="Water front"
        :disabled="!view.isAvailable('waterSaturation')"
      />
      <template v-if="view.front">
        <span class="figures">At Sw {{ view.frontLevel.toFixed(2) }}</span>
        <LabelledSlider
          v-model="view.frontLevel"
          label="Saturation of the front"
          :min="0.01"
          :max="0.99"
          :step="0.01"
          :tooltip="false"
        />
      </template>
    </section>

    <section>
      <h3 class="eyebrow">Streamlines</h3>
      <NSwitch
        v-model:value="view.streamlines"
        size="small"
        aria-label="Streamlines"
        :disabled="!view.isAvailable('sweptBy')"
      />
      <template v-if="view.streamlines">
        <span class="figures">{{ formatCount(view.lineCount, 'line') }}</span>
        <LabelledSlider
          v-model="view.lineCount"
          label="Number of streamlines"
          :min="100"
          :max="3000"
          :step="100"
          :tooltip="false"
        />
      </template>
    </section>
  </div>
</template>

<style scoped>
section {
  display: grid;
  grid-template-columns: 104px minmax(0, 1fr);
  align-items: center;
  gap: 10px 8px;
  padding: 12px 14px;
  border-bottom: 1px solid var(--border);
  white-space: nowrap;
}

section > span {
  color: var(--muted);
}

.axis {
  display: inline-block;
  width: 20px;
  color: var(--text);
}

.n-switch,
.n-button {
  justify-self: end;
}
</style>
