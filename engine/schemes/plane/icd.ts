import { primaryCells } from '../meshes/control-volumes.ts';
import {
  cross,
  cyclic,
  decompose,
  dot,
  minus,
  norm,
  plus,
  scaled,
  type Vector2,
} from '../meshes/plane-geometry.ts';
import { across, OUTSIDE, outwardNormal, type PlaneMesh } from '../meshes/plane-mesh.ts';
import type { BoundaryCondition, Problem } from '../problem.ts';
import type { Scheme } from '../scheme.ts';
import { boundaryConditions, BY_CHANGE, solveBalances } from './balances.ts';
import { conductivities } from './centre-values.ts';
import { times } from './small-matrices.ts';

/** Two vectors at an angle with a smaller sine than this do not split a co-normal. */
const COLLINEAR = 1e-6;

/** What an edge tells of the gradient in cell K: -∇u · v = own u_K - (u of `cell`) - known. */
interface Slope {
  readonly v: Vector2;
  /** 0 on an edge whose flux is given. */
  readonly own: number;
  readonly cell: number;
  readonly known: number;
}

/** How far inside its cell a tensor is taken, in lengths of the edge. */
const INSET = 1e-6;

/**
 * Λ n on each side of each edge, left then right, with n out of that side's cell. As in section 4.4
 * of Miao, Wu and Yao, Λ is the limit at the midpoint: taken at the centres, a smooth but strongly
 * anisotropic tensor would pass for one that jumps, and the errors would be a hundred times greater.
 */
function coNormalsOf(mesh: PlaneMesh, problem: Problem): Vector2[][] {
  return mesh.edges.map((edge) =>
    (edge.right === OUTSIDE ? [edge.left] : [edge.left, edge.right]).map((cell) => {
      const n = outwardNormal(edge, cell);
      return times(problem.tensor(minus(edge.midpoint, scaled(n, INSET * edge.length)), cell), n);
    }),
  );
}

interface Setting {
  readonly mesh: PlaneMesh;
  /** κ Λ n of a cell on one of its edges. */
  readonly coNormal: (cell: number, edge: number) => Vector2;
  readonly conditions: readonly (BoundaryCondition | undefined)[];
  /** κ by cell. */
  readonly kappa: Float64Array;
  readonly time: number;
}

function slopeAcross(setting: Setting, K: number, edge: number): Slope {
  const { mesh, coNormal, conditions, kappa, time } = setting;
  const { midpoint } = mesh.edges[edge];
  const inner = coNormal(K, edge);
  const condition = conditions[edge];
  if (!condition) {
    // (9)
    const L = across(mesh.edges[edge], K);
    const { centre } = mesh.cells[L];
    // Nothing flows into a cell that does not conduct, which is the limit of (9).
    if (kappa[L] === 0) return { v: inner, own: 0, cell: OUTSIDE, known: 0 };
    const [n, outer] = [outwardNormal(mesh.edges[edge], L), coNormal(L, edge)];
    const bend = scaled(plus(inner, outer), dot(minus(midpoint, centre), n) / dot(outer, n));
    return { v: plus(minus(centre, mesh.cells[K].centre), bend), own: 1, cell: L, known: 0 };
  }
  // (12)
  const v = minus(midpoint, mesh.cells[K].centre);
  const value = condition.value(midpoint, time);
  if (condition.kind === 'dirichlet') return { v, own: 1, cell: OUTSIDE, known: value };
  if (condition.kind === 'flux') return { v: inner, own: 0, cell: OUTSIDE, known: -value };
  const { transfer } = condition;
  return { v: plus(scaled(v, transfer), inner), own: transfer, cell: OUTSIDE, known: value };
}

/**
 * The slopes that split the co-normal of edge i together with its own: those of the edges before
 * and after it, (13) and (15), or the one of them whose flux is not given, (26).
 *
 * The paper leaves open the case of two given fluxes, and parts collinear vectors by a shift, (20),
 * that costs exactness. Here a collinear neighbour is passed over, and if none is left the edge at
 * the widest angle serves, whatever its condition, which stays exact.
 */
function partnersOf(slopes: readonly Slope[], i: number): Slope[] {
  const sine = ({ v }: Slope): number =>
    Math.abs(cross(v, slopes[i].v)) / (norm(v) * norm(slopes[i].v));
  const beside = [cyclic(slopes, i - 1), cyclic(slopes, i + 1)];
  const usable = beside.filter((slope) => slope.own > 0 && sine(slope) > COLLINEAR);
  return usable.length > 0 ? usable : [slopes.reduce((a, b) => (sine(b) > sine(a) ? b : a))];
}

/** Visits each term, `weight` times a slope, of the flux out of each cell K through each edge. */
function eachFluxTerm(
  setting: Setting,
  visit: (K: number, edge: number, weight: number, slope: Slope) => void,
): void {
  const { mesh, coNormal, kappa } = setting;
  mesh.cells.forEach(({ edges }, K) => {
    const slopes = edges.map((edge) => slopeAcross(setting, K, edge));
    edges.forEach((index, i) => {
      const edge = mesh.edges[index];
      // (21)
      const length = edge.right === OUTSIDE ? edge.length : edge.length / 2;
      if (slopes[i].own === 0) {
        // (25)
        visit(K, index, length, slopes[i]);
      } else if (kappa[K] > 0) {
        // (18)
        const partners = partnersOf(slopes, i);
        const share = scaled(coNormal(K, index), length / partners.length);
        for (const partner of partners) {
          const [alpha, beta] = decompose(share, partner.v, slopes[i].v);
          visit(K, index, alpha, partner);
          visit(K, index, beta, slopes[i]);
        }
      }
    });
  });
}

export const ICD: Scheme<PlaneMesh> = {
  name: 'icd',
  title: 'Cell-centred and linear, with no interpolated values',
  paper: 'Miao, Wu and Yao (2023)',
  dimension: 2,
  unknowns: 'cells',
  linear: true,
  promises: ['linear exactness', 'conservation'],
  cells: 'polygons',
  supports: ['flux', 'robin', 'held', 'reaction', 'transient', 'conductivity'],

  /** `details.fluxes` holds the flux through each edge, from its left cell to its right. */
  solve(mesh, problem, options) {
    const { conductivity } = problem;
    const coNormals = coNormalsOf(mesh, problem);
    const conditions = boundaryConditions(mesh, problem);
    const settingAt = (u: Float64Array, time: number): Setting => {
      const kappa = conductivities(u, conductivity ?? (() => 1));
      const coNormal = (cell: number, edge: number): Vector2 =>
        scaled(coNormals[edge][mesh.edges[edge].left === cell ? 0 : 1], kappa[cell]);
      return { mesh, coNormal, conditions, kappa, time };
    };
    const unknowns = solveBalances(mesh, problem, {
      volumes: primaryCells(mesh),
      // (24)
      addFluxes(system, u, time) {
        eachFluxTerm(settingAt(u, time), (K, edge, weight, { own, cell, known }) => {
          const add = (row: number, factor: number): void => {
            system.add(row, K, factor * own);
            if (cell !== OUTSIDE) system.add(row, cell, -factor);
            system.rhs[row] += factor * known;
          };
          add(K, weight);
          const L = across(mesh.edges[edge], K);
          if (L !== OUTSIDE) add(L, -weight);
        });
      },
      iteration: conductivity && { ...BY_CHANGE, ...options },
    });
    const { values } = unknowns;
    const fluxes = new Float64Array(mesh.edges.length);
    eachFluxTerm(settingAt(values, problem.time?.end ?? 0), (K, edge, weight, slope) => {
      const beyond = slope.known + (slope.cell === OUTSIDE ? 0 : values[slope.cell]);
      const sign = mesh.edges[edge].left === K ? 1 : -1;
      fluxes[edge] += sign * weight * (slope.own * values[K] - beyond);
    });
    return { ...unknowns, details: { fluxes } };
  },
};
