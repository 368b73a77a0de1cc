<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, onUnmounted, ref, shallowRef, watchEffect } from 'vue';
import type { Study } from '../../engine/study/study.ts';
import { outcomeOf } from '../common/outcome.ts';
import ChoiceField from '../forms/ChoiceField.vue';
import { choicesOf } from '../forms/choices.ts';
import { useEditStore } from '../forms/edit-store.ts';
import { between } from '../forms/number-text.ts';
import QuantityField from '../forms/QuantityField.vue';
import RecordFields from '../forms/RecordFields.vue';
import { useProjectStore } from '../project/project-store.ts';
import { withChannels, withRandomField } from './generating.ts';
import { CHANNEL_RULES, CORRELATION_RULES, suggestedSettings } from './generator-settings.ts';
import { useRockStore } from './rock-store.ts';

const { study } = defineProps<{ study: Study }>();
const [project, edit, store] = [useProjectStore(), useEditStore(), useRockStore()];
const { name, property } = store;
const { quantity, range } = property;

const KINDS = { random: 'Log-normal field', channels: 'Channels' };
const RANDOM = { median: ['Median', range, quantity], ...CORRELATION_RULES } as const;
const CHANNELS = { ...CHANNEL_RULES, inside: ['In the channels', range, quantity] } as const;

const kind = ref<keyof typeof KINDS>('random');
const settings = shallowRef(suggestedSettings(study, name, project.units));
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
