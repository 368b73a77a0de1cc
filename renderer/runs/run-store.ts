import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { isActive, runOf, runToResume } from '../../projects/display/run-status.ts';
import { useCaseStore } from '../cases/case-store.ts';
import { useEditStore } from '../forms/edit-store.ts';
import { useConnection } from '../project/connection.ts';
import { useProjectStore } from '../project/project-store.ts';
import { useNoticeStore } from '../shell/notice-store.ts';
import { useResultsStore } from './results-store.ts';

/** The run of the case in hand. */
export const useRunStore = defineStore('run', () => {
  const connection = useConnection();
  const [project, cases, notices] = [useProjectStore(), useCaseStore(), useNoticeStore()];
  const store = useResultsStore();

  const info = computed(() => runOf(project.currentCase));
  const key = computed(() => info.value && `${project.caseKey}:${info.value.id}`);
  const results = computed(() => store.of(project.currentCase));
  const progress = shallowRef<{ key?: string; time: number }>();
  const starting = ref(false);
  const errors = computed(() => project.problems.filter(({ severity }) => severity === 'error'));

  connection.on('runProgress', ({ runId, time }) => {
    if (runId === info.value?.id) progress.value = { key: key.value, time };
  });

  async function start(): Promise<void> {
    const id = project.currentCase?.id;
    if (id === undefined) return;
    starting.value = true;
    await useEditStore().settled();
    const entry = cases.all.find((each) => each.id === id);
    if (entry) await notices.attempt('The run could not start', () => cases.launch(entry));
    starting.value = false;
  }

  async function cancel(): Promise<void> {
    if (project.currentCase) await cases.cancel(project.currentCase);
  }

  const isBarred = computed(() => project.isExamined && errors.value.length > 0);
  return {
    info,
    key,
    results,
    isActive: computed(() => isActive(info.value)),
    /** Whether `start` goes on from where the run stopped. */
    resumes: computed(() => runToResume(project.currentCase) !== undefined),
    summaries: computed(() => results.value?.summaries ?? []),
    /** The study that the results belong to; without results, the case's own. */
    study: computed(() => results.value?.study ?? project.study),
    log: computed(() => results.value?.log ?? []),
    /** The simulated time reached. */
    reached: computed(() =>
      Math.max(
        info.value?.time ?? 0,
        progress.value && progress.value.key === key.value ? progress.value.time : 0,
      ),
    ),
    isAdaptive: computed(() => {
      const { refine = 0, coarsen = 0 } = results.value?.study.numerics ?? {};
      return refine + coarsen > 0;
    }),
    /** What keeps the study from being run. */
    errors,
    canStart: computed(
      () =>
        project.study !== undefined && !isActive(info.value) && !starting.value && !isBarred.value,
    ),
    start,
    cancel,
  };
});
