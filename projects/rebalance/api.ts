import type { RebalanceOptions } from '../../engine/rebalance/options.ts';
import type { Gain, RebalanceProgress, Trial } from '../../engine/rebalance/results.ts';
import type { CaseId } from '../api.ts';

export type RebalanceOutcome = { readonly trials: readonly Trial[] } & (
  | { readonly status: 'gain'; readonly newCase: CaseId; readonly gain: Gain }
  /** An `impossible` study leaves no way to move water. A `failed` one could not be run. */
  | { readonly status: 'no-gain' | 'impossible' | 'failed'; readonly reason: string }
  | { readonly status: 'cancelled' }
);

export type Rebalancing = {
  /** The case as it was at the start. */
  readonly caseId: CaseId;
  readonly caseName: string;
  readonly studyHash: string;
  readonly options: RebalanceOptions;
} & (({ readonly status: 'running' } & RebalanceProgress) | RebalanceOutcome);

export interface RebalanceApi {
  /**
   * Searches for injection rates that give more oil for the same water, and resolves when it ends.
   * A gain is added as a new case, whose run is queued. One rebalancing is under way at a time, and
   * closing the project cancels it.
   */
  rebalanceCase(id: CaseId, options: Partial<RebalanceOptions>): Promise<Rebalancing>;
  cancelRebalancing(): Promise<void>;
  /** The latest since the project was opened. Ask on connecting, then follow `rebalancingChanged`. */
  rebalancing(): Promise<Rebalancing | null>;
}

export interface RebalanceEvents {
  rebalancingChanged: Rebalancing | null;
}
