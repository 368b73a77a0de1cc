import type { Study } from '../../study/study.ts';
import { describeCount } from '../../study/units.ts';
import { ConvergenceError, UnsupportedError } from '../errors.ts';
import { cellCount, meanByCell } from '../mesh.ts';
import { named } from '../names.ts';
import type { Scheme, Solution } from '../scheme.ts';
import { solve } from '../solve.ts';
import {
  type ComparisonEvent,
  type ComparisonRequest,
  type Outlines,
  type Solved,
  type Unsolved,
} from './comparison.ts';
import { layerSubject } from './layer.ts';
import { outlinesOf } from './outlines.ts';
import { publishedSubject } from './published.ts';
import { MOST_CELLS, type Stage, type Subject } from './subject.ts';
import { COMPARED_SCHEMES } from './two-point.ts';

/** A breach of the bounds below this share of the range is within the iterations' tolerance. */
const NEGLIGIBLE = 1e-6;

/** A solve quicker than this, in seconds, is mostly the compiler's warming up, and is repeated. */
const QUICK = 0.3;
const REPEATS = 2;

/** With the least processor time that it took. */
function timedSolve(scheme: Scheme, { mesh, problem }: Stage): [Solution, number] {
  for (let [repeat, least] = [0, Infinity]; ; repeat++) {
    const start = process.cpuUsage();
    const solution = solve(scheme, mesh, problem);
    const { user, system } = process.cpuUsage(start);
    least = Math.min(least, (user + system) / 1e6);
    if (least > QUICK || repeat === REPEATS) return [solution, least];
  }
}

function assess(stage: Stage, { cells }: Outlines, solution: Solution, seconds: number): Solved {
  const { min, max, values, location, cellValues, iterations } = solution;
  const [low, high] = stage.problem.bounds ?? [-Infinity, Infinity];
  const range = Number.isFinite(high - low) && high > low ? high - low : max - min || 1;
  const [below, above] = [
    values.map((value) => Number(low - value > NEGLIGIBLE * range)),
    values.map((value) => Number(value - high > NEGLIGIBLE * range)),
  ].map((flags) => meanByCell(stage.mesh, location, flags));
  const breaches = Int8Array.from(above, (share, n) => (share > 0 ? 1 : -Math.sign(below[n])));
  const cellsOutside = breaches.reduce((count, breach) => count + Math.abs(breach), 0);
  const errors = stage.errorsOf?.(solution);
  return {
    status: 'solved',
    values: Float32Array.from(cells, (cell) => cellValues[cell]),
    breaches: Int8Array.from(cells, (cell) => breaches[cell]),
    errors: errors && Float32Array.from(cells, (cell) => errors.byCell[cell]),
    min,
    max,
    cellsOutside,
    overshoot: cellsOutside > 0 ? Math.max(low - min, max - high) / range : 0,
    error: errors?.relative,
    iterations,
    seconds,
    warnings: solution.warnings ?? [],
  };
}

function attempt(scheme: Scheme, stage: Stage, outlines: Outlines): Solved | Unsolved {
  try {
    return assess(stage, outlines, ...timedSolve(scheme, stage));
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    const { message } = error;
    if (error instanceof UnsupportedError) return { status: 'refused', message };
    return { status: error instanceof ConvergenceError ? 'not converged' : 'failed', message };
  }
}

function* subjectOf(
  request: ComparisonRequest,
  study: Study | undefined,
): Generator<ComparisonEvent, Subject> {
  const { subject, mesh } = request;
  if (typeof subject === 'string') return publishedSubject(subject, mesh);
  if (!study) throw new RangeError('A layer needs a study.');
  return yield* layerSubject(study, subject, request);
}

/** Solves one problem by several schemes on ever finer meshes. One scheme's failure stops no other. */
export function* compareSchemes(
  request: ComparisonRequest,
  study?: Study,
): Generator<ComparisonEvent, void> {
  const schemes = request.schemes.map((name) => named(COMPARED_SCHEMES, name, 'scheme'));
  const subject = yield* subjectOf(request, study);
  yield { kind: 'setup', ...subject.setup };
  for (let level = 0; level < request.levels; level++) {
    const stage = subject.stage(level);
    const [cells, { dimension }] = [cellCount(stage.mesh), stage.mesh];
    const outlines = outlinesOf(stage.mesh);
    yield { kind: 'level', cells, dimension, outlines };
    for (const scheme of schemes) {
      yield { kind: 'working', on: `${scheme.name} on ${describeCount(cells)} cells` };
      const outcome = attempt(scheme, stage, outlines);
      yield { kind: 'outcome', level, scheme: scheme.name, outcome };
    }
    if (level + 1 < request.levels && cells * 2 ** dimension > MOST_CELLS) {
      const text = `Level ${level + 2} is left out: it would have more than ${describeCount(MOST_CELLS)} cells.`;
      yield { kind: 'note', text };
      return;
    }
  }
}
