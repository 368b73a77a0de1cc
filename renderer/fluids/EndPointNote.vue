<script setup lang="ts">
import { computed } from 'vue';
import { END_POINTS, type EndPoint, type EndPoints } from '../../engine/study/end-points.ts';
import type { Study } from '../../engine/study/study.ts';
import { formatRange } from '../../projects/display/sheet.ts';
import FactRow from '../forms/FactRow.vue';
import FormSection from '../forms/FormSection.vue';
import ProblemNotes from '../forms/ProblemNotes.vue';
import { useProjectStore } from '../project/project-store.ts';
import { activeCells } from '../study/active-cells.ts';

const { study, endPoints } = defineProps<{ study: Study; endPoints: EndPoints }>();
const project = useProjectStore();

const LABELS: Record<EndPoint, string> = {
  connateWater: 'Connate water',
  criticalWater: 'Critical water',
  maximumWater: 'Maximum water',
  criticalOil: 'Critical oil',
  maximumKrw: 'Maximum krw',
  maximumKro: 'Maximum kro',
  krwAtCriticalOil: 'krw at critical oil',
  kroAtCriticalWater: 'kro at critical water',
  maximumPc: 'Maximum Pc',
};

const given = computed(() =>
  END_POINTS.flatMap((name) => {
    const [values, quantity] = [
      endPoints[name],
      name === 'maximumPc' ? 'pressure' : 'dimensionless',
    ] as const;
    return values === undefined
      ? []
      : [[LABELS[name], formatRange(values, quantity, project.units, activeCells(study))]];
  }),
);
const note = computed(() =>
  given.value.length > 0
    ? `Each cell stretches the table to these, at ${endPoints.threePoint ? 'three' : 'two'} points. They prevail over the table’s own, which the plots show.`
    : 'It is switched on, but every cell has the end points of its table.',
);
</script>

<template>
  <FormSection heading="End-point scaling" :path="['endPoints']" :note>
    <FactRow v-for="[label, range] in given" :key="label" :label>{{ range }}</FactRow>
    <ProblemNotes :path="['endPoints']" />
  </FormSection>
</template>
