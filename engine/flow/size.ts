/** Estimates a run's memory from its study alone, so that one that cannot fit allocates nothing. */
import { Lattice } from '../adapt/lattice.ts';
import { isPlainlyOrthogonal } from '../flux/orthogonality.ts';
import { countActiveCells } from '../grid/active-cells.ts';
import { WORKSPACE_BYTES } from '../kernels/workspace.ts';
import { cellCount } from '../study/grid.ts';
import type { Numerics } from '../study/numerics.ts';
import type { Problem } from '../study/problem.ts';
import type { Study } from '../study/study.ts';
import { disperses } from '../study/tracers.ts';
import { describeCount } from '../study/units.ts';
import { describeBytes, machineBytes } from './machine.ts';

/** The solver's bytes for a cell whose faces all need the scheme. On an orthogonal grid, those of tpfa. */
const SOLVER_BYTES: Record<Numerics['flux'], number> = {
  tpfa: 1500,
  ntpfa: 2100,
  dmp: 2300,
  lps: 2100,
};
/** What tracers add to that, however many they are: without dispersion, and with it. */
const TRACER_BYTES = { carried: 750, dispersed: 1250 };
/** An adaptive run also keeps its fluxes, and holds two grids while it moves from one to the other. */
const ADAPTIVE_FACTOR = 1.6;
/** Outside the solver, at the peak: the mesh and its stencils, with two-point fluxes or with any other. */
const MESH_BYTES = { tpfa: 600, other: 1100 };
/** What an octree adds to that for each of its cells. */
const OCTREE_BYTES = 500;
/** For each of the study's cells, active or not: its arrays, and the fields of a report. */
const STUDY_BYTES = 100;
const PROCESS_BYTES = 150e6;
/** How many of the finest cells thick the refinement around a front is taken to be. */
const FRONT_THICKNESS = 4;

export interface RunSize {
  /** Of an adaptive run, the fewest that it is likely to need. */
  readonly cells: number;
  readonly solverBytes: number;
  readonly totalBytes: number;
}

export function runSize(study: Study, activeCells: number): RunSize {
  const { refine, coarsen, uniform, flux } = study.numerics;
  const lattice = new Lattice(study.grid, study.numerics);
  const finest = activeCells * lattice.finestPerCell;
  const longest = Math.max(lattice.size(lattice.finest, 0), lattice.size(lattice.finest, 1));
  const cells = uniform
    ? finest
    : Math.min(finest, activeCells + (FRONT_THICKNESS * finest) / longest);
  const grids = refine + coarsen > 0 && !uniform ? ADAPTIVE_FACTOR : 1;
  const flowBytes = SOLVER_BYTES[isPlainlyOrthogonal(study) ? 'tpfa' : flux];
  const tracerBytes = TRACER_BYTES[study.tracers.some(disperses) ? 'dispersed' : 'carried'];
  const solverBytes = grids * cells * (flowBytes + (study.tracers.length > 0 ? tracerBytes : 0));
  const meshBytes =
    MESH_BYTES[flux === 'tpfa' ? 'tpfa' : 'other'] + (lattice.finest > 0 ? OCTREE_BYTES : 0);
  const otherBytes = grids * cells * meshBytes + STUDY_BYTES * cellCount(study.grid);
  return { cells, solverBytes, totalBytes: PROCESS_BYTES + solverBytes + otherBytes };
}

function excess({ solverBytes, totalBytes }: RunSize, memory: number): string | undefined {
  if (solverBytes > WORKSPACE_BYTES)
    return `${describeBytes(solverBytes)} for its solver, which can use ${describeBytes(WORKSPACE_BYTES)}`;
  if (totalBytes > memory)
    return `${describeBytes(totalBytes)} of memory, and this machine has ${describeBytes(memory)}`;
  return undefined;
}

export function sizeProblems(study: Study, memory = machineBytes()): Problem[] {
  if (!excess(runSize(study, cellCount(study.grid)), memory)) return [];
  const size = runSize(study, countActiveCells(study));
  const need = excess(size, memory);
  if (!need) return [];
  const { refine, uniform } = study.numerics;
  const cells = `${uniform || refine === 0 ? '' : 'at least '}${describeCount(size.cells)} cells`;
  const remedy = refine > 0 ? 'Refine fewer times, or in the plane only.' : 'Use a coarser grid.';
  const message = `The run needs ${cells} and about ${need}. ${remedy}`;
  return [{ severity: 'error', path: refine > 0 ? ['numerics', 'refine'] : ['grid'], message }];
}
