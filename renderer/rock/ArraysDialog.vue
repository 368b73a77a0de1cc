<script setup lang="ts">
import { NButton, NModal } from 'naive-ui';
import { computed, ref } from 'vue';
import type { CellArraysFile } from '../../projects/api.ts';
import { formatNumber } from '../../projects/display/format.ts';
import { spreadOf } from '../../projects/display/spread.ts';
import ChoiceField from '../forms/ChoiceField.vue';
import { useEditStore } from '../forms/edit-store.ts';
import '../tables/dialog.css';
import { KEYWORDS, usualSources, withArrays } from './arrays.ts';
import { PROPERTIES } from './properties.ts';

const { file } = defineProps<{ file: CellArraysFile }>();
const emit = defineEmits<{ close: [] }>();
const edit = useEditStore();

const sources = ref(usualSources(file.arrays));
const options = computed(() => [
  { value: '', label: 'Not from this file' },
  ...Object.entries(file.arrays).map(([value, values]) => {
    const { min, max } = spreadOf(values);
    return { value, label: `${value}: ${formatNumber(min)} to ${formatNumber(max)}` };
  }),
]);

async function accept(): Promise<void> {
  const chosen = { ...sources.value };
  await edit.change('Import rock properties', (study) => withArrays(study, file.arrays, chosen));
  emit('close');
}
</script>

<template>
  <NModal show :mask-closable="false" @update:show="emit('close')">
    <div
      class="form-dialog arrays"
      role="dialog"
      aria-modal="true"
      aria-label="Import rock properties"
    >
      <h2>Import rock properties</h2>
      <div class="dialog-body">
        <ChoiceField
          v-for="(_, name) in KEYWORDS"
          :key="name"
          :label="PROPERTIES[name].label"
          :options
          :value="sources[name] ?? ''"
          @commit="sources[name] = $event"
        />
        <p class="form-note">
          Permeabilities are in mD. Those along Y and Z keep their ratio to X unless they are given.
        </p>
        <p v-for="(warning, n) in file.warnings" :key="n" class="form-note">{{ warning }}</p>
      </div>
      <div class="dialog-buttons">
        <span class="spacer" />
        <NButton @click="emit('close')">Cancel</NButton>
        <NButton type="primary" :disabled="!Object.values(sources).some(Boolean)" @click="accept"
          >Import</NButton
        >
      </div>
    </div>
  </NModal>
</template>

<style scoped>
.arrays {
  width: 480px;
}

.dialog-body {
  --control-width: 64%;

  display: grid;
  gap: 6px;
}
</style>
