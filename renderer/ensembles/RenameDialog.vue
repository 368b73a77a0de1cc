<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref, useTemplateRef } from 'vue';
import type { EnsembleInfo } from '../../projects/api.ts';
import CardDialog from '../common/CardDialog.vue';
import TextField from '../forms/TextField.vue';
import { useEnsembleStore } from './ensemble-store.ts';
import { focusRefused } from './refused.ts';
import { checkName } from './wording.ts';

const { ensemble } = defineProps<{ ensemble: EnsembleInfo }>();
const emit = defineEmits<{ close: [] }>();
const store = useEnsembleStore();
const name = ref(ensemble.name);
const form = useTemplateRef<HTMLElement>('form');

function rename(): void {
  if (focusRefused(form.value)) return;
  void store.rename(ensemble.id, name.value);
  emit('close');
}
</script>

<template>
  <CardDialog title="Rename the ensemble" :width="380" @close="emit('close')">
    <div ref="form" class="name" @keydown.enter.prevent="rename">
      <TextField label="Name" :value="name" :check="checkName" @commit="name = $event" />
    </div>
    <template #actions>
      <NButton @click="emit('close')">Cancel</NButton>
      <NButton type="primary" @click="rename">Rename</NButton>
    </template>
  </CardDialog>
</template>

<style scoped>
.name {
  --control-width: 80%;

  padding: 1px;
}
</style>
