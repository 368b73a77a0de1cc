import { netPresentValue } from '../../engine/economics/cash-flow.ts';
import { formatMoney } from '../../engine/economics/money.ts';
import type { Prices } from '../../engine/economics/prices.ts';
import type { FieldSummary, Summary } from '../../engine/flow/results.ts';
import type { Quantity, UnitSystem } from '../../engine/study/units.ts';
import { formatQuantity } from './format.ts';
import { breakthroughStep, recoveryFactor, waterCut } from './plots.ts';

export interface Outcome {
  readonly label: string;
  readonly before: string;
  readonly after: string;
  readonly change: string;
}

type Measure = readonly [
  label: string,
  quantity: Quantity,
  read: (field: FieldSummary, initial: FieldSummary) => number | undefined,
];

const MEASURES: Measure[] = [
  ['Recovery factor', 'dimensionless', recoveryFactor],
  ['Oil produced', 'surfaceVolume', (field) => field.oilTotal],
  ['Water produced', 'surfaceVolume', (field) => field.waterTotal],
  ['Water injected', 'surfaceVolume', (field) => field.injectionTotal],
  ['Water cut', 'dimensionless', waterCut],
  ['Average pressure', 'pressure', (field) => field.pressure],
];

function outcome(
  label: string,
  quantity: Quantity,
  units: UnitSystem,
  a?: number,
  b?: number,
): Outcome {
  const isShare = quantity === 'dimensionless';
  const show = (value?: number): string => {
    if (value === undefined) return '–';
    return isShare ? `${(100 * value).toFixed(1)}%` : formatQuantity(value, quantity, units);
  };
  const step = a === undefined || b === undefined ? NaN : 100 * (isShare ? b - a : b / a - 1);
  const size = Math.abs(step).toFixed(1);
  const sign = size === '0.0' ? '' : step > 0 ? '+' : '−';
  const change = Number.isFinite(step) ? `${sign}${size}${isShare ? ' pt' : '%'}` : '';
  return { label, before: show(a), after: show(b), change };
}

/** A value can be negative, so its change is an amount and not a share. */
function valueOutcome(a: number, b: number): Outcome {
  const sign = a === b ? '' : b > a ? '+' : '−';
  const change = `${sign}${formatMoney(Math.abs(b - a))}`;
  return { label: 'NPV', before: formatMoney(a), after: formatMoney(b), change };
}

/** Two runs at the last time at which both report. Nothing if that is the start. */
export function compareOutcomes(
  before: readonly Summary[],
  after: readonly Summary[],
  units: UnitSystem,
  prices: Prices,
): { time: number; outcomes: Outcome[] } | undefined {
  // Report times that were summed in another order differ in their last digits.
  const moment = ({ time }: Summary): string => time.toPrecision(9);
  const moments = new Map(before.map((summary) => [moment(summary), summary]));
  const second = after.findLast((summary) => moments.has(moment(summary)));
  const first = second && moments.get(moment(second));
  if (!first || first.time === 0) return undefined;
  const breakthrough = (run: readonly Summary[]): number | undefined => {
    const step = breakthroughStep(run.map(({ field }) => field));
    return step === undefined ? undefined : run[step].time;
  };
  const outcomes = MEASURES.map(([label, quantity, read]) =>
    outcome(
      label,
      quantity,
      units,
      read(first.field, before[0].field),
      read(second.field, after[0].field),
    ),
  );
  const worth = (run: readonly Summary[], last: Summary): number =>
    netPresentValue(run.slice(0, run.indexOf(last) + 1), prices);
  outcomes.push(
    outcome('Breakthrough by', 'time', units, breakthrough(before), breakthrough(after)),
    valueOutcome(worth(before, first), worth(after, second)),
  );
  return { time: first.time, outcomes };
}
