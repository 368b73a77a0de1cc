<script setup lang="ts">
import { useSchemesStore } from '../schemes/schemes-store.ts';
import { useWorkspaceStore, WORKSPACES } from './workspace-store.ts';

const [workspace, schemes] = [useWorkspaceStore(), useSchemesStore()];
</script>

<template>
  <nav aria-label="Workspaces">
    <button
      v-for="(label, name) in WORKSPACES"
      :key="name"
      :aria-current="workspace.current === name && !schemes.isOpen ? 'page' : undefined"
      @click="workspace.show(name)"
    >
      {{ label }}
    </button>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  flex: none;
  align-self: stretch;
  gap: 18px;
  margin-left: 16px;
}

button {
  padding: 0;
  border: 0;
  background: none;
  color: var(--muted);
  font: inherit;
  font-weight: 500;
  cursor: pointer;
}

button:hover,
[aria-current] {
  color: var(--text);
}

[aria-current] {
  box-shadow: inset 0 -2px var(--accent);
}
</style>
