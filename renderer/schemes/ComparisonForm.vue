<script setup lang="ts">
import { Play, Square } from '@lucide/vue';
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { MOST_LEVELS, type SchemeChoice } from '../../engine/schemes/compare/comparison.ts';
import { formatCount } from '../../projects/display/format.ts';
import ChoiceField from '../forms/ChoiceField.vue';
import ChoiceInput from '../forms/ChoiceInput.vue';
import FormSection from '../forms/FormSection.vue';
import SegmentedChoice from '../forms/SegmentedChoice.vue';
import { useProjectStore } from '../project/project-store.ts';
import { describeShortcut, useCommands } from '../shell/commands.ts';
import { useSchemesStore } from './schemes-store.ts';

const SUBJECTS = [
  { value: 'layer', label: 'Layer of the study' },
  { value: 'published', label: 'Published' },
] as const;
const WELLS = [
  { value: 'pressures', label: 'At fixed pressures' },
  { value: 'rates', label: 'At fixed rates' },
] as const;
const LEVELS = Array.from({ length: MOST_LEVELS }, (_, n) => ({ value: n + 1, label: `${n + 1}` }));
const ENDINGS = { done: 'Finished', cancelled: 'Cancelled', failed: 'Failed' };

const [store, project, commands] = [useSchemesStore(), useProjectStore(), useCommands()];
const command = computed(() => commands[store.isActive ? 'cancel-run' : 'run']);

const layers = computed(() =>
  store.wellsByLayer.map((count, k) => ({
    value: k,
    label: `${k + 1} · ${formatCount(count, 'well')}`,
  })),
);
const problems = computed(() =>
  store.problems.map(({ name, title, dimension }) => ({
    value: name,
    label: `${dimension}D · ${title}`,
  })),
);
const meshes = computed(() =>
  store.meshes.map(({ name, title }) => ({ value: name, label: title })),
);

const groups = computed(() =>
  [
    { heading: 'Schemes', schemes: store.schemes.filter(({ able }) => able) },
    { heading: 'Not for this problem or mesh', schemes: store.schemes.filter(({ able }) => !able) },
  ].filter(({ schemes }) => schemes.length > 0),
);

function traitOf({ promises, linear }: SchemeChoice): string {
  if (promises.includes('maximum principle')) return 'bounded';
  if (promises.includes('positivity')) return 'positive';
  return linear ? 'linear' : 'nonlinear';
}

const status = computed(() => {
  if (!store.comparison) return '';
  const { status, message } = store.comparison;
  if (status !== 'running') return ENDINGS[status];
  return message === undefined ? 'Starting' : `Solving ${message}`;
});
</script>

<template>
  <div class="pane-body">
    <FormSection heading="Problem">
      <SegmentedChoice
        v-if="project.study"
        label="Kind of problem"
        :model-value="store.problem ? 'published' : 'layer'"
        :options="SUBJECTS"
        @update:model-value="store.wanted.ofStudy = $event === 'layer'"
      />
      <ChoiceInput
        v-if="store.problem"
        label="Published problem"
        :value="store.problem.name"
        :options="problems"
        @commit="store.wanted.problem = $event"
      />
      <template v-else-if="project.study">
        <ChoiceField
          label="Layer"
          :value="store.layer"
          :options="layers"
          @commit="store.wanted.layer = $event"
        />
        <ChoiceField
          label="Wells"
          help="Pressures give bounds to keep. Rates show best what the grid's shape does."
          :value="store.wells"
          :options="WELLS"
          @commit="store.wells = $event"
        />
      </template>
      <ChoiceField
        label="Mesh"
        :value="store.mesh.name"
        :options="meshes"
        @commit="store.wanted.mesh = $event"
      />
      <ChoiceField
        label="Levels"
        help="Each level halves the size of the cells."
        :value="store.levels"
        :options="LEVELS"
        @commit="store.wanted.levels = $event"
      />
    </FormSection>
    <FormSection v-for="{ heading, schemes } in groups" :key="heading" :heading>
      <label
        v-for="scheme in schemes"
        :key="scheme.name"
        :title="`${scheme.title}. ${scheme.paper}.`"
      >
        <input
          v-model="store.selected"
          type="checkbox"
          :value="scheme.name"
          :aria-label="scheme.name"
        />
        <span class="spacer clipped" :class="{ muted: !scheme.able }">{{ scheme.name }}</span>
        <small class="muted">{{ traitOf(scheme) }}</small>
      </label>
    </FormSection>
  </div>
  <footer>
    <NButton
      size="small"
      :type="store.isActive ? 'default' : 'primary'"
      :title="describeShortcut(command)"
      :disabled="!command.enabled()"
      @click="command.perform()"
    >
      <template #icon>
        <component :is="store.isActive ? Square : Play" :size="12" fill="currentColor" />
      </template>
      {{ store.isActive ? 'Cancel' : 'Compare' }}
    </NButton>
    <span
      class="muted figures"
      role="status"
      aria-label="Comparison status"
      :aria-live="store.isActive ? 'off' : 'polite'"
      >{{ status }}</span
    >
  </footer>
</template>

<style scoped>
.pane-body {
  --control-width: 74%;
}

label {
  display: flex;
  align-items: center;
  gap: 8px;
  cursor: pointer;
}

footer {
  display: grid;
  grid-template-columns: 104px minmax(0, 1fr);
  align-items: center;
  gap: 10px;
  height: 52px;
  padding: 0 14px;
  border-top: 1px solid var(--border);
}

footer > span {
  font-size: 12px;
  line-height: 1.25;
}
</style>
