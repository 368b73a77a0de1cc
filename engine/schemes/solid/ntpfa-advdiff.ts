import type { Scheme } from '../scheme.ts';
import { AdvectionDiffusion } from './advection-diffusion.ts';

export const NTPFA_ADVDIFF: Scheme = {
  name: 'ntpfa-advdiff',
  title: "The simulator's nonlinear two-point flux, with limited second-order upwinding",
  paper: 'Nikitin and Vassilevski (2010)',
  dimension: 'both',
  unknowns: 'cells',
  linear: false,
  promises: ['linear exactness', 'conservation', 'positivity'],
  cells: 'star-shaped polygons and polyhedra',
  supports: ['flux', 'held', 'velocity'],
  solve: (mesh, problem, options) =>
    new AdvectionDiffusion(mesh, problem, 'positive').steady(options),
};
