import type { Regrid } from '../adapt/transfer.ts';
import { Arena, Workspace } from '../kernels/workspace.ts';
import { Stopwatch } from '../linear/stopwatch.ts';
import { Curves } from '../properties/curves.ts';
import type { Study } from '../study/study.ts';
import { Equations } from './equations.ts';
import { FluidState } from './fluid-state.ts';
import { Newton } from './newton.ts';
import type { Reservoir } from './reservoir.ts';
import type { CellState, OctreeCells } from './results.ts';

/** What lasts through a run, whichever grid it is on. */
export interface RunContext {
  readonly study: Study;
  readonly workspace: Workspace;
  readonly curves: Curves;
  readonly stopwatch: Stopwatch;
  /** Whatever else has a state in the cells, and must move it to each new grid. */
  readonly followers: ((regrid: Regrid) => void)[];
}

export function runContext(study: Study, threads?: number): RunContext {
  const workspace = new Workspace(threads);
  const curves = new Curves(new Arena(workspace), study);
  return { study, workspace, curves, stopwatch: new Stopwatch(), followers: [] };
}

/** The state, the equations and their solver on one grid. */
export class Model {
  readonly reservoir: Reservoir;
  readonly fluid: FluidState;
  readonly equations: Equations;
  readonly newton: Newton;
  private readonly arena: Arena;

  constructor(context: RunContext, reservoir: Reservoir, unknowns: Float64Array) {
    const { study, workspace, curves, stopwatch } = context;
    this.arena = new Arena(workspace);
    this.reservoir = reservoir;
    this.fluid = new FluidState(this.arena, reservoir, curves, study);
    this.fluid.set(unknowns);
    this.equations = new Equations(this.arena, study, reservoir, this.fluid);
    this.newton = new Newton(this.arena, this.equations, study.numerics, stopwatch);
  }

  get workspace(): Workspace {
    return this.arena.workspace;
  }

  release(): void {
    this.newton.release();
    this.arena.release();
  }
}

/** The grid or grids that a run goes through. `model` is the one that it is on. */
export interface Gridding {
  readonly model: Model;
  /** What the user should know of the grids before the run. */
  readonly warnings?: readonly string[];
  /** May move to a grid that suits a step of this length better. */
  prepare(time: number, step: number): void;
  /** Judges a step that is solved but not yet accepted. If it says no, it has moved to a better grid. */
  approve(): boolean;
  cellState(): CellState;
  /** Absent for a run on the study's own cells. */
  octree?(): OctreeCells;
}
