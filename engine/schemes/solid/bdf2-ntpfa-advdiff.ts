import type { Scheme } from '../scheme.ts';
import { march, type TimeStep } from '../solve/march.ts';
import { AdvectionDiffusion } from './advection-diffusion.ts';
import { NTPFA_ADVDIFF } from './ntpfa-advdiff.ts';

/** A negative history under this share of the greatest value is the iteration's noise. */
const NOISE = 1e-10;

/** A backward difference, du/dt ≈ (lead u - history) / dt. */
interface Difference {
  readonly lead: number;
  readonly history: Float64Array;
}

/**
 * BDF2 for steps of any ratio. Its history is negative where a value has just fallen to under a
 * quarter, and no matrix then keeps the next one positive. Such a step is backward Euler's, as is
 * the first.
 */
function backwardDifference({ dt, old, previous }: TimeStep, cellCount: number): Difference {
  const euler = { lead: 1, history: old };
  if (!previous) return euler;
  const ratio = dt / previous.dt;
  const history = old.map(
    (value, n) => (1 + ratio) * value - (ratio ** 2 / (1 + ratio)) * previous.old[n],
  );
  const cells = old.subarray(0, cellCount);
  if (cells.every((value) => value >= 0)) {
    const noise = NOISE * cells.reduce((most, value) => Math.max(most, value), 0);
    for (let cell = 0; cell < cellCount; cell++) {
      if (history[cell] < -noise) return euler;
      history[cell] = Math.max(0, history[cell]);
    }
  }
  return { lead: (1 + 2 * ratio) / (1 + ratio), history };
}

/** The values if they go on changing as they did, but keep their sign. */
function extrapolated({ dt, old, previous }: TimeStep): Float64Array {
  if (!previous) return old;
  return old.map((value, n) => {
    const next = value + (dt / previous.dt) * (value - previous.old[n]);
    return next * value > 0 ? next : value;
  });
}

export const BDF2_NTPFA_ADVDIFF: Scheme = {
  ...NTPFA_ADVDIFF,
  name: 'bdf2-ntpfa-advdiff',
  title: 'ntpfa-advdiff with implicit second-order time steps',
  paper: 'Vassilevski, Danilov, Kapyrin and Nikitin (2011)',
  supports: [...NTPFA_ADVDIFF.supports, 'transient'],
  objection: (_, problem) => (problem.time ? undefined : 'needs a problem with time steps'),
  solve(mesh, problem, options) {
    const { time } = problem;
    if (!time) return NTPFA_ADVDIFF.solve(mesh, problem, options);
    const equations = new AdvectionDiffusion(mesh, problem, 'positive');
    const { volumes } = equations;
    const initial = new Float64Array(volumes.nodeCount).map((_, node) =>
      time.initial(volumes.pointOf(node)),
    );
    let eulerSteps = 0;
    const { values, iterations, steps } = march(mesh, time, initial, (step) => {
      const { lead, history } = backwardDifference(step, volumes.cellCount);
      if (history === step.old) eulerSteps++;
      const load = volumes.load(step.time);
      for (let cell = 0; cell < volumes.cellCount; cell++)
        load.supply[cell] += (volumes.mesh.cells.volume[cell] * history[cell]) / step.dt;
      return equations.solve(load, extrapolated(step), options, lead / step.dt);
    });
    const { warnings = [], ...report } = equations.report(values);
    const lowered = `${eulerSteps} of ${steps} steps were of first order, to keep the values from going negative.`;
    return {
      ...report,
      iterations,
      steps,
      warnings: eulerSteps > 1 ? [...warnings, lowered] : warnings,
    };
  },
};
