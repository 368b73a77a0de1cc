<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed, inject } from 'vue';
import IconButton from '../common/IconButton.vue';
import { type Path, pathKey } from '../forms/field-paths.ts';
import { PROBLEMS } from '../forms/use-problems.ts';

/** One part of a definition. It shows those of its problems that belong to no one field. */
const { path } = defineProps<{ label: string; help: string; path: Path }>();
defineEmits<{ remove: [] }>();
const problems = inject(PROBLEMS);

const own = computed(() => {
  const keys = [path, [...path, 'parameter']].map(pathKey);
  return problems?.value.filter((problem) => keys.includes(pathKey(problem.path)));
});
</script>

<template>
  <div class="card" role="group" :aria-label="label" :data-path="pathKey(path)">
    <div class="heading">
      <h4 class="spacer clipped">{{ label }}</h4>
      <IconButton :icon="X" label="Remove" @click="$emit('remove')" />
    </div>
    <p class="form-note">{{ help }}</p>
    <slot />
    <p v-for="({ severity, message }, n) in own" :key="n" class="form-note" :class="severity">
      {{ message }}
    </p>
    <div class="foot"><slot name="foot" /></div>
  </div>
</template>

<style scoped>
.card {
  --control-width: 58%;

  display: flex;
  flex-direction: column;
  gap: 6px;
  padding: 6px 12px 8px;
  border: 1px solid var(--border);
  border-radius: 8px;
  background: var(--panel);
}

.heading {
  display: flex;
  align-items: center;
  margin: 0 -6px -8px 0;
}

h4 {
  margin: 0;
  font-weight: 600;
}

.warning {
  color: var(--warning);
}

.foot {
  margin-top: auto;
}
</style>
