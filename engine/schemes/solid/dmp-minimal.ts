import type { Scheme } from '../scheme.ts';
import { AdvectionDiffusion } from './advection-diffusion.ts';

export const DMP_MINIMAL: Scheme = {
  name: 'dmp-minimal',
  title: "The simulator's flux with the maximum principle, with limited second-order upwinding",
  paper: 'Lipnikov, Svyatskiy and Vassilevski (2012)',
  dimension: 'both',
  unknowns: 'cells',
  linear: false,
  promises: ['linear exactness', 'conservation', 'maximum principle'],
  cells: 'star-shaped polygons and polyhedra',
  supports: ['flux', 'held', 'velocity'],
  solve: (mesh, problem, options) =>
    new AdvectionDiffusion(mesh, problem, 'bounded').steady(options),
};
