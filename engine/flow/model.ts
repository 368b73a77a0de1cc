import type { Regrid } from '../adapt/transfer.ts';
import { Arena, Workspace } from '../kernels/workspace.ts';
import { Stopwatch } from '../linear/stopwatch.ts';
import { Curves } from '../properties/curves.ts';
import type { Study } from '../study/study.ts';
import { Equations } from './equations.ts';
import { FluidState } from './fluid-state.ts';
import { Newton, type NewtonState } from './newton.ts';
import type { Reservoir } from './reservoir.ts';
import type { CellState, OctreeCells } from './results.ts';

/** What lasts through a run, whichever grid it is on. */
export interface RunContext {
  readonly study: Study;
  readonly workspace: Workspace;
  readonly curves: Curves;
  readonly stopwatch: Stopwatch;
  /** Whether it keeps what a checkpoint needs. */
  readonly resumable: boolean;
  /** Whatever else has a state in the cells, and must move it to each new grid. */
  readonly followers: ((regrid: Regrid) => void)[];
}

export function runContext(study: Study, threads?: number, resumable = false): RunContext {
  const workspace = new Workspace(threads);
  const curves = new Curves(new Arena(workspace), study);
  return { study, workspace, curves, stopwatch: new Stopwatch(), resumable, followers: [] };
}

/** A model between two steps. */
export interface ModelState {
  readonly unknowns: Float64Array;
  readonly previous: Float64Array;
  readonly newton: NewtonState;
}

/** The state, the equations and their solver on one grid. */
export class Model {
  readonly reservoir: Reservoir;
  readonly fluid: FluidState;
  readonly equations: Equations;
  readonly newton: Newton;
  private readonly arena: Arena;

  constructor(context: RunContext, reservoir: Reservoir, unknowns: Float64Array) {
    const { study, workspace, curves, stopwatch, resumable } = context;
    this.arena = new Arena(workspace);
    this.reservoir = reservoir;
    this.fluid = new FluidState(this.arena, reservoir, curves, study);
    this.fluid.set(unknowns);
    this.equations = new Equations(this.arena, study, reservoir, this.fluid);
    this.newton = new Newton(this.arena, this.equations, study.numerics, stopwatch, resumable);
  }

  get workspace(): Workspace {
    return this.arena.workspace;
  }

  save(): ModelState {
    const { fluid, equations, newton } = this;
    return {
      unknowns: fluid.unknowns.slice(),
      previous: equations.previous.slice(),
      newton: newton.save(),
    };
  }

  restore({ unknowns, previous, newton }: ModelState): void {
    this.fluid.set(unknowns);
    this.equations.previous.set(previous);
    this.newton.restore(newton);
  }

  release(): void {
    this.newton.release();
    this.arena.release();
  }
}

/** An octree between two steps, and what decides when it changes. */
export interface OctreeState {
  /** Four numbers a leaf: its i, j and k on the grid of its depth, then that depth. */
  readonly places: Int32Array;
  readonly fluxes: Float64Array;
  readonly servesUntil: number;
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
  /** A run on the study's own cells has none of these three. */
  octree?(): OctreeCells;
  save?(): OctreeState;
  /** Moves to the saved grid, with a model whose state is still to be restored. */
  restore?(state: OctreeState): void;
}
