/** Each case at the project's prices, as a table and as curves. */
import {
  type Account,
  cashFlow,
  type EconomicLimit,
  economicLimit,
  type Volumes,
} from '../../engine/economics/cash-flow.ts';
import { formatMoney } from '../../engine/economics/money.ts';
import type { Prices } from '../../engine/economics/prices.ts';
import { DAY, fromSI, type UnitSystem, unitOf } from '../../engine/study/units.ts';
import { INSTANT } from '../../engine/wells/schedule.ts';
import type { CaseInfo } from '../../projects/api.ts';
import type { CaseStyle } from '../../projects/display/case-style.ts';
import type { ChartData } from '../../projects/display/chart-data.ts';
import { formatQuantity } from '../../projects/display/format.ts';
import { RUN_STATUSES, runOf } from '../../projects/display/run-status.ts';
import type { Column } from '../common/columns.ts';

export interface Valuation {
  readonly entry: CaseInfo;
  readonly style: CaseStyle;
  readonly accounts: readonly Account[];
  /** Only for a finished run, since part of one would pass for a poor case. */
  readonly end?: Account & { readonly oil: number; readonly limit: EconomicLimit | null };
}

export function valuationOf(
  entry: CaseInfo,
  style: CaseStyle,
  summaries: readonly Volumes[],
  prices: Prices,
): Valuation {
  const accounts = cashFlow(summaries, prices);
  const [run, last] = [runOf(entry), summaries.at(-1)];
  if (run?.status !== 'done' || !last || summaries.length < run.savedSteps) {
    return { entry, style, accounts };
  }
  const end = { ...accounts[accounts.length - 1], oil: last.field.oilTotal };
  return { entry, style, accounts, end: { ...end, limit: economicLimit(accounts) } };
}

export function signed(value: number, format: (size: number) => string): string {
  const size = format(Math.abs(value));
  return size === format(0) ? size : `${value > 0 ? '+' : '−'}${size}`;
}

function describeRun({ entry }: Valuation): string {
  const run = runOf(entry);
  if (!run) return 'Not run';
  return run.outOfDate ? 'Out of date' : RUN_STATUSES[run.status].label;
}

function describeLimit({ end }: Valuation, units: UnitSystem): string {
  if (!end) return '–';
  if (!end.limit) return 'Not reached';
  return end.limit.step === 0 ? 'Never pays' : formatQuantity(end.limit.time, 'time', units);
}

export function valuationColumns(units: UnitSystem, reference?: Valuation): Column<Valuation>[] {
  const money = { unit: '$', format: formatMoney };
  const overReference: Column<Valuation> = {
    label: 'Over reference',
    help: 'The NPV less that of the reference case, if both runs end at the same time.',
    unit: '$',
    format: (value) => signed(value, formatMoney),
    value: ({ entry, end }) =>
      end &&
      reference?.end &&
      entry !== reference.entry &&
      Math.abs(end.time - reference.end.time) <= INSTANT
        ? end.npv - reference.end.npv
        : undefined,
  };
  return [
    { label: 'Case', value: ({ entry }) => entry.name, colour: ({ style }) => style.colour },
    { label: 'Run', value: describeRun },
    {
      label: 'Economic limit',
      help: 'The report at which the NPV is greatest. To go on from there loses money.',
      value: (valuation) => describeLimit(valuation, units),
    },
    { label: 'NPV at limit', ...money, value: ({ end }) => end?.limit?.npv },
    {
      label: 'Oil',
      unit: unitOf('surfaceVolume', units).label,
      value: ({ end }) => end && fromSI(end.oil, 'surfaceVolume', units),
      minor: true,
    },
    { label: 'NPV at end', ...money, value: ({ end }) => end?.npv },
    ...(reference ? [overReference] : []),
  ];
}

function chartOf(
  valuations: readonly Valuation[],
  yLabel: string,
  unit: string,
  read: (account: Account) => number | null,
): ChartData {
  const curves = valuations.map(({ entry, style, accounts }) => ({
    name: entry.name,
    colour: style.colour,
    dashed: style.dashes,
    x: accounts.map(({ time }) => time / DAY),
    y: accounts.map(read),
  }));
  const x = curves.reduce<number[]>((most, { x }) => (x.length > most.length ? x : most), []);
  return { xLabel: 'Time (days)', x, yLabel, unit, curves };
}

export function valuationCharts(valuations: readonly Valuation[]): ChartData[] {
  return [
    chartOf(valuations, 'Net present value', '$', ({ npv }) => npv),
    chartOf(valuations, 'Net cash flow', '$/day', ({ time, cashRate }) =>
      time > 0 ? cashRate * DAY : null,
    ),
  ];
}
