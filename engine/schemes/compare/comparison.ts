/** What a comparison of schemes is asked, and what it tells. Plain data, which the window shares. */
import type { Scheme } from '../scheme.ts';

export const MOST_LEVELS = 5;

export const LAYER_MESHES = [
  { name: 'grid', title: "The study's grid" },
  { name: 'triangles', title: 'Its cells, cut in two' },
] as const;

export interface ComparisonRequest {
  /** The name of a published problem, or a layer of the study, counted from 0. */
  readonly subject: string | number;
  /** One of the problem's mesh families, or of LAYER_MESHES. */
  readonly mesh: string;
  /** What is fixed in a layer's wells; their pressures if absent. */
  readonly wells?: 'pressures' | 'rates';
  /** How many meshes to solve on, each with cells of about half the size of the one before. */
  readonly levels: number;
  readonly schemes: readonly string[];
}

export interface ProblemChoice {
  readonly name: string;
  readonly title: string;
  readonly dimension: 2 | 3;
  readonly meshes: readonly { readonly name: string; readonly title: string }[];
}

export interface SchemeChoice extends Pick<
  Scheme,
  'name' | 'title' | 'paper' | 'linear' | 'promises'
> {
  /** Whether it takes the problem on its coarsest mesh. */
  readonly able: boolean;
}

/** The cells as polygons. Of a 3D mesh, those that a plane about halfway up cuts. */
export interface Outlines {
  /** The cell of each polygon. */
  readonly cells: Int32Array;
  /** Polygon n has the corners from `start[n]` up to `start[n + 1]`. */
  readonly start: Int32Array;
  /** x and y of each corner. */
  readonly corners: Float32Array;
}

export interface WellMark {
  readonly name: string;
  readonly role: 'producer' | 'injector';
  readonly at: readonly [number, number];
}

/** What holds on every level. */
export interface Setup {
  readonly quantity: 'pressure' | 'dimensionless';
  readonly bounds?: readonly [number, number];
  /** What errors are taken against. There are none without it. */
  readonly truth?: string;
  readonly wells: readonly WellMark[];
}

export interface Solved {
  readonly status: 'solved';
  /** For each outline. */
  readonly values: Float32Array;
  /** For each outline: -1 below the bounds, 1 above them, and 0 within. */
  readonly breaches: Int8Array;
  /** For each outline, the solution less the truth. */
  readonly errors?: Float32Array;
  readonly min: number;
  readonly max: number;
  /** Of the whole mesh. A cell is outside the bounds if one of its unknowns is. */
  readonly cellsOutside: number;
  /** The furthest that a value lies outside the bounds, as a share of the range. */
  readonly overshoot: number;
  /** The root mean square error, as a share of the truth's range. */
  readonly error?: number;
  readonly iterations: number;
  /** Of processor time. */
  readonly seconds: number;
  readonly warnings: readonly string[];
}

export interface Unsolved {
  readonly status: 'refused' | 'not converged' | 'failed';
  readonly message: string;
}

export interface Level {
  readonly cells: number;
  readonly dimension: 2 | 3;
  readonly outlines: Outlines;
}

/** Levels are counted from 0, and each comes before its outcomes. */
export type ComparisonEvent =
  /** Whatever came before this belongs to an earlier comparison. */
  | { readonly kind: 'started' }
  | { readonly kind: 'note'; readonly text: string }
  | { readonly kind: 'working'; readonly on: string }
  | ({ readonly kind: 'setup' } & Setup)
  | ({ readonly kind: 'level' } & Level)
  | {
      readonly kind: 'outcome';
      readonly level: number;
      readonly scheme: string;
      readonly outcome: Solved | Unsolved;
    };
