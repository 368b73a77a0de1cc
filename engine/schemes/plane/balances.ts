import { unknownsOf } from '../mesh.ts';
import type { ControlVolumes } from '../meshes/control-volumes.ts';
import { OUTSIDE, type PlaneMesh } from '../meshes/plane-mesh.ts';
import type { BoundaryCondition, Problem } from '../problem.ts';
import type { Unknowns } from '../scheme.ts';
import { LinearSystem } from '../solve/linear.ts';
import { march, type TimeStep } from '../solve/march.ts';
import { picard, type PicardSettings } from '../solve/picard.ts';

/** What sets one scheme apart from another on the same control volumes. */
export interface Discretisation {
  readonly volumes: ControlVolumes;
  /** Adds to each unknown's row the flux out of its volume, with coefficients taken at `u`. */
  readonly addFluxes: (system: LinearSystem, u: Float64Array, time: number) => void;
  /** Absent if the coefficients do not depend on `u`. */
  readonly iteration?: PicardSettings;
  /** Mends, in place, the solution of a steady problem or of a time step. */
  readonly amend?: (values: Float64Array) => void;
}

/** The papers' iteration on κ(u). Its linear solves need only keep ahead of it. */
export const BY_CHANGE: PicardSettings = { tolerance: 1e-10, reduction: 0.01 };

/** By edge; undefined inside. */
export function boundaryConditions(
  mesh: PlaneMesh,
  problem: Problem,
): (BoundaryCondition | undefined)[] {
  return mesh.edges.map(({ right, midpoint }) =>
    right === OUTSIDE ? problem.boundary(midpoint) : undefined,
  );
}

/** Solves storage + outflow + reaction = source on each control volume, by backward Euler. */
export function solveBalances(
  mesh: PlaneMesh,
  problem: Problem,
  { volumes, addFluxes, iteration, amend }: Discretisation,
): Unknowns {
  const { points, areas } = volumes;
  const termsAt = localTerms(mesh, problem, volumes);
  const system = new LinearSystem(points.length, 2);

  function settle(guess: Float64Array, step?: TimeStep): Unknowns {
    const time = step?.time ?? 0;
    const { diagonal, rhs, fixed } = termsAt(time);
    step?.old.forEach((old, n) => {
      diagonal[n] += areas[n] / step.dt;
      rhs[n] += (areas[n] / step.dt) * old;
    });
    const impose = (u: Float64Array): void => {
      for (const [n, value] of fixed) u[n] = value;
    };
    const assemble = (u: Float64Array): void => {
      system.rhs.set(rhs);
      for (let n = 0; n < diagonal.length; n++) system.add(n, n, diagonal[n]);
      for (const [n, value] of fixed) system.fix(n, value);
      addFluxes(system, u, time);
    };
    impose(guess);
    if (!iteration) {
      system.clear();
      assemble(guess);
      return { values: system.solve(guess), iterations: 1 };
    }
    const admit: PicardSettings['admit'] = (mix, image) => {
      iteration.admit?.(mix, image);
      impose(mix);
    };
    const result = picard(system, guess, assemble, { ...iteration, admit });
    amend?.(result.values);
    return result;
  }

  const { time } = problem;
  if (!time) return settle(new Float64Array(points.length).fill(meanDatum(mesh, problem)));
  const initial = Float64Array.from(points, (point) => time.initial(point));
  return march(mesh, time, initial, (step) => settle(extrapolated(step), step));
}

/** The terms of each balance that involve no other unknown. */
interface LocalTerms {
  readonly diagonal: Float64Array;
  readonly rhs: Float64Array;
  readonly fixed: ReadonlyMap<number, number>;
}

function localTerms(
  mesh: PlaneMesh,
  problem: Problem,
  { location, points, areas, borders, samples }: ControlVolumes,
): (time: number) => LocalTerms {
  const { source, reaction } = problem;
  const conditions = boundaryConditions(mesh, problem);
  const quadrature = source ? samples() : [];
  const held = heldCells(mesh, problem).flatMap(([cell, value]) =>
    unknownsOf(mesh, location, cell).map((unknown) => [unknown, value] as const),
  );
  return (time) => {
    const diagonal = areas.map((area, n) => area * (reaction?.(points[n], time) ?? 0));
    const rhs = new Float64Array(points.length);
    for (const { unknown, cell, at, weight } of quadrature) {
      rhs[unknown] += weight * (source?.(at, time, cell) ?? 0);
    }
    const fixed = new Map<number, number>();
    for (const { unknown, edge, middle, length } of borders) {
      const condition = conditions[edge];
      if (condition?.kind === 'dirichlet') {
        // A vertex between two edges whose values differ takes their mean.
        const value = condition.value(points[unknown], time);
        fixed.set(unknown, (value + (fixed.get(unknown) ?? value)) / 2);
      } else if (condition?.kind === 'robin') {
        diagonal[unknown] += length * condition.transfer;
        rhs[unknown] += length * condition.value(points[unknown], time);
      } else if (condition) rhs[unknown] -= length * condition.value(middle, time);
    }
    for (const [unknown, value] of held) fixed.set(unknown, value);
    return { diagonal, rhs, fixed };
  };
}

export function heldCells(mesh: PlaneMesh, { held }: Problem): [cell: number, value: number][] {
  return mesh.cells.flatMap(({ centre }, cell): [number, number][] => {
    const value = held?.(centre, cell);
    return value === undefined ? [] : [[cell, value]];
  });
}

/** The mean of the prescribed values: a first guess in the problem's own units. */
function meanDatum(mesh: PlaneMesh, problem: Problem): number {
  const data = [
    ...heldCells(mesh, problem).map(([, value]) => value),
    ...boundaryConditions(mesh, problem).flatMap((condition, edge) =>
      condition?.kind === 'dirichlet' ? [condition.value(mesh.edges[edge].midpoint, 0)] : [],
    ),
  ];
  return data.reduce((sum, value) => sum + value / data.length, 0);
}

/** A first guess from the last two solutions, which turns no value negative that is not already. */
function extrapolated({ old, dt, previous }: TimeStep): Float64Array {
  if (!previous) return old.slice();
  return old.map((value, n) => {
    const guess = value + ((value - previous.old[n]) * dt) / previous.dt;
    return value >= 0 ? Math.max(guess, value / 2) : guess;
  });
}
