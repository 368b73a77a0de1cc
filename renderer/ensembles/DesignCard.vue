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
    <h4 class="clipped">{{ label }}</h4>
    <p class="form-note">{{ help }}</p>
    <slot />
    <p v-for="({ severity, message }, n) in own" :key="n" class="form-note" :class="severity">
      {{ message }}
    </p>
    <div class="foot"><slot name="foot" /></div>
    <!-- Last, so that going to the card leads to a field. -->
    <IconButton class="remove" :icon="X" label="Remove" @click="$emit('remove')" />
  </div>
</template>

<style scoped>
.card {
  --control-width: 58%;

  position: relative;
  display: flex;
  flex-direction: column;
  gap: 6px;
  padding: 6px 12px 8px;
  border: 1px solid var(--border);
  border-radius: 8px;
  background: var(--panel);
}

.remove {
  position: absolute;
  top: 6px;
  right: 6px;
}

h4 {
  flex: none;
  margin: 4px 24px -4px 0;
  font-weight: 600;
}

.warning {
  color: var(--warning);
}

.foot {
  margin-top: auto;
}
</style>
