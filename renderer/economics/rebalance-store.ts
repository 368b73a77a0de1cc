import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { DEFAULT_REBALANCE_OPTIONS } from '../../engine/rebalance/options.ts';
import type { Rebalancing } from '../../projects/api.ts';
import { useCaseStore } from '../cases/case-store.ts';
import { useConnection } from '../project/connection.ts';
import { useProjectStore } from '../project/project-store.ts';
import { useNoticeStore } from '../shell/notice-store.ts';

/** The latest rebalancing, mirrored from the workbench, and the options of the next. */
export const useRebalanceStore = defineStore('rebalance', () => {
  const connection = useConnection();
  const { api } = connection;
  const [project, cases, notices] = [useProjectStore(), useCaseStore(), useNoticeStore()];
  const options = shallowRef(DEFAULT_REBALANCE_OPTIONS);
  const latest = shallowRef<Rebalancing | null>(null);

  connection.on('rebalancingChanged', (state) => (latest.value = state));
  void notices.attempt('The rebalancing could not be read', async () => {
    latest.value = await api.rebalancing();
    options.value = latest.value?.options ?? options.value;
  });

  async function start(): Promise<void> {
    const id = project.currentCase?.id;
    if (id === undefined) return;
    await notices.attempt('The case could not be rebalanced', async () => {
      const { status } = await api.rebalanceCase(id, options.value);
      if (status !== 'gain') return;
      // The new case is there to be compared with its original.
      if (project.preferences.referenceCase === undefined) project.prefer({ referenceCase: id });
      await cases.queue(cases.due.filter((entry) => entry.id === id));
    });
  }

  function cancel(): Promise<void> {
    return notices.attempt('The rebalancing could not be cancelled', () => api.cancelRebalancing());
  }

  const isActive = computed(() => latest.value?.status === 'running');
  return { options, latest, isActive, start, cancel };
});
