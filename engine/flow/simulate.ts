import { AdaptiveGrid } from '../adapt/adaptive-grid.ts';
import { Aquifers } from '../aquifers/aquifers.ts';
import { readFlow } from '../diagnostics/read-flow.ts';
import { bySlabs } from '../grid/numbering.ts';
import { type Problem, StudyError } from '../study/problem.ts';
import type { Study } from '../study/study.ts';
import { studyProblems } from '../study/validate.ts';
import { Tracers } from '../transport/tracers.ts';
import { type Action, Operations } from '../wells/operations.ts';
import { INSTANT } from '../wells/schedule.ts';
import type { Checkpoint } from './checkpoint.ts';
import { fixedGrid } from './fixed-grid.ts';
import { studyGeology } from './geology.ts';
import { geologyProblems } from './inspect.ts';
import { Ledger } from './ledger.ts';
import { type Gridding, type Model, type RunContext, runContext } from './model.ts';
import {
  describeActions,
  describeEarlyEnd,
  describeFailure,
  describeModel,
  warning,
  Watch,
} from './notices.ts';
import {
  ConvergenceError,
  type Report,
  type SimulationEvent,
  type SimulationOptions,
} from './results.ts';
import { sizeProblems } from './size.ts';
import { StepControl } from './time-steps.ts';

function warningsOf(problems: readonly Problem[]): SimulationEvent[] {
  const errors = problems.filter((problem) => problem.severity === 'error');
  if (errors.length > 0) throw new StudyError(errors);
  return problems.map((problem) => warning(problem.message));
}

function setUp(context: RunContext): {
  gridding: Gridding;
  aquifers: Aquifers;
  warnings: SimulationEvent[];
} {
  const { study } = context;
  const { refine, coarsen, uniform } = study.numerics;
  const geology = studyGeology(study, bySlabs);
  const warnings = warningsOf(geologyProblems(study, geology));
  const adaptive = refine > 0 || (coarsen > 0 && !uniform);
  const gridding: Gridding = adaptive
    ? new AdaptiveGrid(context, geology)
    : fixedGrid(context, geology);
  warnings.push(...(gridding.warnings ?? []).map(warning));
  return { gridding, aquifers: new Aquifers(study, geology.mesh, gridding.model), warnings };
}

/** A run under way. */
class Run {
  readonly operations: Operations;
  private time = 0;
  private readonly context: RunContext;
  private readonly gridding: Gridding;
  private readonly aquifers: Aquifers;
  private readonly steps: StepControl;
  private readonly ledger: Ledger;
  private readonly watch: Watch;
  private readonly tracers?: Tracers;
  /** The model whose wells are as the operations now have them. */
  private configured?: Model;

  constructor(context: RunContext, gridding: Gridding, aquifers: Aquifers) {
    const { study } = context;
    const { fluid } = gridding.model;
    this.context = context;
    this.gridding = gridding;
    this.aquifers = aquifers;
    this.operations = new Operations(study);
    this.steps = new StepControl(
      study.numerics,
      study.schedule.reportTimes.at(-1) ?? 0,
      fluid.survey().meanPressure,
    );
    this.ledger = new Ledger(
      study.wells.map((well) => well.name),
      fluid.survey(),
      fluid.count,
    );
    this.watch = new Watch(context);
    if (study.tracers.length > 0) this.tracers = new Tracers(context, gridding.model);
  }

  report(step: number): Report {
    const report: Report = {
      kind: 'report',
      step,
      summary: this.ledger.summary(this.time),
      statistics: this.ledger.statistics(this.context.stopwatch),
      cells: () => this.gridding.cellState(),
      flow: () => readFlow(this.context.study, this.gridding.model, this.gridding.octree?.()),
      ...(this.context.resumable && { checkpoint: () => this.save(step) }),
    };
    return this.tracers?.addTo(report, this.gridding.model) ?? report;
  }

  restore(from: Checkpoint): void {
    const { study, stopwatch } = this.context;
    this.time = study.schedule.reportTimes[from.step - 1] ?? 0;
    if (from.octree) this.gridding.restore?.(from.octree);
    this.gridding.model.restore(from.model);
    this.steps.restore(from.steps);
    this.operations.restore(from.operations);
    this.aquifers.restore(from.aquifers);
    if (this.tracers && from.tracers) this.tracers.state = structuredClone(from.tracers);
    this.ledger.restore(from.ledger);
    this.watch.restore(from.said);
    Object.assign(stopwatch.seconds, from.seconds);
  }

  *advanceTo(reportTime: number): Generator<SimulationEvent, void> {
    const { operations, gridding } = this;
    this.steps.beginReport(reportTime - this.time);
    while (this.time < reportTime) {
      if (operations.advanceTo(this.time)) this.wellsChanged();
      yield* this.announce(operations.test(this.time, gridding.model.equations.wells));
      const { nextChange } = operations;
      yield* this.attempt(nextChange < reportTime - INSTANT ? nextChange : reportTime);
      yield { kind: 'progress', time: this.time };
    }
  }

  private save(step: number): Checkpoint {
    const { workspace, stopwatch } = this.context;
    return {
      step,
      threads: workspace.team.size,
      octree: this.gridding.save?.(),
      model: this.gridding.model.save(),
      steps: this.steps.save(),
      operations: this.operations.save(),
      aquifers: this.aquifers.save(),
      tracers: structuredClone(this.tracers?.state),
      ledger: this.ledger.save(),
      said: this.watch.save(),
      seconds: { ...stopwatch.seconds },
    };
  }

  private wellsChanged(): void {
    this.gridding.model.newton.trend.fill(0);
    this.configured = undefined;
  }

  private announce(actions: readonly Action[]): SimulationEvent[] {
    if (actions.length > 0) this.wellsChanged();
    return describeActions(this.time, actions);
  }

  /** Tries one time step towards `stop`. */
  private *attempt(stop: number): Generator<SimulationEvent, void> {
    const { gridding, steps, ledger, watch, operations, aquifers } = this;
    const step = steps.next(stop - this.time);
    gridding.prepare(this.time, step);
    const { model } = gridding;
    if (model !== this.configured) {
      model.equations.wells.configure(operations.wells, operations.groups);
      this.configured = model;
      yield* watch.grid(model);
    }

    aquifers.prepare(model, this.time, step);
    const outcome = model.newton.solve(step);
    const survey = model.fluid.survey();
    const { wells } = model.equations;
    const seen = { meanPressure: survey.meanPressure, wells: wells.readings() };
    ledger.recordAttempt(outcome);
    if (!outcome.converged) {
      if (!steps.failed(step)) {
        throw new ConvergenceError(
          describeFailure(this.context.study, model, outcome, this.time, step),
        );
      }
      model.newton.reject();
    } else if (!steps.approves(step, seen)) {
      model.newton.reject();
    } else if (gridding.approve()) {
      const misplaced = model.newton.accept(step);
      steps.succeeded(step, outcome.effort, seen, misplaced);
      const start = this.time;
      this.time = step === stop - this.time ? stop : this.time + step;
      const influx = aquifers.accept(model, step);
      ledger.recordStep(step, seen.wells, influx, survey, model.fluid.count);
      if (this.tracers) yield* this.tracers.advance(model, start, step);
      yield* watch.step(this.time, wells, survey);
      yield* this.announce(operations.review(start, wells));
    }
  }
}

function* runThrough(context: RunContext, from?: Checkpoint): Generator<SimulationEvent, void> {
  const { study, stopwatch } = context;
  const { gridding, aquifers, warnings } = stopwatch.time('set-up', () => setUp(context));
  const run = new Run(context, gridding, aquifers);
  if (from) {
    run.restore(from);
  } else {
    yield* warnings;
    yield describeModel(study, gridding.model);
    yield run.report(0);
  }
  const { reportTimes } = study.schedule;
  let step = from?.step ?? 0;
  while (step < reportTimes.length && run.operations.endedBy === undefined) {
    yield* run.advanceTo(reportTimes[step++]);
    yield run.report(step);
  }
  const { endedBy } = run.operations;
  if (endedBy !== undefined) yield describeEarlyEnd(reportTimes[step - 1], endedBy);
}

/**
 * Runs a study, a time step for each event asked for, so that the caller may stop at any of them.
 * Throws a StudyError before the first event, or a ConvergenceError after the last good step.
 */
export function* simulate(
  study: Study,
  { threads, resumable, from }: SimulationOptions = {},
): Generator<SimulationEvent, void> {
  warningsOf(studyProblems(study));
  warningsOf(sizeProblems(study));
  const context = runContext(study, from?.threads ?? threads, resumable);
  try {
    yield* runThrough(context, from);
  } finally {
    context.workspace.team.dismiss();
  }
}
