<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, onUnmounted, ref, shallowRef, watchEffect } from 'vue';
import { typicalCellSize } from '../../engine/grid/cell-axes.ts';
import type { Study } from '../../engine/study/study.ts';
import { NOT_NEGATIVE, POSITIVE } from '../../engine/study/validation/findings.ts';
import { spreadOf } from '../../projects/display/spread.ts';
import { outcomeOf } from '../common/outcome.ts';
import ChoiceField from '../forms/ChoiceField.vue';
import { choicesOf } from '../forms/choices.ts';
import { useEditStore } from '../forms/edit-store.ts';
import { between, roundIn } from '../forms/number-text.ts';
import QuantityField from '../forms/QuantityField.vue';
import RecordFields from '../forms/RecordFields.vue';
import { useProjectStore } from '../project/project-store.ts';
import { activeCells } from '../study/active-cells.ts';
import { type ChannelBelt, type RandomField, withChannels, withRandomField } from './generating.ts';
import { useRockStore } from './rock-store.ts';

const { study } = defineProps<{ study: Study }>();
const [project, edit, store] = [useProjectStore(), useEditStore(), useRockStore()];
const { name, property } = store;
const { quantity, range } = property;

const KINDS = { random: 'Log-normal field', channels: 'Channels' };
const RANDOM = {
  median: ['Median', range, quantity],
  sigma: ['Deviation of its ln', between(0, 5)],
  lengthX: ['Correlation in X', NOT_NEGATIVE, 'length'],
  lengthY: ['Correlation in Y', NOT_NEGATIVE, 'length'],
  lengthZ: ['Correlation in Z', NOT_NEGATIVE, 'length'],
} as const;
const CHANNELS = {
  width: ['Width', POSITIVE, 'length'],
  thickness: ['Thickness', POSITIVE, 'length'],
  amplitude: ['Meander height', NOT_NEGATIVE, 'length'],
  wavelength: ['Meander length', POSITIVE, 'length'],
  inside: ['In the channels', range, quantity],
} as const;

// The first values are round numbers that suit the grid and the rock.
const length = (metres: number): number => roundIn(metres, 'length', project.units);
const [{ nx, ny, nz }, [dx, dy, dz]] = [study.grid, typicalCellSize(study)];
const isPermeability = quantity === 'permeability';
const mean = roundIn(
  spreadOf(property.read(study.rock), activeCells(study)).mean,
  quantity,
  project.units,
);

const kind = ref<keyof typeof KINDS>('random');
const settings = shallowRef<RandomField & ChannelBelt>({
  median: mean,
  sigma: isPermeability ? 1 : 0.15,
  lengthX: length((nx * dx) / 6),
  lengthY: length((ny * dy) / 6),
  lengthZ: length(dz),
  inside: Math.min(range.max, mean * (isPermeability ? 10 : 1.3)),
  count: Math.max(2, Math.min(nz, 12)),
  width: length(Math.max(ny / 9, 1.5) * dy),
  thickness: length(Math.max(nz / 3, 1) * dz),
  amplitude: length((ny * dy) / 10),
  wavelength: length((nx * dx) / 1.7),
  seed: 1,
});
/** Once applied, the map shows the study again until a setting changes. */
const applied = ref(false);

function set(key: keyof typeof settings.value, value: number | undefined): void {
  [settings.value, applied.value] = [{ ...settings.value, [key]: value }, false];
}

function choose(next: keyof typeof KINDS): void {
  [kind.value, applied.value] = [next, false];
}

const generate = computed(() => {
  const [make, chosen] = [kind.value === 'random' ? withRandomField : withChannels, settings.value];
  return (old: Study): Study => make(old, name, chosen);
});
const outcome = computed(() => (applied.value ? {} : outcomeOf(() => generate.value(study))));
watchEffect(() => (store.preview = outcome.value.value));
onUnmounted(() => {
  if (store.preview === outcome.value.value) store.preview = undefined;
});

async function apply(): Promise<void> {
  await edit.change(`Generate the ${property.label.toLowerCase()}`, generate.value);
  applied.value = true;
}
</script>

<template>
  <ChoiceField label="Kind" :options="choicesOf(KINDS)" :value="kind" @commit="choose" />
  <RecordFields v-if="kind === 'random'" :rules="RANDOM" :record="settings" @commit="set" />
  <template v-else>
    <QuantityField
      label="Channels"
      whole
      :range="between(1, 200)"
      :value="settings.count"
      @commit="set('count', $event)"
    />
    <RecordFields :rules="CHANNELS" :record="settings" @commit="set" />
    <QuantityField
      label="Between them"
      empty="As it is"
      :quantity
      :range
      :value="settings.outside"
      @commit="set('outside', $event)"
      @clear="set('outside', undefined)"
    />
  </template>
  <QuantityField label="Seed" whole :value="settings.seed" @commit="set('seed', $event)" />
  <p v-if="outcome.refusal" class="form-note error" role="alert">{{ outcome.refusal }}</p>
  <div class="form-buttons">
    <NButton size="small" @click="set('seed', settings.seed + 1)">Next seed</NButton>
    <NButton size="small" type="primary" :disabled="outcome.refusal !== undefined" @click="apply"
      >Apply</NButton
    >
  </div>
</template>

<style scoped>
.form-buttons {
  position: sticky;
  bottom: 0;
  margin: 0 0 -6px;
  padding: 4px 0 6px;
  background: var(--panel);
}
</style>
