/** Jaffré's scheme, as in Vassilevski and Kapyrin (2008), section 4.1. */
import type { PolyhedralMesh } from '../meshes/polyhedral-mesh.ts';
import type { Scheme } from '../scheme.ts';
import { DiscontinuousAdvection } from './tetrahedra/discontinuous-advection.ts';
import { mediumOf, wallData } from './tetrahedra/medium.ts';
import { MixedDiffusion } from './tetrahedra/mixed-diffusion.ts';
import { cellMeans, limitSlopes } from './tetrahedra/slope-limiter.ts';
import { extrapolated, marchField, SPLITTING, steppingOf } from './tetrahedra/splitting.ts';

export const SPLIT_DFEM_MHFE: Scheme<PolyhedralMesh> = {
  ...SPLITTING,
  name: 'split-dfem-mhfe',
  title: 'Discontinuous elements for advection, mixed hybrid elements for diffusion',
  promises: ['conservation'],
  solve(mesh, problem) {
    const medium = mediumOf(mesh, problem);
    const { volume } = medium;
    const advection = new DiscontinuousAdvection(medium);
    const diffusion = new MixedDiffusion(medium);
    const stepping = advection.stable(steppingOf(problem));
    const initial = advection.initial(stepping);
    let now = diffusion.solve(cellMeans(initial), 0, wallData(medium, stepping.start ?? 0));
    let before = now;

    const field = marchField(mesh, stepping, initial, ({ time, dt, old, previous }) => {
      const ratio = dt / (previous?.dt ?? dt);
      // (3a) takes div r half a step ahead.
      const ahead = extrapolated(before.outflows, now.outflows, ratio / 2);
      const drift = ahead.map((outflow, cell) => -outflow / volume[cell]);
      const C = advection.advance({ time, dt, old, drift });

      // (6a) and (6b): the means take the old fluxes for half of the step and the new for the rest.
      const diffuse = (outflows: Float64Array): void => {
        for (let s = 0; s < C.length; s++) C[s] -= (dt / 2) * (outflows[s >> 2] / volume[s >> 2]);
      };
      const data = wallData(medium, time);
      const guess = extrapolated(before.multipliers, now.multipliers, ratio);
      diffuse(now.outflows);
      [before, now] = [now, diffusion.solve(cellMeans(C), dt / 2, data, guess)];
      diffuse(now.outflows);

      limitSlopes(medium, C, data.vertex);
      return { values: C, iterations: 1 };
    });
    return { ...field, details: { ...field.details, fluxes: diffusion.fluxes(now) } };
  },
};
