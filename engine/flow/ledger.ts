import type { Stopwatch } from '../linear/stopwatch.ts';
import type { WellReading } from '../wells/well-set.ts';
import { netError } from './equations.ts';
import type { Survey } from './fluid-state.ts';
import type { StepOutcome } from './newton.ts';
import type { Rates, RunStatistics, Summary, Totals, WellSummary } from './results.ts';

function sumOver(wells: readonly WellSummary[], key: keyof Totals): number {
  return wells.reduce((sum, well) => sum + well[key], 0);
}

function fieldRate(wells: readonly WellSummary[], key: keyof Rates): number {
  return wells.reduce((sum, well) => sum + well.efficiency * well[key], 0);
}

export interface LedgerState {
  readonly wells: readonly WellSummary[];
  readonly survey: Survey;
  readonly cells: number;
  readonly aquifers: { readonly aquiferRate: number; readonly aquiferTotal: number };
  readonly counts: Omit<RunStatistics, 'seconds'>;
}

/** Keeps a run's accounts: what wells and aquifers have moved, what is in place, and the work done. */
export class Ledger {
  private wells: readonly WellSummary[];
  private survey: Survey;
  private cells: number;
  private aquifers = { aquiferRate: 0, aquiferTotal: 0 };
  private readonly initial: Survey;
  private counts: Omit<RunStatistics, 'seconds'>;

  constructor(names: readonly string[], initial: Survey, cells: number) {
    const rates = { oilRate: 0, waterRate: 0, injectionRate: 0 };
    const totals = { oilTotal: 0, waterTotal: 0, injectionTotal: 0 };
    this.wells = names.map((name) => ({
      name,
      mode: 'shut',
      bhp: 0,
      efficiency: 1,
      ...rates,
      ...totals,
    }));
    this.initial = this.survey = initial;
    this.cells = cells;
    const { minPressure, maxPressure, minSaturation, maxSaturation } = initial;
    this.counts = {
      ...{ timeSteps: 0, cutSteps: 0, newtonIterations: 0, linearIterations: 0 },
      ...{ meanCells: cells, maxCells: cells, massBalanceError: 0 },
      ...{ minPressure, maxPressure, minSaturation, maxSaturation },
    };
  }

  recordAttempt(outcome: StepOutcome): void {
    const { counts } = this;
    this.counts = {
      ...counts,
      cutSteps: counts.cutSteps + (outcome.converged ? 0 : 1),
      newtonIterations: counts.newtonIterations + outcome.newtonIterations,
      linearIterations: counts.linearIterations + outcome.linearIterations,
    };
  }

  recordStep(
    step: number,
    readings: readonly WellReading[],
    influx: number,
    survey: Survey,
    cells: number,
  ): void {
    this.wells = this.wells.map((well, n) => {
      const uptime = step * readings[n].efficiency;
      return {
        ...well,
        ...readings[n],
        oilTotal: well.oilTotal + uptime * readings[n].oilRate,
        waterTotal: well.waterTotal + uptime * readings[n].waterRate,
        injectionTotal: well.injectionTotal + uptime * readings[n].injectionRate,
      };
    });
    this.aquifers = {
      aquiferRate: influx,
      aquiferTotal: this.aquifers.aquiferTotal + step * influx,
    };
    this.survey = survey;
    this.cells = cells;
    const { counts } = this;
    this.counts = {
      ...counts,
      timeSteps: counts.timeSteps + 1,
      meanCells: (counts.meanCells * counts.timeSteps + cells) / (counts.timeSteps + 1),
      maxCells: Math.max(counts.maxCells, cells),
      massBalanceError: Math.max(counts.massBalanceError, this.massBalanceError()),
      minPressure: Math.min(counts.minPressure, survey.minPressure),
      maxPressure: Math.max(counts.maxPressure, survey.maxPressure),
      minSaturation: Math.min(counts.minSaturation, survey.minSaturation),
      maxSaturation: Math.max(counts.maxSaturation, survey.maxSaturation),
    };
  }

  summary(time: number): Summary {
    const { wells, cells } = this;
    const { meanPressure, oilInPlace, waterInPlace, poreVolume } = this.survey;
    const field = {
      oilRate: fieldRate(wells, 'oilRate'),
      waterRate: fieldRate(wells, 'waterRate'),
      injectionRate: fieldRate(wells, 'injectionRate'),
      oilTotal: sumOver(wells, 'oilTotal'),
      waterTotal: sumOver(wells, 'waterTotal'),
      injectionTotal: sumOver(wells, 'injectionTotal'),
      ...this.aquifers,
      ...{ pressure: meanPressure, oilInPlace, waterInPlace, poreVolume, cells },
    };
    return { time, field, wells };
  }

  statistics(stopwatch: Stopwatch): RunStatistics {
    return { ...this.counts, seconds: { ...stopwatch.seconds } };
  }

  save(): LedgerState {
    const { wells, survey, cells, aquifers, counts } = this;
    return { wells, survey, cells, aquifers, counts };
  }

  restore(state: LedgerState): void {
    ({
      wells: this.wells,
      survey: this.survey,
      cells: this.cells,
      aquifers: this.aquifers,
      counts: this.counts,
    } = state);
  }

  /** From the reported totals and the state alone, so that it checks the solver and does not echo it. */
  private massBalanceError(): number {
    const { initial, survey, wells } = this;
    const netWater =
      this.aquifers.aquiferTotal + sumOver(wells, 'injectionTotal') - sumOver(wells, 'waterTotal');
    return netError(
      [
        survey.waterInPlace - initial.waterInPlace - netWater,
        survey.oilInPlace - initial.oilInPlace + sumOver(wells, 'oilTotal'),
      ],
      [survey.waterInPlace, survey.oilInPlace],
    );
  }
}
