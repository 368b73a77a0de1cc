<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import type { Study } from '../../engine/study/study.ts';
import type { Tracer, TracerInjection } from '../../engine/study/tracers.ts';
import { NOT_NEGATIVE } from '../../engine/study/validation/findings.ts';
import { CONCENTRATION } from '../../engine/study/validation/tracers.ts';
import { withUnit } from '../../projects/display/format.ts';
import IconButton from '../common/IconButton.vue';
import ChoiceInput from '../forms/ChoiceInput.vue';
import type { Path } from '../forms/field-paths.ts';
import ProblemNotes from '../forms/ProblemNotes.vue';
import QuantityInput from '../forms/QuantityInput.vue';
import { injectorsOf, nextInjection } from './tracer-edits.ts';
import { useTracerStore } from './tracer-store.ts';

const { study, tracer } = defineProps<{ study: Study; tracer: Tracer }>();
const store = useTracerStore();

const injectors = computed(() => injectorsOf(study));
const wells = computed(() =>
  [...new Set([...injectors.value, ...tracer.injections.map(({ well }) => well)])].map((name) => ({
    value: name,
    label: name,
  })),
);

/** What binds an input to one field of one injection. */
function cell(
  n: number,
  key: keyof TracerInjection,
  label: string,
): { label: string; path: Path; onCommit: (value: unknown) => Promise<void> } {
  return {
    label: `${label} of injection ${n + 1}`,
    path: [...store.path, 'injections', n, key],
    onCommit: (value) => store.set(['injections', n, key], value),
  };
}

function changeList(edit: (old: TracerInjection[]) => TracerInjection[]): Promise<void> {
  return store.change(['injections'], ({ injections }) => edit(injections));
}
</script>

<template>
  <div class="injections">
    <table v-if="tracer.injections.length > 0" class="field-table" aria-label="Injections">
      <thead>
        <tr>
          <th>Well</th>
          <th class="number">From day</th>
          <th class="number">Until day</th>
          <th class="number">{{ withUnit('Concentration', tracer.unit) }}</th>
          <td style="width: 32px" />
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ well, from, until, concentration }, n) in tracer.injections" :key="n">
          <td><ChoiceInput v-bind="cell(n, 'well', 'Well')" :options="wells" :value="well" /></td>
          <td>
            <QuantityInput
              v-bind="cell(n, 'from', 'Start')"
              hide-unit
              quantity="time"
              :range="NOT_NEGATIVE"
              :value="from"
            />
          </td>
          <td>
            <QuantityInput
              v-bind="cell(n, 'until', 'End')"
              hide-unit
              quantity="time"
              empty="The end"
              :range="NOT_NEGATIVE"
              :value="until"
              @clear="store.set(['injections', n, 'until'], undefined)"
            />
          </td>
          <td>
            <QuantityInput
              v-bind="cell(n, 'concentration', 'Concentration')"
              :range="CONCENTRATION"
              :value="concentration"
            />
          </td>
          <td>
            <IconButton
              :icon="Trash2"
              :label="`Delete injection ${n + 1}`"
              @click="changeList((old) => old.toSpliced(n, 1))"
            />
          </td>
        </tr>
      </tbody>
    </table>
    <p v-else class="form-note">
      {{ injectors.length > 0 ? 'No well injects this tracer.' : 'The study has no injector.' }}
    </p>
    <ProblemNotes :path="[...store.path, 'injections']" />
    <NButton
      size="small"
      :disabled="injectors.length === 0"
      @click="changeList((old) => [...old, nextInjection(study, old)])"
      >Add an injection</NButton
    >
  </div>
</template>

<style scoped>
.injections {
  display: grid;
  align-content: start;
  justify-items: start;
  gap: 8px;
  padding: 10px 12px;
  overflow-y: auto;
}
</style>
