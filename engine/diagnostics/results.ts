/**
 * What the diagnostics find at one instant. All is SI. A plain `rate` or volume is at reservoir
 * conditions, and one of oil or water is at the surface. Wells and aquifers go by their places in
 * the study.
 */
import type { WellRole } from './flow-field.ts';

export type { WellRole };

/** The ways from one injector or aquifer to one producer. */
export interface Passage {
  readonly producer: number;
  /** The share of the source's flow that reaches the producer: the allocation factor. */
  readonly fraction: number;
  /** The share of the producer's flow that comes from the source. */
  readonly producerFraction: number;
  /** `fraction` of the source's rate. */
  readonly rate: number;
  /** What the producer gives of each phase on account of the source. */
  readonly oilRate: number;
  readonly waterRate: number;
  readonly poreVolume: number;
  readonly mobileOil: number;
  /** The mean time of flight from one to the other. */
  readonly travelTime: number;
}

export interface WellPair extends Passage {
  readonly injector: number;
}

/** A well's connections in one of the study's layers. Rates are positive the way that the well flows. */
export interface LayerRates {
  /** k, from 0. */
  readonly layer: number;
  /** Negative for crossflow. An idle well's are positive out of the rock. */
  readonly rate: number;
  readonly oilRate: number;
  readonly waterRate: number;
}

/** How unevenly a volume is flooded. The four arrays are the points of two curves, fastest paths first. */
export interface FlowCapacity {
  /** Φ, the share of the pore volume, from 0 to 1. */
  readonly storage: readonly number[];
  /** F, the share of the flow that passes through it. */
  readonly flow: readonly number[];
  /** The pore volumes injected by the time that those paths have broken through. */
  readonly injected: readonly number[];
  /** The share of the pore volume that a piston-like front has swept by then. */
  readonly swept: readonly number[];
  /** Twice the area between F(Φ) and the diagonal: 0 for an even flood, and towards 1 for a thief. */
  readonly lorenz: number;
  /** `swept` at one pore volume injected. */
  readonly sweepEfficiency: number;
}

export interface WellDiagnostics {
  readonly name: string;
  readonly role: WellRole;
  /** As in `WellFlow`: never negative, and allowing for the share of the time that the well flows. */
  readonly rate: number;
  readonly oilRate: number;
  readonly waterRate: number;
  /** What an injector sweeps, or a producer drains. */
  readonly poreVolume: number;
  readonly mobileOil: number;
  /**
   * The share of an injector's flow that reaches no producer, or of a producer's that comes from no
   * injector or aquifer. With its pairs' shares it makes 1. It is 0 for an idle well.
   */
  readonly unallocated: number;
  /** Of an injector: the oil that is produced on its account, and that per unit of its water. Else 0. */
  readonly oilGained: number;
  readonly efficiency: number;
  /** From the top. */
  readonly layers: readonly LayerRates[];
  /** Null if no path joins it to another well or an aquifer. */
  readonly capacity: FlowCapacity | null;
}

export interface AquiferDiagnostics {
  readonly name: string;
  /** Of the contacts at which it gives water. */
  readonly rate: number;
  readonly poreVolume: number;
  readonly mobileOil: number;
  readonly unallocated: number;
  readonly oilGained: number;
  readonly passages: readonly Passage[];
}

export interface FieldDiagnostics {
  readonly poreVolume: number;
  /** What injectors and aquifers reach, what producers drain, and what lies between the two. */
  readonly sweptVolume: number;
  readonly drainedVolume: number;
  readonly floodedVolume: number;
  readonly mobileOil: number;
  /** The mobile oil that is on no path from a source to a producer, or on one slower than `bypassTime`. */
  readonly bypassedOil: number;
  readonly bypassTime: number;
  /** Fluid that takes longer than this from a source, or to a producer, counts as stagnant. */
  readonly horizon: number;
  /** All injectors' `oilGained`, per unit of all their water. */
  readonly efficiency: number;
  readonly capacity: FlowCapacity | null;
}

/** The tables of one instant: small, and fit for JSON. */
export interface Diagnostics {
  readonly field: FieldDiagnostics;
  readonly wells: readonly WellDiagnostics[];
  readonly aquifers: readonly AquiferDiagnostics[];
  /** By injector and then producer. Wells that exchange nothing have no pair. */
  readonly pairs: readonly WellPair[];
}

/** In a partition, a cell that no well or aquifer reaches. */
export const NO_WELL = -1;

export const DIAGNOSTIC_FIELDS = [
  /** The time of flight from injectors and aquifers to the cell's middle. Infinity where stagnant. */
  'forwardTime',
  /** The same from there to producers, and the sum of both. */
  'backwardTime',
  'travelTime',
  /** The injector with the largest share of the cell, or NO_WELL. Aquifer n counts as well `wells.length + n`. */
  'sweptBy',
  'drainedBy',
  /** In surface volumes for each unit of pore volume, so that a cell's size does not show. */
  'mobileOil',
  'bypassedOil',
  /** For weighing the others. */
  'poreVolume',
] as const;

/** `share.n` is the share of each cell that well n sweeps or drains. */
export type DiagnosticField = (typeof DIAGNOSTIC_FIELDS)[number] | `share.${number}`;
