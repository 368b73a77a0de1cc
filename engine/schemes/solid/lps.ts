/** The linearity-preserving schemes of Sun, Wu and Zhang, section 3 and Table 1. */
import { SideDirection } from '../../flux/directions.ts';
import { resistanceShare } from '../../flux/lps.ts';
import { OUTSIDE } from '../../grid/mesh.ts';
import { UnsupportedError } from '../errors.ts';
import { dot3, minus3, scaled3, type Vector3, vectorAt } from '../meshes/solid-geometry.ts';
import type { Scheme } from '../scheme.ts';
import { LinearSystem } from '../solve/linear.ts';
import { type CellMatrix, stabilisedMatrix, tripletMatrix } from './lps-cell-matrices.ts';
import { applyLoad, Volumes } from './volumes.ts';

/** μ of (3.2) for a side, from its ω of (3.8) for the cell across. */
type Blend = (omega: number) => number;

/** A cell's part in the fluxes of its faces, μ F of (3.2). */
interface CellFluxes {
  readonly sides: Int32Array;
  /** The cell, and then each of its neighbours once. */
  readonly nodes: readonly number[];
  /** A row for each side, with a coefficient for each node. */
  readonly rows: Float64Array;
}

/**
 * The simulator's direction across a face, times ω, reaches the point (2.4), where the value differs
 * from the cell's by ω times the difference across. A sealed face is the limit of a neighbour that
 * does not conduct: its point lies along the co-normal, and has the cell's value.
 */
function cellFluxes(
  { mesh, sides: all, tensors, cellCount }: Volumes,
  look: SideDirection,
  cell: number,
  cellMatrix: CellMatrix,
  blend: Blend,
): CellFluxes {
  const sides = all.side.subarray(all.start[cell], all.start[cell + 1]);
  const [normals, conormals, reaches]: Vector3[][] = [[], [], []];
  const [omegas, mus, columns]: number[][] = [[], [], []];
  const nodes = [cell];
  for (const side of sides) {
    look.look(side);
    const normal = scaled3(vectorAt(mesh.faces.normal, side >> 1), side & 1 ? -1 : 1);
    const direction = vectorAt(look.direction, 0);
    const sealed = look.target === OUTSIDE;
    const omega = sealed ? 0 : resistanceShare(mesh, tensors, side);
    const offset = minus3(
      vectorAt(mesh.faces.centre, side >> 1),
      vectorAt(mesh.cells.centre, cell),
    );
    normals.push(normal);
    conormals.push(vectorAt(look.conormal, 0));
    reaches.push(
      scaled3(direction, sealed ? dot3(normal, offset) / dot3(normal, direction) : omega),
    );
    omegas.push(omega);
    mus.push(sealed ? 0 : look.target < cellCount ? blend(omega) : 1);
    if (!sealed && !nodes.includes(look.target)) nodes.push(look.target);
    columns.push(sealed ? 0 : nodes.indexOf(look.target));
  }
  const spans = mesh.cells.halfSpan.subarray(9 * cell, 9 * cell + 9);
  const matrix = cellMatrix({ normals, conormals, reaches, spans });
  if (!matrix) {
    throw new UnsupportedError(
      `The harmonic averaging points of cell ${cell} lie in a plane, so the lps schemes have no flux there. ntpfa-advdiff and dmp-minimal search further.`,
    );
  }
  const rows = new Float64Array(sides.length * nodes.length);
  for (let i = 0; i < sides.length; i++) {
    for (let j = 0; j < sides.length; j++) {
      const coefficient = mus[i] * matrix[i * sides.length + j] * omegas[j];
      rows[i * nodes.length] += coefficient;
      rows[i * nodes.length + columns[j]] -= coefficient;
    }
  }
  return { sides, nodes, rows };
}

/** (3.9). Faces between the same two cells are summed first, which keeps the assembly small. */
function assemble(system: LinearSystem, across: Int32Array, part: CellFluxes): void {
  const { sides, nodes, rows } = part;
  const size = nodes.length;
  const block = new Float64Array(size * size);
  sides.forEach((side, i) => {
    const other = nodes.indexOf(across[side ^ 1]);
    for (let j = 0; j < size && other > 0; j++) {
      block[j] += rows[i * size + j];
      block[other * size + j] -= rows[i * size + j];
    }
  });
  block.forEach((value, n) => {
    if (value !== 0) system.add(nodes[Math.floor(n / size)], nodes[n % size], value);
  });
}

function linearityPreserving(
  name: string,
  title: string,
  cellMatrix: CellMatrix,
  blend: Blend,
): Scheme {
  return {
    name,
    title,
    paper: 'Sun, Wu and Zhang (2013)',
    dimension: 'both',
    unknowns: 'cells',
    linear: true,
    promises: ['linear exactness', 'conservation'],
    cells: 'star-shaped polygons and polyhedra',
    supports: ['flux', 'held'],
    solve(given, problem) {
      const volumes = new Volumes(given, problem, 'vertex mean');
      const { mesh, tensors, cellCount } = volumes;
      const look = new SideDirection(mesh, tensors);
      const parts = Array.from({ length: cellCount }, (_, cell) =>
        cellFluxes(volumes, look, cell, cellMatrix, blend),
      );
      const system = new LinearSystem(volumes.nodeCount, given.dimension);
      for (const part of parts) assemble(system, mesh.faces.cells, part);
      applyLoad(system, volumes.load(0));
      const { matrix, rhs } = system.compress();
      const u = system.solveCompressed(matrix, rhs, undefined, 0);

      const fluxes = new Float64Array(mesh.faces.count);
      for (const { sides, nodes, rows } of parts) {
        sides.forEach((side, i) => {
          const out = nodes.reduce((sum, node, j) => sum + rows[i * nodes.length + j] * u[node], 0);
          fluxes[side >> 1] += side & 1 ? -out : out;
        });
      }
      const { values, points, details } = volumes.report(u, fluxes);
      const stencils = values.map((_, cell) => {
        const columns = matrix.columns.subarray(matrix.rowStart[cell], matrix.rowStart[cell + 1]);
        return columns.reduce((count, column) => count + Number(column < cellCount), 0);
      });
      return { values, points, iterations: 1, details: { ...details, stencils } };
    },
  };
}

export const LPS_1 = linearityPreserving(
  'lps-1',
  'Triplets of harmonic averaging points, weighted towards the side that conducts less',
  tripletMatrix,
  (omega) => omega,
);

export const LPS_2 = linearityPreserving(
  'lps-2',
  'Triplets of harmonic averaging points, with both sides weighted alike',
  tripletMatrix,
  () => 1 / 2,
);

export const LPS_3 = linearityPreserving(
  'lps-3',
  'A stabilised cell matrix on all the harmonic averaging points',
  stabilisedMatrix,
  (omega) => omega,
);
