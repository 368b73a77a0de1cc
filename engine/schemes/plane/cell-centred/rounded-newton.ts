import { norm, residual } from '../../solve/sparse.ts';
import { type Blend, REDUCTION, type TriangleEquations } from './triangle-fluxes.ts';

/** The first rounding, as a share of the solution's range. */
const FIRST_ROUNDING = 0.1;
/** A rounding has served once the residual has fallen by this factor. */
const SETTLED = 0.3;
/** The residual may grow this much in a step, which lets the iteration cross a kink. */
const GROWTH = 2;
const SHORTEST_STEP = 1 / 64;
/** After this many steps on one rounding, the iteration backs off to a wider one. */
const PATIENCE = 10;

/** The tangent of Le Potier's blend (6), with each |r| rounded to √(r² + ε²). */
function roundedTangent(width: number): Blend {
  return (r1, r2, stiffness) => {
    const ε = width * stiffness;
    if (ε === 0) return [0, 0, 0, 0, 0];
    const [a, b] = [Math.sqrt(r1 * r1 + ε * ε), Math.sqrt(r2 * r2 + ε * ε)];
    const blend = (b * r1 + a * r2) / (a + b);
    const w1 = (b + ((r2 - blend) * r1) / a) / (a + b);
    const w2 = (a + ((r1 - blend) * r2) / b) / (a + b);
    return [w1, w2, w1, w2, blend - w1 * r1 - w2 * r2];
  };
}

/**
 * Newton iterates that lead from `start`, the diamond scheme's solution, to the nonlinear scheme's.
 * A wide rounding of the blend's kinks is the diamond scheme, and it is narrowed step by step.
 * Picard iteration circles around those kinks for ever where the anisotropy is strong.
 */
export function* roundedNewton(
  { system, assemble }: TriangleEquations,
  start: Float64Array,
  range: number,
): Generator<{ values: Float64Array; settled: boolean }, never> {
  let width = FIRST_ROUNDING * range;
  let scales: Float64Array | undefined;
  /** Leaves the system linearised about C, and gives the size of its residual. */
  const linearise = (C: Float64Array): number => {
    assemble(roundedTangent(width), C);
    const { matrix, rhs } = system.compress();
    const rows = (scales ??= rhs.map((_, row) =>
      norm(matrix.values.subarray(matrix.rowStart[row], matrix.rowStart[row + 1])),
    ));
    return norm(residual(matrix, rhs, C).map((r, row) => r / rows[row]));
  };
  for (let values = start; ;) {
    const first = linearise(values);
    let [left, settled] = [first, false];
    for (let steps = 0; steps < PATIENCE && !settled; steps++) {
      const [from, to, allowed] = [values, system.solve(values, REDUCTION), GROWTH * left];
      for (let t = 1; t >= SHORTEST_STEP; t /= 2) {
        values = from.map((value, cell) => value + t * (to[cell] - value));
        left = linearise(values);
        if (left < allowed) break;
      }
      settled = left <= SETTLED * first || left <= Number.EPSILON * norm(values);
      yield { values, settled };
    }
    width *= settled ? 1 / 2 : 3;
  }
}
