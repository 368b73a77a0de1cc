<script setup lang="ts">
import { Columns3, Menu, Moon, Sun } from '@lucide/vue';
import { type DropdownOption, NDropdown, NSpin } from 'naive-ui';
import { computed, h } from 'vue';
import IconButton from '../common/IconButton.vue';
import LabelledSelect from '../common/LabelledSelect.vue';
import { useFileStore } from '../project/file-store.ts';
import { useProjectStore } from '../project/project-store.ts';
import RunControls from '../runs/RunControls.vue';
import { useSchemesStore } from '../schemes/schemes-store.ts';
import logo from '../theme/logo.svg';
import { useThemeStore } from '../theme/theme-store.ts';
import { type CommandName, describeShortcut, useCommands } from './commands.ts';
import WorkspaceTabs from './WorkspaceTabs.vue';

const MENU: CommandName[][] = [
  ['new-study', 'open-project', 'save-project-as'],
  ['import', 'import-report', 'export', 'report'],
  ['undo', 'redo'],
  ['duplicate-case', 'rename-case', 'delete-case'],
  ['run', 'run-all', 'cancel-run'],
  ['compare-schemes'],
  ['close-project'],
];
const UNITS = [
  { value: 'metric', label: 'Metric units' },
  { value: 'field', label: 'Field units' },
  { value: 'lab', label: 'Lab units' },
  { value: 'si', label: 'SI units' },
];

const [project, files, theme, commands] = [
  useProjectStore(),
  useFileStore(),
  useThemeStore(),
  useCommands(),
];
const schemes = useSchemesStore();

function menuItem(name: CommandName): DropdownOption {
  const command = commands[name];
  const edit = name === 'undo' || name === 'redo' ? project.info?.[name] : undefined;
  const style = { display: 'flex', justifyContent: 'space-between', gap: '32px' };
  const label = h('span', { style }, [
    h('span', { class: 'clipped', style: { maxWidth: '280px' } }, [
      command.label,
      edit && h('span', { class: 'muted' }, `: ${edit}`),
    ]),
    h('span', { class: 'muted' }, describeShortcut(command)),
  ]);
  return { key: name, label: () => label, disabled: !command.enabled() };
}

const menu = computed(() =>
  MENU.flatMap((group, key) => [{ type: 'divider', key }, ...group.map(menuItem)]).slice(1),
);
</script>

<template>
  <header>
    <NDropdown
      trigger="click"
      placement="bottom-start"
      :options="menu"
      @select="(name: CommandName) => commands[name].perform()"
    >
      <IconButton :icon="Menu" label="Menu" />
    </NDropdown>
    <img :src="logo" alt="" width="18" height="18" />
    <h1 class="clipped" :title="project.info?.path">{{ project.info?.name ?? 'Octoflood' }}</h1>
    <WorkspaceTabs v-if="project.currentCase" />
    <span v-if="files.busy" class="busy muted" role="status"
      ><NSpin :size="14" /> {{ files.busy }}…</span
    >
    <span class="spacer" />
    <template v-if="project.currentCase">
      <RunControls v-if="!schemes.isOpen" />
      <LabelledSelect
        v-model="project.units"
        class="units"
        label="Display units"
        :options="UNITS"
      />
    </template>
    <IconButton
      :icon="Columns3"
      label="Compare schemes"
      :pressed="schemes.isOpen"
      @click="commands['compare-schemes'].perform()"
    />
    <IconButton
      :icon="theme.isDark ? Sun : Moon"
      :label="theme.isDark ? 'Light theme' : 'Dark theme'"
      @click="theme.toggle"
    />
  </header>
</template>

<style scoped>
header {
  display: flex;
  flex: none;
  align-items: center;
  gap: 8px;
  height: 46px;
  padding: 0 8px;
  border-bottom: 1px solid var(--border);
  background: var(--panel);
}

h1 {
  font-size: 14px;
  font-weight: 600;
}

.busy {
  display: flex;
  align-items: center;
  gap: 8px;
  margin-left: 8px;
}

.units {
  flex: none;
  width: 122px;
}
</style>
