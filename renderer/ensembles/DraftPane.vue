<script setup lang="ts">
import { Play } from '@lucide/vue';
import { until } from '@vueuse/core';
import { NButton } from 'naive-ui';
import { computed, onScopeDispose, provide, ref, useTemplateRef } from 'vue';
import { definitionSchema } from '../../engine/ensemble/definition.ts';
import { definitionProblems } from '../../engine/ensemble/problems.ts';
import type { Problem } from '../../engine/study/problem.ts';
import type { Study } from '../../engine/study/study.ts';
import type { CaseInfo } from '../../projects/api.ts';
import { formatCount } from '../../projects/display/format.ts';
import { useAnswer } from '../common/use-answer.ts';
import ChoiceField from '../forms/ChoiceField.vue';
import { focusField } from '../forms/field-paths.ts';
import FormSection from '../forms/FormSection.vue';
import { numberField } from '../forms/option-fields.ts';
import QuantityField from '../forms/QuantityField.vue';
import TextField from '../forms/TextField.vue';
import { PROBLEMS } from '../forms/use-problems.ts';
import { useConnection } from '../project/connection.ts';
import { useProjectStore } from '../project/project-store.ts';
import DefinitionForm from './DefinitionForm.vue';
import { type Draft, useDraftStore } from './draft-store.ts';
import { focusRefused } from './refused.ts';
import RunnerFields from './RunnerFields.vue';
import { checkName, describeSize } from './wording.ts';

const { draft, entry, study } = defineProps<{ draft: Draft; entry: CaseInfo; study: Study }>();
const { api } = useConnection();
const [project, drafts] = [useProjectStore(), useDraftStore()];

const isError = ({ severity }: Problem): boolean => severity === 'error';
const quick = computed(() =>
  definitionProblems(draft.definition, { ...study, units: project.units }),
);
/** What shows only in the members' studies takes the workbench a while. */
const thorough = useAnswer(
  () => {
    const { definition } = draft;
    const subject = JSON.stringify([entry.studyHash, definition]);
    return quick.value.some(isError) ? undefined : { subject, id: entry.id, definition };
  },
  ({ id, definition }) => api.ensembleProblems(id, definition),
);
const problems = computed(() => thorough.answer.value ?? quick.value);
provide(PROBLEMS, problems);

const isRandom = computed(
  () => draft.definition.distributions.length > 0 || draft.definition.realisations !== undefined,
);
const isEmpty = computed(() => !isRandom.value && draft.definition.sweeps.length === 0);
const errors = computed(() => problems.value.filter(isError));
const [general, placed] = [true, false].map((wanted) =>
  computed(() => errors.value.filter(({ path }) => (path.length === 0) === wanted)),
);
const cases = computed(() =>
  project.info?.cases.map(({ id, name }) => ({ value: id, label: name })),
);

const pane = useTemplateRef<HTMLElement>('pane');
const isStarting = ref(false);
let isOpen = true;
onScopeDispose(() => (isOpen = false));

async function start(): Promise<void> {
  if (isStarting.value || focusRefused(pane.value)) return;
  isStarting.value = true;
  await until(thorough.isBehind).toBe(false);
  if (errors.value.length > 0) focusField(errors.value[0].path);
  else if (isOpen) await drafts.start();
  isStarting.value = false;
}
</script>

<template>
  <div ref="pane" class="draft">
    <section class="pane" aria-label="What varies">
      <div class="pane-bar"><h2 tabindex="-1">What varies</h2></div>
      <div class="pane-body parts">
        <DefinitionForm :definition="draft.definition" :study :problems="quick" />
      </div>
    </section>
    <section class="pane side" aria-label="How it runs">
      <div class="pane-bar"><h2>How it runs</h2></div>
      <div class="pane-body">
        <FormSection>
          <TextField
            label="Name"
            :value="draft.name"
            :check="checkName"
            @commit="drafts.change({ name: $event })"
          />
          <ChoiceField
            label="Case"
            :value="entry.id"
            :options="cases ?? []"
            @commit="project.selectCase"
          />
        </FormSection>
        <FormSection v-if="isRandom">
          <QuantityField
            v-for="key in ['samples', 'seed'] as const"
            :key
            v-bind="numberField(definitionSchema.shape[key], project.units)"
            :value="draft.definition[key]"
            @commit="drafts.define({ [key]: $event })"
          />
        </FormSection>
        <FormSection>
          <RunnerFields
            :model-value="draft.runner"
            @update:model-value="drafts.change({ runner: $event })"
          />
        </FormSection>
      </div>
      <footer>
        <div role="status" aria-label="Readiness">
          <p v-if="isEmpty" class="muted">
            Add something to vary. The three kinds can be combined.
          </p>
          <template v-else>
            <p class="size figures">{{ describeSize(draft.definition) }}</p>
            <p v-for="({ message }, n) in general" :key="n" class="form-note error">
              {{ message }}
            </p>
            <button v-if="placed.length > 0" class="link" @click="focusField(placed[0].path)">
              {{ formatCount(placed.length, 'error') }} to mend
            </button>
          </template>
        </div>
        <div class="form-buttons">
          <NButton size="small" @click="drafts.discard">Discard</NButton>
          <NButton
            size="small"
            type="primary"
            :disabled="isEmpty"
            :loading="isStarting"
            @click="start"
          >
            <template #icon><Play :size="12" fill="currentColor" /></template>
            Start
          </NButton>
        </div>
      </footer>
    </section>
  </div>
</template>

<style scoped>
.draft {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(300px, 24vw, 380px);
}

h2 {
  outline: 0;
  font-size: 13px;
  font-weight: 600;
}

.parts {
  background: var(--backdrop);
}

.side {
  border-left: 1px solid var(--border);
}

footer {
  display: grid;
  gap: 6px;
  padding: 10px 14px 12px;
  border-top: 1px solid var(--border);
  overflow-wrap: anywhere;
}

.size {
  font-weight: 600;
}

.link {
  color: var(--danger);
}
</style>
