import type { Equations } from '../../flow/equations.ts';
import type { FluidState } from '../../flow/fluid-state.ts';
import * as at from '../../kernels/layout.ts';
import type { Arena } from '../../kernels/workspace.ts';
import { LinearSolver } from '../../linear/solver.ts';
import { Stopwatch } from '../../linear/stopwatch.ts';
import { pairOf } from '../../wells/wellbore.ts';

/** Of the cells' errors together, against the flow of the wells and aquifers. */
const TOLERANCE = 2e-3;
/** Of the pore volume. A reservoir at rest has no flow to measure its errors against. */
const STILLNESS = 1e-7;
const LINEAR_TOLERANCE = 1e-3;
const MOST_ITERATIONS = 25;
/** Wells find their controls in the first iterations, and the error may rise meanwhile. */
const FREE_ITERATIONS = 4;
const MOST_HALVINGS = 4;

/**
 * With no flux depending on saturation, a cell's saturation appears in its own storage term alone.
 * It then takes up whatever the two phases' balances differ by, and their sum is the pressure equation.
 */
function holdSaturations({ count, properties }: FluidState): void {
  for (let cell = 0; cell < count; cell++) {
    const [mobility, pressure] = [pairOf(cell, at.MOBILITY_DS), pairOf(cell, at.PRESSURE_DS)];
    properties[mobility] = properties[mobility + 1] = properties[pressure] = 0;
  }
}

/** Leaves of each cell's residuals only their sum in reservoir volumes, and returns the size of all sums. */
function keepVolumeBalance({ fluid, residual }: Equations): number {
  let size = 0;
  for (let cell = 0; cell < fluid.count; cell++) {
    const bw = fluid.properties[pairOf(cell, at.SHRINKAGE)];
    const bo = fluid.properties[pairOf(cell, at.SHRINKAGE) + 1];
    const volume = residual[2 * cell] / bw + residual[2 * cell + 1] / bo;
    residual[2 * cell] = (bw * volume) / 2;
    residual[2 * cell + 1] = (bo * volume) / 2;
    size += Math.abs(volume);
  }
  return size;
}

/**
 * Solves the pressure equation of IMPES for one step, with the assembly and the linear solver of a
 * run, and says whether that converged. It leaves the equations assembled at the new pressures, and
 * the saturations as they were.
 */
export function settlePressure(arena: Arena, equations: Equations, step: number): boolean {
  const { fluid, jacobian, residual, wells, influx, addCoupling } = equations;
  const { kernels } = arena.workspace;
  const linear = new LinearSolver(arena, jacobian, new Stopwatch());
  const [correction, before] = [arena.floats(2 * jacobian.rows), arena.floats(2 * fluid.count)];
  const negligible = (STILLNESS * fluid.survey().poreVolume) / step;

  function assemble(): number {
    fluid.evaluate();
    holdSaturations(fluid);
    equations.assemble(step);
    return keepVolumeBalance(equations);
  }

  function improve(error: number, mayRise: boolean): number {
    linear.solve(residual, correction, LINEAR_TOLERANCE, addCoupling);
    kernels.moveState(fluid.parts, -1, 0, correction, fluid.unknowns, before);
    let reached = assemble();
    for (let halving = 0; !mayRise && halving < MOST_HALVINGS && reached > error; halving++) {
      kernels.scale(fluid.parts, 0.5, fluid.unknowns, fluid.unknowns);
      kernels.addScaled(fluid.parts, 0.5, before, fluid.unknowns);
      reached = assemble();
    }
    return reached;
  }

  try {
    equations.beginStep();
    let error = assemble();
    for (let iteration = 0; iteration < MOST_ITERATIONS && Number.isFinite(error); iteration++) {
      const allowed = TOLERANCE * (wells.throughput() + influx.throughput) + negligible;
      if (error <= allowed && wells.unsettled.length === 0) return true;
      error = improve(error, iteration < FREE_ITERATIONS);
    }
    return false;
  } finally {
    linear.release();
  }
}
