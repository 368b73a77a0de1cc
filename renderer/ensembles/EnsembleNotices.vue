<script setup lang="ts">
import { CircleX, History, Info } from '@lucide/vue';
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import type { EnsembleInfo, MemberInfo } from '../../projects/api.ts';
import { formatNumber } from '../../projects/display/format.ts';
import { useDraftStore } from './draft-store.ts';
import NoticeStrip from './NoticeStrip.vue';
import { isUnderWay } from './statuses.ts';

const { ensemble, members } = defineProps<{
  ensemble: EnsembleInfo;
  members: readonly MemberInfo[];
}>();
defineEmits<{ choose: [member: number]; retry: []; move: [] }>();
const drafts = useDraftStore();

const failed = computed(() => members.filter(({ status }) => status === 'failed'));
</script>

<template>
  <template v-if="ensemble.message !== null">
    <NoticeStrip v-if="isUnderWay(ensemble)" role="status" :icon="Info" tone="accent">
      {{ ensemble.message }}
    </NoticeStrip>
    <NoticeStrip v-else role="alert" aria-label="Interruption" :icon="CircleX" tone="danger">
      <strong>The ensemble was interrupted.</strong> Its definition and its finished members are
      kept.
      <p class="said" tabindex="0">{{ ensemble.message }}</p>
      <template #actions>
        <NButton size="small" @click="$emit('move')">Change where it runs…</NButton>
      </template>
    </NoticeStrip>
  </template>
  <NoticeStrip
    v-if="failed.length > 0"
    role="group"
    aria-label="Failed members"
    :icon="CircleX"
    tone="danger"
  >
    <p role="alert">
      <strong
        >{{ formatNumber(failed.length) }} of {{ formatNumber(members.length) }} members
        failed.</strong
      >
      The statistics lack {{ failed.length === 1 ? 'it' : 'them' }}, so the true spread may be
      wider.
    </p>
    <ul class="said">
      <li v-for="{ member, message } in failed" :key="member">
        <button class="link" @click="$emit('choose', member)">Member {{ member }}</button>
        {{ message }}
      </li>
    </ul>
    <template #actions>
      <NButton v-if="!isUnderWay(ensemble)" size="small" @click="$emit('retry')">Try again</NButton>
    </template>
  </NoticeStrip>
  <NoticeStrip v-if="ensemble.outOfDate" role="status" :icon="History" tone="warning">
    These results are out of date: {{ ensemble.caseName }} has changed since the ensemble began.
    <template #actions>
      <NButton size="small" @click="drafts.copy(ensemble)">Define it again</NButton>
    </template>
  </NoticeStrip>
</template>

<style scoped>
.said {
  max-height: 3.5lh;
  margin-top: 2px;
  overflow: auto;
  font-size: 12px;
}

p.said {
  white-space: pre-wrap;
}

.link {
  margin-right: 4px;
  font-weight: 500;
  text-decoration: underline;
}
</style>
