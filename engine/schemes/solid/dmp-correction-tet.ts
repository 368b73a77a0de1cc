/**
 * Zhao, Bi and Yu (2026), A correction finite volume scheme preserving the discrete extremum
 * principle. `details.epsilon` is the ε₀ that was used, as a share of the solution's range.
 */
import { ConvergenceError } from '../errors.ts';
import { extremes } from '../mesh.ts';
import type { PolyhedralMesh } from '../meshes/polyhedral-mesh.ts';
import type { Scheme } from '../scheme.ts';
import { andersonMixer } from '../solve/anderson.ts';
import { LinearSystem } from '../solve/linear.ts';
import { norm, residual } from '../solve/sparse.ts';
import {
  addTwoPointParts,
  type DiamondFlux,
  diamondFlux,
  solveDiamond,
} from './tetrahedra/diamond-flux.ts';
import { addCorrections, addLimitedRises } from './tetrahedra/extremum-correction.ts';
import { interpolate } from './tetrahedra/interpolation.ts';
import { givenValues, isDirichlet, mediumOf } from './tetrahedra/medium.ts';
import { ON_TETRAHEDRA } from './tetrahedra/tetrahedra.ts';

/**
 * The paper's ε₀ comes first. Where many cells tie for an extremum, so sharp a switch keeps the
 * iteration from settling, and the next is taken. Theorem 4.1 holds for each of them.
 */
const EPSILONS = [1e-7, 1e-5, 1e-4, 1e-3];
const PATIENCE = 100;

/** Where K' of (3.9) misses its face, g(K') could leave the range of the data. */
function withinData(flux: DiamondFlux): DiamondFlux {
  const { medium, data } = flux;
  const centres = data.centre.filter((_, wall) => isDirichlet(medium, wall));
  const [min, max] = extremes(Float64Array.from([...centres, ...givenValues(medium, data)]));
  return { ...flux, outside: flux.outside.map((g) => Math.min(Math.max(g, min), max)) };
}

export const DMP_CORRECTION_TET: Scheme<PolyhedralMesh> = {
  ...ON_TETRAHEDRA,
  name: 'dmp-correction-tet',
  title: 'Diamond flux, corrected at extrema, with limited upwinding; ε₀ widens if Picard stalls',
  paper: 'Zhao, Bi and Yu (2026)',
  linear: false,
  promises: ['conservation', 'maximum principle'],
  supports: ['flux', 'held', 'velocity'],
  solve(mesh, problem, { tolerance = 1e-6, maxIterations = 2000, depth = 0 }) {
    const medium = mediumOf(mesh, problem);
    const flux = withinData(diamondFlux(medium));
    const system = new LinearSystem(medium.count, 3);
    // Away from extrema the correction vanishes, so the linear scheme gives a good start.
    let u = solveDiamond(flux);
    const [min, max] = extremes(u);
    const assemble = (at: Float64Array, epsilon: number, braked: boolean): void => {
      const vertices = interpolate(flux.interpolation, flux.data, at);
      system.clear();
      addTwoPointParts(system, flux);
      addCorrections(system, flux, at, vertices, epsilon * (max - min) || 1, braked);
      if (problem.velocity) addLimitedRises(system, flux, at, vertices);
    };

    // Section 3.4, with a constant for the U⁰ whose residual sets the scale.
    addTwoPointParts(system, flux);
    const plain = system.compress();
    const first = norm(
      residual(
        plain.matrix,
        plain.rhs,
        u.map(() => (min + max) / 2),
      ),
    );
    const goal = Math.max(tolerance * first, 1e-12 * norm(plain.rhs));
    const mixer = depth > 0 ? andersonMixer(depth) : undefined;
    let left = first;
    for (let n = 0; n < maxIterations; n++) {
      const epsilon = EPSILONS[Math.min(Math.floor(n / PATIENCE), EPSILONS.length - 1)];
      assemble(u, epsilon, true);
      const { matrix, rhs } = system.compress();
      left = norm(residual(matrix, rhs, u));
      if (left <= goal) {
        assemble(u, epsilon, false);
        const details = { epsilon: Float64Array.of(epsilon) };
        return { values: system.solve(u), iterations: n + 2, details };
      }
      const image = system.solveCompressed(matrix, rhs, u, 0.1);
      u = mixer?.(u, image) ?? image;
    }
    throw new ConvergenceError(
      `The nonlinear iteration did not converge: after ${maxIterations} iterations its relative ` +
        `residual is ${(left / first).toExponential(1)}, and the tolerance is ${tolerance.toExponential(0)}.`,
    );
  },
};
