import { SERIES_COLOURS } from './palette.ts';

/** What tells one case's curves from another's. */
export interface CaseStyle {
  readonly colour: string;
  /** Lengths of strokes and gaps in pixels; none for a solid line. */
  readonly dashes: readonly number[];
}

const DASHES = [[], [6, 3], [1.5, 2.5], [9, 3, 1.5, 3], [13, 4], [4, 2, 4, 6]];

/** For the case at this place in a list of them. */
export function caseStyle(place: number): CaseStyle {
  return {
    colour: SERIES_COLOURS[place % SERIES_COLOURS.length],
    dashes: DASHES[place % DASHES.length],
  };
}
