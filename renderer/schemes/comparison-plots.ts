import type { Solved } from '../../engine/schemes/compare/comparison.ts';
import type { Plot } from '../fluids/plot.ts';
import { colourOf, type Comparison, solvedOn } from './comparison.ts';

interface Measure {
  readonly label: string;
  readonly of: (solved: Solved, cells: number) => number | undefined;
}

const CELLS: Measure = { label: 'Cells', of: (_, cells) => cells };
const ERROR: Measure = { label: 'Error, % of the range', of: ({ error }) => error && 100 * error };
const TIME: Measure = { label: 'Processor seconds', of: ({ seconds }) => seconds };
const SOLVES: Measure = { label: 'Linear solves', of: ({ iterations }) => iterations };
const OVERSHOOT: Measure = { label: '% of the range', of: ({ overshoot }) => 100 * overshoot };

function plot(comparison: Comparison, title: string, x: Measure, y: Measure, none: string): Plot {
  const lines = comparison.request.schemes.map((scheme, n) => {
    const points = comparison.levels.flatMap((level) => {
      const solved = solvedOn(level, scheme);
      const [across, up] = [x, y].map((measure) => solved && measure.of(solved, level.cells));
      return across && up ? [[across, up] as const] : [];
    });
    return { colour: colourOf(comparison, scheme), points, dots: points, dashed: n === 0 };
  });
  return {
    title,
    x: { label: x.label, logarithmic: true },
    y: { label: y.label, logarithmic: true },
    // The first, which is usually the baseline, lies dashed on top, since others often equal it.
    lines: lines.toReversed(),
    empty: lines.some(({ points }) => points.length > 0) ? undefined : none,
  };
}

/** Without a truth there are no errors, and the breach of the bounds takes their place. */
export function comparisonPlots(comparison: Comparison): Plot[] {
  const none = 'Nothing has been solved.';
  const iterations = plot(comparison, 'Iterations', CELLS, SOLVES, none);
  if (comparison.setup?.truth) {
    return [
      plot(comparison, 'Convergence', CELLS, ERROR, none),
      plot(comparison, 'Cost', TIME, ERROR, none),
      iterations,
    ];
  }
  return [
    plot(comparison, 'Overshoot', CELLS, OVERSHOOT, 'No solution leaves the bounds.'),
    plot(comparison, 'Cost', CELLS, TIME, none),
    iterations,
  ];
}
