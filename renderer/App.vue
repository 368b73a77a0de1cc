<script setup lang="ts">
import { useTitle } from '@vueuse/core';
import { darkTheme, NAlert, NConfigProvider } from 'naive-ui';
import { computed } from 'vue';
import DiagnosticsView from './diagnostics/DiagnosticsView.vue';
import EconomicsView from './economics/EconomicsView.vue';
import EnsemblesView from './ensembles/EnsemblesView.vue';
import { useFileStore } from './project/file-store.ts';
import FilePicker from './project/FilePicker.vue';
import { useProjectStore } from './project/project-store.ts';
import { useSchemesStore } from './schemes/schemes-store.ts';
import SchemesView from './schemes/SchemesView.vue';
import AppHeader from './shell/AppHeader.vue';
import CaseDialogs from './shell/CaseDialogs.vue';
import NoticeDialog from './shell/NoticeDialog.vue';
import { useShortcuts } from './shell/use-shortcuts.ts';
import WorkArea from './shell/WorkArea.vue';
import { useWorkspaceStore } from './shell/workspace-store.ts';
import StartPage from './start/StartPage.vue';
import { naiveOverrides } from './theme/naive-overrides.ts';
import { useThemeStore } from './theme/theme-store.ts';

const VIEWS = { diagnostics: DiagnosticsView, economics: EconomicsView, ensembles: EnsemblesView };

const [theme, project, files] = [useThemeStore(), useProjectStore(), useFileStore()];
const [schemes, workspace] = [useSchemesStore(), useWorkspaceStore()];
/** What lies over the study, or over the start page. */
const overlay = computed(() => {
  if (schemes.isOpen) return SchemesView;
  return workspace.current === 'study' ? undefined : VIEWS[workspace.current];
});
const overrides = computed(() => naiveOverrides(theme.palette));
useTitle(() => (project.info ? `${project.info.name} – Octoflood` : 'Octoflood'));
useShortcuts();
</script>

<template>
  <NConfigProvider
    class="app"
    :theme="theme.isDark ? darkTheme : null"
    :theme-overrides="overrides"
    preflight-style-disabled
  >
    <AppHeader />
    <NAlert v-if="!project.connected" type="error" :bordered="false">
      The connection to Octoflood was lost. Your project is saved: start Octoflood again to go on.
    </NAlert>
    <div class="views">
      <WorkArea v-if="project.info" :key="project.opened" :inert="overlay !== undefined" />
      <StartPage v-else-if="project.host" :inert="overlay !== undefined" />
      <component :is="overlay" v-if="overlay" />
    </div>
    <CaseDialogs />
    <FilePicker
      v-if="files.request"
      :purpose="files.request.purpose"
      :name="files.request.name"
      :extension="files.request.extension"
      @close="files.request.resolve"
    />
    <NoticeDialog />
  </NConfigProvider>
</template>

<style scoped>
.app {
  display: flex;
  flex-direction: column;
  height: 100%;
}

.views {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  min-height: 0;
}

main {
  grid-area: 1 / 1;
  isolation: isolate;
}

/* It stays laid out behind the other views, so that its views keep their cameras and sizes. */
main[inert] {
  visibility: hidden;
}
</style>
