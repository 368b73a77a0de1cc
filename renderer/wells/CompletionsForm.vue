<script setup lang="ts">
import { computed, ref } from 'vue';
import { cellIndex, type CellPosition } from '../../engine/study/grid.ts';
import type { Study } from '../../engine/study/study.ts';
import { unitOf } from '../../engine/study/units.ts';
import { FINITE, POSITIVE } from '../../engine/study/validation/findings.ts';
import type { Completion } from '../../engine/study/wells.ts';
import { formatDate, withUnit } from '../../projects/display/format.ts';
import ChoiceField from '../forms/ChoiceField.vue';
import { commonValue } from '../forms/choices.ts';
import { useEditStore } from '../forms/edit-store.ts';
import { isWithin, pathKey } from '../forms/field-paths.ts';
import FormSection from '../forms/FormSection.vue';
import ProblemNotes from '../forms/ProblemNotes.vue';
import QuantityField from '../forms/QuantityField.vue';
import QuantityInput from '../forms/QuantityInput.vue';
import { useProjectStore } from '../project/project-store.ts';
import { activeCells } from '../study/active-cells.ts';
import { useSelectionStore } from '../study/selection-store.ts';
import {
  changeStage,
  hasGivenFactors,
  isVertical,
  sameCell,
  stagesOf,
  withBore,
  withCellOpen,
} from './completions.ts';

const { study, index } = defineProps<{ study: Study; index: number }>();
const [project, edit, selection] = [useProjectStore(), useEditStore(), useSelectionStore()];

const BORE = {
  radius: { label: 'Radius', quantity: 'length', range: POSITIVE },
  skin: { label: 'Skin', quantity: 'dimensionless', range: FINITE },
} as const;

const stages = computed(() => stagesOf(study, index));
const chosen = ref(
  Math.max(
    0,
    stages.value.findIndex(({ path }) => isWithin(selection.sought ?? [], path)),
  ),
);
const number = computed(() => Math.min(chosen.value, stages.value.length - 1));
const stage = computed(() => stages.value[number.value]);
const dates = computed(() =>
  stages.value.map(({ time }, value) => ({
    value,
    label: formatDate(study.schedule.startDate, time),
  })),
);
const byLayer = computed(
  () => isVertical(stage.value.completions) && !study.wells[index].trajectory,
);

/** A vertical well has a row for every active layer, completed or not. */
const rows = computed(() => {
  const { completions, path } = stage.value;
  const { i, j } = completions.at(0) ?? study.wells[index].head;
  const layers = Array.from({ length: study.grid.nz }, (_, k) => ({ i, j, k })).filter(
    (cell) =>
      activeCells(study)[cellIndex(study.grid, cell)] === 1 &&
      !completions.some((completion) => sameCell(completion, cell)),
  );
  const all = [
    ...completions.map((completion, n) => ({ cell: completion, completion, path: [...path, n] })),
    ...(byLayer.value ? layers : []).map((cell) => ({
      cell,
      completion: undefined,
      path: undefined,
    })),
  ];
  return (byLayer.value ? all.sort((a, b) => a.cell.k - b.cell.k) : all).map((row) => {
    const { cell } = row;
    const name = byLayer.value ? `${cell.k + 1}` : [cell.i + 1, cell.j + 1, cell.k + 1].join(', ');
    return { ...row, name, title: `${byLayer.value ? 'layer' : 'cell'} ${name}` };
  });
});

function change(make: (completions: readonly Completion[]) => Completion[]): Promise<void> {
  const n = number.value;
  return edit.change(`Change the completions of ${study.wells[index].name}`, (old) =>
    changeStage(old, index, n, make),
  );
}

function setBore(key: keyof typeof BORE, value: number, only?: CellPosition): Promise<void> {
  return change((completions) =>
    completions.map((old) => (!only || sameCell(old, only) ? withBore(old, key, value) : old)),
  );
}

function toggle(cell: CellPosition, event: Event): Promise<void> {
  const { checked } = event.target as HTMLInputElement;
  return change((completions) => withCellOpen(completions, cell, checked));
}
</script>

<template>
  <FormSection heading="Completions" :path="stage.path">
    <ChoiceField
      v-if="stages.length > 1"
      label="As they are from"
      :options="dates"
      :value="number"
      @commit="chosen = $event"
    />
    <QuantityField
      v-for="(field, key) in BORE"
      :key
      v-bind="field"
      placeholder="Varies"
      :disabled="stage.completions.length === 0"
      :value="commonValue(stage.completions.map((completion) => completion[key]))"
      @commit="setBore(key, $event)"
    />
    <p v-if="stage.completions.some(hasGivenFactors)" class="form-note">
      Connection factors were imported. A new radius, skin or place has them worked out anew.
    </p>
    <p v-if="!stage.completions.some(({ open }) => open)" class="form-note error">
      No completion is open, so the well cannot flow.
    </p>
    <ProblemNotes :path="stage.path" />
    <table class="field-table compact">
      <thead>
        <tr>
          <th>{{ byLayer ? 'Open in layer' : 'Open in cell' }}</th>
          <th class="number">{{ withUnit('Radius', unitOf('length', project.units).label) }}</th>
          <th class="number">Skin</th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="{ cell, completion, path, name, title } in rows"
          :key="name"
          :data-path="pathKey(path)"
        >
          <td>
            <label class="figures">
              <input
                type="checkbox"
                :aria-label="`Open in ${title}`"
                :checked="completion?.open ?? false"
                @change="toggle(cell, $event)"
              />
              {{ name }}
            </label>
          </td>
          <td v-for="(field, key) in BORE" :key>
            <QuantityInput
              v-bind="field"
              hide-unit
              :label="`${field.label} in ${title}`"
              :disabled="!completion"
              :path="path && [...path, key]"
              :value="completion?.[key]"
              @commit="setBore(key, $event, cell)"
            />
          </td>
        </tr>
      </tbody>
    </table>
  </FormSection>
</template>

<style scoped>
th:first-child {
  width: 42%;
}

th:last-child {
  width: 24%;
}

td > label.figures {
  display: flex;
  align-items: center;
  gap: 8px;
  height: 26px;
  white-space: nowrap;
}
</style>
