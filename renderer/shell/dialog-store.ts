import { defineStore } from 'pinia';
import { ref } from 'vue';

/** The dialog about the case in hand that is open, if any. */
export const useDialogStore = defineStore('dialogs', () => ({
  open: ref<'new-study' | 'import-report' | 'export' | 'report' | 'changes'>(),
}));
