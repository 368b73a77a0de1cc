import { useThrottleFn } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, reactive, ref, shallowRef, triggerRef, watch } from 'vue';
import type { OutcomeName } from '../../engine/ensemble/outcomes.ts';
import type { CurveName } from '../../engine/ensemble/results.ts';
import type { EnsembleId, EnsembleInfo, MemberInfo, RunnerChoice } from '../../projects/api.ts';
import { useConnection } from '../project/connection.ts';
import { useProjectStore } from '../project/project-store.ts';
import { useNoticeStore } from '../shell/notice-store.ts';
import { useWorkspaceStore } from '../shell/workspace-store.ts';
import { isUnderWay } from './statuses.ts';

type Advance = Pick<MemberInfo, 'status' | 'progress'>;

/** It holds from one ensemble to the next, so that they can be compared. */
interface Looking {
  outcome: OutcomeName;
  curve: CurveName;
  /** Empty for the field. */
  well: string;
  plot: 'tornado' | 'exceedance';
}

/** The project's ensembles, mirrored from the workbench, and what can be done with them. */
export const useEnsembleStore = defineStore('ensembles', () => {
  const connection = useConnection();
  const { api } = connection;
  const [project, notices, workspace] = [useProjectStore(), useNoticeStore(), useWorkspaceStore()];

  /** Undefined until it has been read. */
  const all = shallowRef<readonly EnsembleInfo[]>();
  const chosen = ref<EnsembleId>();
  const current = computed(
    () => all.value?.find(({ id }) => id === chosen.value) ?? all.value?.at(-1),
  );
  const looking = reactive<Looking>({
    outcome: 'oilTotal',
    curve: 'oilRate',
    well: '',
    plot: 'tornado',
  });
  /** The latest word of the members that have not ended, by ensemble. */
  const advances = new Map<EnsembleId, Map<number, Advance>>();
  const heard = shallowRef(advances);
  // Many cores report more often than a table is worth redrawing.
  const announce = useThrottleFn(
    () => {
      triggerRef(heard);
    },
    500,
    true,
  );

  function mirror(list: readonly EnsembleInfo[]): void {
    all.value = list;
    for (const id of advances.keys())
      if (!list.some((entry) => entry.id === id && isUnderWay(entry))) advances.delete(id);
    void announce();
  }

  connection.on('ensemblesChanged', mirror);
  connection.on('memberProgress', ({ ensembleId, member, status, progress }) => {
    const known = advances.get(ensembleId) ?? new Map<number, Advance>();
    advances.set(ensembleId, known.set(member, { status, progress }));
    void announce();
  });

  watch(
    () => project.opened,
    () => {
      [all.value, chosen.value] = [undefined, undefined];
      advances.clear();
    },
    { flush: 'sync' },
  );
  const cases = (): string | undefined =>
    project.info?.cases.map(({ id, name, studyHash }) => `${id} ${studyHash} ${name}`).join('\n');
  watch(
    [() => project.opened, cases],
    async ([opened]) => {
      if (!project.info) return;
      try {
        const list = await api.ensembles();
        if (opened === project.opened) mirror(list);
      } catch (error) {
        if (opened === project.opened) notices.report('The ensembles could not be read', error);
      }
    },
    { immediate: true },
  );

  /** A member as it is now, from how it was when it was read. */
  function advanced(id: EnsembleId, member: MemberInfo): MemberInfo {
    if (member.status === 'done' || member.status === 'failed') return member;
    const advance = heard.value.get(id)?.get(member.member);
    return advance ? { ...member, ...advance } : member;
  }

  const attempt = (done: string, task: () => Promise<unknown>): Promise<void> =>
    notices.attempt(`The ensemble could not be ${done}`, task);

  function openMember(id: EnsembleId, member: number): Promise<void> {
    return notices.attempt('The member could not be opened', async () => {
      project.selectCase(await api.openMember(id, member));
      workspace.show('study');
    });
  }

  return {
    all,
    chosen,
    current,
    looking,
    advanced,
    openMember,
    resume: (id: EnsembleId, runner?: RunnerChoice) =>
      attempt('resumed', () => api.resumeEnsemble(id, runner)),
    retry: (id: EnsembleId, runner?: RunnerChoice) =>
      attempt('run again', () => api.retryEnsemble(id, runner)),
    cancel: (id: EnsembleId) => attempt('cancelled', () => api.cancelEnsemble(id)),
    rename: (id: EnsembleId, name: string) =>
      attempt('renamed', () => api.renameEnsemble(id, name)),
    remove: (id: EnsembleId) => attempt('deleted', () => api.deleteEnsemble(id)),
  };
});
