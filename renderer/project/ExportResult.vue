<script setup lang="ts">
import type { ExportOutcome } from '../../projects/api.ts';
import { formatCount } from '../../projects/display/format.ts';
import CardDialog from '../common/CardDialog.vue';

const MOST_FILES = 8;

defineProps<{ title: string; outcome: ExportOutcome }>();
defineEmits<{ close: [] }>();
</script>

<template>
  <CardDialog :title="title" :width="560" @close="$emit('close')">
    <ul aria-label="Files written">
      <li v-for="file in outcome.files.slice(0, MOST_FILES)" :key="file">{{ file }}</li>
      <li v-if="outcome.files.length > MOST_FILES" class="muted">
        and {{ formatCount(outcome.files.length - MOST_FILES, 'more file') }}
      </li>
    </ul>
    <p v-for="note in outcome.notes" :key="note" class="note">{{ note }}</p>
  </CardDialog>
</template>

<style scoped>
.note {
  margin-top: 8px;
  padding: 6px 10px;
  border-radius: 6px;
  background: color-mix(in srgb, var(--warning) 12%, transparent);
}
</style>
