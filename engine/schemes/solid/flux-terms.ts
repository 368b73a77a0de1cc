import { OUTSIDE } from '../../grid/mesh.ts';
import type { LinearSystem } from '../solve/linear.ts';

/** Takes the fluxes out of the faces' sides, with their nonlinear coefficients frozen. */
export interface FluxTerms {
  add(side: number, node: number, coefficient: number): void;
  addKnown(side: number, flux: number): void;
}

/** Writes the terms of the fluxes at the values u. */
export type Flux = (u: Float64Array, terms: FluxTerms) => void;

/** A term of what leaves a face's first cell and enters its second. */
export function addAcross(terms: FluxTerms, face: number, node: number, coefficient: number): void {
  terms.add(2 * face, node, coefficient);
  terms.add(2 * face + 1, node, -coefficient);
}

export function addKnownAcross(terms: FluxTerms, face: number, flux: number): void {
  terms.addKnown(2 * face, flux);
  terms.addKnown(2 * face + 1, -flux);
}

/** Puts the terms in the balance of each side's node. */
export class Balances implements FluxTerms {
  private readonly system: LinearSystem;
  private readonly rows: Int32Array;

  /** `rows` has each side's node, or OUTSIDE if the side has no balance. */
  constructor(system: LinearSystem, rows: Int32Array) {
    this.system = system;
    this.rows = rows;
  }

  add(side: number, node: number, coefficient: number): void {
    if (this.rows[side] !== OUTSIDE) this.system.add(this.rows[side], node, coefficient);
  }

  addKnown(side: number, flux: number): void {
    if (this.rows[side] !== OUTSIDE) this.system.rhs[this.rows[side]] -= flux;
  }
}

/** The sum of some fluxes out of each face's first cell. */
export function faceFluxes(
  fluxes: readonly Flux[],
  u: Float64Array,
  faceCount: number,
): Float64Array {
  const sums = new Float64Array(faceCount);
  const addKnown = (side: number, flux: number): void => {
    if (side % 2 === 0) sums[side / 2] += flux;
  };
  const add = (side: number, node: number, coefficient: number): void => {
    addKnown(side, coefficient * u[node]);
  };
  for (const flux of fluxes) flux(u, { add, addKnown });
  return sums;
}
