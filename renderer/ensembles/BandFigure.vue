<script setup lang="ts">
import { computed } from 'vue';
import {
  type CurveName,
  describeCounts,
  FIELD_CURVES,
  type MemberCounts,
  WELL_CURVES,
} from '../../engine/ensemble/results.ts';
import type { EnsembleInfo } from '../../projects/api.ts';
import OptionFigure from '../charts/OptionFigure.vue';
import ChoiceMenu from '../common/ChoiceMenu.vue';
import { useAnswer } from '../common/use-answer.ts';
import { keysOf } from '../forms/choices.ts';
import { useConnection } from '../project/connection.ts';
import { useProjectStore } from '../project/project-store.ts';
import { studies } from '../project/study-cache.ts';
import { useThemeStore } from '../theme/theme-store.ts';
import { bandPlot, bandsFrom, bandTable, runCurve } from './band-plot.ts';
import { useEnsembleStore } from './ensemble-store.ts';
import { shownAs } from './measures.ts';

const MEASURES = { ...FIELD_CURVES, ...WELL_CURVES };

const { ensemble, counts, chosen } = defineProps<{
  ensemble: EnsembleInfo;
  /** The curves are read again when these change. */
  counts: MemberCounts;
  chosen: number | undefined;
}>();
const { api } = useConnection();
const [project, theme, { looking }] = [useProjectStore(), useThemeStore(), useEnsembleStore()];

const { answer: wells } = useAnswer(
  () => ({ subject: ensemble.studyHash }),
  async ({ subject }) => {
    const study = await studies.read(subject, () => api.ensembleStudy(ensemble.id));
    return study.wells.map(({ name }) => name);
  },
);
const well = computed(() => {
  const place = wells.value?.indexOf(looking.well) ?? -1;
  return place < 0 ? undefined : place;
});
const names = computed((): CurveName[] =>
  well.value === undefined ? keysOf(FIELD_CURVES) : keysOf(WELL_CURVES),
);
const name = computed(() => (names.value.includes(looking.curve) ? looking.curve : 'oilRate'));

const baseRun = computed(() =>
  project.info?.cases
    .flatMap(({ runs }) => runs)
    .find(({ studyHash, status }) => studyHash === ensemble.studyHash && status === 'done'),
);
const { answer: summaries } = useAnswer(
  () => baseRun.value && { subject: `${baseRun.value.id}`, id: baseRun.value.id },
  ({ id }) => api.runSummaries(id),
);

const { answer, failure } = useAnswer(
  () => ({
    subject: `${ensemble.id}`,
    curve: name.value,
    place: well.value,
    counts,
  }),
  async ({ curve, place }) => ({
    ...(await api.ensembleCurves(ensemble.id, curve, place)),
    name: curve,
    place,
  }),
);
const bands = computed(() => {
  if (!answer.value) return undefined;
  const { place, ...read } = answer.value;
  const shown = shownAs(MEASURES[read.name], project.units);
  const whose = place === undefined ? '' : ` of ${wells.value?.[place] ?? ''}`;
  const base = summaries.value && runCurve(summaries.value, read.name, place);
  return bandsFrom({ ...read, base }, { ...shown, name: shown.name + whose });
});
const option = computed(() => (bands.value ? bandPlot(bands.value, chosen, theme.palette) : {}));

const curveOptions = computed(() =>
  names.value.map((key) => ({ key, label: MEASURES[key].label })),
);
const wellOptions = computed(() => [
  { key: '', label: 'The field' },
  ...(wells.value ?? []).map((key) => ({ key, label: key })),
]);
</script>

<template>
  <OptionFigure
    :title="bands?.shown.name ?? MEASURES[name].label"
    :label="
      bands ? `P90, P50 and P10 against time, from ${describeCounts(bands.counts)}` : 'No curves'
    "
    :note="failure"
    :option
    :table="() => (bands ? bandTable(bands) : [])"
  >
    <template #title>
      <ChoiceMenu
        :model-value="name"
        :options="curveOptions"
        @update:model-value="looking.curve = $event"
      >
        <strong class="clipped">{{ MEASURES[name].label }}</strong>
      </ChoiceMenu>
    </template>
    <template #actions>
      <ChoiceMenu v-model="looking.well" :options="wellOptions">
        {{ well === undefined ? 'The field' : looking.well }}
      </ChoiceMenu>
    </template>
  </OptionFigure>
</template>
