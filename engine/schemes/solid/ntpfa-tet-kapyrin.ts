/** The diffusion step of Vassilevski and Kapyrin (2008), section 4.2, on its own. */
import type { PolyhedralMesh } from '../meshes/polyhedral-mesh.ts';
import { vectorAt } from '../meshes/solid-geometry.ts';
import type { Scheme, Unknowns } from '../scheme.ts';
import { march, type TimeStep } from '../solve/march.ts';
import { IncentreDiffusion } from './tetrahedra/incentre-diffusion.ts';
import { cellSources, meanGiven, mediumOf, wallData } from './tetrahedra/medium.ts';
import { ON_TETRAHEDRA } from './tetrahedra/tetrahedra.ts';

export const NTPFA_TET_KAPYRIN: Scheme<PolyhedralMesh> = {
  ...ON_TETRAHEDRA,
  name: 'ntpfa-tet-kapyrin',
  title: 'Nonlinear two-point flux between incentres, with convex vertex values',
  paper: 'Vassilevski and Kapyrin (2008)',
  linear: false,
  promises: ['conservation', 'positivity'],
  supports: ['flux', 'held', 'transient'],
  solve(mesh, problem, options) {
    const medium = mediumOf(mesh, problem);
    const diffusion = new IncentreDiffusion(medium, options);
    const { points } = diffusion;
    const advance = ({ time, dt, old }: TimeStep): Unknowns => {
      const supply = cellSources(medium, time);
      old.forEach((value, cell) => (supply[cell] += (medium.volume[cell] * value) / dt));
      return diffusion.solve(supply, dt, wallData(medium, time), old);
    };
    const { time } = problem;
    const level = time ? 0 : meanGiven(medium, wallData(medium, 0));
    const start = medium.volume.map((_, cell) => time?.initial(vectorAt(points, cell)) ?? level);
    const result = time
      ? march(mesh, time, start, advance)
      : advance({ time: 0, dt: Infinity, old: start });
    return { ...result, points, details: { fluxes: diffusion.fluxes() } };
  },
};
