<script setup lang="ts">
/** A caption with the chart's buttons, over the chart. */
defineProps<{ title: string; note?: string }>();
</script>

<template>
  <figure class="chart-panel" :aria-label="title">
    <figcaption>
      <slot name="title"
        ><strong class="title clipped">{{ title }}</strong></slot
      >
      <span class="note muted figures clipped spacer" :title="note">{{ note }}</span>
      <slot name="actions" />
    </figcaption>
    <slot />
  </figure>
</template>

<style scoped>
.chart-panel {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  min-width: 0;
  min-height: 0;
  padding: 4px 8px 0 4px;
}

figcaption {
  display: flex;
  align-items: center;
  min-height: 28px;
}

figcaption > :first-child {
  flex-shrink: 1;
  min-width: 0;
}

.title {
  padding: 0 8px 0 10px;
}

figcaption :deep(strong) {
  font-weight: 600;
  line-height: 1.5;
}

.note {
  font-size: 12px;
}
</style>
