<script setup lang="ts">
import { Ellipsis } from '@lucide/vue';
import { NDropdown } from 'naive-ui';
import { computed } from 'vue';
import { type Table, tableText } from '../../projects/display/table-text.ts';
import { useNoticeStore } from '../shell/notice-store.ts';
import { download, downloadPicture } from './download.ts';
import IconButton from './IconButton.vue';

const props = defineProps<{
  /** Of the files, without an extension. */
  name: string;
  table: () => Table;
  picture?: () => HTMLCanvasElement | undefined;
}>();
const notices = useNoticeStore();

const options = computed(() => [
  { key: 'copy', label: 'Copy values' },
  { key: 'table', label: 'Save as CSV' },
  ...(props.picture ? [{ key: 'picture', label: 'Save as picture' }] : []),
]);

async function exportAs(key: string): Promise<void> {
  if (key === 'copy')
    await notices.attempt('The values could not be copied', () =>
      navigator.clipboard.writeText(tableText(props.table(), '\t')),
    );
  const canvas = key === 'picture' ? props.picture?.() : undefined;
  if (canvas) downloadPicture(canvas, props.name);
  // The byte order mark makes Excel read units such as sm³ as UTF-8.
  if (key === 'table')
    download(new Blob(['\uFEFF', tableText(props.table(), ',')]), `${props.name}.csv`);
}
</script>

<template>
  <NDropdown trigger="click" size="small" placement="bottom-end" :options @select="exportAs">
    <IconButton :icon="Ellipsis" label="Export" />
  </NDropdown>
</template>
