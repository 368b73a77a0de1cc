import { defineStore } from 'pinia';
import { computed, ref } from 'vue';
import type { CaseId, CaseInfo } from '../../projects/api.ts';
import { messageOf } from '../../projects/display/format.ts';
import { isActive, runOf, runToResume } from '../../projects/display/run-status.ts';
import { useConnection } from '../project/connection.ts';
import { useProjectStore } from '../project/project-store.ts';
import { useNoticeStore } from '../shell/notice-store.ts';

/** What can be done with a project's cases. Each action is on the case in hand unless told. */
export const useCaseStore = defineStore('cases', () => {
  const { api } = useConnection();
  const [project, notices] = [useProjectStore(), useNoticeStore()];
  const all = computed(() => project.info?.cases ?? []);
  /** The case whose name is being typed. */
  const renaming = ref<CaseId>();

  /** The cases that have no finished run of their present study, and none on the way. */
  const due = computed(() =>
    all.value.filter((entry) => {
      const run = runOf(entry);
      return !isActive(run) && (run?.status !== 'done' || run.outOfDate);
    }),
  );

  async function duplicate(id = project.currentCase?.id): Promise<void> {
    if (id === undefined) return;
    await notices.attempt('The case could not be duplicated', async () => {
      project.selectCase(await api.duplicateCase(id));
      // A copy is made in order to be compared with its original.
      if (project.preferences.referenceCase === undefined) project.prefer({ referenceCase: id });
    });
  }

  function rename(id: CaseId, name: string): Promise<void> {
    return notices.attempt('The case could not be renamed', () => api.renameCase(id, name));
  }

  async function remove(id = project.currentCase?.id): Promise<void> {
    if (id !== undefined)
      await notices.attempt('The case could not be deleted', () => api.deleteCase(id));
  }

  /** Goes on with the case's run if that was stopped on its way, and else starts one. */
  async function launch(entry: CaseInfo): Promise<void> {
    const stopped = runToResume(entry);
    await (stopped ? api.resumeRun(stopped.id) : api.startRun(entry.id));
  }

  /** A case that is refused does not hold up the others. */
  async function queue(cases: readonly CaseInfo[]): Promise<void> {
    const refusals = [];
    for (const entry of cases) {
      try {
        await launch(entry);
      } catch (error) {
        refusals.push(`${entry.name}: ${messageOf(error)}`);
      }
    }
    if (refusals.length > 0) notices.report('A run could not start', refusals.join('\n\n'));
  }

  async function cancel(entry: CaseInfo): Promise<void> {
    const run = runOf(entry);
    if (run) await notices.attempt('The run could not be cancelled', () => api.cancelRun(run.id));
  }

  function discardResults({ runs }: CaseInfo): Promise<void> {
    return notices.attempt('The results could not be discarded', async () => {
      for (const { id } of runs) await api.deleteRun(id);
    });
  }

  const runAll = (): Promise<void> => queue(due.value);
  return {
    all,
    due,
    renaming,
    duplicate,
    rename,
    remove,
    launch,
    queue,
    runAll,
    cancel,
    discardResults,
  };
});
