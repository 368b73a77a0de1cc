import type { Location, Mesh } from './mesh.ts';
import type { Problem } from './problem.ts';

/** What a problem may ask for beyond steady diffusion with Dirichlet data. */
export const FEATURES = {
  flux: 'flux boundaries',
  robin: 'Robin boundaries',
  held: 'cells held at a value',
  velocity: 'advection',
  reaction: 'a reaction term',
  transient: 'time stepping',
  conductivity: 'a conductivity that depends on the solution',
} as const;
export type Feature = keyof typeof FEATURES;

export type Guarantee =
  'linear exactness' | 'conservation' | 'positivity' | 'maximum principle' | 'symmetry';

/** Overrides of a nonlinear scheme's own settings. */
export interface SolveOptions {
  readonly tolerance?: number;
  readonly maxIterations?: number;
  /** How many earlier iterates Anderson acceleration mixes in; 0 is plain Picard iteration. */
  readonly depth?: number;
}

/** What a scheme computes; for a transient problem, at the final time. */
export interface Unknowns {
  /** One per cell, edge or vertex, in the mesh's order, Dirichlet ones included. */
  readonly values: Float64Array;
  /** Where the values stand, packed, if not at the mesh's own cell centres, midpoints or vertices. */
  readonly points?: Float64Array;
  /** Linear systems solved, over all time steps. */
  readonly iterations: number;
  readonly steps?: number;
  /** Where the scheme had to depart from its rule, and what that may cost. */
  readonly warnings?: readonly string[];
  /** Whatever else the scheme yields, such as `fluxes` by face. */
  readonly details?: Readonly<Record<string, Float64Array>>;
}

export interface Scheme<M extends Mesh = Mesh> {
  readonly name: string;
  /** One line on what it is. */
  readonly title: string;
  /** Authors and year. */
  readonly paper: string;
  /** Of the meshes that it takes. */
  readonly dimension: M['dimension'] | 'both';
  readonly unknowns: Location;
  readonly linear: boolean;
  readonly promises: readonly Guarantee[];
  /** The cells that it takes, in a few words: 'star-shaped polygons', 'tetrahedra'. */
  readonly cells: string;
  readonly supports: readonly Feature[];
  /** Why it cannot take this mesh or problem, `supports` aside, as the end of "NAME ...": 'needs triangles'. */
  objection?(mesh: M, problem: Problem): string | undefined;
  /** Throws a ConvergenceError rather than return what has not converged. */
  solve(mesh: M, problem: Problem, options: SolveOptions): Unknowns;
}

export interface Solution extends Unknowns {
  readonly location: Location;
  readonly points: Float64Array;
  /** The values themselves, or their mean over each cell's edges or vertices. */
  readonly cellValues: Float64Array;
  /** The least and the greatest of `values`. */
  readonly min: number;
  readonly max: number;
}
