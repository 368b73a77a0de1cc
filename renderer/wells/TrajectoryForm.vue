<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { computed } from 'vue';
import type { Study } from '../../engine/study/study.ts';
import { unitOf } from '../../engine/study/units.ts';
import { withUnit } from '../../projects/display/format.ts';
import IconButton from '../common/IconButton.vue';
import ChoiceField from '../forms/ChoiceField.vue';
import { choicesOf } from '../forms/choices.ts';
import { useEditStore } from '../forms/edit-store.ts';
import FormSection from '../forms/FormSection.vue';
import QuantityInput from '../forms/QuantityInput.vue';
import { useProjectStore } from '../project/project-store.ts';
import { isVertical, stagesOf } from './completions.ts';
import { pathThrough, setTrajectory, stationIn, type Trajectory } from './trajectory.ts';
import { makeVertical } from './well-edits.ts';

const { study, index } = defineProps<{ study: Study; index: number }>();
const [project, edit] = [useProjectStore(), useEditStore()];

const COORDINATES = { x: 'X', y: 'Y', depth: 'Depth' };
const COURSES = { vertical: 'Vertical', trajectory: 'Trajectory', cells: 'As imported' };

const well = computed(() => study.wells[index]);
const course = computed(() => {
  if (well.value.trajectory) return 'trajectory';
  return stagesOf(study, index).every(({ completions }) => isVertical(completions))
    ? 'vertical'
    : 'cells';
});
const courses = computed(() =>
  choicesOf(COURSES).filter(({ value }) => value !== 'cells' || course.value === 'cells'),
);
const label = computed(() => `Change the path of ${well.value.name}`);

function change(make: (stations: Trajectory) => Trajectory): Promise<void> {
  return edit.change(label.value, (old) =>
    setTrajectory(old, index, make(old.wells[index].trajectory ?? pathThrough(old, index))),
  );
}

function choose(next: keyof typeof COURSES): Promise<void> {
  return next === 'vertical'
    ? edit.change(label.value, (old) => makeVertical(old, index))
    : change((stations) => stations);
}

function set(n: number, key: string, value: number): Promise<void> {
  return change((stations) => stations.with(n, { ...stations[n], [key]: value }));
}

/** Goes on for two cells in the last layer, away from the nearer edge of the grid. */
function extend(): Promise<void> {
  const { nx } = study.grid;
  const last = stagesOf(study, index)[0].completions.at(-1) ?? { ...well.value.head, k: 0 };
  const i = Math.max(0, Math.min(nx - 1, last.i + (2 * well.value.head.i < nx ? 2 : -2)));
  return change((stations) => [...stations, stationIn(study, { ...last, i })]);
}
</script>

<template>
  <FormSection heading="Path">
    <template v-if="well.trajectory" #actions>
      <IconButton :icon="Plus" label="Add a point" @click="extend" />
    </template>
    <ChoiceField label="Course" :options="courses" :value="course" @commit="choose" />
    <table v-if="well.trajectory" class="field-table compact">
      <thead>
        <tr>
          <th v-for="name in COORDINATES" :key="name" class="number">
            {{ withUnit(name, unitOf('length', project.units).label) }}
          </th>
          <td class="last" />
        </tr>
      </thead>
      <tbody>
        <tr v-for="(station, n) in well.trajectory" :key="n">
          <td v-for="(name, key) in COORDINATES" :key>
            <QuantityInput
              hide-unit
              quantity="length"
              :label="`${name} of point ${n + 1}`"
              :value="station[key]"
              @commit="set(n, key, $event)"
            />
          </td>
          <td>
            <IconButton
              :icon="X"
              :label="`Remove point ${n + 1}`"
              :disabled="well.trajectory.length <= 2"
              @click="change((stations) => stations.toSpliced(n, 1))"
            />
          </td>
        </tr>
      </tbody>
    </table>
    <p v-if="well.trajectory" class="form-note">
      The well is completed in every cell on the path, in proportion to its length there.
    </p>
  </FormSection>
</template>

<style scoped>
.last {
  width: 30px;
}
</style>
