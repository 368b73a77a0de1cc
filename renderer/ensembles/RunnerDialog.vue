<script setup lang="ts">
import { NButton } from 'naive-ui';
import { shallowRef, useTemplateRef } from 'vue';
import type { EnsembleInfo } from '../../projects/api.ts';
import CardDialog from '../common/CardDialog.vue';
import { useEnsembleStore } from './ensemble-store.ts';
import { focusRefused } from './refused.ts';
import RunnerFields from './RunnerFields.vue';
import { ownWords } from './statuses.ts';

const { ensemble, how } = defineProps<{ ensemble: EnsembleInfo; how: 'resume' | 'retry' }>();
const emit = defineEmits<{ close: [] }>();
const store = useEnsembleStore();
const runner = shallowRef(ensemble.runner);
const fields = useTemplateRef<HTMLElement>('fields');

function run(): void {
  if (focusRefused(fields.value)) return;
  void store[how](ensemble.id, runner.value);
  emit('close');
}
</script>

<template>
  <CardDialog title="Where the ensemble runs" :width="460" @close="emit('close')">
    <div ref="fields" class="fields">
      <p>
        {{
          how === 'retry'
            ? 'Finished members are kept. All others run, the failed ones too.'
            : 'Members that have ended are kept, and the others run.'
        }}
      </p>
      <p v-if="ownWords(runner).length > 0">
        Check these before they go to the cluster:
        <code v-for="words in ownWords(runner)" :key="words">{{ words }}</code>
      </p>
      <RunnerFields v-model="runner" />
    </div>
    <template #actions>
      <NButton @click="emit('close')">Cancel</NButton>
      <NButton type="primary" @click="run">Run</NButton>
    </template>
  </CardDialog>
</template>

<style scoped>
.fields {
  display: grid;
  gap: 8px;
  padding: 1px;
}

code {
  display: block;
}
</style>
