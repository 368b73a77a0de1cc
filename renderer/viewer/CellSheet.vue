<script setup lang="ts">
import { computed, onScopeDispose, shallowRef, watch } from 'vue';
import { DAY, unitOf } from '../../engine/study/units.ts';
import { valueAt } from '../../engine/study/values.ts';
import { headingAt } from '../../projects/display/run-facts.ts';
import { type Group, measured } from '../../projects/display/sheet.ts';
import { latest } from '../common/latest.ts';
import { useProjectStore } from '../project/project-store.ts';
import { useTimeStore } from '../runs/time-store.ts';
import FactSheet from '../study/FactSheet.vue';
import { useThemeStore } from '../theme/theme-store.ts';
import { fieldNames, fieldOf, isTracerField } from './fields.ts';
import { indexIn, type PickedCell } from './picked-cell.ts';
import { useViewStore } from './view-store.ts';

const HISTORIES = [
  { name: 'waterSaturation', colour: 'water' },
  { name: 'pressure', colour: 'injection' },
] as const;

/** The values of `histories`, in order. */
type Reading = readonly number[];

const { picked } = defineProps<{ picked: PickedCell }>();
const [project, view, time, theme] = [
  useProjectStore(),
  useViewStore(),
  useTimeStore(),
  useThemeStore(),
];
const results = computed(() => view.subject?.results);
const summaries = computed(() => results.value?.summaries ?? []);
const histories = computed(() => {
  const study = results.value?.study;
  const tracers = fieldNames(study)
    .filter(isTracerField)
    .map((name) => ({ name, colour: 'accent' }) as const);
  return [...HISTORIES, ...tracers].map(({ name, colour }) => ({
    ...fieldOf(name, study),
    colour,
  }));
});
const history = shallowRef<readonly Reading[]>([]);
let isClosed = false;
onScopeDispose(() => (isClosed = true));

const readHistory = latest(async () => {
  while (!isClosed && results.value && history.value.length < summaries.value.length) {
    const [{ study, cellsAt }, earlier] = [results.value, history.value];
    const state = await cellsAt(earlier.length);
    if (history.value !== earlier) continue;
    const index = indexIn(state, study.grid, picked);
    const { waterSaturation, pressure, tracers = [] } = state;
    const reading = [waterSaturation, pressure, ...tracers].map((values) =>
      index < 0 ? NaN : values[index],
    );
    history.value = [...earlier, reading];
  }
});
watch([() => picked, () => results.value?.cellsAt], () => (history.value = []));
watch([() => picked, results], readHistory, { immediate: true });

const charts = computed(() =>
  histories.value.map(({ label, quantity, colour }, n): Group => {
    const unit = unitOf(quantity, project.units);
    const x = summaries.value.map((summary) => summary.time / DAY);
    const y = history.value.map((values) => values[n] / unit.factor);
    const curves = [{ name: label, colour: theme.palette[colour], y }];
    return {
      heading: label,
      chart: {
        xLabel: 'Time (days)',
        x,
        xEnd: x.at(-1),
        yLabel: label,
        unit: unit.label,
        floating: true,
        curves,
      },
    };
  }),
);

const groups = computed<Group[]>(() => {
  const { study } = view;
  if (!study) return [];
  const rock = fieldNames()
    .map((name) => fieldOf(name))
    .flatMap((field) =>
      field.source === 'study' && (field.applies?.(study) ?? true)
        ? measured(
            field.label,
            valueAt(field.values(study), picked.cell),
            field.quantity,
            project.units,
          )
        : [],
    );
  if (!time.summary || !results.value)
    return [{ facts: rock, note: "Run the case to see this cell's history." }];
  const now = history.value.at(time.step);
  const facts = histories.value.flatMap(({ label, quantity }, n) =>
    measured(label, now?.[n] ?? NaN, quantity, project.units),
  );
  return [{ facts: rock }, { heading: headingAt(time.summary.time), facts }, ...charts.value];
});
</script>

<template>
  <FactSheet :groups="groups" :cursor="time.step" @pick="time.step = $event" />
</template>
