import { Aquifers } from '../../aquifers/aquifers.ts';
import { studyGeology } from '../../flow/geology.ts';
import { Model, type RunContext, runContext } from '../../flow/model.ts';
import type { Reservoir } from '../../flow/reservoir.ts';
import { ConvergenceError } from '../../flow/results.ts';
import { sizeProblems } from '../../flow/size.ts';
import { discretise } from '../../flux/discretise.ts';
import { bySlabs } from '../../grid/numbering.ts';
import type { StudyMesh } from '../../grid/study-mesh.ts';
import { Arena } from '../../kernels/workspace.ts';
import { initialState } from '../../properties/equilibration.ts';
import { type Problem, StudyError } from '../../study/problem.ts';
import type { Study } from '../../study/study.ts';
import { DAY } from '../../study/units.ts';
import { studyProblems } from '../../study/validate.ts';
import { WellSchedule } from '../../wells/schedule.ts';
import type { FlowField } from '../flow-field.ts';
import { readFlow } from '../read-flow.ts';
import { type HeldState, onStudyCells } from './held-state.ts';
import { settlePressure } from './settle-pressure.ts';

/** The step lasts until the schedule next changes, but long enough for the pressure to spread. */
const SHORTEST_STEP = 30 * DAY;
const LONGEST_STEP = 365 * DAY;
/** Rates that are far out of balance can drive the pressure further than Newton follows in one step. */
const STEP_CUTS = [1, 1 / 5, 1 / 25];

function refuse(problems: readonly Problem[]): void {
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new StudyError(errors);
}

/** All of a study that a `PressurePreview` is built from. A distorted box has its pillars fixed at the wells. */
export function reservoirOf(study: Study): unknown {
  const { grid, rock, connections, regions, fluids, endPoints, initial, numerics } = study;
  const wells = grid.kind === 'box' && grid.distortion?.amount ? study.wells : undefined;
  return [grid, rock, connections, regions, fluids, endPoints, initial, numerics.flux, wells];
}

/** One reservoir on its own cells, ready to be solved for any wells. */
export class PressurePreview {
  private readonly context: RunContext;
  private readonly mesh: StudyMesh;
  private readonly reservoir: Reservoir;
  private readonly initial: Float64Array;

  constructor(study: Study) {
    refuse(studyProblems(study));
    refuse(sizeProblems({ ...study, numerics: { ...study.numerics, refine: 0, coarsen: 0 } }));
    const { mesh, rock, bearing, sites } = studyGeology(study, bySlabs);
    const { stencils } = discretise(study.numerics.flux, mesh, rock, bearing);
    this.context = runContext(study, 1);
    this.mesh = mesh;
    this.reservoir = { cells: mesh.cells, poreVolume: rock.poreVolume, stencils, sites };
    this.initial = initialState(study, mesh.cells, this.context.curves);
  }

  /**
   * The flow under the wells that the schedule has from `time` on, with the saturations held at the
   * initial or the given ones. `study` must have this preview's `reservoirOf`.
   */
  flow(study: Study, time: number, state?: HeldState): FlowField {
    refuse(studyProblems(study));
    const schedule = new WellSchedule(study);
    schedule.advanceTo(time);
    const until = Math.min(schedule.nextChange, study.schedule.reportTimes.at(-1) ?? 0);
    const step = Math.min(LONGEST_STEP, Math.max(SHORTEST_STEP, until - time));

    const unknowns = state ? this.unknownsOf(onStudyCells(state, study.grid)) : this.initial;
    // What an aquifer has given by a later time is not known, so there it starts in balance.
    const aquifers = study.aquifers.map((aquifer) =>
      state ? { ...aquifer, initialPressure: undefined } : aquifer,
    );
    for (const cut of STEP_CUTS) {
      const field = this.attempt({ ...study, aquifers }, schedule, unknowns, cut * step);
      if (field) return field;
    }
    throw new ConvergenceError('The pressure does not settle in one step. Run the case instead.');
  }

  private attempt(
    study: Study,
    schedule: WellSchedule,
    unknowns: Float64Array,
    step: number,
  ): FlowField | undefined {
    const model = new Model({ ...this.context, study }, this.reservoir, unknowns);
    const arena = new Arena(model.workspace);
    try {
      new Aquifers(study, this.mesh, model).prepare(model, 0, step);
      model.equations.wells.configure(schedule.wells, schedule.groups);
      if (!settlePressure(arena, model.equations, step)) return undefined;
      // The cells' expansion is read from these.
      model.newton.start.set(unknowns);
      model.newton.lastStep = step;
      return readFlow(study, model);
    } finally {
      arena.release();
      model.release();
    }
  }

  /** A cell that the state lacks, as when it has been made active since, has its initial values. */
  private unknownsOf({ pressure, waterSaturation }: HeldState): Float64Array {
    const { count, origin } = this.mesh.cells;
    const unknowns = this.initial.slice();
    for (let cell = 0; cell < count; cell++) {
      if (Number.isNaN(pressure[origin[cell]])) continue;
      unknowns[2 * cell] = pressure[origin[cell]];
      unknowns[2 * cell + 1] = waterSaturation[origin[cell]];
    }
    return unknowns;
  }
}
