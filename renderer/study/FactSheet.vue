<script setup lang="ts">
import type { Group } from '../../projects/display/sheet.ts';
import LineChart from '../charts/LineChart.vue';

defineProps<{ groups: readonly Group[]; cursor: number | undefined }>();
defineEmits<{ pick: [index: number] }>();
</script>

<template>
  <div>
    <section v-for="({ heading, facts, note, chart }, n) in groups" :key="n">
      <h3 v-if="heading" class="eyebrow">{{ heading }}</h3>
      <dl v-if="facts?.length">
        <div v-for="[label, value] in facts" :key="label">
          <dt class="muted">{{ label }}</dt>
          <dd class="figures">{{ value }}</dd>
        </div>
      </dl>
      <LineChart
        v-if="chart"
        class="chart"
        :data="chart"
        :cursor="cursor"
        @pick="$emit('pick', $event)"
      />
      <p v-if="note" class="muted">{{ note }}</p>
    </section>
  </div>
</template>

<style scoped>
section {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 5px;
  padding: 12px 14px;
}

section + section {
  border-top: 1px solid var(--border);
}

dl > div {
  display: flex;
  justify-content: space-between;
  gap: 12px;
  padding: 2px 0;
}

dt {
  flex: none;
}

dd {
  text-align: right;
  overflow-wrap: anywhere;
}

p {
  font-size: 12px;
}

.chart {
  height: 170px;
  margin: 0 -8px;
}
</style>
