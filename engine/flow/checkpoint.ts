import type { TracerState } from '../transport/state.ts';
import type { OperationsState } from '../wells/operations.ts';
import type { LedgerState } from './ledger.ts';
import type { ModelState, OctreeState } from './model.ts';
import type { StepState } from './time-steps.ts';

/**
 * All that a run needs to go on from a report step with the same bits as if it had never stopped.
 * It is plain data, but mirrors the solver's insides: only the release that made it can use it.
 */
export interface Checkpoint {
  readonly step: number;
  /** The bound on the threads, on which the bits depend. */
  readonly threads: number;
  readonly octree?: OctreeState;
  readonly model: ModelState;
  readonly steps: StepState;
  readonly operations: OperationsState;
  readonly aquifers: readonly number[];
  readonly tracers?: TracerState;
  readonly ledger: LedgerState;
  /** The subjects of the warnings that have been given. */
  readonly said: readonly string[];
  readonly seconds: Readonly<Record<string, number>>;
}
