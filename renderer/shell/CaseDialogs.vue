<script setup lang="ts">
import { watch } from 'vue';
import DifferenceTable from '../cases/DifferenceTable.vue';
import CardDialog from '../common/CardDialog.vue';
import type { Path } from '../forms/field-paths.ts';
import ExportDialog from '../project/ExportDialog.vue';
import ImportReport from '../project/ImportReport.vue';
import { useProjectStore } from '../project/project-store.ts';
import ReportDialog from '../project/ReportDialog.vue';
import { useRunStore } from '../runs/run-store.ts';
import { useSelectionStore } from '../study/selection-store.ts';
import NewStudyWizard from '../wizard/NewStudyWizard.vue';
import { useDialogStore } from './dialog-store.ts';

const [project, run, selection, dialogs] = [
  useProjectStore(),
  useRunStore(),
  useSelectionStore(),
  useDialogStore(),
];

function close(): void {
  dialogs.open = undefined;
}

async function reveal(path: Path): Promise<void> {
  close();
  await selection.reveal(path);
}

watch(() => project.caseKey, close);
</script>

<template>
  <ExportDialog v-if="dialogs.open === 'export'" @close="close" />
  <ReportDialog v-else-if="dialogs.open === 'report'" @close="close" />
  <NewStudyWizard v-else-if="dialogs.open === 'new-study'" @close="close" />
  <ImportReport v-else-if="dialogs.open === 'import-report'" @close="close" />
  <CardDialog
    v-else-if="dialogs.open === 'changes' && run.study && project.study"
    title="Changes since the run"
    @close="close"
  >
    <DifferenceTable
      :before="run.study"
      :after="project.study"
      :names="['As run', 'Now']"
      @choose="reveal"
    />
  </CardDialog>
</template>
