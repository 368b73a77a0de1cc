import type { Mesh } from './mesh.ts';

/** [x, y] or [x, y, z]. */
export type Point = readonly number[];
export type Vector = readonly number[];
/** A symmetric, positive definite matrix of 2 or 3 rows. */
export type Tensor = readonly Vector[];

export type ScalarField = (at: Point, time: number) => number;

/** With q = -Λ ∇u · n, the diffusive flux out of the domain per unit of area. */
export type BoundaryCondition =
  /** u = value */
  | { readonly kind: 'dirichlet'; readonly value: ScalarField }
  /** q = value */
  | { readonly kind: 'flux'; readonly value: ScalarField }
  /** q = transfer u - value */
  | { readonly kind: 'robin'; readonly transfer: number; readonly value: ScalarField };

export interface TimeStepping {
  /** 0 if absent. */
  readonly start?: number;
  readonly end: number;
  readonly initial: (at: Point) => number;
  /** The step, or the first one if there is a `nextStep`. */
  readonly step: (mesh: Mesh) => number;
  readonly nextStep?: (step: number, iterations: number) => number;
}

/** ∂u/∂t - div(κ(u) Λ ∇u - v u) + r u = f, in any consistent units. */
export interface Problem {
  /** Λ at a point of a cell. Where it jumps along a face, ask for it at the cell's centre. */
  readonly tensor: (at: Point, cell: number) => Tensor;
  /** κ(u); 1 if absent. */
  readonly conductivity?: (u: number) => number;
  /** v */
  readonly velocity?: (at: Point) => Vector;
  /** r */
  readonly reaction?: ScalarField;
  /** f, per unit of volume, at a point of a cell. */
  readonly source?: (at: Point, time: number, cell: number) => number;
  /** The condition on the boundary face (or edge) with this centre. */
  readonly boundary: (centre: Point) => BoundaryCondition;
  /** The value at which the cell with this centre is held, if it is. */
  readonly held?: (centre: Point, cell: number) => number | undefined;
  /** The problem is steady without it. */
  readonly time?: TimeStepping;
  readonly exact?: ScalarField;
  readonly exactGradient?: (at: Point, time: number) => Vector;
  /** What the maximum principle allows; either end may be infinite. */
  readonly bounds?: readonly [number, number];
}

/** A problem of the papers, which the catalogue lists. */
export interface PublishedProblem extends Problem {
  readonly name: string;
  readonly title: string;
  readonly dimension: 2 | 3;
  /** The names of the mesh families that fit its domain and its jumps, the usual one first. */
  readonly meshes: readonly string[];
}

export function dirichlet(value: ScalarField | number): BoundaryCondition {
  return { kind: 'dirichlet', value: typeof value === 'number' ? () => value : value };
}

export const SEALED: BoundaryCondition = { kind: 'flux', value: () => 0 };
