<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import { describeCell } from '../../engine/study/grid.ts';
import { formatCount } from '../../projects/display/format.ts';
import { describeField, describeRun } from '../../projects/display/run-facts.ts';
import type { Group, SheetContext } from '../../projects/display/sheet.ts';
import { useProjectStore } from '../project/project-store.ts';
import { useRunStore } from '../runs/run-store.ts';
import { useTimeStore } from '../runs/time-store.ts';
import CellSheet from '../viewer/CellSheet.vue';
import { useViewStore } from '../viewer/view-store.ts';
import ViewSettings from '../viewer/ViewSettings.vue';
import { overviewFacts } from './describe/overview.ts';
import { EDITORS } from './editors.ts';
import FactSheet from './FactSheet.vue';
import { SECTIONS } from './sections.ts';
import { type SectionName, useSelectionStore } from './selection-store.ts';

const [project, run, time] = [useProjectStore(), useRunStore(), useTimeStore()];
const [selection, view] = [useSelectionStore(), useViewStore()];

const SHEETS: Partial<Record<SectionName, (context: SheetContext) => Group[]>> = {
  overview: ({ study, units }) => [
    {
      facts: overviewFacts(study, units),
      note: study.title === project.currentCase?.name ? undefined : study.title,
    },
  ],
  run: ({ units }) => describeRun(run.info, units),
};

const well = computed(() =>
  selection.well === undefined ? undefined : project.study?.wells.at(selection.well),
);
const form = computed(() => EDITORS[selection.part.kind]?.inspector);
const warnings = computed(() => project.currentCase?.importWarnings.length ?? 0);

const title = computed(() => {
  const { part } = selection;
  if (part.kind === 'well') return `Well ${well.value?.name ?? ''}`;
  if (part.kind === 'cell')
    return view.study ? `Cell ${describeCell(view.study.grid, part.cell)}` : '';
  return part.kind === 'view' ? '3D view' : SECTIONS[part.kind].label;
});

/** Kept apart from the results, so that a large grid is not summed again at every step. */
const input = computed(() => {
  const [{ kind }, { study, units }] = [selection.part, project];
  if (!study || kind === 'cell' || kind === 'view' || kind === 'well') return [];
  const context = { study, units };
  return SHEETS[kind]?.(context) ?? [];
});

const groups = computed(() => {
  const [{ kind }, { summary }, { units }] = [selection.part, time, project];
  if (!summary) return input.value;
  const [start] = run.summaries;
  if (kind === 'overview') {
    return [...input.value, ...describeField(summary, start.field, units)];
  }
  return input.value;
});
</script>

<template>
  <aside class="pane" aria-label="Inspector">
    <div class="pane-bar">
      <h2 class="clipped">{{ title }}</h2>
    </div>
    <div class="pane-body" tabindex="0">
      <CellSheet v-if="selection.part.kind === 'cell'" :picked="selection.part" />
      <ViewSettings v-else-if="selection.part.kind === 'view'" />
      <component
        :is="form"
        v-else-if="form && project.study"
        :key="`${project.caseKey}:${selection.well}`"
        :study="project.study"
      />
      <FactSheet v-else :key="title" :groups="groups" :cursor="undefined" />
      <button
        v-if="selection.part.kind === 'overview' && warnings > 0"
        class="row warnings"
        @click="selection.tab = 'problems'"
      >
        <TriangleAlert :size="15" /> The import gave {{ formatCount(warnings, 'warning') }}
      </button>
    </div>
  </aside>
</template>

<style scoped>
h2 {
  font-size: 13px;
  font-weight: 600;
}

.warnings {
  width: calc(100% - 28px);
  min-height: 34px;
  margin: 0 14px 14px;
  background: color-mix(in srgb, var(--warning) 12%, transparent);
}

.warnings > svg {
  color: var(--warning);
}
</style>
