import type {
  FieldSummary,
  RunStatistics,
  Summary,
  WellMode,
  WellSummary,
} from '../../engine/flow/results.ts';
import type { UnitSystem } from '../../engine/study/units.ts';
import type { RunInfo } from '../api.ts';
import { formatNumber, formatQuantity } from './format.ts';
import { recoveryFactor, waterCut } from './plots.ts';
import { RUN_STATUSES } from './run-status.ts';
import { type Fact, formatRange, type Group, measured } from './sheet.ts';

const MODES: Record<WellMode, string> = {
  bhp: 'On its BHP limit',
  oilRate: 'On its oil rate',
  waterRate: 'On its water rate',
  liquidRate: 'On its liquid rate',
  reservoirRate: 'On its reservoir rate',
  group: "On its group's target",
  stopped: 'Stopped',
  shut: 'Shut',
};

export function headingAt(time: number): string {
  return time === 0 ? 'At the start' : `After ${formatQuantity(time, 'time', 'metric')}`;
}

function percentage(label: string, fraction: number | undefined): Fact[] {
  return fraction === undefined ? [] : [[label, `${(100 * fraction).toFixed(1)}%`]];
}

export function describeField(
  { time, field }: Summary,
  initial: FieldSummary,
  units: UnitSystem,
): Group[] {
  const state = [
    ...measured('Average pressure', field.pressure, 'pressure', units),
    ...measured('Oil in place', field.oilInPlace, 'surfaceVolume', units),
  ];
  if (time === 0) {
    const facts = [
      ...state,
      ...measured('Water in place', field.waterInPlace, 'surfaceVolume', units),
      ...measured('Pore volume', field.poreVolume, 'reservoirVolume', units),
    ];
    return [{ heading: headingAt(time), facts }];
  }
  const facts = [
    ...percentage('Recovery factor', recoveryFactor(field, initial)),
    ...percentage('Water cut', waterCut(field)),
    ...measured('Oil rate', field.oilRate, 'surfaceRate', units),
    ...measured('Oil produced', field.oilTotal, 'surfaceVolume', units),
    ...measured('Water produced', field.waterTotal, 'surfaceVolume', units),
    ...measured('Water injected', field.injectionTotal, 'surfaceVolume', units),
    ...state,
  ];
  return [{ heading: headingAt(time), facts }];
}

export function describeWellState(time: number, well: WellSummary, units: UnitSystem): Group {
  const unlessZero = (value: number): number | undefined => (value === 0 ? undefined : value);
  return {
    heading: headingAt(time),
    facts: [
      ['State', MODES[well.mode]],
      ...measured('BHP', unlessZero(well.bhp), 'pressure', units),
      ...measured('Oil rate', unlessZero(well.oilRate), 'surfaceRate', units),
      ...measured('Water rate', unlessZero(well.waterRate), 'surfaceRate', units),
      ...measured('Injection rate', unlessZero(well.injectionRate), 'surfaceRate', units),
      ...percentage('Water cut', waterCut(well)),
      ...measured('Oil produced', unlessZero(well.oilTotal), 'surfaceVolume', units),
      ...measured('Water injected', unlessZero(well.injectionTotal), 'surfaceVolume', units),
    ],
  };
}

export function describeRun(run: RunInfo | undefined, units: UnitSystem): Group[] {
  if (!run) return [{ note: 'This case has not been run. Press Run to simulate it.' }];
  const outcome: Group = {
    facts: [
      ['Status', RUN_STATUSES[run.status].label],
      ['Simulated', formatQuantity(run.time, 'time', units)],
      ['Wall time', `${run.wallSeconds.toFixed(1)} s`],
    ],
    note: run.message ?? undefined,
  };
  return [outcome, ...(run.statistics ? describeStatistics(run.statistics, units) : [])];
}

export function describeStatistics(statistics: RunStatistics, units: UnitSystem): Group[] {
  const work: Fact[] = [
    ['Time steps', formatNumber(statistics.timeSteps)],
    ['Steps cut', formatNumber(statistics.cutSteps)],
    ['Newton iterations', formatNumber(statistics.newtonIterations)],
    ['Linear iterations', formatNumber(statistics.linearIterations)],
    ['Cells, on average', formatNumber(Math.round(statistics.meanCells))],
  ];
  const checks: Fact[] = [
    ['Mass balance error', statistics.massBalanceError.toExponential(1)],
    ['Pressure', formatRange([statistics.minPressure, statistics.maxPressure], 'pressure', units)],
    [
      'Water saturation',
      formatRange([statistics.minSaturation, statistics.maxSaturation], 'dimensionless', units),
    ],
  ];
  return [
    { heading: 'Work', facts: work },
    { heading: 'Over all cells and steps', facts: checks },
  ];
}
