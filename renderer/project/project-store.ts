import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { DEFAULT_PRICES } from '../../engine/economics/prices.ts';
import type { Problem } from '../../engine/study/problem.ts';
import type { Study } from '../../engine/study/study.ts';
import type {
  CaseId,
  HostInfo,
  Inspection,
  Preferences,
  ProjectInfo,
  StudyPatch,
} from '../../projects/api.ts';
import { useNoticeStore } from '../shell/notice-store.ts';
import { useConnection } from './connection.ts';
import { studies } from './study-cache.ts';

interface LoadedCase {
  readonly key: string;
  readonly hash: string;
  readonly study: Study;
}

/** The open project, mirrored from the workbench, and the study of the case in hand. */
export const useProjectStore = defineStore('project', () => {
  const connection = useConnection();
  const { api } = connection;
  const notices = useNoticeStore();

  const host = shallowRef<HostInfo>();
  const connected = ref(true);
  const info = shallowRef<ProjectInfo | null>(null);
  /** Counts the project files opened, since ids repeat from one to the next. */
  const opened = ref(0);

  /** Ahead of the file's, so that a choice shows at once. */
  const preferences = shallowRef<Preferences>({});
  const currentCase = computed(
    () =>
      info.value?.cases.find(({ id }) => id === preferences.value.currentCase) ??
      info.value?.cases.at(0),
  );
  /** Tells the case from every other that this window has shown. */
  const caseKey = computed(() => `${opened.value}:${currentCase.value?.id ?? 'none'}`);

  const loaded = shallowRef<LoadedCase>();
  const current = computed(() => (loaded.value?.key === caseKey.value ? loaded.value : undefined));
  const study = computed(() => current.value?.study);
  const studyHash = computed(() => current.value?.hash);
  const problems = shallowRef<readonly Problem[]>([]);
  const inspection = shallowRef<Inspection>();
  const examinedHash = ref<string>();

  /** For display only. They are the study's own until the user chooses. */
  const units = computed({
    get: () => preferences.value.units ?? study.value?.units ?? 'metric',
    set: (system) => {
      prefer({ units: system });
    },
  });

  function mirror(next: ProjectInfo | null): void {
    if (next?.path !== info.value?.path) {
      opened.value++;
      preferences.value = next?.preferences ?? {};
    }
    info.value = next;
  }

  connection.on('projectChanged', mirror);
  connection.on('disconnected', () => (connected.value = false));
  connection.on('runStepSaved', ({ run }) => {
    if (!info.value) return;
    const cases = info.value.cases.map((entry) => ({
      ...entry,
      runs: entry.runs.map((old) => (old.id === run.id ? run : old)),
    }));
    info.value = { ...info.value, cases };
  });
  void notices.attempt('Octoflood could not start', async () => {
    mirror(await api.project());
    host.value = await api.host();
  });

  watch([caseKey, () => currentCase.value?.studyHash], async ([key, hash], _, onCleanup) => {
    const id = currentCase.value?.id;
    const stale = new AbortController();
    onCleanup(() => {
      stale.abort();
    });
    if (loaded.value?.key !== key) [loaded.value, problems.value] = [undefined, []];
    inspection.value = undefined;
    if (id === undefined || hash === undefined) return;
    try {
      const next = await studies.read(hash, () => api.caseStudy(id));
      stale.signal.throwIfAborted();
      loaded.value = { key, hash, study: next };
      const [found, volumes] = await Promise.all([api.caseProblems(id), api.caseInspection(id)]);
      stale.signal.throwIfAborted();
      [problems.value, inspection.value, examinedHash.value] = [found, volumes ?? undefined, hash];
    } catch (error) {
      if (!stale.signal.aborted) notices.report('The case could not be read', error);
    }
  });

  /** `label` names the edit for undo. The changed study comes back through `projectChanged`. */
  async function edit(label: string, patches: readonly StudyPatch[]): Promise<void> {
    const id = currentCase.value?.id;
    if (id !== undefined)
      await notices.attempt('The change could not be made', () => api.editCase(id, label, patches));
  }

  function prefer(changes: Preferences): void {
    preferences.value = { ...preferences.value, ...changes };
    // A choice that cannot be saved, as on a full disk, still holds for this window.
    api.setPreferences(changes).catch(() => undefined);
  }

  function selectCase(id: CaseId): void {
    prefer({ currentCase: id });
  }

  return {
    host,
    connected,
    info,
    opened,
    currentCase,
    caseKey,
    study,
    studyHash,
    problems,
    /** Until then, `problems` are those of the study before the last edit. */
    isExamined: computed(() => examinedHash.value === currentCase.value?.studyHash),
    /** The volumes in place, once they are known and unless the grid cannot be built. */
    inspection,
    preferences,
    prefer,
    units,
    prices: computed(() => preferences.value.prices ?? DEFAULT_PRICES),
    edit,
    selectCase,
  };
});
