import { schemeNamed } from '../solve.ts';
import type { AcceptanceTest, Measurement } from './acceptance.ts';
import { judge, type JudgedFigure, type Verdict, worst } from './verdicts.ts';

export interface TestResult {
  readonly test: AcceptanceTest;
  /** Of the levels that ran. */
  readonly measurements: readonly Measurement[];
  readonly sizes: readonly number[];
  readonly figures: readonly JudgedFigure[];
  /** Why a level gave no solution, which is a miss. */
  readonly failure?: string;
  readonly verdict: Verdict;
}

export function runTest(test: AcceptanceTest, full: boolean): TestResult {
  const measurements: Measurement[] = [];
  let failure: string | undefined;
  try {
    for (const level of full ? test.levels : test.levels.slice(0, test.quick)) {
      measurements.push(test.run(level));
    }
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    failure = `Level ${measurements.length + 1} gave no solution. ${reason}`;
  }
  const { dimension } = schemeNamed(test.scheme);
  const sizes = measurements.map(
    ({ h, cells }) => h ?? cells ** (dimension === 2 ? -1 / 2 : -1 / 3),
  );
  const figures =
    measurements.length > 0 ? test.figures.map((f) => judge(f, test, measurements, sizes)) : [];
  const verdict = failure ? 'miss' : worst(figures.map((figure) => figure.verdict));
  return { test, measurements, sizes, figures, failure, verdict };
}
