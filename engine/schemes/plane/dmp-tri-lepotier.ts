import { ConvergenceError } from '../errors.ts';
import { extremes } from '../mesh.ts';
import type { PlaneMesh } from '../meshes/plane-mesh.ts';
import type { Problem } from '../problem.ts';
import type { Scheme, SolveOptions, Unknowns } from '../scheme.ts';
import { andersonMixer } from '../solve/anderson.ts';
import { norm } from '../solve/sparse.ts';
import { roundedNewton } from './cell-centred/rounded-newton.ts';
import { weightOf } from './cell-centred/stencil.ts';
import {
  type Blend,
  EVEN,
  triangleObjection,
  REDUCTION,
  solveOnTriangles,
  type TriangleEquations,
} from './cell-centred/triangle-fluxes.ts';

/** (6), (8) and (17), frozen as in Method 1, (18): each iterate is conservative. */
const CONSERVATIVE: Blend = (r1, r2) => {
  const μ1 = weightOf(Math.abs(r1), Math.abs(r2));
  return [μ1, 1 - μ1, μ1, 1 - μ1, 0];
};

/** The same flux in the form (12), frozen as in Method 2, (19)-(20): each iterate is bounded. */
const BOUNDED: Blend = (r1, r2) => {
  if (Math.sign(r1) * Math.sign(r2) <= 0) return [0, 0, 0, 0, 0];
  const [a, b] = [Math.abs(r1), Math.abs(r2)];
  return [2 * weightOf(a, b), 0, 0, 2 * weightOf(b, a), 0];
};

/** Method 1 hands over to Newton's method after this many iterations without halving its change. */
const PATIENCE = 15;
/** A range below this share of the values is rounding. */
const FLAT = 1e-6;

/**
 * Method 1 from the diamond scheme's solution, and Newton's method if that stalls. The answer is a
 * step of Method 2, so that it is bounded to rounding, which has moved C by less than the tolerance
 * times its range, so that it is conservative to that tolerance.
 */
function iterate(
  equations: TriangleEquations,
  options: SolveOptions,
): Pick<Unknowns, 'values' | 'iterations'> {
  const { tolerance = 1e-5, maxIterations = 1000, depth = 10 } = options;
  const start = equations.solveWith(EVEN, equations.old);
  const [min, max] = extremes(start);
  const range = Math.max(max - min, FLAT * Math.abs(max), Number.MIN_VALUE);
  const change = (a: Float64Array, b: Float64Array): number =>
    norm(a.map((value, cell) => (value - b[cell]) / range)) / Math.sqrt(a.length);

  /** A settled iterate is worth the test by Method 2. */
  function* iterates(): Generator<{ values: Float64Array; settled: boolean }> {
    const mixer = depth > 0 ? andersonMixer(depth) : undefined;
    for (let [C, best, idle] = [start, Infinity, 0]; idle < PATIENCE; idle++) {
      const values = equations.solveWith(CONSERVATIVE, C, REDUCTION);
      const moved = change(values, C);
      if (moved < best / 2) [best, idle] = [moved, 0];
      yield { values, settled: moved <= tolerance / 10 };
      C = mixer?.(C, values) ?? values;
    }
    let last = start;
    for (const { values, settled } of roundedNewton(equations, start, range)) {
      yield { values, settled: settled && change(values, last) <= 10 * tolerance };
      if (settled) last = values;
    }
  }

  let iterations = 1;
  for (const { values: C, settled } of iterates()) {
    if (++iterations > maxIterations) break;
    if (!settled) continue;
    const values = equations.solveWith(BOUNDED, C);
    iterations++;
    if (change(values, C) <= tolerance) return { values, iterations };
  }
  throw new ConvergenceError(
    `The nonlinear iteration did not converge to ${tolerance.toExponential(0)} in ${maxIterations} iterations.`,
  );
}

/** Table 4 measures one step of Method 1, which is consistent and conservative but no solution. */
export function firstIterate(mesh: PlaneMesh, problem: Problem): Unknowns {
  return solveOnTriangles(mesh, problem, CONSERVATIVE, ({ solveWith }) => ({
    values: solveWith(CONSERVATIVE, solveWith(EVEN)),
    iterations: 2,
  }));
}

export const DMP_TRI_LEPOTIER: Scheme<PlaneMesh> = {
  name: 'dmp-tri-lepotier',
  title:
    "A nonlinear blend of each edge's two fluxes, with no false extremum; exact for linear solutions where the tensor does not jump",
  paper: 'Le Potier 2009',
  dimension: 2,
  unknowns: 'cells',
  linear: false,
  promises: ['maximum principle', 'positivity', 'conservation', 'linear exactness'],
  cells: 'triangles',
  supports: ['flux', 'held', 'transient'],
  objection: triangleObjection,
  solve: (mesh, problem, options) =>
    solveOnTriangles(mesh, problem, CONSERVATIVE, (equations) => iterate(equations, options)),
};
