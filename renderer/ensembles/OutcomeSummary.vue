<script setup lang="ts">
import { computed } from 'vue';
import { OUTCOME_NAMES, type OutcomeName, OUTCOMES } from '../../engine/ensemble/outcomes.ts';
import { describeCounts } from '../../engine/ensemble/results.ts';
import {
  CONVENTION,
  QUANTILE_RULE,
  type Spread,
  spreadOf,
} from '../../engine/ensemble/statistics.ts';
import type { MemberInfo } from '../../projects/api.ts';
import { withUnit } from '../../projects/display/format.ts';
import type { Table } from '../../projects/display/table-text.ts';
import ChoiceMenu from '../common/ChoiceMenu.vue';
import ExportMenu from '../common/ExportMenu.vue';
import { keysOf } from '../forms/choices.ts';
import { useProjectStore } from '../project/project-store.ts';
import { useEnsembleStore } from './ensemble-store.ts';
import { formatShown, shownAs } from './measures.ts';
import { countsOf } from './statuses.ts';
import { PERCENTILES } from './wording.ts';

const HEADLINES = ['p90', 'p50', 'p10', 'mean'] as const;
const OPTIONS = OUTCOME_NAMES.map((key) => ({ key, label: OUTCOMES[key].label }));

const { members } = defineProps<{
  name: string;
  members: readonly MemberInfo[];
  isSwept: boolean;
}>();
const [project, { looking }] = [useProjectStore(), useEnsembleStore()];

const spreadFor = (name: OutcomeName): Spread =>
  spreadOf(members.map(({ outcomes }) => outcomes?.[name] ?? null));
const spread = computed(() => spreadFor(looking.outcome));
const shown = computed(() => shownAs(OUTCOMES[looking.outcome], project.units));
const counts = computed(() => countsOf(members));

function table(): Table {
  const keys = keysOf(PERCENTILES);
  return [
    ['Outcome', ...Object.values(PERCENTILES), 'Members with a value', 'Failed', 'Members'],
    ...OUTCOME_NAMES.map((name) => {
      const [each, { label, factor }] = [spreadFor(name), shownAs(OUTCOMES[name], project.units)];
      const values = keys.map((key) => each[key] / factor);
      return [
        withUnit(OUTCOMES[name].label, label),
        ...values,
        each.count,
        counts.value.failed,
        members.length,
      ];
    }),
  ];
}
</script>

<template>
  <section aria-label="Statistics">
    <div class="outcome">
      <ChoiceMenu v-model="looking.outcome" :options="OPTIONS"
        ><strong>{{ shown.name }}</strong></ChoiceMenu
      >
      <span class="muted">{{
        looking.outcome === 'initialOil' ? 'at the start' : 'at the end'
      }}</span>
    </div>
    <dl>
      <div v-for="key in HEADLINES" :key :class="key">
        <dt class="muted">{{ PERCENTILES[key] }}</dt>
        <dd class="figures">{{ formatShown(spread[key], shown) }}</dd>
      </div>
    </dl>
    <ExportMenu :name="`${name}, statistics`" :table />
    <p class="muted" :title="QUANTILE_RULE">
      <strong class="figures" :class="{ short: counts.failed > 0 }">
        From {{ describeCounts(counts)
        }}<template v-if="spread.count < counts.done"
          >; {{ counts.done - spread.count }} with no value</template
        >.
      </strong>
      {{ CONVENTION }}
      <template v-if="isSwept">Swept values count as equally likely.</template>
    </p>
  </section>
</template>

<style scoped>
section {
  display: grid;
  flex: none;
  grid-template-columns: 176px minmax(0, 1fr) auto;
  align-items: center;
  gap: 4px 0;
  padding: 10px 8px 8px 4px;
  border-bottom: 1px solid var(--border);
}

.outcome {
  display: grid;
  justify-items: start;
}

.outcome > span {
  margin-top: -4px;
  font-size: 12px;
}

strong {
  font-weight: 600;
}

dl {
  display: grid;
  grid-template-columns: repeat(4, minmax(max-content, 200px));
  gap: 16px;
}

dt,
p {
  font-size: 12px;
}

dd {
  font-size: 19px;
  font-weight: 600;
  line-height: 1.3;
}

.mean dd {
  color: var(--muted);
  font-weight: 500;
}

p,
.outcome > span {
  padding-left: 10px;
}

p {
  grid-column: 1 / -1;
}

p > strong {
  color: var(--text);
}

p > .short {
  color: var(--danger);
}
</style>
