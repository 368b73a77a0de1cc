/** What a rebalancing has found, in the display's units. */
import { netPresentValue, type Volumes } from '../../engine/economics/cash-flow.ts';
import { formatMoney } from '../../engine/economics/money.ts';
import type { Prices } from '../../engine/economics/prices.ts';
import type { Gain, Trial } from '../../engine/rebalance/results.ts';
import { DAY, fromSI, type UnitSystem, unitOf } from '../../engine/study/units.ts';
import { formatNumber, formatQuantity } from '../../projects/display/format.ts';
import type { Column } from '../common/columns.ts';
import { signed } from './valuations.ts';

export interface Headline {
  readonly label: string;
  readonly value: string;
  readonly detail: string;
}

export const VERDICTS: Record<Trial['verdict'], string> = {
  base: 'The case as it is',
  better: 'Best so far',
  'no-better': 'No better',
  'other-water': 'Not the same water',
  failed: 'Did not converge',
};

export function formatChange(share: number | null): string {
  return share === null ? '–' : signed(share, (size) => `${(100 * size).toFixed(2)}%`);
}

export function headlinesOf(
  { before, after }: Gain,
  prices: Prices,
  units: UnitSystem,
): Headline[] {
  const volume = (size: number): string => formatQuantity(size, 'surfaceVolume', units);
  const last = (run: readonly Volumes[]): Volumes['field'] => run[run.length - 1].field;
  const [was, is] = [last(before), last(after)];
  const [worthBefore, worth] = [before, after].map((run) => netPresentValue(run, prices));
  return [
    {
      label: 'Oil',
      value: formatChange(is.oilTotal / was.oilTotal - 1),
      detail: signed(is.oilTotal - was.oilTotal, volume),
    },
    {
      label: 'NPV',
      value: signed(worth - worthBefore, formatMoney),
      detail: `to ${formatMoney(worth)}`,
    },
    {
      label: 'Water injected',
      value: formatChange(is.injectionTotal / was.injectionTotal - 1),
      detail: volume(is.injectionTotal),
    },
  ];
}

export function injectorsOf({ periods }: Gain): string[] {
  return [...new Set(periods.flatMap(({ wells }) => wells.map(({ name }) => name)))];
}

/** For a row for each injector. */
export function rateColumns({ periods }: Gain, units: UnitSystem): Column<string>[] {
  const unit = unitOf('surfaceRate', units).label;
  const rateOf = (
    period: Gain['periods'][number],
    well: string,
    when: 'before' | 'after',
  ): number =>
    fromSI(period.wells.find(({ name }) => name === well)?.[when] ?? 0, 'surfaceRate', units);
  const duration = periods[periods.length - 1].end - periods[0].start;
  return [
    { label: 'Injector', value: (well) => well },
    {
      label: 'Before',
      help: 'The mean rate of the original case over all the periods.',
      unit,
      value: (well) =>
        periods.reduce((sum, it) => sum + rateOf(it, well, 'before') * (it.end - it.start), 0) /
        duration,
    },
    ...periods.map((period) => ({
      label: `Day ${formatNumber(period.start / DAY)}`,
      help: `The mean rate from then until day ${formatNumber(period.end / DAY)}.`,
      unit,
      value: (well: string) => rateOf(period, well, 'after'),
    })),
  ];
}
