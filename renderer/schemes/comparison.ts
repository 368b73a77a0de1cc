/** A comparison of schemes as far as it has come. */
import type {
  ComparisonEvent,
  ComparisonRequest,
  Level,
  Setup,
  Solved,
  Unsolved,
} from '../../engine/schemes/compare/comparison.ts';
import { SERIES_COLOURS } from '../../projects/display/palette.ts';

export interface ComparedLevel extends Level {
  /** By scheme. */
  readonly outcomes: Readonly<Partial<Record<string, Solved | Unsolved>>>;
}

export interface Comparison {
  readonly request: ComparisonRequest;
  readonly title: string;
  /** Of the study whose layer this is. */
  readonly studyHash?: string;
  readonly status: 'running' | 'done' | 'cancelled' | 'failed';
  /** What is being solved, or why the comparison failed. */
  readonly message?: string;
  readonly setup?: Setup;
  readonly notes: readonly string[];
  readonly levels: readonly ComparedLevel[];
}

export function advanced(comparison: Comparison, event: ComparisonEvent): Comparison {
  const { notes, levels } = comparison;
  switch (event.kind) {
    case 'started':
      return { ...comparison, message: undefined, setup: undefined, notes: [], levels: [] };
    case 'note':
      return { ...comparison, notes: [...notes, event.text] };
    case 'working':
      return { ...comparison, message: event.on };
    case 'setup':
      return { ...comparison, setup: event };
    case 'level':
      return { ...comparison, levels: [...levels, { ...event, outcomes: {} }] };
    case 'outcome':
      return {
        ...comparison,
        levels: levels.map((level, n) =>
          n === event.level
            ? { ...level, outcomes: { ...level.outcomes, [event.scheme]: event.outcome } }
            : level,
        ),
      };
  }
}

export function colourOf({ request }: Comparison, scheme: string): `#${string}` {
  return SERIES_COLOURS[request.schemes.indexOf(scheme) % SERIES_COLOURS.length];
}

export function solvedOn(level: ComparedLevel | undefined, scheme: string): Solved | undefined {
  const outcome = level?.outcomes[scheme];
  return outcome?.status === 'solved' ? outcome : undefined;
}

/** Errors below this are the solvers' rounding, which has no order. */
const ROUNDING = 1e-10;

/** The order of convergence between a level and the one before it, or the first two. */
export function observedOrder(
  { levels }: Comparison,
  scheme: string,
  level: number,
): number | undefined {
  if (levels.length < 2) return undefined;
  const [coarse, fine] = levels.slice(Math.max(0, level - 1));
  const [before = 0, after = 0] = [coarse, fine].map((each) => solvedOn(each, scheme)?.error);
  if (Math.min(before, after) < ROUNDING) return undefined;
  return (fine.dimension * Math.log(before / after)) / Math.log(fine.cells / coarse.cells);
}
