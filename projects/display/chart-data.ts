/** What a chart draws, in display units. */
export interface ChartData {
  readonly xLabel: string;
  /** Where the cursor can stand, and where the curves have their points unless they say otherwise. */
  readonly x: readonly number[];
  readonly xEnd?: number;
  readonly yLabel: string;
  readonly unit: string;
  readonly floating?: boolean;
  readonly yEnd?: number;
  /** The curves are areas that lie one upon another, and share the chart's x. */
  readonly stacked?: boolean;
  readonly curves: readonly Curve[];
}

export interface Curve {
  /** Curves of one name share an entry in the legend. */
  readonly name: string;
  /** What tells it from others of its name: a case, or being observed. */
  readonly origin?: string;
  readonly colour: string;
  readonly x?: readonly number[];
  /** One for each x; null leaves a gap. */
  readonly y: readonly (number | null)[];
  /** True, or the lengths of strokes and gaps. */
  readonly dashed?: boolean | readonly number[];
  /** Drawn as points that no line joins. */
  readonly scattered?: boolean;
  readonly faded?: boolean;
  /** The point at which water breaks through. */
  readonly breakthrough?: number;
}

export function fullName({ name, origin }: Curve): string {
  return origin === undefined ? name : `${name}, ${origin}`;
}
