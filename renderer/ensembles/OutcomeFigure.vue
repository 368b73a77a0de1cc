<script setup lang="ts">
import { computed } from 'vue';
import { type Definition, factorLabel, factorsOf } from '../../engine/ensemble/definition.ts';
import { OUTCOMES } from '../../engine/ensemble/outcomes.ts';
import { tornadoOf } from '../../engine/ensemble/tornado.ts';
import type { MemberInfo } from '../../projects/api.ts';
import OptionFigure from '../charts/OptionFigure.vue';
import { choicesOf } from '../forms/choices.ts';
import SegmentedChoice from '../forms/SegmentedChoice.vue';
import { useProjectStore } from '../project/project-store.ts';
import { useThemeStore } from '../theme/theme-store.ts';
import { useEnsembleStore } from './ensemble-store.ts';
import { exceedancePlot, exceedanceTable, ranksOf } from './exceedance-plot.ts';
import { shownAs } from './measures.ts';
import { countsOf } from './statuses.ts';
import { tornadoNote, tornadoPlot, tornadoTable } from './tornado-plot.ts';

const PLOTS = { tornado: 'Tornado', exceedance: 'Exceedance' };

const { definition, members } = defineProps<{
  definition: Definition;
  members: readonly MemberInfo[];
}>();
const chosen = defineModel<number>('chosen');
const [project, theme, { looking }] = [useProjectStore(), useThemeStore(), useEnsembleStore()];

const shown = computed(() => shownAs(OUTCOMES[looking.outcome], project.units));
const ranks = computed(() => ranksOf(members, looking.outcome));
/** Realisations alone have no parameter to draw. */
const hasFactors = computed(() => factorsOf(definition).length > 0);
const plot = computed(() => (hasFactors.value ? looking.plot : 'exceedance'));

const figure = computed(() => {
  const [{ outcome }, { units }] = [looking, project];
  const view = { shown: shown.value, counts: countsOf(members), palette: theme.palette };
  if (plot.value === 'exceedance')
    return {
      label: `The share of the members that exceeds each value of: ${shown.value.name}`,
      option: exceedancePlot(ranks.value, view, outcome, chosen.value),
      table: () => exceedanceTable(ranks.value, shown.value),
    };
  const tornado = tornadoOf(definition, members, outcome);
  const order = tornado.bars.map(({ factor }) => factorLabel(factor)).join('; ');
  return {
    label: `The parameters by their effect, the greatest first: ${order}`,
    option: tornado.bars.length > 0 ? tornadoPlot(tornado, view, units) : {},
    table: () => tornadoTable(tornado, shown.value, units),
    footnote: tornadoNote(tornado, definition),
    isEmpty: tornado.bars.length === 0,
  };
});

function pick({ dataIndex }: { dataIndex: number }): void {
  if (plot.value === 'exceedance') chosen.value = ranks.value[dataIndex].member;
}
</script>

<template>
  <div class="outcome-figure">
    <OptionFigure
      :title="`${PLOTS[plot]} of ${shown.name.replace(/^.(?=[a-z])/, (first) => first.toLowerCase())}`"
      :label="figure.label"
      :option="figure.option"
      :table="figure.table"
      @pick="pick"
    >
      <template #actions>
        <SegmentedChoice
          v-if="hasFactors"
          v-model="looking.plot"
          label="Chart"
          :options="choicesOf(PLOTS)"
        />
      </template>
    </OptionFigure>
    <p v-if="figure.footnote" class="muted" :class="{ alone: figure.isEmpty }">
      {{ figure.footnote }}
    </p>
  </div>
</template>

<style scoped>
.outcome-figure {
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
}

p {
  padding: 0 14px 6px;
  font-size: 11px;
  line-height: 1.35;
}

.outcome-figure > figure {
  grid-area: 1 / 1;
}

.alone {
  grid-area: 1 / 1;
  place-self: center;
  max-width: 360px;
  font-size: 13px;
  text-align: center;
  text-wrap: balance;
}
</style>
