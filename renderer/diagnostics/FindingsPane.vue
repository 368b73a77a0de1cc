<script setup lang="ts">
import { X } from '@lucide/vue';
import { NSpin } from 'naive-ui';
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue';
import { DAY } from '../../engine/study/units.ts';
import { tableOf } from '../common/columns.ts';
import DataTable from '../common/DataTable.vue';
import ExportMenu from '../common/ExportMenu.vue';
import { formatNumber, formatQuantity } from '../../projects/display/format.ts';
import IconButton from '../common/IconButton.vue';
import { choicesOf } from '../forms/choices.ts';
import SegmentedChoice from '../forms/SegmentedChoice.vue';
import { useProjectStore } from '../project/project-store.ts';
import { useDiagnosticsStore } from './diagnostics-store.ts';
import { headlines, verdict } from './headlines.ts';
import { involves, isSource, type Link } from './pattern.ts';
import { injectorColumns, pairColumns, producerColumns } from './tables.ts';
import type { Findings } from './use-findings.ts';

const { findings } = defineProps<{ findings: Findings; isLate: boolean }>();
const [project, store] = [useProjectStore(), useDiagnosticsStore()];

const SIDES = { injectors: 'Injectors', producers: 'Producers' };
const side = ref<keyof typeof SIDES>(
  findings.pattern.parties.some(isSource) ? 'injectors' : 'producers',
);
const selected = computed(() => findings.selected);
const day = computed(() => `day ${Number((findings.tables.time / DAY).toPrecision(8))}`);

const wells = computed(() => {
  const { parties } = findings.pattern;
  return side.value === 'injectors'
    ? { columns: injectorColumns(project.units), rows: parties.filter(isSource) }
    : {
        columns: producerColumns(project.units),
        rows: parties.filter(({ role }) => role === 'producer'),
      };
});
const pairs = computed(() => ({
  columns: pairColumns(project.units),
  rows: findings.pattern.links
    .filter((link) => !selected.value || involves(link, selected.value.index))
    .sort((a, b) => b.rate - a.rate),
}));
const pairsTitle = computed(() => (selected.value ? `Pairs of ${selected.value.name}` : 'Pairs'));

/** A pair leads to its injector, and from either of its wells to the other. */
function follow({ from, to }: Link): void {
  store.selected = (from.index === selected.value?.index ? to : from).name;
}

const pane = useTemplateRef<HTMLElement>('pane');
watch(
  () => selected.value?.name,
  async () => {
    if (!selected.value || selected.value.role === 'idle') return;
    side.value = selected.value.role === 'producer' ? 'producers' : 'injectors';
    await nextTick();
    pane.value?.querySelector('.chosen')?.scrollIntoView({ block: 'nearest' });
  },
  { immediate: true },
);
</script>

<template>
  <section ref="pane" class="pane" aria-label="Findings">
    <div class="pane-bar">
      <i v-if="selected" :style="{ background: selected.colour }" />
      <h2 class="clipped">{{ selected?.name ?? 'The field' }}</h2>
      <span class="when muted figures spacer"
        >after {{ formatQuantity(findings.tables.time, 'time', project.units) }}</span
      >
      <NSpin v-if="isLate" :size="14" />
      <IconButton
        v-if="selected"
        :icon="X"
        label="Back to the field"
        @click="store.selected = undefined"
      />
    </div>
    <dl>
      <div
        v-for="{ label, value, help } in headlines(findings.tables, selected, project.units)"
        :key="label"
        :title="help"
      >
        <dt class="muted clipped">{{ label }}</dt>
        <dd class="figures">{{ value }}</dd>
      </div>
    </dl>
    <p class="verdict">{{ verdict(findings.pattern, selected) }}</p>

    <section class="wells" aria-label="Wells">
      <div class="heading">
        <SegmentedChoice v-model="side" label="Wells listed" :options="choicesOf(SIDES)" />
        <span class="muted figures spacer">{{ formatNumber(wells.rows.length) }}</span>
        <ExportMenu
          :name="`${SIDES[side]}, ${day}`"
          :table="() => tableOf(wells.columns, wells.rows)"
        />
      </div>
      <DataTable
        v-if="wells.rows.length > 0"
        :key="side"
        v-bind="wells"
        :label="SIDES[side]"
        :key-of="({ index }) => index"
        :is-chosen="({ index }) => index === selected?.index"
        @choose="store.toggle($event.name)"
      />
      <p v-else class="muted">None flows at this time.</p>
    </section>

    <section class="pairs" aria-label="Pairs">
      <div class="heading">
        <h3 class="clipped">{{ pairsTitle }}</h3>
        <span class="muted figures spacer">{{ formatNumber(pairs.rows.length) }}</span>
        <ExportMenu
          :name="`${pairsTitle}, ${day}`"
          :table="() => tableOf(pairs.columns, pairs.rows)"
        />
      </div>
      <DataTable
        v-if="pairs.rows.length > 0"
        v-bind="pairs"
        label="Pairs"
        :key-of="({ from, to }) => `${from.index} ${to.index}`"
        @choose="follow"
      />
      <p v-else class="muted">No injector reaches a producer here.</p>
    </section>
  </section>
</template>

<style scoped>
h2,
h3 {
  font-size: 13px;
  font-weight: 600;
}

i {
  flex: none;
  width: 10px;
  height: 10px;
  border-radius: 50%;
}

.when {
  white-space: nowrap;
}

dl {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  gap: 8px;
  padding: 10px 14px 4px;
}

dt {
  font-size: 12px;
}

dd {
  font-size: 19px;
  font-weight: 600;
  line-height: 1.3;
}

p {
  padding: 2px 14px 8px;
  overflow-wrap: anywhere;
}

/* Room for two lines, so that choosing a row does not move it from under the pointer. */
.verdict {
  flex: none;
  height: calc(2lh + 10px);
  overflow: hidden;
}

.wells,
.pairs {
  display: flex;
  flex-direction: column;
  min-height: 0;
  border-top: 1px solid var(--border);
}

.wells {
  flex: none;
  max-height: 42%;
  padding-bottom: 8px;
}

.pairs {
  flex: 1;
}

.heading {
  display: flex;
  flex: none;
  align-items: center;
  gap: 8px;
  height: 40px;
  padding: 0 8px 0 14px;
}
</style>
