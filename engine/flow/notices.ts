/** What a run has to say in words. */
import type { Team } from '../kernels/team.ts';
import { isRigid } from '../study/fluids.ts';
import { describeCell } from '../study/grid.ts';
import type { Study } from '../study/study.ts';
import { describeCount, describeValue } from '../study/units.ts';
import type { Action } from '../wells/operations.ts';
import type { WellSet } from '../wells/well-set.ts';
import type { Survey } from './fluid-state.ts';
import type { Model, RunContext } from './model.ts';
import type { StepOutcome } from './newton.ts';
import type { SimulationEvent } from './results.ts';

export function info(message: string): SimulationEvent {
  return { kind: 'log', level: 'info', message };
}

export function warning(message: string): SimulationEvent {
  return { kind: 'log', level: 'warning', message };
}

function days(time: number): string {
  return describeValue(time, 'time', 'metric');
}

export function describeActions(time: number, actions: readonly Action[]): SimulationEvent[] {
  return actions.map(({ text, unplanned }) =>
    (unplanned ? warning : info)(`At ${days(time)}, ${text}`),
  );
}

export function describeEarlyEnd(time: number, well: string): SimulationEvent {
  return warning(`The run ends at ${days(time)}, as the economic limits of well ${well} ask.`);
}

export function describeModel(
  { numerics }: Study,
  { reservoir, fluid, workspace }: Model,
): SimulationEvent {
  const threads = workspace.team.threadsFor(fluid.parts);
  const { cells, stencils } = reservoir;
  const wide = stencils.multiPoint?.count ?? 0;
  const faces = `${describeCount(stencils.twoPoint.count + wide)} faces`;
  const scheme =
    numerics.flux === 'tpfa' ? '' : `, of which ${describeCount(wide)} need more than two points`;
  return info(
    `Solving with ${numerics.flux} on ${describeCount(cells.count)} cells and ${faces}${scheme}${threads > 1 ? `, in ${threads} threads` : ''}.`,
  );
}

/** Says where a step that cannot converge is stuck. Call it before the step is rejected. */
export function describeFailure(
  study: Study,
  model: Model,
  outcome: StepOutcome,
  time: number,
  step: number,
): string {
  const cell = outcome.imbalance.worstCell;
  const [pressure, saturation] = model.fluid.unknowns.subarray(2 * cell);
  const state = Number.isFinite(pressure + saturation)
    ? `, at ${describeValue(pressure, 'pressure', study.units)} and a water saturation of ${saturation.toFixed(3)}`
    : '';
  const { wells, jacobian } = model.equations;
  const nearby = jacobian.column.subarray(jacobian.start[cell], jacobian.start[cell + 1]);
  const suspects = [...nearby].flatMap((other) => wells.openTo(other));
  const blamed = [...new Set([...wells.unsettled, ...suspects])].map(
    (well) => study.wells[well].name,
  );
  return [
    `The run cannot get past ${days(time)}: no step converges, down to ${days(step)}.`,
    `The balance is worst in cell ${describeCell(study.grid, model.reservoir.cells.origin[cell])}${state}.`,
    ...(blamed.length > 0
      ? [`Wells at fault: ${blamed.join(', ')}. Check their limits and completions.`]
      : []),
    'Check that the PVT tables reach this pressure, that some phase can flow at every saturation, and',
    'that the fluids or the rock are compressible.',
  ].join(' ');
}

/** Warns, once each, of what makes a run's numbers less than they seem. */
export class Watch {
  private readonly study: Study;
  private readonly team: Team;
  private readonly said = new Set<string>();

  constructor({ study, workspace }: RunContext) {
    this.study = study;
    this.team = workspace.team;
  }

  *grid({ reservoir }: Model): Generator<SimulationEvent, void> {
    const { linear = 0, twoPoint = 0 } = reservoir.stencils.fallbacks ?? {};
    if (linear > 0 && this.first('linear')) {
      yield warning(
        `${String(linear)} faces have no enclosing triplet. Their flux is consistent but linear, and may let a pressure overshoot.`,
      );
    }
    if (twoPoint > 0 && this.first('two-point')) {
      yield warning(`${String(twoPoint)} faces fall back to the linear two-point flux.`);
    }
  }

  *step(time: number, wells: WellSet, survey: Survey): Generator<SimulationEvent, void> {
    if (this.team.alone && this.first('threads')) {
      yield warning('No more threads could be started, so the run goes on in one.');
    }
    for (const well of this.study.schedule.stalledWells === 'wait' ? wells.open : []) {
      if (well?.stalled && this.first(`well ${well.settings.name}`)) {
        yield warning(
          `At ${days(time)}, well ${well.settings.name} cannot flow within its pressure limit. It is stopped until it can.`,
        );
      }
    }
    const { fluids, aquifers } = this.study;
    const isAdrift =
      isRigid(fluids) &&
      aquifers.length === 0 &&
      wells.open.length > 0 &&
      wells.readings().every(({ mode }) => mode !== 'bhp');
    if (isAdrift && this.first('level')) {
      yield warning(
        `At ${days(time)} no well is at its pressure limit, and nothing is compressible. Differences of pressure still hold, but its level is arbitrary.`,
      );
    }
    for (const region of fluids.pvt) {
      for (const phase of ['oil', 'water'] as const) {
        const liquid = region[phase];
        if (liquid.kind !== 'table') continue;
        const below = survey.minPressure < liquid.rows[0].pressure;
        const above = survey.maxPressure > liquid.rows[liquid.rows.length - 1].pressure;
        if (!(below || above) || !this.first(`table ${phase}`)) continue;
        const reached = describeValue(
          below ? survey.minPressure : survey.maxPressure,
          'pressure',
          this.study.units,
        );
        yield warning(
          `At ${days(time)} the pressure reaches ${reached}, outside the ${phase}'s PVT table, which is extrapolated.`,
        );
      }
    }
  }

  save(): string[] {
    return [...this.said];
  }

  restore(said: readonly string[]): void {
    for (const subject of said) this.said.add(subject);
  }

  private first(subject: string): boolean {
    return this.said.size < this.said.add(subject).size;
  }
}
