import type { Study } from '../../engine/study/study.ts';
import type { DiagnosticField, FieldValues, StepDiagnostics } from '../../projects/api.ts';
import { type Answering, useAnswer } from '../common/use-answer.ts';
import { useConnection } from '../project/connection.ts';
import { useRunStore } from '../runs/run-store.ts';
import { useTimeStore } from '../runs/time-store.ts';
import { useDiagnosticsStore } from './diagnostics-store.ts';
import type { History } from './history-plots.ts';
import type { MapFieldName } from './map-fields.ts';
import { isSource, type Party, type Pattern, patternOf } from './pattern.ts';
import { wellColours } from '../../projects/display/well-colours.ts';

/** All that the workspace shows of one step. It is replaced whole, so its parts always agree. */
export interface Findings {
  readonly study: Study;
  readonly tables: StepDiagnostics;
  readonly pattern: Pattern;
  readonly selected?: Party;
  readonly poreVolumes: FieldValues;
  readonly field: MapFieldName;
  readonly values: Float32Array;
  /** Of each cell, the share that is the selected party's. */
  readonly shares?: Float32Array;
}

/** Of the run of the case in hand, at the step of the time bar. */
export function useFindings(): Answering<Findings> {
  const { api } = useConnection();
  const [run, time, store] = [useRunStore(), useTimeStore(), useDiagnosticsStore()];

  return useAnswer(
    () => {
      if (!run.info || !run.key || !run.results || time.step === 0) return undefined;
      const about = { subject: run.key, id: run.info.id, study: run.results.study };
      return { ...about, step: time.step, wish: store.field, name: store.selected };
    },
    async ({ id, study, step, wish, name }, last: Findings | undefined) => {
      const same = last?.tables.step === step ? last : undefined;
      const tables = same?.tables ?? (await api.runDiagnostics(id, step));
      const pattern = same?.pattern ?? patternOf(tables, wellColours(study));
      const selected = pattern.parties.find((party) => party.name === name);
      // A field under depletion is swept by nothing, but its producers still have their regions.
      const field = wish === 'sweptBy' && !pattern.parties.some(isSource) ? 'drainedBy' : wish;
      const read = async (which: DiagnosticField): Promise<Float32Array> =>
        (await api.runDiagnosticField(id, step, which)).values;
      const [poreVolumes, values, shares] = await Promise.all([
        same?.poreVolumes ?? api.runDiagnosticField(id, step, 'poreVolume'),
        same?.field === field ? same.values : read(field),
        selected && selected.rate > 0 ? read(`share.${selected.index}`) : undefined,
      ]);
      return { study, tables, pattern, selected, poreVolumes, field, values, shares };
    },
  );
}

/** Of every step that the run has saved, for as long as it `isWanted`. */
export function useHistory(isWanted: () => boolean): Answering<History> {
  const { api } = useConnection();
  const run = useRunStore();

  return useAnswer(
    () => {
      if (!run.info || !run.key || !run.results || !isWanted()) return undefined;
      const { id, endTime } = run.info;
      return {
        subject: run.key,
        id,
        endTime,
        study: run.results.study,
        steps: run.summaries.length,
      };
    },
    async ({ id, endTime, study }) => {
      const steps = await api.runAllocation(id);
      const patterns = steps.map((step) => patternOf(step, wellColours(study)));
      return { times: steps.map(({ time }) => time), patterns, endTime };
    },
  );
}
