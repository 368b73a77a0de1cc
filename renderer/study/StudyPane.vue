<script setup lang="ts">
import { ArrowDown, ArrowUp } from '@lucide/vue';
import { NTree, type TreeOption } from 'naive-ui';
import { type Component, computed, h, ref, type VNode, watch } from 'vue';
import { wellSettingsAt } from '../../projects/display/well-settings.ts';
import CaseList from '../cases/CaseList.vue';
import { useProjectStore } from '../project/project-store.ts';
import { SECTIONS } from './sections.ts';
import { type SectionName, useSelectionStore } from './selection-store.ts';

const [project, selection] = [useProjectStore(), useSelectionStore()];
const expanded = ref<string[]>([]);

const icon = (component: Component, colour: string) => (): VNode =>
  h(component, { size: 15, strokeWidth: 1.75, style: { color: `var(--${colour})` } });

/** A section's key is its name, and a well's is its index. */
const tree = computed<TreeOption[]>(() => {
  const { study } = project;
  if (!study) return [];
  const wells = study.wells.map(({ name }, key) => {
    const { role } = wellSettingsAt(study, name, 0);
    return { key, label: name, prefix: icon(role === 'injector' ? ArrowDown : ArrowUp, role) };
  });
  return Object.entries(SECTIONS).map(([key, section]) => ({
    key,
    label: section.label,
    prefix: icon(section.icon, 'muted'),
    ...(key === 'wells' &&
      wells.length > 0 && {
        children: wells,
        suffix: () => h('span', { class: 'muted' }, wells.length),
      }),
  }));
});

function select([key]: (SectionName | number)[]): void {
  selection.part =
    typeof key === 'number' ? { kind: 'well', index: key, onMap: true } : { kind: key };
}

watch(
  () => selection.part,
  ({ kind }) => {
    // The inspector lists the wells too, and many would push the rest of the tree out of sight.
    const few = (project.study?.wells.length ?? 0) <= 8;
    if (kind === 'well' || (kind === 'wells' && few)) expanded.value = ['wells'];
  },
);
</script>

<template>
  <nav class="pane" aria-label="Study">
    <CaseList />
    <h2 class="eyebrow heading">Study</h2>
    <div class="pane-body">
      <NTree
        v-if="tree.length > 0"
        v-model:expanded-keys="expanded"
        block-line
        ellipsis
        :indent="14"
        :animated="false"
        :cancelable="false"
        :data="tree"
        :selected-keys="[selection.well ?? selection.part.kind]"
        @update:selected-keys="select"
      />
    </div>
  </nav>
</template>

<style scoped>
.heading {
  padding: 12px 14px 6px;
  border-top: 1px solid var(--border);
}

.pane-body {
  padding: 0 6px 6px;
}

.n-tree:not(:focus-visible) :deep(.n-tree-node--pending:not(:hover, .n-tree-node--selected)) {
  background: none;
}

.pane-body :deep(.n-tree-node-switcher) {
  width: 16px;
}
</style>
