import { defineStore } from 'pinia';
import { computed, shallowReactive, watch } from 'vue';
import type { CellState, RunStatistics, Summary } from '../../engine/flow/results.ts';
import type { Study } from '../../engine/study/study.ts';
import type {
  CaseInfo,
  DiagnosticField,
  LogEntry,
  RunId,
  RunInfo,
  Streamlines,
} from '../../projects/api.ts';
import { runOf } from '../../projects/display/run-status.ts';
import { useComparisonStore } from '../cases/comparison-store.ts';
import { latest } from '../common/latest.ts';
import { useConnection } from '../project/connection.ts';
import { useProjectStore } from '../project/project-store.ts';
import { studies } from '../project/study-cache.ts';
import { useNoticeStore } from '../shell/notice-store.ts';
import { useWorkspaceStore } from '../shell/workspace-store.ts';
import { StepCache } from './step-cache.ts';

/** What has been read of one run. */
export interface Results {
  /** As it was run. */
  readonly study: Study;
  readonly summaries: readonly Summary[];
  readonly log: readonly LogEntry[];
  readonly statistics: RunStatistics | null;
  readonly cellsAt: (step: number) => Promise<CellState>;
  /** Laid out as the step's cells are. */
  readonly diagnosticAt: (step: number, field: DiagnosticField) => Promise<Float32Array>;
  readonly streamlinesAt: (step: number, lines: number) => Promise<Streamlines>;
}

/** The run of each case that is in hand, charted, valued or the reference, kept up to date. */
export const useResultsStore = defineStore('results', () => {
  const connection = useConnection();
  const { api } = connection;
  const [project, comparison, notices] = [
    useProjectStore(),
    useComparisonStore(),
    useNoticeStore(),
  ];
  const workspace = useWorkspaceStore();

  const keyOf = (id: RunId): string => `${project.opened}:${id}`;
  const wanted = computed(() => {
    const others = workspace.current === 'economics' ? project.info?.cases : comparison.charted;
    const cases = [project.currentCase, comparison.reference, ...(others ?? [])];
    const runs = cases.flatMap((entry) => runOf(entry) ?? []);
    return new Map(runs.map((run) => [keyOf(run.id), run]));
  });
  const loaded = shallowReactive(new Map<string, Results>());
  /** The runs to read, or to read again because an event was missed. */
  const behind = new Set<string>();
  let steps = new StepCache(api);

  async function read({ id, studyHash, statistics }: RunInfo): Promise<Results> {
    const cache = steps;
    const [study, log, summaries] = await Promise.all([
      studies.read(studyHash, () => api.runStudy(id)),
      api.runLog(id),
      api.runSummaries(id),
    ]);
    return {
      study,
      summaries,
      log,
      statistics,
      cellsAt: (step) => cache.read(id, step, study.tracers.length),
      diagnosticAt: async (step, field) => (await api.runDiagnosticField(id, step, field)).values,
      streamlinesAt: (step, lines) => api.runStreamlines(id, step, lines),
    };
  }

  const catchUp = latest(async () => {
    for (const key of behind) {
      behind.delete(key);
      const run = wanted.value.get(key);
      try {
        const results = run && (await read(run));
        if (results && wanted.value.has(key)) loaded.set(key, results);
      } catch (error) {
        if (wanted.value.has(key)) notices.report('The results could not be read', error);
      }
    }
  });

  watch(
    () => project.opened,
    () => (steps = new StepCache(api)),
    { flush: 'sync' },
  );
  watch(
    wanted,
    (now, before) => {
      for (const key of loaded.keys()) if (!now.has(key)) loaded.delete(key);
      for (const key of now.keys()) if (!before?.has(key)) behind.add(key);
      void catchUp();
    },
    { immediate: true },
  );

  /** An event that does not follow on from what has been read means that one was missed. */
  function extend(
    id: RunId,
    list: 'summaries' | 'log',
    index: number,
    change: (old: Results) => Partial<Results>,
  ): void {
    const key = keyOf(id);
    const old = loaded.get(key);
    if (index === old?.[list].length) loaded.set(key, { ...old, ...change(old) });
    else if (wanted.value.has(key) && (!old || index > old[list].length)) {
      behind.add(key);
      void catchUp();
    }
  }

  connection.on('runStepSaved', ({ run, step, summary }) => {
    extend(run.id, 'summaries', step, (old) => ({
      summaries: [...old.summaries, summary],
      statistics: run.statistics,
    }));
  });
  connection.on('runLogged', ({ runId, entry }) => {
    extend(runId, 'log', entry.index, (old) => ({ log: [...old.log, entry] }));
  });

  /** Nothing for a case that has not been run, or whose run is still being read. */
  function of(entry: CaseInfo | undefined): Results | undefined {
    const run = runOf(entry);
    return run && loaded.get(keyOf(run.id));
  }

  return { of };
});
