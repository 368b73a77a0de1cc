/** One number for each of a test's levels, null where the paper has none. It may stop short or run on. */
export type Column = readonly (number | null)[];

interface Named {
  /** The key of this figure in what the test's `run` returns, and its label: 'L2 error', 'minimum'. */
  readonly name: string;
}

interface Excusable extends Named {
  /** Why the figure cannot be met. It never excuses an exact figure or a scheme's own promise. */
  readonly deviation?: string;
}

/**
 * A tabulated error. It must be within 1% on the exact levels and at most twice the published one
 * on the others, and its order at most 0.3 below the published one, over three levels or more.
 */
export interface ErrorFigure extends Excusable {
  readonly kind: 'error';
  readonly published?: Column;
  /** How many of the first levels are exact. */
  readonly exact?: number;
  /** The published order, where it does not follow from `published`. */
  readonly order?: number;
}

/** A published value that is no error, such as an extremum. */
export interface ValueFigure extends Excusable {
  readonly kind: 'value';
  readonly published: Column;
  /** How many of the first levels are exact, to be met within 1%. */
  readonly exact?: number;
  /** The relative difference allowed on the other levels; a factor of 2 either way if absent. */
  readonly within?: number;
}

/** Limits that hold on every level: a bound, rounding in a patch test, or a bound visibly broken. */
export interface BoundFigure extends Excusable {
  readonly kind: 'bound';
  readonly atLeast?: number;
  readonly atMost?: number;
  /** Whether this is the scheme's own promise or an exact target. */
  readonly promise?: boolean;
  /** Shown beside ours, and not judged. */
  readonly published?: Column;
}

/** Shown and not judged, such as a count of iterations. */
export interface IndicativeFigure extends Named {
  readonly kind: 'indicative';
  readonly published?: Column;
}

export type Figure = ErrorFigure | ValueFigure | BoundFigure | IndicativeFigure;

export interface Measurement {
  readonly cells: number;
  /** The mesh size that orders are taken against; cells^(-1/dimension) if absent. */
  readonly h?: number;
  /** The solution's bounds. */
  readonly min: number;
  readonly max: number;
  /** By the figures' names. 'minimum' and 'maximum' need not be repeated here. */
  readonly figures: Readonly<Record<string, number>>;
}

/** One scheme on one problem and one family of meshes. */
export interface AcceptanceTest {
  readonly scheme: string;
  /** The problem and the meshes: 'Mild anisotropy, locally refined squares'. */
  readonly title: string;
  /** Where the scheme's paper, or another that is named, has the figures: 'Table 3'. */
  readonly source: string;
  /** What `run` is given, coarse to fine. The full set runs them all. */
  readonly levels: readonly number[];
  /** How many of the first levels the default set runs; 0 leaves the test to the full set. */
  readonly quick: number;
  readonly figures: readonly Figure[];
  /** What a reader should know: a mesh that stands in for the paper's, levels left out. */
  readonly note?: string;
  readonly run: (level: number) => Measurement;
}
