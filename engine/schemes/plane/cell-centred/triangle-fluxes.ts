import { OUTSIDE, type PlaneMesh } from '../../meshes/plane-mesh.ts';
import { cellIntegral } from '../../meshes/plane-quadrature.ts';
import type { Problem } from '../../problem.ts';
import type { Unknowns } from '../../scheme.ts';
import { LinearSystem } from '../../solve/linear.ts';
import { march, type TimeStep } from '../../solve/march.ts';
import { vertexValues } from './enclosing-points.ts';
import { type Incentres, incentres } from './incentres.ts';
import { barrierObjection, Nodes } from './nodes.ts';
import { evaluate, magnitude, type Stencil, stencil } from './stencil.ts';

/**
 * The two linear fluxes of an edge, out of its left triangle, as `shared + rests[i]`. The first
 * rest is a sum of differences C_left - C, and the second of differences C - C_right, all with
 * weights that are not negative. A boundary edge has one flux, and no rests.
 */
interface EdgeFluxes {
  readonly shared: Stencil;
  readonly rests?: readonly [Stencil, Stencil];
}

/**
 * How the rests enter the left cell's flux and the right cell's: a weight for each rest on either
 * side, and a constant. `stiffness` is about what a unit difference in C adds to a rest.
 */
export type Blend = (
  r1: number,
  r2: number,
  stiffness: number,
) => readonly [left1: number, left2: number, right1: number, right2: number, constant: number];

/** The equations of a steady problem or of one implicit time step. */
export interface TriangleEquations {
  readonly system: LinearSystem;
  /** The values before the step, if there is one. */
  readonly old?: Float64Array;
  /** Fills the system anew, blending the rests that the cell values `C` give. */
  readonly assemble: (blend: Blend, C?: Float64Array) => void;
  /** Assembles and solves: to rounding, or until the residual of C has fallen by `reduction`. */
  readonly solveWith: (blend: Blend, C?: Float64Array, reduction?: number) => Float64Array;
}

/** How far the linear solve of an iterate that is not the answer brings its residual down. */
export const REDUCTION = 1e-3;

/** Le Potier, Remark 2 of 2.1 */
export const EVEN: Blend = () => [0.5, 0.5, 0.5, 0.5, 0];

function edgeFluxes(nodes: Nodes, circles: Incentres): EdgeFluxes[] {
  const C = vertexValues(nodes, circles);
  return nodes.mesh.edges.map(({ from, to, left, right, length }, edge) => {
    if (nodes.conditions[edge]?.kind === 'flux') {
      return { shared: stencil([length, nodes.ofEdge(edge)]) };
    }
    const [{ tau, shares: p }, other] = circles.contacts[edge];
    // (9)
    if (right === OUTSIDE) {
      return { shared: stencil([tau, left], [-tau * p[1], C[from]], [-tau * p[0], C[to]]) };
    }
    // (13)-(16) with C(M_a) eliminated. O₁ is the end that makes λ₁ ≥ 0, and so λ₂ ≤ 0.
    // λ₄ takes β₂ + γ₂ where the paper prints β₂, which would not be exact for a linear C.
    const { tau: tauRight, shares: m } = other;
    const [i, j] = m[0] >= p[0] ? [0, 1] : [1, 0];
    const O = [C[from], C[to]];
    const resistance = (end: number): number => m[end] / tau + p[end] / tauRight;
    const gap = Math.abs(m[i] - p[i]);
    const [λ1, λ2] = [gap / resistance(i), -gap / resistance(j)];
    const [λ3, λ4] = [p[i] / resistance(i), m[j] / resistance(j)];
    const λ = Math.min(λ3, λ4);
    const drop = stencil([1, left], [-1, right]);
    return {
      shared: stencil([λ, drop]),
      rests: [
        stencil([λ1, left], [-λ1, O[i]], [λ3 - λ, drop]),
        stencil([λ2, right], [-λ2, O[j]], [λ4 - λ, drop]),
      ],
    };
  });
}

export function triangleObjection(mesh: PlaneMesh, problem: Problem): string | undefined {
  if (mesh.cells.some(({ edges }) => edges.length !== 3)) return 'needs triangles';
  return barrierObjection(mesh, problem);
}

/**
 * Le Potier, (10), by implicit Euler steps if there is a time. `solve` finds the cell values, and
 * `blend` is the conservative one that gives the `fluxes` reported.
 */
export function solveOnTriangles(
  mesh: PlaneMesh,
  problem: Problem,
  blend: Blend,
  solve: (equations: TriangleEquations) => Pick<Unknowns, 'values' | 'iterations'>,
): Unknowns {
  const nodes = new Nodes(mesh, problem);
  const circles = incentres(nodes.mesh, problem);
  const fluxes = edgeFluxes(nodes, circles);
  const stiffness = fluxes.map(({ rests }) =>
    rests ? (magnitude(rests[0]) + magnitude(rests[1])) / 4 : 0,
  );
  const system = new LinearSystem(mesh.cells.length, 2);
  let known = nodes.data();

  const add = (row: number, factor: number, { nodes: columns, weights }: Stencil): void => {
    for (let n = 0; n < columns.length; n++) {
      if (columns[n] < system.size) system.add(row, columns[n], factor * weights[n]);
      else system.rhs[row] -= factor * weights[n] * known[columns[n]];
    }
  };

  const advance = (step?: TimeStep): Pick<Unknowns, 'values' | 'iterations'> => {
    const { source } = problem;
    if (step) known = nodes.data(step.time);
    const sources = Float64Array.from(mesh.cells, ({ area }, cell) => {
      const stored = step ? (area * step.old[cell]) / step.dt : 0;
      if (!source) return stored;
      return stored + cellIntegral(mesh, cell, (at) => source(at, step?.time ?? 0, cell));
    });
    const assemble = (chosen: Blend, C?: Float64Array): void => {
      if (C) known.set(C);
      system.clear();
      nodes.load(system, sources);
      if (step)
        mesh.cells.forEach(({ area }, cell) => {
          system.add(cell, cell, area / step.dt);
        });
      fluxes.forEach(({ shared, rests }, edge) => {
        const { left, right } = mesh.edges[edge];
        add(left, 1, shared);
        if (!rests) return;
        add(right, -1, shared);
        const weights = chosen(
          evaluate(rests[0], known),
          evaluate(rests[1], known),
          stiffness[edge],
        );
        system.rhs[left] -= weights[4];
        system.rhs[right] += weights[4];
        for (let i = 0; i < 2; i++) {
          add(left, weights[i], rests[i]);
          add(right, -weights[2 + i], rests[i]);
        }
      });
    };
    const solveWith = (chosen: Blend, C?: Float64Array, reduction?: number): Float64Array => {
      assemble(chosen, C);
      return system.solve(C, reduction);
    };
    return solve({ system, old: step?.old, assemble, solveWith });
  };

  const { time } = problem;
  const result = time
    ? march(
        mesh,
        time,
        Float64Array.from(circles.centres, (X) => time.initial(X)),
        advance,
      )
    : advance();
  known.set(result.values);
  const outflows = Float64Array.from(fluxes, ({ shared, rests }, edge) => {
    if (!rests) return evaluate(shared, known);
    const [r1, r2] = rests.map((rest) => evaluate(rest, known));
    const [μ1, μ2] = blend(r1, r2, stiffness[edge]);
    return evaluate(shared, known) + μ1 * r1 + μ2 * r2;
  });
  const points = Float64Array.from(circles.centres.flat());
  return { ...result, points, details: { fluxes: outflows } };
}
