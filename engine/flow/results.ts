/** What a simulation tells its caller. All values are SI, and volumes are at surface conditions. */
import type { FlowField } from '../diagnostics/flow-field.ts';
import type { Checkpoint } from './checkpoint.ts';

export interface Rates {
  readonly oilRate: number;
  readonly waterRate: number;
  readonly injectionRate: number;
}

export interface Totals {
  readonly oilTotal: number;
  readonly waterTotal: number;
  readonly injectionTotal: number;
}

/** What holds a well back. A stopped well is closed at the surface, or would run backwards. */
export type WellMode =
  'bhp' | 'oilRate' | 'waterRate' | 'liquidRate' | 'reservoirRate' | 'group' | 'stopped' | 'shut';

export interface WellSummary extends Rates, Totals {
  readonly name: string;
  readonly mode: WellMode;
  /** 0 for a shut well. */
  readonly bhp: number;
  /** The share of the time for which it flows. Its totals and the field's rates allow for that. */
  readonly efficiency: number;
}

export interface FieldSummary extends Rates, Totals {
  /** Oil pressure, weighted by hydrocarbon pore volume. */
  readonly pressure: number;
  readonly oilInPlace: number;
  readonly waterInPlace: number;
  readonly poreVolume: number;
  /** The water that all aquifers together give the reservoir. */
  readonly aquiferRate: number;
  readonly aquiferTotal: number;
  /** The cells being solved for. */
  readonly cells: number;
}

/** Concentrations are in the tracer's own unit, and amounts in that times a volume of water. */
export interface TracerFlows {
  /** Of the water that is produced, or 0 while none is. Likewise for injection. */
  readonly productionConcentration: number;
  readonly productionRate: number;
  readonly productionTotal: number;
  readonly injectionConcentration: number;
  readonly injectionRate: number;
  readonly injectionTotal: number;
}

export interface TracerSummary {
  readonly name: string;
  readonly field: TracerFlows & { readonly inPlace: number; readonly aquiferTotal: number };
  /** In the order of the study's wells. */
  readonly wells: readonly TracerFlows[];
}

/** One row of the curves. Rates are those of the last time step before `time`. */
export interface Summary {
  readonly time: number;
  readonly field: FieldSummary;
  /** In the order of the study's wells. */
  readonly wells: readonly WellSummary[];
  /** In the order of the study's tracers, if it has any. */
  readonly tracers?: readonly TracerSummary[];
}

/** The work and the extremes of a run so far. */
export interface RunStatistics {
  readonly timeSteps: number;
  readonly cutSteps: number;
  readonly newtonIterations: number;
  readonly linearIterations: number;
  readonly meanCells: number;
  readonly maxCells: number;
  /** The worst phase at the worst step, as a fraction of its amount in place. */
  readonly massBalanceError: number;
  readonly minPressure: number;
  readonly maxPressure: number;
  readonly minSaturation: number;
  readonly maxSaturation: number;
  /** Where the time went, by the name of the stage. */
  readonly seconds: Readonly<Record<string, number>>;
}

/**
 * The cells of an adaptive run, as boxes on the finest lattice. That lattice divides each of the
 * study's cells into `split` equal parts along i, j and k.
 */
export interface OctreeCells {
  readonly split: readonly [number, number, number];
  /** Six numbers a cell: its first i, j and k on the lattice, then its extent along each. */
  readonly boxes: Int32Array;
  /** 0 is a cell of the study; each split adds one, and each merge takes one away. */
  readonly levels: Int8Array;
}

/** A value for each of the study's cells (NaN where inactive), or for each cell of `octree`. */
export interface CellState {
  readonly pressure: Float32Array;
  readonly waterSaturation: Float32Array;
  /** The concentrations of each of the study's tracers, if it has any. */
  readonly tracers?: readonly Float32Array[];
  readonly octree?: OctreeCells;
}

export interface Report {
  readonly kind: 'report';
  /** 0 is the initial state; step n is at the study's nth report time. */
  readonly step: number;
  readonly summary: Summary;
  readonly statistics: RunStatistics;
  /** Copies out the cells' values. Call it before asking for the next event, or not at all. */
  readonly cells: () => CellState;
  /** The same for the flow at the end of the last time step. */
  readonly flow: () => FlowField;
  /** Likewise, if the run is `resumable`. */
  readonly checkpoint?: () => Checkpoint;
}

export type SimulationEvent =
  | Report
  | { readonly kind: 'progress'; readonly time: number }
  | { readonly kind: 'log'; readonly level: 'info' | 'warning'; readonly message: string };

export interface SimulationOptions {
  /** An upper bound on the threads used, by default the machine's cores. */
  readonly threads?: number;
  /** Whether reports offer checkpoints, for about 60 bytes a cell. The results are the same. */
  readonly resumable?: boolean;
  /** Goes on after this checkpoint of the same study, with its threads. */
  readonly from?: Checkpoint;
}

/** A run that cannot go on. The message gives the time, the cells or wells at fault and a remedy. */
export class ConvergenceError extends Error {
  override name = 'ConvergenceError';
}
