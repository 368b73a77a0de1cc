<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, nextTick, useTemplateRef, watch } from 'vue';
import type { Definition } from '../../engine/ensemble/definition.ts';
import type { EnsembleId, MemberInfo } from '../../projects/api.ts';
import type { Table } from '../../projects/display/table-text.ts';
import { tableOf } from '../common/columns.ts';
import DataTable from '../common/DataTable.vue';
import ExportMenu from '../common/ExportMenu.vue';
import { useProjectStore } from '../project/project-store.ts';
import { useEnsembleStore } from './ensemble-store.ts';
import { memberColumns } from './member-columns.ts';

const { ensembleId, definition, members } = defineProps<{
  ensembleId: EnsembleId;
  name: string;
  definition: Definition;
  members: readonly MemberInfo[];
}>();
const chosen = defineModel<number>('chosen');
const [project, store] = [useProjectStore(), useEnsembleStore()];

const rows = computed(() => members.map((member) => store.advanced(ensembleId, member)));
const columns = computed(() =>
  memberColumns(definition, members, store.looking.outcome, project.units),
);
const remarksOn = ({ message, warnings }: MemberInfo): string => message ?? warnings.join(' ');
const remark = computed(() => {
  const member = members.find((each) => each.member === chosen.value);
  return member ? remarksOn(member) : 'Choose one to see its curve, or to open it as a case.';
});

const table = (): Table =>
  tableOf([...columns.value, { label: 'Remarks', value: remarksOn }], rows.value);

function open(): void {
  if (chosen.value !== undefined) void store.openMember(ensembleId, chosen.value);
}

const section = useTemplateRef<HTMLElement>('section');
watch(chosen, async () => {
  await nextTick();
  section.value?.querySelector('.chosen > th')?.scrollIntoView({ block: 'nearest' });
});
</script>

<template>
  <section ref="section" aria-label="Members">
    <div class="heading">
      <h3>{{ chosen === undefined ? 'Members' : `Member ${chosen}` }}</h3>
      <span class="muted clipped spacer" :title="remark">{{ remark }}</span>
      <NButton size="small" :disabled="chosen === undefined" @click="open">Open as a case</NButton>
      <ExportMenu :name="`${name}, members`" :table />
    </div>
    <DataTable
      label="Members"
      :columns
      :rows
      :key-of="({ member }) => member"
      :is-chosen="({ member }) => member === chosen"
      @choose="chosen = $event.member === chosen ? undefined : $event.member"
    />
  </section>
</template>

<style scoped>
section {
  display: flex;
  flex-direction: column;
  min-height: 0;
}

.heading {
  display: flex;
  flex: none;
  align-items: center;
  gap: 8px;
  height: 40px;
  padding: 0 8px 0 14px;
}

h3 {
  font-size: 13px;
  font-weight: 600;
}

.heading > span {
  font-size: 12px;
}

/* The names of parameters are long, and their values short. */
section :deep(thead button) {
  white-space: normal;
  line-height: 1.2;
}

section :deep(thead th) {
  vertical-align: bottom;
}
</style>
