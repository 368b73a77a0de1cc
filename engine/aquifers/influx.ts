import type { FluidState } from '../flow/fluid-state.ts';
import * as at from '../kernels/layout.ts';
import type { BlockMatrix } from '../linear/block-matrix.ts';
import { pairOf } from '../wells/wellbore.ts';

/** An aquifer's opening to one cell of the mesh. */
export interface Contact {
  readonly cell: number;
  readonly share: number;
  /** The aquifer's pressure at the cell's depth, less that at its datum. */
  readonly head: number;
  /** The surface rate into the cell, as last assembled. */
  rate?: number;
}

/** An aquifer through one time step on one grid. */
export interface Source {
  readonly contacts: readonly Contact[];
  readonly conductance: number;
  /** At the datum. */
  readonly pressure: number;
}

/** An aquifer cannot draw water that a cell has not got, so below this saturation it fades out. */
const LAST_WATER = 0.01;

/** The aquifers' terms in the water balances of one grid. */
export class Influx {
  sources: readonly Source[] = [];
  /** Each source's surface rate into the reservoir, as last assembled. */
  rates: number[] = [];
  /** The same for all contacts together, whatever their direction. */
  throughput = 0;
  private readonly fluid: FluidState;

  constructor(fluid: FluidState) {
    this.fluid = fluid;
  }

  assemble(jacobian: BlockMatrix, residual: Float64Array): void {
    const { properties, unknowns } = this.fluid;
    this.throughput = 0;
    this.rates = this.sources.map(({ contacts, conductance, pressure }) => {
      let sum = 0;
      for (const contact of contacts) {
        const { cell, share, head } = contact;
        const drive = pressure + head - properties[pairOf(cell, at.PRESSURE)];
        const saturation = unknowns[2 * cell + 1];
        const fading = drive < 0 && saturation < LAST_WATER;
        const full = share * conductance;
        const own = fading ? (full * saturation) / LAST_WATER : full;
        residual[2 * cell] -= own * drive;
        jacobian.own[4 * cell] += own;
        jacobian.own[4 * cell + 2] +=
          own * properties[pairOf(cell, at.PRESSURE_DS)] -
          (fading ? (full * drive) / LAST_WATER : 0);
        sum += contact.rate = own * drive;
        this.throughput += Math.abs(own * drive);
      }
      return sum;
    });
  }
}
