/** Numbers for the cells of a table, whose units stand in its headings. */
import { fromSI, type Quantity, unitOf, type UnitSystem } from '../../../engine/study/units.ts';
import { formatNumber, formatPercent } from '../../display/format.ts';
import { type Column, table } from '../html/blocks.ts';
import type { Content } from '../html/markup.ts';

export interface Measure<Row> extends Column {
  readonly read: (row: Row, place: number) => Content;
}

export function percentage(share: number | undefined): string {
  return formatPercent(share ?? NaN);
}

export function inUnits<Row>(
  label: string,
  quantity: Quantity,
  units: UnitSystem,
  read: (row: Row) => number | undefined,
): Measure<Row> {
  const system = quantity === 'time' ? 'metric' : units;
  return {
    label,
    unit: unitOf(quantity, system).label,
    read: (row) => formatNumber(fromSI(read(row) ?? NaN, quantity, system)),
  };
}

export function tableOf<Row>(
  rows: readonly Row[],
  measures: readonly Measure<Row>[],
  options?: Parameters<typeof table>[2],
): Content {
  const cells = rows.map((row, n) =>
    n < (options?.most ?? Infinity) ? measures.map(({ read }) => read(row, n)) : [],
  );
  return table(measures, cells, options);
}
