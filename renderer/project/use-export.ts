import { type Ref, ref, shallowRef } from 'vue';
import type { ExportOutcome, FilePurpose } from '../../projects/api.ts';
import { messageOf } from '../../projects/display/format.ts';
import { useFileStore } from './file-store.ts';

interface Export {
  readonly isWriting: Ref<boolean>;
  readonly outcome: Ref<ExportOutcome | undefined>;
  readonly failure: Ref<string>;
  /** Asks where to, and writes there unless the user thinks better of it. */
  readonly writeTo: (
    purpose: FilePurpose,
    name: string,
    extension: string,
    write: (path: string) => Promise<ExportOutcome>,
  ) => Promise<void>;
}

export function useExport(): Export {
  const files = useFileStore();
  const [isWriting, outcome, failure] = [ref(false), shallowRef<ExportOutcome>(), ref('')];
  return {
    isWriting,
    outcome,
    failure,
    async writeTo(purpose, name, extension, write) {
      const path = await files.choose(purpose, name, extension);
      if (!path) return;
      [isWriting.value, failure.value] = [true, ''];
      try {
        outcome.value = await write(path);
      } catch (error) {
        failure.value = messageOf(error);
      }
      isWriting.value = false;
    },
  };
}
