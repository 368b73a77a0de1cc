import type { DiagnosticField, Diagnostics } from '../../engine/diagnostics/results.ts';
import type { FieldValues, RunId } from '../api.ts';

export type * from '../../engine/diagnostics/results.ts';

/** At step 0 nothing flows yet: every well is idle, and there are no pairs. */
export interface StepDiagnostics extends Diagnostics {
  readonly step: number;
  readonly time: number;
}

/** A step's diagnostics without their curves and layers. */
export interface AllocationStep extends Pick<StepDiagnostics, 'step' | 'time' | 'pairs'> {
  readonly field: Omit<Diagnostics['field'], 'capacity'> & CapacityFigures;
  readonly wells: readonly (Omit<Diagnostics['wells'][number], 'capacity' | 'layers'> &
    CapacityFigures)[];
  readonly aquifers: Diagnostics['aquifers'];
}

/** Null where nothing is flooded. */
export interface CapacityFigures {
  readonly lorenz: number | null;
  readonly sweepEfficiency: number | null;
}

/** Each works on the steps that a run has saved so far. The calls for one step share their work. */
export interface DiagnosticsApi {
  runDiagnostics(id: RunId, step: number): Promise<StepDiagnostics>;
  /** Laid out as by `runField`. */
  runDiagnosticField(id: RunId, step: number, field: DiagnosticField): Promise<FieldValues>;
  /** One for each saved step, so the index is the step. The first call takes a while, and later ones add only new steps. */
  runAllocation(id: RunId): Promise<AllocationStep[]>;
}
