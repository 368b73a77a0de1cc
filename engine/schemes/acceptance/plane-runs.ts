import type { MeshFamily } from '../mesh.ts';
import { diamonds, dualCells, primaryCells } from '../meshes/control-volumes.ts';
import { randomQuadrilaterals } from '../meshes/plane-families.ts';
import { across, OUTSIDE, type PlaneMesh } from '../meshes/plane-mesh.ts';
import type { StraightLines } from '../meshes/plane-transforms.ts';
import type { Problem, PublishedProblem } from '../problem.ts';
import type { Solution, SolveOptions } from '../scheme.ts';
import { solve } from '../solve.ts';
import type {
  AcceptanceTest,
  Column,
  ErrorFigure,
  Figure,
  Measurement,
} from '../verification/acceptance.ts';

/** The names of the errors, as Wu and his co-authors define them. */
export const L2 = 'L2 error';
export const H1 = 'H1 error';
export const RELATIVE_L2 = 'relative L2 error';
export const RELATIVE_MAX = 'relative max error';

const VOLUMES = { cells: primaryCells, edges: diamonds, vertices: dualCells };

/** The discrete H1 seminorm sums squared differences around each cell, with no weights. */
function seminorm(mesh: PlaneMesh, location: Solution['location'], e: Float64Array): number {
  let sum = 0;
  mesh.cells.forEach((cell, K) => {
    cell.edges.forEach((edge, i) => {
      if (location === 'cells') {
        const L = across(mesh.edges[edge], K);
        sum += (e[K] - (L === OUTSIDE ? 0 : e[L])) ** 2;
      } else {
        const ring = cell[location];
        sum += (e[ring[i]] - e[ring[(i + 1) % ring.length]]) ** 2;
      }
    });
  });
  return Math.sqrt(sum);
}

/** At the unknowns, weighted by their control volumes; none if the problem has no exact solution. */
export function planeErrors(
  mesh: PlaneMesh,
  { exact, time }: Problem,
  { location, values }: Solution,
): Record<string, number> {
  if (!exact) return {};
  const { points, areas } = VOLUMES[location](mesh);
  const truth = Float64Array.from(points, (point) => exact(point, time?.end ?? 0));
  const e = truth.map((value, n) => value - values[n]);
  const l2 = (v: Float64Array): number =>
    Math.sqrt(v.reduce((sum, value, n) => sum + areas[n] * value * value, 0));
  const max = (v: Float64Array): number => v.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
  return {
    [L2]: l2(e),
    [H1]: seminorm(mesh, location, e),
    [RELATIVE_L2]: l2(e) / l2(truth),
    [RELATIVE_MAX]: max(e) / max(truth),
  };
}

type Family = Pick<MeshFamily<PlaneMesh>, 'title' | 'build'>;

interface Plan extends Pick<AcceptanceTest, 'scheme' | 'levels' | 'quick' | 'note'> {
  readonly options?: SolveOptions;
  /** Figures beyond the errors and the iterations. */
  readonly measure?: (
    mesh: PlaneMesh,
    solution: Solution,
    problem: Problem,
  ) => Record<string, number>;
}

type TestMaker = (
  source: string,
  problem: PublishedProblem,
  family: Family,
  figures: readonly Figure[],
  changes?: Partial<Plan>,
) => AcceptanceTest;

/** Makes tests that follow the `usual` plan but for their own changes to it. */
export function planeTests(usual: Plan): TestMaker {
  return (source, problem, family, figures, changes) => {
    const { options, measure, ...plan } = { ...usual, ...changes };
    const run = (level: number): Measurement => {
      const mesh = family.build(level);
      const solution = solve(plan.scheme, mesh, problem, options);
      const { min, max, iterations, steps = 1 } = solution;
      const measured = {
        ...planeErrors(mesh, problem, solution),
        iterations,
        'iterations a step': iterations / steps,
        ...measure?.(mesh, solution, problem),
      };
      return { cells: mesh.cells.length, min, max, figures: measured };
    };
    const meshes = family.title.replace(/^(?!Kershaw)./, (initial) => initial.toLowerCase());
    return { ...plan, title: `${problem.title}, ${meshes}`, source, figures, run };
  };
}

export function errors(l2: Column, h1: Column, exact?: number): Figure[] {
  return [tabulated(L2, l2, exact), tabulated(H1, h1, exact)];
}

export function tabulated(name: string, published: Column, exact?: number): ErrorFigure {
  return { kind: 'error', name, published, exact };
}

/** An error that a scheme's linear exactness keeps to rounding. */
export function rounding(name: string): Figure {
  return { kind: 'bound', name, atMost: 1e-9, promise: true };
}

export const upTo = (last: number): number[] => Array.from({ length: last }, (_, n) => n + 1);

/** 8 by 8 on level 1. */
export function randomFamily(amplitude: number, straight?: StraightLines): Family {
  return {
    title: 'Random quadrilaterals',
    build: (level) => randomQuadrilaterals(4 * 2 ** level, { amplitude, straight }),
  };
}

/** The vertex schemes' papers give no amplitude, but mesh sizes of 1.75 diagonals imply this one. */
export const IMPLIED_AMPLITUDE = 0.4;
export const IMPLIED_NOTE = `Shifts of up to ${IMPLIED_AMPLITUDE} spacings, as the paper's mesh sizes imply.`;
