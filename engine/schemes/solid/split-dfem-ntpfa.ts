/** The monotone splitting scheme of Vassilevski and Kapyrin (2008), section 4.2. */
import type { PolyhedralMesh } from '../meshes/polyhedral-mesh.ts';
import type { Scheme } from '../scheme.ts';
import { DiscontinuousAdvection } from './tetrahedra/discontinuous-advection.ts';
import { IncentreDiffusion } from './tetrahedra/incentre-diffusion.ts';
import { mediumOf, wallData } from './tetrahedra/medium.ts';
import { cellMeans, limitSlopes } from './tetrahedra/slope-limiter.ts';
import { extrapolated, marchField, SPLITTING, steppingOf } from './tetrahedra/splitting.ts';

/** The field at each cell's point, whose barycentric coordinates are `weights`. */
function valuesAt(C: Float64Array, weights: Float64Array): Float64Array {
  const values = new Float64Array(C.length / 4);
  for (let s = 0; s < C.length; s++) values[s >> 2] += weights[s] * C[s];
  return values;
}

/**
 * (12e). The shifted field is not negative at the incentre, but may be at a corner: then its slope
 * is cut back, since the next advection step keeps its sign only if no corner is negative.
 */
function shift(C: Float64Array, means: Float64Array, change: Float64Array): void {
  for (let cell = 0, k = 0; k < C.length; cell++, k += 4) {
    const mean = means[cell] + change[cell];
    const dip = means[cell] - Math.min(C[k], C[k + 1], C[k + 2], C[k + 3]);
    const cut = mean >= 0 && dip > mean;
    for (let s = k; s < k + 4; s++) {
      C[s] = mean + (cut ? mean * ((C[s] - means[cell]) / dip) : C[s] - means[cell]);
    }
  }
}

export const SPLIT_DFEM_NTPFA: Scheme<PolyhedralMesh> = {
  ...SPLITTING,
  name: 'split-dfem-ntpfa',
  title: 'Discontinuous elements for advection, then a nonlinear two-point flux for diffusion',
  promises: ['conservation', 'positivity'],
  solve(mesh, problem, options) {
    const medium = mediumOf(mesh, problem);
    const advection = new DiscontinuousAdvection(medium);
    const diffusion = new IncentreDiffusion(medium, { tolerance: 1e-6, ...options });
    const stepping = advection.stable(steppingOf(problem));
    const initial = advection.initial(stepping);
    let now: Float64Array = valuesAt(initial, diffusion.incentres);
    let before = now;

    const field = marchField(mesh, stepping, initial, ({ time, dt, old, previous }) => {
      // (12a) to (12c)
      const data = wallData(medium, time);
      const C = advection.advance({ time, dt, old, guarded: true });
      limitSlopes(medium, C, data.vertex);

      // (12d) and (23)
      const means = cellMeans(C);
      const advected = valuesAt(C, diffusion.incentres);
      [before, now] = [now, extrapolated(before, now, dt / (previous?.dt ?? dt))];
      for (let iterations = 0; ;) {
        const supply = advected.map((value, cell) => (medium.volume[cell] * value) / dt);
        const result = diffusion.solve(supply, dt, data, now);
        now = result.values;
        iterations += result.iterations;
        const change = now.map((value, cell) => value - advected[cell]);
        // Diffusion can take more from a point than the cell holds. Without its slope it cannot.
        let overdrawn = false;
        for (let cell = 0; cell < medium.count; cell++) {
          if (means[cell] + change[cell] >= 0 || means[cell] < 0 || now[cell] < 0) continue;
          overdrawn = true;
          C.fill((advected[cell] = means[cell]), 4 * cell, 4 * cell + 4);
        }
        if (overdrawn) continue;
        shift(C, means, change);
        return { values: C, iterations };
      }
    });
    const details = {
      ...field.details,
      fluxes: diffusion.fluxes(),
      incentres: diffusion.points,
      incentreValues: valuesAt(field.details.corners, diffusion.incentres),
    };
    return { ...field, details };
  },
};
