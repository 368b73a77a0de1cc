import type { WellChange } from '../../engine/study/schedule.ts';
import type { Study } from '../../engine/study/study.ts';
import {
  type Control,
  DEFAULT_INJECTOR_BHP,
  DEFAULT_PRODUCER_BHP,
} from '../../engine/study/wells.ts';
import { formatDate } from '../../projects/display/format.ts';
import { type RateRow, RATES_TABLE, rowFaults } from '../../projects/formats/tables/kinds.ts';
import type { TableSpec } from '../../projects/formats/tables/spec.ts';
import { scheduleEvents } from './events.ts';
import { endOf, withEnd } from './report-times.ts';

function timeOf({ schedule }: Study, { date, time = 0 }: RateRow): number {
  return date === undefined ? time : (date - Date.parse(schedule.startDate)) / 1000;
}

function produced({ oilRate = 0, waterRate = 0, liquidRate }: RateRow): number {
  return liquidRate ?? oilRate + waterRate;
}

function faultOf(study: Study, row: RateRow): string | false {
  const { well, injectionRate, oilRate, waterRate, liquidRate, bhp } = row;
  if (!study.wells.some(({ name }) => name === well)) return `There is no well ${well}.`;
  if (timeOf(study, row) < 0)
    return `It is before the start of the run, ${formatDate(study.schedule.startDate, 0)}.`;
  if (injectionRate && produced(row) > 0) return `Well ${well} both injects and produces.`;
  return (
    (injectionRate ?? oilRate ?? waterRate ?? liquidRate ?? bhp) === undefined &&
    'It has neither a rate nor a pressure.'
  );
}

export function ratesTable(study: Study): TableSpec<RateRow> {
  return {
    ...RATES_TABLE,
    check: (rows) => [
      ...(RATES_TABLE.check?.(rows) ?? []),
      ...rowFaults(rows, (row) => faultOf(study, row)),
    ],
  };
}

/**
 * Rates become the target and the history, beside the well's own pressure limit. Oil and water
 * together are a target for their sum. A pressure is a target only where there is no rate.
 */
function partsOf(
  row: RateRow,
  before: Control | undefined,
): Pick<WellChange, 'status' | 'control' | 'observed'> {
  const { oilRate, waterRate, liquidRate, injectionRate } = row;
  // A pressure of 0 stands for one that was not measured.
  const bhp = row.bhp === 0 ? undefined : row.bhp;
  const wasInjector = before?.role === 'injector';
  if ((injectionRate ?? oilRate ?? waterRate ?? liquidRate) === undefined)
    return bhp
      ? { status: 'open', control: { role: before?.role ?? 'producer', bhp }, observed: null }
      : { status: 'shut' };
  // The water rate of an injector is what it injects.
  const onlyWater = (injectionRate ?? oilRate ?? liquidRate) === undefined;
  const injected = wasInjector && onlyWater ? waterRate : injectionRate;
  if (injected) {
    const limit = wasInjector ? before.bhp : DEFAULT_INJECTOR_BHP;
    const control = { role: 'injector', bhp: limit, waterRate: injected } as const;
    return { status: 'open', control, observed: { injectionRate: injected, bhp } };
  }
  if (produced(row) === 0) return { status: 'shut' };
  const inAll = liquidRate !== undefined || (oilRate !== undefined && waterRate !== undefined);
  const limit = before?.role === 'producer' ? before.bhp : DEFAULT_PRODUCER_BHP;
  return {
    status: 'open',
    control: {
      role: 'producer',
      bhp: limit,
      ...(inAll ? { liquidRate: produced(row) } : { oilRate, waterRate }),
    },
    observed: { oilRate, waterRate, bhp },
  };
}

/**
 * Each row holds from its time to the well's next. From its first row on, a well's earlier controls
 * are replaced. A run that would end too soon is made long enough for the last row to count.
 */
export function withRateRows(study: Study, rows: readonly RateRow[]): Study {
  const timed = rows
    .map((row) => ({ row, time: timeOf(study, row) }))
    .sort((a, b) => a.time - b.time);
  const byWell = Map.groupBy(timed, ({ row }) => row.well);
  const events = scheduleEvents(study).filter((event) => event.kind === 'well');
  const added = [...byWell].flatMap(([well, own]) => {
    const earlier = events.filter(({ name, state }) => name === well && state.control);
    const first = (earlier.findLast(({ time }) => time <= own[0].time) ?? earlier.at(0))?.state
      .control;
    let before = first;
    return own.map(({ row, time }): WellChange => {
      const parts = partsOf(row, before);
      // A pressure that was a target for a while is no limit afterwards.
      if (parts.observed) before = parts.control;
      return { time, well, ...parts };
    });
  });
  const kept = study.schedule.wellChanges.flatMap((change) => {
    if (change.time < (byWell.get(change.well)?.[0].time ?? Infinity)) return [change];
    const rest = { ...change, status: undefined, control: undefined, observed: undefined };
    return Object.values(rest).filter((value) => value !== undefined).length > 2 ? [rest] : [];
  });
  const schedule = {
    ...study.schedule,
    wellChanges: [...kept, ...added].sort((a, b) => a.time - b.time),
  };
  const times = [...new Set([0, ...timed.map(({ time }) => time)])];
  const [previous, last] = [times.at(-2) ?? 0, times[times.length - 1]];
  return {
    ...study,
    schedule:
      last > 0 && last >= endOf(schedule) ? withEnd(schedule, 2 * last - previous) : schedule,
  };
}
