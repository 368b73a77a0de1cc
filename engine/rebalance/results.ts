/** What a rebalancing tells its caller. All values are SI, and volumes are at surface conditions. */
import type { Volumes } from '../economics/cash-flow.ts';
import type { Study } from '../study/study.ts';

/** The field's injection so far may differ at any report by this share of the whole run's. */
export const WATER_TOLERANCE = 1e-3;
/** A smaller share of the oil is no gain, since other time steps alone could make it. */
export const LEAST_GAIN = 1e-3;

/** One full simulation. The first is of the study as it is, and the others are compared with it. */
export interface Trial {
  /** A `better` one has more oil than any before it, for the same water. */
  readonly verdict: 'base' | 'better' | 'no-better' | 'other-water' | 'failed';
  /** As shares of the first's totals. Null if it failed. */
  readonly oilGain: number | null;
  readonly waterChange: number | null;
}

export interface RebalanceProgress {
  readonly trials: readonly Trial[];
  /** How much of the next simulation is done, from 0 to 1. */
  readonly done: number;
}

/** What the simulations injected in one period, as means over it. */
export interface PeriodRates {
  readonly start: number;
  readonly end: number;
  readonly wells: readonly {
    readonly name: string;
    readonly before: number;
    readonly after: number;
  }[];
}

export interface Gain {
  /** The field's totals at each report, from which the NPV follows at any prices. */
  readonly before: readonly Volumes[];
  readonly after: readonly Volumes[];
  readonly periods: readonly PeriodRates[];
}

export type Rebalanced = { readonly trials: readonly Trial[] } & (
  | { readonly kind: 'gain'; readonly study: Study; readonly gain: Gain }
  /** `reason` is a finished text for the user. */
  | { readonly kind: 'no-gain' | 'impossible'; readonly reason: string }
);
