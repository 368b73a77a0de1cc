import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { messageOf } from '../../projects/display/format.ts';

/** What went wrong with something that the user asked for. */
export const useNoticeStore = defineStore('notices', () => {
  const notice = shallowRef<{ title: string; message: string }>();

  function report(title: string, error: unknown): void {
    notice.value = { title, message: messageOf(error) };
  }

  async function attempt(title: string, task: () => Promise<unknown>): Promise<void> {
    try {
      await task();
    } catch (error) {
      report(title, error);
    }
  }

  return { notice, report, attempt };
});
