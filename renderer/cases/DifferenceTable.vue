<script setup lang="ts">
import { computed } from 'vue';
import type { Study } from '../../engine/study/study.ts';
import { studyDifferences } from '../../projects/display/differences.ts';
import { formatCount } from '../../projects/display/format.ts';
import type { Path } from '../forms/field-paths.ts';
import { useProjectStore } from '../project/project-store.ts';

const MOST_ROWS = 300;

const { before, after } = defineProps<{
  before: Study;
  after: Study;
  names: readonly [string, string];
}>();
defineEmits<{ choose: [path: Path] }>();
const project = useProjectStore();
const differences = computed(() => studyDifferences(before, after, project.units));
</script>

<template>
  <table class="facts" aria-label="What differs">
    <thead>
      <tr>
        <th class="eyebrow">What differs</th>
        <th v-for="(name, n) in names" :key="n" :title="name">
          <span class="clipped">{{ name }}</span>
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(difference, n) in differences.slice(0, MOST_ROWS)" :key="n">
        <th scope="row">
          <button class="link" @click="$emit('choose', difference.path)">
            {{ difference.label }}
          </button>
          <small v-if="difference.extent" class="muted">{{ difference.extent }}</small>
        </th>
        <td>{{ difference.before }}</td>
        <td>{{ difference.after }}</td>
      </tr>
      <tr v-if="differences.length === 0">
        <th colspan="3" scope="row" class="muted">Nothing: the two studies are the same.</th>
      </tr>
      <tr v-if="differences.length > MOST_ROWS">
        <th colspan="3" scope="row" class="muted">
          And {{ formatCount(differences.length - MOST_ROWS, 'more difference') }}
        </th>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
small {
  display: block;
}
</style>
