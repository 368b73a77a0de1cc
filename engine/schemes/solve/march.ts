import { ConvergenceError } from '../errors.ts';
import type { Mesh } from '../mesh.ts';
import type { TimeStepping } from '../problem.ts';

export interface TimeStep {
  /** At the end of the step. */
  readonly time: number;
  readonly dt: number;
  /** The values at its start. */
  readonly old: Float64Array;
  /** The step before it, for methods of two steps. */
  readonly previous?: TimeStep;
}

/** Takes `initial` to the end time by `advance`. Without `nextStep`, all steps are equally long. */
export function march(
  mesh: Mesh,
  stepping: TimeStepping,
  initial: Float64Array,
  advance: (step: TimeStep) => { values: Float64Array; iterations: number },
): { values: Float64Array; iterations: number; steps: number } {
  const { start = 0, end, nextStep } = stepping;
  const slack = 1 + 1e-9;
  let dt = stepping.step(mesh);
  if (!nextStep) dt = (end - start) / Math.ceil((end - start) / (slack * dt));
  let [time, values, iterations, steps] = [start, initial, 0, 0];
  let previous: TimeStep | undefined;
  for (; time < end; steps++) {
    if (!(time + dt > time)) throw new RangeError(`A time step of ${dt} makes no progress.`);
    const last = end - time <= (1 + 1e-6) * dt;
    const step = { time: last ? end : time + dt, dt: last ? end - time : dt, old: values };
    try {
      const result = advance({ ...step, previous });
      values = result.values;
      iterations += result.iterations;
      dt = nextStep?.(dt, result.iterations) ?? dt;
    } catch (error) {
      if (!(error instanceof ConvergenceError)) throw error;
      throw new ConvergenceError(`At time ${step.time.toPrecision(3)}: ${error.message}`);
    }
    [time, previous] = [step.time, step];
  }
  return { values, iterations, steps };
}
