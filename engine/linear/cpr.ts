import type { Arena, Kernels } from '../kernels/workspace.ts';
import { Amg } from './amg.ts';
import type { BlockMatrix } from './block-matrix.ts';
import type { PreconditionedOperator } from './gmres.ts';
import { sparse } from './sparse.ts';

/** The constrained pressure residual preconditioner: multigrid on pressure, then block ILU. */
export class Cpr implements PreconditionedOperator {
  /** With `keepsSource`: the values of the pressure matrix that the multigrid was built from. */
  source?: Float64Array;
  private readonly keepsSource: boolean;
  private readonly kernels: Kernels;
  private readonly matrix: BlockMatrix;
  private readonly pivots: Float32Array;
  private readonly pressureResidual: Float32Array;
  /** The corrections of the two stages. */
  private readonly pressure: Float32Array;
  private readonly rest: Float32Array;
  private readonly amg: Amg;

  constructor(arena: Arena, matrix: BlockMatrix, keepsSource = false) {
    const { rows, parts } = matrix;
    this.keepsSource = keepsSource;
    this.kernels = arena.workspace.kernels;
    this.matrix = matrix;
    this.pivots = arena.singles(4 * rows);
    this.pressureResidual = arena.singles(rows);
    this.pressure = arena.singles(rows);
    this.rest = arena.singles(2 * rows);
    this.amg = new Amg(arena.workspace, {
      parts: parts.all,
      b: this.pressureResidual,
      x: this.pressure,
    });
  }

  /** Takes up the matrix's present values in the second stage. */
  factor(): void {
    const { kernels, matrix, pivots } = this;
    kernels.factorBlocks(matrix.parts.cells, matrix, pivots);
    kernels.factorBlocks(matrix.parts.wells, matrix, pivots);
  }

  /** Takes them up in the multigrid's finest level. The others keep what `rebuild` gave them. */
  refresh(): void {
    const { kernels, matrix, amg } = this;
    if (amg.isDirect) {
      this.rebuild();
      return;
    }
    amg.refresh((offDiagonal, diagonal) => {
      kernels.refreshPressureMatrix(matrix.parts.all, matrix, offDiagonal, diagonal);
    });
  }

  /** From the matrix's present values, or else from an earlier `source`. */
  rebuild(source?: Float64Array): void {
    const { kernels, matrix } = this;
    const { rows, start, column } = matrix;
    this.amg.rebuild((scratch) => {
      const value = scratch.floats(column.length);
      if (source) value.set(source);
      else kernels.extractPressureMatrix(matrix.parts.all, matrix, value);
      if (this.keepsSource) this.source = value.slice();
      return sparse(scratch, { rows, begin: start, end: start.subarray(1), column, value });
    });
  }

  apply(residual: Float32Array, z: Float64Array, product: Float32Array): void {
    const { kernels, matrix, pivots, pressure, rest } = this;
    const { cells, wells, all } = matrix.parts;
    kernels.weighResidual(all, matrix, residual, this.pressureResidual);
    this.amg.cycle();
    kernels.sweepForward(cells, matrix, pivots, residual, pressure, rest, product);
    kernels.sweepForward(wells, matrix, pivots, residual, pressure, rest, product);
    kernels.sweepBackward(wells, matrix, pivots, rest);
    kernels.sweepBackward(cells, matrix, pivots, rest);
    kernels.joinCorrections(all, matrix, pressure, rest, z, product);
  }

  release(): void {
    this.amg.release();
  }
}
