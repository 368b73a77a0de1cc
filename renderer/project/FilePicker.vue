<script setup lang="ts">
import { CornerLeftUp, File, Folder } from '@lucide/vue';
import { NButton, NInput, NModal } from 'naive-ui';
import { computed, onMounted, ref, shallowRef } from 'vue';
import type { FilePurpose, FolderListing } from '../../projects/api.ts';
import { fileName, messageOf } from '../../projects/display/format.ts';
import IconButton from '../common/IconButton.vue';
import { useConnection } from './connection.ts';

const EXPORTING = {
  title: 'Export to',
  action: 'Export',
  none: 'No file of this kind in this folder.',
};
const WORDING: Partial<Record<FilePurpose, typeof EXPORTING>> = {
  import: { title: 'Import a deck', action: 'Import', none: 'No deck or study in this folder.' },
  'import-grid': {
    title: 'Import from a grid file',
    action: 'Import',
    none: 'No GRDECL or EGRID file in this folder.',
  },
  'open-project': { title: 'Open a project', action: 'Open', none: 'No project in this folder.' },
  'save-project': {
    title: 'Save the project as',
    action: 'Save',
    none: 'No project in this folder.',
  },
};
const ABSOLUTE = /^([/\\]|[a-z]:)/i;

/** Only a file to be written has a name to propose and an extension. */
const { purpose, name, extension } = defineProps<{
  purpose: FilePurpose;
  name: string;
  extension: string;
}>();
const wording = computed(() => WORDING[purpose] ?? EXPORTING);
const emit = defineEmits<{ close: [path: string | null] }>();
const { api } = useConnection();
const listing = shallowRef<FolderListing>();
const typed = ref(name && name.replace(/[^\p{L}\p{N}-]+/gu, '_') + extension);
const failure = ref('');
/** The file that the user has been warned will be replaced. */
const warnedOf = ref<string>();

const path = computed(() => {
  const text = typed.value.trim();
  if (!listing.value || ABSOLUTE.test(text)) return text;
  const { path: folder, separator } = listing.value;
  return folder + (folder.endsWith(separator) ? '' : separator) + text;
});
const replacing = computed(() => warnedOf.value === path.value);

async function list(folder?: string): Promise<void> {
  try {
    listing.value = await api.listFolder(purpose, folder);
    failure.value = '';
  } catch (error) {
    failure.value = messageOf(error);
  }
}

/** The file that would be replaced, as its folder spells it. */
async function existing(file: string): Promise<string | undefined> {
  const typedName = fileName(file);
  const names = [typedName, typedName + extension].map((it) => it.toLowerCase());
  const folder = await api
    .listFolder(purpose, file.slice(0, -typedName.length))
    .catch(() => undefined);
  return folder?.entries.find(
    (entry) => entry.kind === 'file' && names.includes(entry.name.toLowerCase()),
  )?.path;
}

async function accept(): Promise<void> {
  if (!typed.value.trim()) return;
  const chosen = path.value;
  const folder = await api.listFolder(purpose, chosen).catch(() => undefined);
  if (folder) {
    [listing.value, typed.value] = [folder, ''];
    return;
  }
  const replaced = extension ? await existing(chosen) : undefined;
  if (replaced && !replacing.value) warnedOf.value = chosen;
  else emit('close', replaced ?? chosen);
}

onMounted(list);
</script>

<template>
  <NModal
    show
    preset="card"
    size="small"
    class="file-picker"
    :style="{ width: '600px' }"
    :closable="false"
    :aria-label="wording.title"
    @update:show="emit('close', null)"
  >
    <h2>{{ wording.title }}</h2>
    <form @submit.prevent="accept">
      <NInput
        v-model:value="typed"
        placeholder="A name from the list, or a full path"
        :input-props="{ 'aria-label': 'File', spellcheck: false }"
      />
      <div class="folder">
        <IconButton
          :icon="CornerLeftUp"
          label="Parent folder"
          :disabled="!listing?.parent"
          @click="list(listing?.parent ?? undefined)"
        />
        <span class="clipped muted" :title="listing?.path">{{ listing?.path }}</span>
      </div>
      <ul>
        <li v-for="entry in listing?.entries" :key="entry.path">
          <button
            type="button"
            class="row"
            :aria-current="entry.path === path"
            @click="entry.kind === 'folder' ? list(entry.path) : (typed = entry.name)"
            @dblclick="entry.kind === 'file' && accept()"
          >
            <component :is="entry.kind === 'folder' ? Folder : File" :size="15" />
            <span class="clipped">{{ entry.name }}</span>
          </button>
        </li>
        <li v-if="listing?.entries.length === 0" class="none muted">{{ wording.none }}</li>
      </ul>
      <footer>
        <span class="spacer problem" role="alert">{{
          replacing ? 'A file of this name is already there.' : failure
        }}</span>
        <NButton @click="emit('close', null)">Cancel</NButton>
        <NButton
          :type="replacing ? 'error' : 'primary'"
          attr-type="submit"
          :disabled="!typed.trim()"
          >{{ replacing ? 'Replace' : wording.action }}</NButton
        >
      </footer>
    </form>
  </NModal>
</template>

<style scoped>
h2 {
  margin-bottom: 12px;
  font-size: 15px;
  font-weight: 600;
}

.folder,
footer {
  display: flex;
  align-items: center;
  gap: 8px;
  margin-top: 10px;
}

ul {
  height: 280px;
  margin-top: 6px;
  padding: 4px;
  overflow: auto;
  border: 1px solid var(--border);
  border-radius: 6px;
}

.none {
  padding: 110px 0;
  text-align: center;
}

.problem {
  color: var(--danger);
}
</style>
